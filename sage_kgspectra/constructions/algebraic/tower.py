"""A tower of covers: a lift whose voltage group is built up from the additive groups of small fields."""

from collections.abc import Sequence
from functools import lru_cache, partial
from math import prod
from typing import NamedTuple

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.base_graph import Base
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...groups.fields import Field
from ...kernels.voltages.extensions import LARGEST_FIELD, Extensions
from ...kernels.voltages.short_walks import ShortWalks
from ...kernels.voltages.voltage_group import VoltageGroup
from ...theory.primes import is_prime_power
from .large_lifts import component, permuted

# The linear algebra takes about 200 bytes for each edge below the top, and time by the square of the generators.
MOST_TOWER_EDGES, MOST_GENERATORS = 2_000_000, 40


class Storey(NamedTuple):
    """One cover by GF(q), as ``kernels/extensions`` names it."""

    q: int
    scalars: Sequence[int]
    coordinates: Sequence[int]


class FieldTables(NamedTuple):
    sums: bytes
    products: bytes
    powers: list[int]


@lru_cache(maxsize=LARGEST_FIELD)
def field_tables(q: int) -> FieldTables:
    gf = Field(q)
    sums, products = (table(gf.elements[:, None], gf.elements).astype(numpy.uint8) for table in (gf.add, gf.mul))
    return FieldTables(sums.tobytes(), products.tobytes(), gf.power(gf.elements[:-1]).tolist())


def extensions(group: VoltageGroup, q: int, scalars: Sequence[int], seed: int = 0) -> Extensions:
    return Extensions(group, field_tables(q).sums, field_tables(q).products, scalars, seed)


def tower(k: int, reverse: Sequence[int], storeys: Sequence[Sequence]) -> KGGraph:
    """``k`` and ``reverse`` are the base graph."""
    base, steps = Base(arguments.degree(k), tuple(reverse)), [Storey(*storey) for storey in storeys]
    fields = [arguments.integer("the size of a field", step.q, 2, LARGEST_FIELD) for step in steps]
    arguments.integer("the number of edges", len(reverse) * prod(fields) // 2, most=MOST_TOWER_EDGES)
    arguments.integer("the number of voltages", len(free := base.free_darts()), most=MOST_GENERATORS)
    if not all(map(is_prime_power, fields)):
        raise InputError(f"the sizes of fields are prime powers, unlike {fields}")
    group = VoltageGroup.trivial(ShortWalks(k, 3, reverse, free))
    for q, scalars, coordinates in steps:
        solutions = extensions(group, q, scalars)
        solutions.choose(coordinates)
        group = solutions.extended()
    voltages = numpy.tile(numpy.arange(group.order, dtype=numpy.int32), (len(reverse), 1))
    for d, images in zip(free, group.voltages(), strict=True):
        voltages[reverse[d]], voltages[d] = numpy.argsort(images), images
    provenance = Provenance("a tower of covers", {"base_order": base.order, "fields": fields})
    graph = component(base, [0], partial(permuted, voltages), provenance)
    return ruled(graph, "tower", k, list(reverse), [[q, list(scalars), list(values)] for q, scalars, values in steps])
