"""Graphs from files, streams and other libraries."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from itertools import dropwhile
from typing import Any

from .. import arguments
from ..errors import FormatError, InputError
from ..graphs.conversion import Labelled
from ..graphs.history import by_rule
from ..graphs.kg_graph import KGGraph, built
from ..graphs.provenance import IMPORTED, Provenance
from ..graphs.simple_graph import SimpleGraph
from .binary_codes import HEADER as BINARY_HEADER
from .binary_codes import is_bare_multicode, read_binary_code
from .packing import UNPACKING_ERRORS, Member, members
from .recognition import READERS, read_recognised
from .rows import Claim, Parsed
from .shortcode import SIGNATURE, read_shortcode
from .text import BYTE_ORDER_MARKS, decoded, numbered_lines

BINARY_FORMATS = ("shortcode", "multicode", "planar_code")
INPUT_FORMATS = (*READERS, *BINARY_FORMATS)
READ_AS = "read_as"


def read_graphs(source: Any, format: str | None = None, *, skip: Any = 0, degree: Any = None) -> Iterator[SimpleGraph]:
    r"""Iterate over the graphs in a file, recognising its format by its content.

    Each is a :class:`KGGraph` if it is connected and regular of degree at
    least 3, and a :class:`SimpleGraph` otherwise.

    INPUT:

    - ``source`` -- a path, ``"-"`` for standard input, or an open file, packed
      or not; or a Sage, networkx or GRAPE graph, or a list of any of these
    - ``format`` -- settles an ambiguous file: ``edges``, ``adjacency``, ``matrix``, or another
      of the names in :doc:`formats`
    - ``skip`` -- how many lines to pass over at the top
    - ``degree`` -- the degree of a GENREG shortcode file, if neither its name nor its content tells

    EXAMPLES::

        sage: from io import StringIO
        sage: from sage_kgspectra import read_graphs
        sage: list(read_graphs(StringIO("IheA@GUAo\nC~\n")))
        [(3,5)-graph of order 10, (3,3)-graph of order 4]
        sage: list(read_graphs(StringIO("IheA@GU!o")))
        Traceback (most recent call last):
        ...
        FormatError: <stream>, line 1: read as graph6 or sparse6, not valid graph6: character 8, '!', is outside ...
    """
    return read_source(source, format, skip, degree, [])


def read_source(
    source: Any, format: str | None, skip: Any, degree: Any, claims: list[tuple[str, Claim]]
) -> Iterator[SimpleGraph]:
    """Records of non-existence that are met on the way go into ``claims``, each with the name of its file."""
    if format is not None and format not in INPUT_FORMATS:
        raise InputError(f"the format must be one of {', '.join(INPUT_FORMATS)}, not {format!r}")
    skip = arguments.integer("the number of lines to skip", skip, 0)
    degree = None if degree is None else arguments.integer("the degree", degree, 2, 254)
    if isinstance(source, str | os.PathLike) or hasattr(source, "read") and not hasattr(source, "IsRecord"):
        return read_file(source, format, skip, degree, claims)
    is_list = isinstance(source, list | tuple | Iterator) or type(source).__name__ == "GapElement_List"
    if is_list and not (isinstance(source, list | tuple) and source and isinstance(source[0], list | tuple)):
        return (graph for item in source for graph in read_source(item, format, skip, degree, claims))
    graph = SimpleGraph(source)
    return iter([built(graph, graph.provenance())])


def reading_note(graph: SimpleGraph) -> str:
    """For a graph that is no (k,g)-graph, from a file whose format was guessed."""
    title = graph.provenance().details.get(READ_AS)
    return f"the file was read as {title}" if title else ""


def source_name(source: Any) -> str:
    if isinstance(source, str | os.PathLike):
        return "<stdin>" if source == "-" else os.fspath(source)
    return str(getattr(source, "name", "<stream>"))


def read_file(
    source: Any, format: str | None, skip: int, degree: int | None, claims: list[tuple[str, Claim]]
) -> Iterator[SimpleGraph]:
    name, position, is_empty = source_name(source), 0, True
    try:
        with ExitStack() as stack:
            if isinstance(source, str | os.PathLike):
                source = sys.stdin.buffer if source == "-" else stack.enter_context(open(source, "rb"))
            for parsed in parse(source, name, format, skip, degree):
                is_empty = False
                if isinstance(parsed, Claim):
                    claims.append((name, parsed))
                    continue
                position += 1
                parents = ((repr(parsed.graph), parsed.graph.provenance()),) if parsed.graph else ()
                provenance = Provenance(IMPORTED, {"file": os.path.basename(name), "graph": position}, parents)
                provenance = by_rule(provenance, "copy", [parsed.graph]) if parsed.graph else provenance
                graph = built(parsed.graph or Labelled(parsed.adjacency, parsed.labels), provenance)
                if parsed.read_as and not isinstance(graph, KGGraph):
                    details = {**provenance.details, READ_AS: parsed.read_as}
                    graph = SimpleGraph(graph, provenance=replace(provenance, details=details))
                yield graph
    except FormatError as error:
        raise FormatError(error.cause, error.line, error.source or name) from None
    except (OSError, UnicodeError, *UNPACKING_ERRORS) as error:
        raise FormatError(f"cannot be read: {getattr(error, 'strerror', None) or error}", None, name) from None
    # An empty pipe is what a generator gives when there is no graph.
    if is_empty and name != "<stdin>":
        raise FormatError("it holds no graph", None, name)


def parse(stream: Any, name: str, format: str | None, skip: int, degree: int | None) -> Iterator[Parsed | Claim]:
    if isinstance(stream, io.TextIOBase):
        if format in BINARY_FORMATS:
            raise FormatError(f"{format} is binary, but the file was opened as text")
        yield from parse_text(stream, format, skip)
        return
    for member in members(stream):
        try:
            yield from parse_bytes(member, member.name or name, format, skip, degree)
        except FormatError as error:
            raise FormatError(error.cause, error.line, f"{name}, {member.name}" if member.name else None) from None


def parse_bytes(
    member: Member, name: str, format: str | None, skip: int, degree: int | None
) -> Iterator[Parsed | Claim]:
    format = format or binary_format(member.head)
    if format == "shortcode":
        return read_shortcode(member.stream, name, degree)
    if format in BINARY_FORMATS:
        return read_binary_code(member.stream, member.head, planar=format == "planar_code")
    return parse_text(decoded(member.head, member.stream), format, skip)


def binary_format(head: bytes) -> str | None:
    if header := BINARY_HEADER.match(head):
        return "multicode" if header[1] == b"multi" else "planar_code"
    if head.startswith(SIGNATURE):
        return "shortcode"
    has_mark = any(head.startswith(mark) for mark, _ in BYTE_ORDER_MARKS)
    return "multicode" if not has_mark and is_bare_multicode(head) else None


def parse_text(text: Any, format: str | None, skip: int) -> Iterator[Parsed | Claim]:
    lines = dropwhile(lambda line: line.number <= skip, numbered_lines(text))
    return (READERS[format] if format else read_recognised)(lines)
