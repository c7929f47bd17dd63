"""Mathematica's lists of edges, bare or in ``Graph[...]``, and its matrices."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from ..errors import FormatError
from .edge_table import from_edges
from .gap_syntax import Parser, tokens_of
from .matrix import from_matrix
from .rows import Parsed, checked_order
from .text import Line, without_blocks

# The last is the character that a notebook shows for the second.
JOINS = ("<->", "\\[UndirectedEdge]", "\uf3d4")
TOKEN = re.compile(r"""<->|\\\[\w+\]|"(?:[^"\\]|\\.)*"|-?[0-9]+|\w+|\S""")
MATHEMATICA_START = re.compile(
    r"""(\w+\s*=\s*)?[{\s]*(Graph\[|UndirectedEdge\[|\{\s*\{\s*0\s*,|[\w"]+\s*(<->|\\\[Und|\uf3d4))"""
)


def read_mathematica(lines: Iterator[Line]) -> Iterator[Parsed]:
    parser = Parser(tokens_of(without_blocks(lines, "(*", "*)"), TOKEN, "(*"))
    while parser.peek():
        if parser.peek(1) == "=":
            parser.take(), parser.take()
        yield from read_value(parser)
        parser.accept(";")


def read_value(parser: Parser) -> Iterator[Parsed]:
    if parser.accept("Graph"):
        yield read_graph(parser)
    elif parser.peek() != "{":
        raise FormatError(
            f"expected a list of edges, not {parser.take()[:40]!r}; files are never evaluated", parser.line
        )
    elif parser.peek(1) == "{" and parser.peek(3) == ",":
        rows = (([parser.integer() for _ in parser.items("{", "}")], parser.line) for _ in parser.items("{", "}"))
        first = next(rows)
        yield from_matrix(checked_order(len(first[0]), first[1]), chain([first], rows))
    elif parser.peek(1) in ("{", "Graph"):
        for _ in parser.items("{", "}"):
            yield from read_value(parser)
    else:
        yield from_edges((), edges(parser), parser.line)


def read_graph(parser: Parser) -> Parsed:
    parser.take("[")
    vertices = []
    if parser.peek(2) in (",", "}"):
        vertices = [vertex(parser) for _ in parser.items("{", "}")]
        parser.take(",")
    parsed = from_edges(vertices, edges(parser), parser.line)
    while parser.accept(","):
        if "-" not in [token.text for token in parser.unread_value()[1:3]]:
            raise FormatError("expected an option of the graph", parser.line)
    parser.take("]")
    return parsed


def edges(parser: Parser) -> Iterator[list[Any]]:
    for _ in parser.items("{", "}"):
        if parser.accept("UndirectedEdge"):
            ends = [vertex(parser) for _ in parser.items("[", "]")]
        else:
            ends = [vertex(parser)]
            ends += [vertex(parser)] if parser.take() in JOINS else []
        if len(ends) != 2:
            raise FormatError("expected an undirected edge, as in 1 <-> 2", parser.line)
        yield ends


def vertex(parser: Parser) -> Any:
    return parser.take() if parser.peek().isidentifier() else parser.label()
