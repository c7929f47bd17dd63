"""Voltage lifts over groups that are too large for a table. The result is the component of the first vertex."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.arrays import Array, from_rows, ints
from ...graphs.base_graph import Base, with_darts
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...groups.large import Metacyclic, metacyclic
from ...groups.orbit import Map, matching_maps, orbit

# Odd numbers, to mix a vertex's coordinates into one key. A chance collision would fail the graph's check.
MIXERS = numpy.array([pow(0x9E3779B97F4A7C15, i + 1, 2**64) for i in range(64)], numpy.uint64)


def metacyclic_lift(n: int, m: int, r: int, edges: Sequence[Sequence[Any]]) -> KGGraph:
    """An edge is (u, v, voltage) or (u, voltage), and a voltage is a pair (a, b)."""
    return labelled_metacyclic_lift(n, m, r, edges)[0]


def labelled_metacyclic_lift(n: int, m: int, r: int, edges: Sequence[Sequence[Any]]) -> tuple[KGGraph, Array]:
    """The lift, and for each vertex a row with its vertex of the base graph and its pair."""
    group, (base, firsts) = metacyclic(n, m, r), with_darts(edge[:-1] for edge in edges)
    powers, voltages = numpy.array([pow(r, b, n) for b in range(m)]), numpy.zeros((len(base.reverse), 2), int)
    for d, edge in zip(firsts, edges, strict=True):
        if not isinstance(edge[-1], list | tuple) or len(edge[-1]) != 2:
            raise InputError(f"the voltage of {edge} is no pair (a, b)")
        a, b = (arguments.integer("a part of a voltage", part) for part in edge[-1])
        voltages[d], voltages[base.reverse[d]] = (a % n, b % m), (-a * pow(r, -b % m, n) % n, -b % m)

    def times(elements: Array, darts: Array) -> Array:
        (a, b), (c, d) = elements.T, voltages[darts].T
        return numpy.stack([(a + powers[b] * c) % n, (b + d) % m], 1)

    graph, labels = labelled_component(base, (0, 0), times, with_voltages(group, edges))
    return ruled(graph, "metacyclic lift", n, m, r, edges), labels


def permutation_lift(points: Sequence[int], edges: Sequence[Sequence[Any]]) -> KGGraph:
    """A voltage is a list of images. An element of the group is told by its images of the ``points``."""
    base, firsts = with_darts(edge[:-1] for edge in edges)
    given = ints([edge[-1] for edge in edges])
    if (numpy.sort(given) != numpy.arange(given.shape[1])).any() or len(points) >= len(MIXERS):
        raise InputError("the voltages are no permutations, or the base is too long")
    voltages = numpy.empty((len(base.reverse), given.shape[1]), numpy.int32)
    voltages[ints(base.reverse)[firsts]], voltages[firsts] = given.argsort(1), given
    graph = component(base, points, partial(permuted, voltages), with_voltages("generated", edges))
    return ruled(graph, "permutation lift", list(points), edges)


def permuted(voltages: Array, elements: Array, darts: Array) -> Array:
    return voltages[darts[:, None], elements]


def with_voltages(group: Metacyclic | str, edges: Any) -> Provenance:
    return Provenance("a voltage lift", {"voltage_group": str(group), "voltages": edges})


def component(base: Base, identity: Sequence[int], times: Any, provenance: Provenance) -> KGGraph:
    return labelled_component(base, identity, times, provenance)[0]


def labelled_component(
    base: Base, identity: Sequence[int], times: Any, provenance: Provenance
) -> tuple[KGGraph, Array]:
    heads = ints(base.reverse) // base.k

    def step(i: int, vertices: Array) -> Array:
        darts = vertices[:, 0] * base.k + i
        return numpy.column_stack([heads[darts], times(vertices[:, 1:], darts)]).astype(numpy.int32)

    def keys(vertices: Array) -> Array:
        return (vertices.astype(numpy.uint64) @ MIXERS[: vertices.shape[1]]).view(numpy.int64)

    steps: list[Map] = [partial(step, i) for i in range(base.k)]
    most = min(arguments.MAX_ORDER, 2 * arguments.MAX_EDGES // base.k)
    vertices, rows, _ = orbit(ints([0, *identity]), steps, keys, most)
    return KGGraph(from_rows(rows, provenance, *matching_maps(rows, numpy.flatnonzero(vertices[:, 0] == 0)))), vertices
