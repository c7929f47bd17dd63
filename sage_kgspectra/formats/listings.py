"""What nauty's ``listg`` and ``showg`` print: under each heading, lists, a matrix, or the edges."""

import re
from collections.abc import Iterator
from itertools import chain, groupby

from ..errors import FormatError
from .adjacency_lists import LABELLED_ROW, read_labelled
from .edge_table import from_edges
from .matrix import read_matrices
from .rows import Parsed, checked_order, checked_size, fields, numbers
from .text import Line, without_comments

HEADING = re.compile(r"Graph\s+[0-9]+, order\s+([0-9]{1,18})\.")


def read_listing(lines: Iterator[Line]) -> Iterator[Parsed]:
    heading = None

    def latest_heading(line: Line) -> Line | None:
        nonlocal heading
        heading = line if HEADING.fullmatch(line.text) else heading
        return heading

    for top, section in groupby(without_comments(lines), latest_heading):
        opening, first = next(rest := iter(section)), next(rest, None)
        if top is None:
            raise FormatError("expected a heading such as 'Graph 1, order 10.'", opening.number)
        if first is None:
            raise FormatError("the file is truncated: no graph follows the heading", top.number)
        rest, n = chain([first], rest), int(top.text.split()[-1][:-1])
        if LABELLED_ROW.fullmatch(first.text):
            graphs = read_labelled(joined_rows(rest))
        else:
            graphs = (read_counted_pairs if fields(first.text)[:-1] == [str(n)] else read_matrices)(rest)
        for parsed in graphs:
            if len(parsed.adjacency) != n:
                raise FormatError(f"the heading announces {n} vertices, not {len(parsed.adjacency)}", top.number)
            yield parsed


def joined_rows(lines: Iterator[Line]) -> Iterator[Line]:
    """A long row goes on in lines without a colon, up to its semicolon."""
    row = [next(lines)]
    for line in lines:
        if row[-1].text.endswith(";") or ":" in line.text or not line.text[0].isdigit():
            yield Line(row[0].number, " ".join(part.text for part in row))
            row = []
        row.append(line)
    yield Line(row[0].number, " ".join(part.text for part in row))


def read_counted_pairs(lines: Iterator[Line]) -> Iterator[Parsed]:
    """The numbers of vertices and edges, then the edges, several on a line."""
    for header in lines:
        if len(counts := numbers(header)) != 2:
            raise FormatError("expected the numbers of vertices and edges", header.number)
        n, size = checked_order(counts[0], header.number), counts[1]
        checked_size(size, header.number)
        ends = counts[:0]
        while len(ends) < 2 * size and (line := next(lines, None)):
            ends += numbers(line)  # type: ignore[operator]
        if len(ends) != 2 * size or not n:
            raise FormatError(f"{size} edges are announced, but {len(ends)} ends follow", header.number)
        first = int(n in ends)
        yield from_edges(range(first, first + n), zip(ends[::2], ends[1::2], strict=True), header.number)
