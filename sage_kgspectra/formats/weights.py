"""Edges with weights, of which a zero may mean that there is no edge."""

import re
from collections.abc import Hashable

from ..errors import FormatError
from .edge_table import EdgeTable
from .rows import Parsed

ZERO = re.compile(r"(?i)[+-]?(0+(\.0*)?|\.0+)(e[+-]?[0-9]+)?|false|no")


class WeightedEdges:
    """In a table of all pairs, a zero is no edge. Elsewhere it is a label, unless the column ``is_named`` a weight."""

    def __init__(self, is_named: bool) -> None:
        self.table, self._zeros, self._is_named = EdgeTable(), EdgeTable(), is_named
        self._zero_loop: tuple[Hashable, int] | None = None

    def __bool__(self) -> bool:
        return bool(self.table.lines or self._zeros.lines)

    def add(self, v: Hashable, w: Hashable, line: int, weight: str | None) -> None:
        if weight is None or not ZERO.fullmatch(weight):
            self.table.add(v, w, line)
        elif v == w:
            self._zero_loop = self._zero_loop or (v, line)
        else:
            self._zeros.add(v, w, line)

    def parsed(self, first_line: int) -> Parsed:
        table, zeros, names = self.table, self._zeros, list(self._zeros.index)
        n, rows = len(table.index.keys() | names), len(table.lines) + len(zeros.lines)
        if table.lines and rows in (n * (n - 1) // 2, n * (n - 1)):
            for name in names:
                table.index.setdefault(name, len(table.index))
            return table.parsed(first_line)
        if zeros.lines and table.lines and self._is_named:
            cause = "the weight 0 may mean no edge or a light one, as not all pairs are listed"
            raise FormatError(f"{cause}; leave out these rows, or that column", zeros.lines[0])
        if self._zero_loop:
            table.add(self._zero_loop[0], *self._zero_loop)
        for place, line in enumerate(zeros.lines):
            table.add(names[zeros.ends[2 * place]], names[zeros.ends[2 * place + 1]], line)
        return table.parsed(first_line)
