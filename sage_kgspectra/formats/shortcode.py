"""GENREG's binary ``.scd``.

A graph is the larger neighbours of vertex 1, 2, ..., one byte each. Before
each graph stands the number of bytes that it shares with the one before.
"""

import re
from collections.abc import Iterator
from itertools import chain, count, islice
from typing import IO

from ..errors import FormatError
from .rows import Parsed

SIGNATURE = b"\x00\x02\x03"
LONGEST_CODE = 255 * 254 // 2


def read_shortcode(stream: IO[bytes], name: str, degree: int | None) -> Iterator[Parsed]:
    head = stream.read(LONGEST_CODE + 1)
    if degree is None:
        named = re.search(r"[0-9]+_([0-9]{1,3})_[0-9]+[^/]*$", name)
        degree = int(named[1]) if named else infer_degree(head[1:])
    data = chain(head, chain.from_iterable(iter(lambda: stream.read(1 << 16), b"")))
    code: list[int] = []
    order = None
    for position, shared in enumerate(data, 1):
        try:
            if shared > len(code):
                raise ValueError(f"it shares {shared} bytes with a graph that has only {len(code)}")
            adjacency, code = decode(chain(code[:shared], data), degree)
            if order not in (None, len(adjacency)) or shared > len(code):
                raise ValueError(f"it has {len(adjacency)} vertices, unlike those before")
        except ValueError as error:
            raise FormatError(f"graph {position} is no shortcode of degree {degree}: {error}") from None
        order = len(adjacency)
        yield Parsed(adjacency, None)


def decode(data: Iterator[int], degree: int) -> tuple[list[list[int]], list[int]]:
    """Read one connected graph, which is complete once every vertex named is full."""
    adjacency: list[list[int]] = [[]]
    code = []
    for v in count():
        if v == len(adjacency):
            break
        for byte in islice(data, degree - len(adjacency[v])):
            w = byte - 1
            adjacency += [[] for _ in range(w + 1 - len(adjacency))]
            if w <= v or w in adjacency[v] or len(adjacency[w]) == degree:
                raise ValueError(f"vertex {v + 1} cannot have the neighbour {byte}")
            adjacency[v].append(w)
            adjacency[w].append(v)
            code.append(byte)
        if len(adjacency[v]) < degree:
            raise ValueError("it is truncated")
    return adjacency, code


def infer_degree(code: bytes) -> int:
    fitting = []
    for degree in range(2, 255):
        try:
            decode(iter(code), degree)
        except ValueError:
            continue
        fitting.append(degree)
    if len(fitting) != 1:
        raise FormatError(
            f"shortcode does not state its degree, and {len(fitting)} degrees fit this one; give it with --degree"
        )
    return fitting[0]
