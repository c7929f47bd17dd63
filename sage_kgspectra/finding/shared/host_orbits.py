"""The orbits of random groups of automorphisms of a bipartite host."""

from collections.abc import Iterator
from functools import cached_property
from random import Random

import numpy

from ...constructions.steps.peeling import sides_of
from ...graphs.arrays import Array, rows_of
from ...graphs.kg_graph import KGGraph
from ...groups.subgroups import random_subgroup
from ...kernels.graphs.walks import orbit_leaders

SUBGROUPS_DRAWN = 30


class Orbits:
    """Most of those that are drawn are refused by their number, so the rest is worked out on demand."""

    def __init__(self, host: KGGraph, generators: list[Array]) -> None:
        self._host, self.generators = host, generators
        leaders = orbit_leaders(host.order(), generators)
        self.leaders, self.of_vertex, self.sizes = numpy.unique(leaders, return_inverse=True, return_counts=True)

    @cached_property
    def rows(self) -> Array:
        """The orbits of the neighbours of each orbit's leader."""
        return self.of_vertex[rows_of(self._host)[self.leaders]]

    @cached_property
    def sides(self) -> Array:
        """That of each orbit's leader."""
        return sides_of(self._host)[self.leaders]

    def keep_sides(self) -> bool:
        return numpy.array_equal(self.sides[self.of_vertex], sides_of(self._host))


def random_orbits(host: KGGraph, generators: list[Array], fewest: int, most: int, random: Random) -> Iterator[Orbits]:
    """Of subgroups that are meant to have from ``fewest`` to ``most`` orbits. Those with more are left out."""
    n = host.order()
    for _ in range(SUBGROUPS_DRAWN):
        wanted = fewest * (most / fewest) ** random.random()
        orbits = Orbits(host, random_subgroup(generators, range(n), 2 + int(2 * n / wanted), random))
        if len(orbits.sizes) <= most:
            yield orbits
