"""Matrix Market files, and the alist files of LDPC codes, which give their Tanner graphs."""

import re
from collections.abc import Iterator
from itertools import islice

from ..errors import FormatError
from .edge_table import EdgeTable
from .rows import Parsed, checked_order, checked_size, fields, from_named_rows, number, numbers
from .text import Line, without_comments

BANNER = re.compile(r"(?i)%%?MatrixMarket\s+matrix\s+(\w+)\s+(\w+)\s+([\w-]+)")


def read_matrix_market(lines: Iterator[Line]) -> Iterator[Parsed]:
    top = next(lines, Line(1, ""))
    if not (banner := BANNER.match(top.text)):
        raise FormatError("a Matrix Market file starts with %%MatrixMarket matrix", top.number)
    (layout, kind, symmetry), lines = map(str.lower, banner.groups()), without_comments(lines)
    if layout not in ("coordinate", "array") or kind == "complex" or symmetry not in ("general", "symmetric"):
        raise FormatError(f"a {kind} {symmetry} matrix in {layout} form is no adjacency matrix", top.number)
    sizes = numbers(size_line := next(lines, Line(top.number, "")))
    if len(sizes) != 2 + (layout == "coordinate") or sizes[0] != sizes[1]:
        raise FormatError("expected the size of a square matrix", size_line.number)
    n, count = checked_order(sizes[0], size_line.number), 0
    table = EdgeTable(range(1, n + 1))
    places = ((i, j) for j in range(1, n + 1) for i in range(j if symmetry == "symmetric" else 1, n + 1))
    for count, line in enumerate(lines, 1):  # noqa: B007
        cells = [number(cell, line.number) for cell in fields(line.text)]
        entry = [*(next(places, ()) if layout == "array" else ()), *cells, *[1] * (kind == "pattern")]
        if len(entry) != 3 or not all(1 <= v <= n for v in entry[:2]) or entry[2] not in (0, 1):
            raise FormatError(f"expected an entry 0 or 1 of a matrix with {n} rows", line.number)
        if entry[2]:
            table.add(entry[0], entry[1], line.number)
    expected = sizes[2] if layout == "coordinate" else n * (n + 1) // 2 if symmetry == "symmetric" else n * n
    if count != expected:
        raise FormatError(f"{expected} entries are announced, but there are {count}", size_line.number)
    if symmetry == "general" and (lone := table.arc_without_reverse()):
        raise FormatError("the matrix is not symmetric at row {} and column {}".format(*lone), size_line.number)
    yield table.parsed(top.number)


def read_alist(lines: Iterator[Line]) -> Iterator[Parsed]:
    """The columns come first among the vertices, and then the rows. Zeros pad the lists."""
    for top in (lines := without_comments(lines)):
        sizes, *head = [numbers(line) for line in (top, *islice(lines, 3))]
        if len(sizes) != 2 or list(map(len, head)) != [2, *sizes]:
            raise FormatError("an alist starts with two sizes, two largest weights, and the weights", top.number)
        n, weights = checked_order(sum(sizes), top.number), [*head[1], *head[2]]
        checked_size(sum(head[1]), top.number)
        rows, places = [], []
        for v, line in enumerate(islice(lines, n)):
            shift, last = (sizes[0], sizes[1]) if v < sizes[0] else (0, sizes[0])
            row = [w for w in numbers(line) if w]
            if len(row) != weights[v] or not all(0 < w <= last for w in row):
                raise FormatError(f"expected {weights[v]} numbers from 1 to {last}", line.number)
            rows.append([w + shift for w in row])
            places.append(line.number)
        if len(rows) < n or not n:
            raise FormatError(f"the alist is truncated: it has {len(rows)} of {n} lists", top.number)
        yield from_named_rows(rows, places, range(1, n + 1))
