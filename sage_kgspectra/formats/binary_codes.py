"""multicode and planar_code: the order, then lists of neighbours counted from 1, each closed by a zero.

multicode lists only the larger neighbours, and has no list for the last vertex.
A graph that starts with a zero has entries of two bytes.
"""

import re
from collections.abc import Iterator
from itertools import chain, count, islice
from typing import IO

from ..errors import FormatError
from .edge_table import EdgeTable
from .rows import Parsed, checked_size, from_named_rows

HEADER = re.compile(rb">>(multi|planar)_code(?: (le|be))?<<")
# Writers switch to two bytes at about this order, so such a graph has at least as many entries.
LEAST_WIDE_ORDER = 250


def is_bare_multicode(head: bytes) -> bool:
    if head[:1] == b"\0":
        return len(head) > 4 and head[2] > 0 and head[3] + head[4] > 0 and b"\0\0" in head[3:]
    first_list, zero, _ = head[1:].partition(b"\0")
    return (
        bool(zero) and len(set(first_list)) == len(first_list) > 1 and 1 < min(first_list) <= max(first_list) <= head[0]
    )


def read_binary_code(stream: IO[bytes], head: bytes, planar: bool) -> Iterator[Parsed]:
    header = HEADER.match(head)
    stream.read(header.end() if header else 0)
    data = chain.from_iterable(iter(lambda: stream.read(1 << 16), b""))
    for position in count(1):
        if (n := next(data, None)) is None:
            return
        try:
            entries = data if n else wide_entries(data, header[2] if header else None)
            yield decode(entries, n or next(entries, 0), planar)
        except FormatError as error:
            name = "planar_code" if planar else "multicode"
            raise FormatError(f"graph {position} is no {name}: {error.cause}") from None


def wide_entries(data: Iterator[int], endian: bytes | None) -> Iterator[int]:
    """Where the header is silent, writers differ; the order that keeps the first entries in range is taken."""
    first = bytes(islice(data, 0 if endian else 2 * LEAST_WIDE_ORDER))
    pairs = list(zip(first[::2], first[1::2], strict=False))
    little, big = [a + 256 * b for a, b in pairs], [256 * a + b for a, b in pairs]
    is_big = endian == b"be" or (endian is None and bool(pairs) and misfit(big) < misfit(little))
    later = (256 * a + b if is_big else a + 256 * b for a, b in zip(data, data, strict=False))
    return chain(big if is_big else little, later)


def misfit(entries: list[int]) -> tuple[bool, int]:
    return max(entries) > entries[0], sum(entries)


def decode(entries: Iterator[int], n: int, planar: bool) -> Parsed:
    if not n:
        raise FormatError("it has no vertices")
    rows, arcs = [], 0
    for v in range(1, n + planar):
        rows.append(row := list(islice(iter(lambda: next(entries, -1), 0), n)))
        if -1 in row:
            raise FormatError("it is truncated")
        if len(row) == n or max(row, default=0) > n or (not planar and min(row, default=n) <= v):
            raise FormatError(f"vertex {v} has a neighbour that is out of range")
        checked_size((arcs := arcs + len(row)) // (1 + planar), 0)
    if planar:
        return from_named_rows(rows, [0] * n, range(1, n + 1))
    table = EdgeTable(range(1, n + 1))
    for v, row in enumerate(rows, 1):
        for w in row:
            table.add(v, w, 0)
    return table.parsed(0)
