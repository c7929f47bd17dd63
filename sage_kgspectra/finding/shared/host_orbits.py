"""The orbits of random groups of automorphisms of a bipartite host."""

from collections.abc import Iterator
from random import Random

import numpy

from ...constructions.steps.peeling import sides_of
from ...graphs.arrays import Array, rows_of
from ...graphs.kg_graph import KGGraph
from ...groups.subgroups import random_subgroup
from ...kernels.graphs.walks import orbit_leaders

SUBGROUPS_DRAWN = 30


class Orbits:
    """``rows`` has the orbits of the neighbours of each orbit's leader, and ``sides`` that leader's side."""

    def __init__(self, host: KGGraph, generators: list[Array]) -> None:
        self.generators, self._host_sides = generators, sides_of(host)
        leaders = orbit_leaders(host.order(), generators)
        self.leaders, self.of_vertex, self.sizes = numpy.unique(leaders, return_inverse=True, return_counts=True)
        self.rows, self.sides = self.of_vertex[rows_of(host)[self.leaders]], self._host_sides[self.leaders]

    def keep_sides(self) -> bool:
        return numpy.array_equal(self.sides[self.of_vertex], self._host_sides)


def random_orbits(host: KGGraph, generators: list[Array], fewest: int, most: int, random: Random) -> Iterator[Orbits]:
    """Of subgroups that are meant to have from ``fewest`` to ``most`` orbits. Those with more are left out."""
    n = host.order()
    for _ in range(SUBGROUPS_DRAWN):
        wanted = fewest * (most / fewest) ** random.random()
        orbits = Orbits(host, random_subgroup(generators, range(n), 2 + int(2 * n / wanted), random))
        if len(orbits.sizes) <= most:
            yield orbits
