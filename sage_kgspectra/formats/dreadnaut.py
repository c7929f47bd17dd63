"""Input for nauty's ``dreadnaut``. Commands that leave the graph as it is are passed over; the others are refused."""

import re
from collections.abc import Iterator

from ..errors import FormatError
from .edge_table import from_edges
from .gap_syntax import Parser, tokens_of
from .rows import Parsed, checked_order
from .text import Line

DREADNAUT_START = re.compile(
    r"!Graph|(?:(?:A[nst]|[-+][acm]|\$\s*=?\s*[0-9]+)\s*)*n\s*=\s*[0-9]+\s*(\$\s*=?\s*[0-9]+\s*)?g"
)
TOKEN = re.compile(
    r"""!.*|"[^"]*"|A[nst]\+?|[-+][acmp]|-d|\$\$|\#\#|f\s*=?\s*\[[^\]]*\]|[lwy]\s*=?\s*[0-9]+|[0-9]+|\S"""
)
HARMLESS = re.compile(r"""["Af].+|[-+][acmpd]|[lwy].+|\#\#|[xqcbzotTvi@\#?&;,]""")


def read_dreadnaut(lines: Iterator[Line]) -> Iterator[Parsed]:
    parser, n, origins = Parser(tokens_of(lines, TOKEN, "!")), 0, [0, 0]
    while parser.peek():
        command = parser.take()
        if command in ("n", "$"):
            parser.accept("=")
            if command == "n":
                n = checked_order(parser.integer(), parser.line)
            else:
                origins = [parser.integer(), origins[0]]
        elif command == "$$":
            origins[0] = origins[1]
        elif command == "g" and n:
            vertices = range(origins[0], origins[0] + n)
            yield from_edges(vertices, arcs(parser, vertices), parser.line, either_end=True)
        elif not HARMLESS.fullmatch(command):
            raise FormatError(
                f"dreadnaut's command {command[:40]!r} is not read here; files are never evaluated", parser.line
            )


def arcs(parser: Parser, vertices: range) -> Iterator[tuple[int, int]]:
    """A semicolon moves on to the next vertex; a full stop, or moving beyond the last, ends the graph."""
    v = vertices.start
    while v != vertices.stop and not parser.accept("."):
        if parser.accept(";"):
            v += 1
        elif not parser.accept(","):
            w = parser.integer()
            if w not in vertices:
                raise FormatError(
                    f"vertex {w} is out of range: the vertices are {vertices[0]} to {vertices[-1]}", parser.line
                )
            if parser.accept(":"):
                v = w
            else:
                yield v, w
