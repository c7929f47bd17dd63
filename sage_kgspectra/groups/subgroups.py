"""Random small subgroups of a large permutation group, whose elements are numpy arrays of images."""

import math
from random import Random
from typing import Any

import numpy

from ..kernels.graphs.walks import orbit_leaders

Element = Any

MIXING_SLOTS, MIXING_STEPS = 6, 30
# So many random elements nearly always generate the subgroup that they come from.
GENERATORS_DRAWN = 3
MOST_DESCENTS = 12


def inverse(a: Element) -> Element:
    result = numpy.empty_like(a)
    result[a] = numpy.arange(len(a))
    return result


def power(a: Element, exponent: int) -> Element:
    result = numpy.arange(len(a), dtype=a.dtype)
    for bit in bin(exponent)[2:]:
        result = a[result[result]] if bit == "1" else result[result]
    return result


def orbit_sizes(generators: list[Element]) -> list[int]:
    """Each size once."""
    counts = numpy.bincount(orbit_leaders(len(generators[0]), generators)) if generators else [1]
    return [size for size in numpy.unique(counts).tolist() if size]


def order_of(a: Element) -> int:
    return math.lcm(*orbit_sizes([a]))


class RandomElements:
    """Product replacement."""

    def __init__(self, generators: list[Element], random: Random) -> None:
        self._slots, self._random = generators * -(-MIXING_SLOTS // len(generators)), random
        self._last = generators[0]
        for _ in range(MIXING_STEPS + 3 * len(generators)):
            self.draw()

    def draw(self) -> Element:
        i, j = self._random.sample(range(len(self._slots)), 2)
        self._slots[i] = self._slots[j][self._slots[i]]
        self._last = self._slots[i][self._last]
        return self._last

    def draw_power(self) -> Element:
        """Small orders are rare among random elements, but common among their powers."""
        a = self.draw()
        order = order_of(a)
        return power(a, self._random.choice([d for d in range(1, min(order, 10_000)) if order % d == 0] or [1]))


def random_subgroup(generators: list[Element], points: Any, longest_orbit: int, random: Random) -> list[Element]:
    """Go down through stabilisers of ``points``, centralisers and random subgroups until the orbits are short."""
    for _ in range(MOST_DESCENTS):
        if max(orbit_sizes(generators)) <= longest_orbit:
            return generators
        elements, way = RandomElements(generators, random), random.randrange(4)
        if way == 0:
            generators = in_stabiliser(elements, generators, random.choice(points))
        elif way == 1:
            generators = in_centraliser(elements) or generators
        else:
            generators = [elements.draw_power() for _ in range(way - 1)]
    return []


def in_stabiliser(elements: RandomElements, generators: list[Element], point: int) -> list[Element]:
    way_back: dict[int, tuple[int, int]] = {point: (point, -1)}
    queue = [point]
    for v in queue:
        for index, generator in enumerate(generators):
            if (w := int(generator[v])) not in way_back:
                way_back[w] = v, index
                queue.append(w)
    inverses, result = list(map(inverse, generators)), []
    for _ in range(GENERATORS_DRAWN):
        a = elements.draw()
        while a[point] != point:
            a = inverses[way_back[int(a[point])][1]][a]
        result.append(a)
    return result


def in_centraliser(elements: RandomElements) -> list[Element]:
    """Elements that commute with a random involution, from the dihedral groups that it spans with its conjugates."""
    a = elements.draw()
    if (order := order_of(a)) % 2:
        return []
    involution, result = power(a, order // 2), [a]
    for _ in range(GENERATORS_DRAWN):
        b = elements.draw()
        turn = b[involution[inverse(b)[involution]]]
        order = order_of(turn)
        result.append(power(turn, order // 2)[b] if order % 2 else power(turn, order // 2))
    return result
