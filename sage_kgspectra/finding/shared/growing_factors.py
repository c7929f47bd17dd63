"""From one set of a bipartite host's vertices that has a k-factor, to such sets of the neighbouring sizes."""

from collections import Counter
from collections.abc import Iterator
from random import Random

import numpy

from ...constructions.steps.chosen_factors import Choices, peeling_on
from ...constructions.steps.peeling import sides_of
from ...graphs.arrays import Array, rows_of
from ...graphs.kg_graph import KGGraph

# A cluster starts from one of so many outside vertices of a side, those with the most neighbours inside.
SEEDS = 100
# Each size of cluster or pair gets so many tries, before a larger one does.
TRIES, LARGEST_CLUSTER = 20, 40
WORK_PER_VERTEX_OF_HOST, WORK_PER_TRY = 100, 100_000


class GrowingFactor:
    """It keeps its steps, and the ``orders`` that they reached."""

    def __init__(self, host: KGGraph, k: int, start: Array, random: Random) -> None:
        self._k, self._rows, self._sides, self._random = k, rows_of(host), sides_of(host), random
        self._start, self._is_inside, self._steps = start, start.copy(), list[list[int]]()
        self._degrees = start[self._rows].sum(1)
        self._peeling = peeling_on(host, k, start)
        self.orders, self.work = {self.n}, 0

    @property
    def n(self) -> int:
        return self._peeling.n

    def choices(self) -> Choices:
        return Choices(self._start, self._steps)

    def shrink(self) -> bool:
        """Delete a vertex of each side, whose neighbours all have an edge to spare."""
        is_free = self._is_inside.copy()
        is_free[self._rows[self._is_inside & (self._degrees == self._k)]] = False
        free = [numpy.flatnonzero(is_free & (self._sides == side)).tolist() for side in (0, 1)]
        return all(free) and self._take_one_of(list(map(self._random.choice, free)) for _ in range(TRIES))

    def grow(self) -> bool:
        """Add a few vertices, as few as will do."""
        seeds = []
        for side in (0, 1):
            outside = numpy.flatnonzero(~self._is_inside & (self._sides == side))
            seeds.append(outside[(-self._degrees[outside]).astype(numpy.int16).argsort(kind="stable")[:SEEDS]].tolist())
        limits = (limit for limit in range(2, LARGEST_CLUSTER + 1, 2) for _ in range(TRIES))
        return all(seeds) and self._take_one_of(self._cluster(seeds, limit) for limit in limits)

    def _take_one_of(self, steps: Iterator[list[int]]) -> bool:
        self.work += WORK_PER_VERTEX_OF_HOST * len(self._rows)
        for step in steps:
            self.work += WORK_PER_TRY
            if step and self._peeling.toggle(step):
                self._is_inside[step] ^= True
                for v in step:
                    self._degrees[self._rows[v]] += 1 if self._is_inside[v] else -1
                self._steps.append(step)
                self.orders.add(self.n)
                return True
        return False

    def _cluster(self, seeds: list[list[int]], limit: int) -> list[int]:
        """Outside vertices, as many on each side, that each get k neighbours. Empty if it passes the limit."""
        cluster, unsure, gained, lead = list[int](), list[int](), Counter[int](), 0

        def degree(v: int) -> int:
            return self._degrees[v] + gained[v]

        while len(cluster) <= limit:
            while unsure and degree(unsure[-1]) >= self._k:
                unsure.pop()
            if unsure:
                outside = (w for w in self._rows[unsure[-1]].tolist() if not self._is_inside[w] and w not in cluster)
                v = max(outside, key=lambda w: degree(w) + self._random.random())
            elif cluster and not lead:
                return cluster
            elif (v := self._random.choice(seeds[lead > 0 if cluster else self._random.randrange(2)])) in cluster:
                break
            cluster.append(v)
            unsure.append(v)
            gained.update(self._rows[v].tolist())
            lead += -1 if self._sides[v] else 1
        return []
