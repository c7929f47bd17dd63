"""Magma's ``Graph< n | ... >``, with a set of edges or a sequence of sets of neighbours."""

import re
from collections.abc import Iterator

from ..errors import FormatError
from .edge_table import from_edges
from .gap_syntax import Parser, tokens_of
from .rows import Parsed, checked_order
from .text import Line, without_blocks

MAGMA_START = re.compile(r"(\w+[\[\]\d, ]*:=[^<]*|\[\s*)?\bGraph\s*<")
TOKEN = re.compile(r"//.*|:=|\.\.|[0-9]+|\w+|\S")
# All that may stand between graphs: the names that they get, and the lists that a census sets up for them.
FRAME = re.compile(r"[][,;]|\w+( \[[\d, ]*\])* :=")
EMPTY_LISTS = re.compile(r"\[ \[ \] : \w+ in \[ \d+ \.\. \d+ \] \]")
LONGEST_FRAME = 200


def read_magma(lines: Iterator[Line]) -> Iterator[Parsed]:
    parser = Parser(tokens_of(without_blocks(lines, "/*", "*/"), TOKEN, "//"))
    while parser.peek():
        between: list[str] = []
        while parser.peek() not in ("Graph", "") and len(between) < LONGEST_FRAME:
            between.append(parser.take())
        text = EMPTY_LISTS.sub("", " ".join(between))
        if stray := FRAME.sub("", text).split():
            raise FormatError(f"expected Graph< ... >, not {stray[0][:40]!r}; files are never evaluated", parser.line)
        if parser.peek():
            yield read_graph(parser)


def read_graph(parser: Parser) -> Parsed:
    for token in ("Graph", "<"):
        parser.take(token)
    line, n = parser.line, checked_order(parser.integer(), parser.line)
    parser.take("|")
    parsed = from_edges(range(1, n + 1), edges(parser), line, either_end=True)
    if parser.accept(":"):
        for expected in ("SparseRep", ":=", None):
            parser.take(expected)
    parser.take(">")
    return parsed


def edges(parser: Parser) -> Iterator[list[int]]:
    while parser.peek() in ("[", "{"):
        if parser.peek() == "[":
            for v, _ in enumerate(parser.items("[", "]"), 1):
                yield from ([v, parser.integer()] for _ in parser.items("{", "}"))
        else:
            for _ in parser.items("{", "}") if parser.peek(1) in ("{", "}") else [None]:
                if len(edge := [parser.integer() for _ in parser.items("{", "}")]) != 2:
                    raise FormatError(f"an edge has two ends, not {len(edge)}", parser.line)
                yield edge
        parser.accept(",")
