"""One edge on each line, with spaces or as CSV, perhaps with further columns. A file holds one graph."""

import re
import warnings
from array import array
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import dropwhile
from typing import Any

from ..arguments import MAX_EDGES
from ..errors import FormatError
from ..graphs.adjacency import describe_defect
from ..kernels.graphs.flat_graph import FlatGraph, flattened
from .rows import MAX_FILE_ORDER, WHOLE_NUMBER, Parsed, checked_order, fields, number, own_labels
from .text import Line, without_comments

EdgeRow = tuple[Any, Any, int]
PLAIN_EDGE = re.compile(r"([0-9]{1,18})[\s,]+([0-9]{1,18})")
FIRST_LINE_ADVICE = "leave it out with --skip, or move another edge to the top"
COLUMN_NAMES = ({"source", "target"}, {"from", "to"}, {"node1", "node2"}, {"vertex1", "vertex2"})
ATTRIBUTES = re.compile(r"\s\{.*\}$")


class EdgeTable:
    """Edges as they are read, in arrays. The limits are enforced on the way."""

    def __init__(self, names: Iterable[Hashable] = ()) -> None:
        self.index = {name: position for position, name in enumerate(names)}
        self.ends, self.lines = array("i"), array("q")

    def add(self, v: Hashable, w: Hashable, line: int) -> None:
        index = self.index
        if v == w:
            raise FormatError(f"vertex {v!r} has a loop", line)
        self.ends.extend((index.setdefault(v, len(index)), index.setdefault(w, len(index))))
        self.lines.append(line)
        if len(index) > MAX_FILE_ORDER or len(self.lines) > MAX_EDGES:
            raise FormatError(f"the graph is above the limit of {MAX_FILE_ORDER} vertices and {MAX_EDGES} edges", line)

    def merge_repeats(self) -> None:
        """Keep the first of each arc."""
        import numpy

        first = numpy.unique(numpy.frombuffer(self.ends, numpy.int64), return_index=True)[1]
        self.ends = array("i", numpy.frombuffer(self.ends, numpy.int64)[first].tobytes())
        self.lines = array("q", numpy.frombuffer(self.lines, numpy.int64)[first].tobytes())

    def arc_without_reverse(self) -> tuple[Hashable, Hashable] | None:
        import numpy

        ends, names = numpy.frombuffer(self.ends, numpy.int32).reshape(-1, 2), list(self.index)
        is_lone = ~numpy.isin(ends[:, ::-1].copy().view(numpy.int64), ends.view(numpy.int64))
        return next(((names[v], names[w]) for v, w in ends[is_lone.ravel()]), None)

    def parsed(self, first_line: int, either_end: bool = False) -> Parsed:
        """Every edge is given once, or every edge once in each direction; with ``either_end``, any mixture."""
        names = sorted(self.index, key=lambda name: (1, str(name)) if isinstance(name, str | tuple) else (0, name))
        place = array("i", [0]) * len(names)
        for position, name in enumerate(names):
            place[self.index[name]] = position
        ends = array("i", map(place.__getitem__, self.ends))
        graph = FlatGraph.from_edges(len(names), ends)
        if (defect := graph.defect()) and (halved := without_reverses(len(names), ends, either_end)):
            graph = halved
        elif defect:
            edge = set(defect[1:])
            lines = sorted(line for i, line in enumerate(self.lines) if {ends[2 * i], ends[2 * i + 1]} == edge)
            earlier = f" from line {lines[0]}" * (lines[0] != lines[1])
            raise FormatError(describe_defect(defect, names) + earlier, lines[1])
        return Parsed(graph, first_line, own_labels(names))


def without_reverses(n: int, ends: Sequence[int], either_end: bool) -> FlatGraph | None:
    halves = array("i"), array("i")
    for v, w in zip(ends[::2], ends[1::2], strict=True):
        halves[v > w].extend((v, w))
    up, down = (FlatGraph.from_edges(n, half) for half in halves)
    if up.defect() or down.defect() or not (either_end or up == down):
        return None
    return up if up == down else flattened([sorted({*a, *b}) for a, b in zip(up, down, strict=True)])


