"""Vertex and edge sets up to symmetry, drawn lazily from GAP."""

import contextlib
from collections.abc import Iterator
from itertools import combinations, count
from typing import Any

from ..bridges.gap.backend import call_on, current_backend
from ..errors import GapError
from .adjacency import Adjacency, edges_of

LARGEST_BATCH = 256

# Numbered here, so that a restarted GAP cannot mistake an old iterator for a new one.
handles = count(1)


def vertex_sets(adjacency: Adjacency, size: int, symmetry: bool) -> Iterator[Any]:
    if symmetry:
        return drain("open_vertex_sets", adjacency, True, size)
    return combinations(range(len(adjacency)), size)


def edge_sets(adjacency: Adjacency, size: int, symmetry: bool, distance: int = 1) -> Iterator[Any]:
    if symmetry or distance > 1:
        return drain("open_edge_sets", adjacency, symmetry, size, distance)
    return combinations(edges_of(adjacency), size)


def subtrees(adjacency: Adjacency, size: int, symmetry: bool) -> Iterator[Any]:
    return drain("open_subtrees", adjacency, symmetry, size)


def drain(service: str, adjacency: Adjacency, symmetry: bool, *arguments: int) -> Iterator[Any]:
    from .isomorphism import automorphism_generators

    # Sage finds them in this process, whereas GRAPE would start nauty for every graph.
    generators = automorphism_generators(adjacency) if symmetry else []
    backend, handle = current_backend(), next(handles)
    call_on(backend, service, handle, adjacency, generators, *arguments)
    try:
        size = 1
        while batch := call_on(backend, "next_sets", handle, size):
            yield from batch
            size = min(2 * size, LARGEST_BATCH)
    finally:
        with contextlib.suppress(GapError):
            call_on(backend, "close", handle)
