"""The metacyclic groups of a given order that have few conjugacy classes, as Frobenius groups do."""

from functools import lru_cache
from math import gcd, isqrt, prod
from random import Random
from typing import NamedTuple

from ..theory.primes import prime_factors
from .large import Metacyclic
from .metabelian import class_count

# In units of the root of the order.
MOST_CLASSES = 4
SHORTEST_CYCLE = 5


class Shape(NamedTuple):
    """A cyclic group of order m multiplies the residues modulo each of the ``primes``, as faithfully as it can.

    ``classes`` is the number of conjugacy classes, over the root of the order.
    """

    m: int
    primes: tuple[int, ...]
    classes: float

    @property
    def order(self) -> int:
        return self.m * prod(self.primes)

    def random_group(self, random: Random) -> Metacyclic:
        n = prod(self.primes)
        terms = (root_of_unity(p, gcd(self.m, p - 1), random) * (n // p) * pow(n // p, -1, p) for p in self.primes)
        return Metacyclic(n, self.m, sum(terms) % n)


def root_of_unity(p: int, order: int, random: Random) -> int:
    while True:
        root = pow(random.randrange(1, p), (p - 1) // order, p)
        if all(pow(root, order // prime, p) != 1 for prime in prime_factors(order)):
            return root


@lru_cache(maxsize=20_000)
def shapes_of(order: int) -> list[Shape]:
    """The cyclic quotient alone has m classes, which bounds m."""
    shapes = []
    for m in range(SHORTEST_CYCLE, MOST_CLASSES * isqrt(order)):
        primes = () if order % m else prime_factors(order // m)
        if primes and len(set(primes)) == len(primes) and all(gcd(m, p - 1) > 1 for p in primes):
            shapes.append(Shape(m, primes, class_count(m, primes) / order**0.5))
    return [shape for shape in shapes if shape.classes < MOST_CLASSES]
