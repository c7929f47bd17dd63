"""Large graphs as numpy arrays. numpy is slow to import, so only building a graph needs this module."""

from collections.abc import Sequence
from typing import Any

import numpy

from ..arguments import MAX_ORDER
from ..errors import InputError
from ..kernels.graphs.flat_graph import FlatGraph
from ..kernels.graphs.walks import distances
from .kg_graph import built
from .provenance import Provenance
from .simple_graph import Hinted, SimpleGraph, flat_graph

Array = Any


def ints(values: Any) -> Array:
    return numpy.ascontiguousarray(values, numpy.int32)


def rows_of(graph: SimpleGraph) -> Array:
    """The neighbours in a regular graph, one sorted row for each vertex; read-only."""
    return numpy.frombuffer(memoryview(flat_graph(graph)), numpy.int32).reshape(graph.order(), -1)  # type: ignore[arg-type]


def from_rows(rows: Array, provenance: Provenance, *automorphisms: Array) -> SimpleGraph:
    return built(Hinted(FlatGraph.from_rows(ints(rows)), list(map(ints, automorphisms))), provenance)


def derived(rows: Array, provenance: Provenance, parents: Sequence[SimpleGraph], origin: Array) -> SimpleGraph:
    """``origin`` gives each vertex's number in the ``parents``, laid end to end, or -1 for a new one."""
    return built(Hinted(FlatGraph.from_rows(ints(rows)), (), parents, ints(origin)), provenance)


def dual_rows(rows: Array) -> Array:
    """In a symmetric configuration, the points on each line from the lines through each point, or the reverse."""
    return rows.ravel().argsort(kind="stable").reshape(rows.shape) // rows.shape[1]


def periodic_rows(n: int, steps: Any) -> Array:
    """Vertex v is adjacent to v + s mod n for each s in ``steps[v % len(steps)]``."""
    period = ints(steps) % n
    rows = numpy.tile(period, (n // len(period), 1))
    rows += numpy.arange(n, dtype=numpy.int32)[:, None]
    rows %= n
    return rows


def rotation(n: int, step: int) -> Array:
    return periodic_rows(n, [[step]])[:, 0]


def distances_from(graph: SimpleGraph, sources: Any, limit: int = MAX_ORDER) -> Array:
    """-1 stands for a distance above the limit."""
    return ints(distances(flat_graph(graph), sources, limit))


def edited(host: SimpleGraph, removed: Any, added: Any, provenance: Provenance) -> SimpleGraph:
    """The regular ``host`` without some vertices and with new edges; the rest keeps its order."""
    flat, origin = edited_unchecked(host, removed, added)
    return built(Hinted(flat, (), [host], ints(origin)), provenance)


def edited_unchecked(host: SimpleGraph, removed: Any, added: Any) -> tuple[FlatGraph, Array]:
    """Also gives each vertex's number in the host."""
    kept = numpy.ones(host.order(), bool)
    kept[ints(removed)] = False
    origin, rows, added = numpy.flatnonzero(kept), rows_of(host), ints(added).reshape(-1, 2)
    if not kept[added].all():
        raise InputError("a new edge ends at a removed vertex")
    tails = numpy.arange(host.order(), dtype=numpy.int32)[:, None]
    old = kept[rows] & kept[:, None] & (tails < rows)
    ends = numpy.concatenate([numpy.stack([numpy.broadcast_to(tails, rows.shape)[old], rows[old]], 1), added])
    return FlatGraph.from_edges(len(origin), ints(kept.cumsum() - 1)[ends.ravel()]), origin