def from_edges(
    vertices: Iterable[Hashable], edges: Iterable[Sequence[Any]], line: int, either_end: bool = False
) -> Parsed:
    return filled_table(vertices, edges, line).parsed(line, either_end)


def filled_table(vertices: Iterable[Hashable], edges: Iterable[Sequence[Any]], line: int) -> EdgeTable:
    """If any vertices are given, the edges may name no others."""
    table = EdgeTable(vertices)
    n = checked_order(len(table.index), line)
    for v, w in edges:
        if n and (strangers := [end for end in (v, w) if end not in table.index]):
            raise FormatError(f"{strangers[0]!r} is out of range: it is not among the {n} vertices", line)
        table.add(v, w, line)
    return table


def read_edges(lines: Iterator[Line], named: bool = True) -> Iterator[Parsed]:
    """With ``named``, vertices may be words as well as numbers."""
    lines = dropwhile(is_heading, without_comments(lines))
    for top in lines:
        table, first, columns = EdgeTable(), edge_row(top, named, len(cells(top))), 0
        for line in lines:
            if not columns and (columns := len(cells(line))) > 2 and all(map(str.isdigit, cells(line))):
                warnings.warn(f"the edge list has {columns} columns; only the first two are read", stacklevel=1)
            table.add(*edge_row(line, named, columns))
        if not (is_size_line(first, table) or names_columns(first, table)):
            table.add(*edge_row(top, named, columns or 2))
        yield table.parsed(first[2])


def cells(line: Line) -> list[str]:
    return fields(ATTRIBUTES.sub("", line.text))


def is_heading(line: Line) -> bool:
    return {end.lower() for end in fields(line.text)[:2]} in COLUMN_NAMES


def has_further_columns(lines: Sequence[Line]) -> bool:
    """Whether these are edges with weights or attributes, and could not be lists of neighbours."""
    rows = [cells(line) for line in lines]
    if not all(len(row) == len(rows[0]) > 1 and row[0].isdigit() and row[1].isdigit() for row in rows):
        return False
    if ATTRIBUTES.search(lines[0].text) or not any(all(map(str.isdigit, row)) for row in rows):
        return len(rows) > 1
    return len(rows[0]) == 3 and len({row[2] for row in rows}) == 1 and len(set(map(tuple, rows))) > 3


def edge_row(line: Line, named: bool, columns: int) -> EdgeRow:
    if columns == 2 and (plain := PLAIN_EDGE.fullmatch(line.text)):
        return int(plain[1]), int(plain[2]), line.number
    ends = cells(line)
    if len(ends) != max(columns, 2):
        expected = f"the other edges have {columns} columns" if columns > 2 else "an edge has two ends"
        raise FormatError(f"{expected}, but the line has {len(ends)} fields", line.number)
    v, w = (end if named and not WHOLE_NUMBER.fullmatch(end) else number(end, line.number) for end in ends[:2])
    return v, w, line.number


def names_columns(first: EdgeRow, rest: EdgeTable) -> bool:
    """Whether the first line is two words that no edge has as an end."""
    if not rest.lines or any(isinstance(end, int) or end in rest.index for end in first[:2]):
        return False
    if any(isinstance(name, str) for name in rest.index):
        raise FormatError(f"this is either an edge or the names of the columns; {FIRST_LINE_ADVICE}", first[2])
    return True


def is_size_line(first: EdgeRow, rest: EdgeTable) -> bool:
    """Whether the first line gives the numbers of vertices and edges."""
    n, size, line = first
    if not rest.lines or (n, size) != (len(rest.index), len(rest.lines)):
        return False
    if size in rest.index:
        raise FormatError(
            f"this is either an edge or the numbers of vertices and edges; {FIRST_LINE_ADVICE}",
            line,
        )
    return True
