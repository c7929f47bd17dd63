"""DIMACS and PACE: a line ``p KIND VERTICES EDGES``, then the edges, counted from 1."""

import re
from collections.abc import Iterator
from itertools import islice

from ..errors import FormatError
from .edge_list import EdgeRow, from_edge_rows
from .rows import Parsed, checked_order, fields, number
from .text import Line, without_comments

PROBLEM_LINE = re.compile(r"p[\s,;]+[A-Za-z_]+[\s,;]+([0-9]+)[\s,;]+([0-9]+)[\s,;]*")
REMARK = re.compile(r"[cn]([\s,;].*)?")


def read_dimacs(lines: Iterator[Line]) -> Iterator[Parsed]:
    lines = (line for line in without_comments(lines) if not REMARK.fullmatch(line.text))
    for header in lines:
        if not (problem := PROBLEM_LINE.fullmatch(header.text)):
            raise FormatError("expected 'p KIND VERTICES EDGES'; are there more edges than announced?", header.number)
        n, size = checked_order(number(problem[1], header.number), header.number), number(problem[2], header.number)
        rows = list(map(edge_row, islice(lines, size)))
        parsed = from_edge_rows(rows, range(1, n + 1), header.number)
        if len(rows) < size:
            raise FormatError(
                f"the file is truncated: {size} edges are announced but {len(rows)} follow", header.number
            )
        yield parsed


def edge_row(line: Line) -> EdgeRow:
    parts = fields(line.text)
    ends = parts[1:] if parts[:1] == ["e"] else parts
    if len(ends) != 2:
        raise FormatError(f"expected an edge, not {line.text[:40]!r}", line.number)
    return number(ends[0], line.number), number(ends[1], line.number), line.number
