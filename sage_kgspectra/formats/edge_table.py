"""Edges as they are read, and the simple graph that they make."""

from array import array
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from ..arguments import MAX_EDGES
from ..errors import FormatError
from ..graphs.adjacency import describe_defect
from ..kernels.graphs.flat_graph import FlatGraph, flattened
from .rows import MAX_FILE_ORDER, Parsed, checked_order, own_labels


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
