"""A small graph drawn so that a rotation of the page is an automorphism."""

import math
from random import Random
from typing import Any

import numpy

from ...pictures.drawing import Drawing
from ..adjacency import Adjacency, edges_of
from .symmetry import Cycles

SHORTEST_PERIOD, MOST_RINGS, ELEMENTS_TRIED = 5, 8, 2
STARTS, MOVES_PER_RING = 12, 12
# An edge that passes nearer than this to a third vertex seems to end there.
CLEARANCE, CLEARANCE_WEIGHT = 0.035, 1.5
INNERMOST, FEW_RINGS, DENSE_DEGREE = 0.4, 4, 5


def as_a_rosette(adjacency: Adjacency, elements: list[Cycles]) -> Drawing | None:
    """For an automorphism with few cycles, all of one length, and at most one fixed vertex."""
    tried = [Rosette(adjacency, cycles).tidiest() for cycles in list(filter(suits, elements))[:ELEMENTS_TRIED]]
    return min(tried, key=lambda pair: pair[0])[1] if tried else None


def suits(cycles: Cycles) -> bool:
    lengths = sorted(map(len, cycles))
    rings = lengths[lengths[0] == 1 :]
    return 0 < len(rings) <= MOST_RINGS and rings[0] == rings[-1] >= SHORTEST_PERIOD


class Rosette:
    """Each cycle lies on a ring. What is chosen is the angle of the rotation, and each ring's radius and phase."""

    def __init__(self, adjacency: Adjacency, cycles: Cycles) -> None:
        self._cycles, self._order, self._edges = cycles, len(adjacency), list(edges_of(adjacency))
        self._rings = numpy.array([cycle for cycle in cycles if len(cycle) > 1])
        self._count, self._period = self._rings.shape
        # Between many rings, many edges are a tangle. On one circle they form a pattern, and hit no vertex.
        self._is_circle = self._count > FEW_RINGS and 2 * len(self._edges) >= DENSE_DEGREE * self._order
        self._phases = self._count if self._is_circle else 4
        # By symmetry, the edges at one vertex of each cycle stand for all.
        self._tails, self._heads = numpy.array([(ring[0], w) for ring in self._rings for w in adjacency[ring[0]]]).T
        vertices = numpy.arange(self._order)
        self._is_third = (vertices != self._tails[:, None]) & (vertices != self._heads[:, None])

    def tidiest(self) -> tuple[float, Drawing]:
        random = Random(0)
        turns = [turn for turn in range(1, self._period // 2 + 1) if math.gcd(turn, self._period) == 1]
        cost, places = min(
            (self._improved(turns[start % len(turns)], random) for start in range(STARTS)), key=lambda pair: pair[0]
        )
        top = max(places, key=abs)
        points = [complex(1j * z * abs(top) / top) for z in places]
        caption = f"turning the page by 1/{self._period} of a circle is an automorphism"
        return cost / self._period**0.2, Drawing(
            caption, points, [(points[v], points[w]) for v, w in self._edges], self._cycles
        )

    def _improved(self, turn: int, random: Random) -> tuple[float, Any]:
        radii = numpy.linspace(1, INNERMOST, self._count)[random.sample(range(self._count), self._count)]
        phases = numpy.array([random.randrange(4 * self._period) for _ in radii])
        if self._is_circle:
            radii, phases = numpy.ones(self._count), numpy.arange(self._count) + self._count * phases
        best = self._rated(turn, radii, phases)
        for _ in range(MOVES_PER_RING * self._count):
            i, j, new_radii, new_phases = *random.choices(range(self._count), k=2), radii.copy(), phases.copy()
            if self._is_circle:
                new_phases[[i, j]] = phases[[j, i]]
                new_phases[i] += self._count * random.randrange(self._period)
            elif random.random() < 0.25:
                new_radii[[i, j]] = radii[[j, i]]
            else:
                new_phases[i] += random.choice((-4, -2, -1, 1, 2, 4, random.randrange(4 * self._period)))
            if (rated := self._rated(turn, new_radii, new_phases))[0] < best[0]:
                best, radii, phases = rated, new_radii, new_phases
        return best

    def _rated(self, turn: int, radii: Any, phases: Any) -> tuple[float, Any]:
        """The mean length of the edges, and a charge for each vertex that an edge nearly hits."""
        angles = (phases[:, None] / self._phases + turn * numpy.arange(self._period)) * math.tau / self._period
        places = numpy.zeros(self._order, complex)
        places[self._rings] = 1j * radii[:, None] * numpy.exp(1j * angles)
        edges = (places[self._heads] - places[self._tails])[:, None]
        along = (places - places[self._tails, None]) / edges
        distances = abs((along - along.real.clip(0, 1)) * edges)[self._is_third]
        hits = (1 - distances / CLEARANCE).clip(0).sum()
        return float((abs(edges).sum() + CLEARANCE_WEIGHT * hits) / len(edges)), places
