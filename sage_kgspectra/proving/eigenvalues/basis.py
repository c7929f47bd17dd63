"""A basis for the polynomial p in which floating point is enough, and the way back to a certificate's integers."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from math import isqrt, sqrt

import numpy

from ...bridges.pari import Polynomial, inert_prime
from ...graphs.arrays import Array
from ...theory.bounds import moore_order
from . import kgecheck
from .intervals import path_counts, sphere_size, tree_values
from .kgecheck import combined, product, sum_over_roots, value_at

PLACES_KEPT, SHARE_OF_MARGIN = 24, 0.9


@lru_cache(maxsize=4096)
def prime_for(q: Polynomial) -> int | None:
    """The prime by which the checker can see that it is irreducible."""
    return inert_prime(q, kgecheck.PRIME_LIMIT)


class Basis:
    """The polynomials that count paths, times the powers 0 and 1 of the tree polynomial, and that one's square.

    Each is divided by its usual size at an eigenvalue. ``means`` has their means over the other eigenvalues,
    in a row for the ``first`` order and one for the ``last``.
    """

    def __init__(self, k: int, g: int, first: int, last: int) -> None:
        self.k, self.g, self.first, self.last = k, g, first, last
        power, height, tree = 2 - g % 2, (g - 1) // 2, kgecheck.tree_polynomial(k, g)
        self._excess, self.square = (last - moore_order(k, g)) // power, tuple(product(tree, tree)[::power])
        paths = [[1], [0, 1], [-k, 0, 1]]
        while len(paths) < height:
            paths.append(combined([0, *paths[-1]], 1 - k, paths[-2]))
        every = [*((j, i) for i in (0, 1) for j in range(height)), (0, 2)]
        self._exponents = [(j, i) for j, i in every if (j + i * height) % power == 0]
        self.members = [product(paths[j], [[1], tree, product(tree, tree)][i])[::power] for j, i in self._exponents]
        self.sizes = numpy.array([sqrt(sphere_size(k, j) * self._excess**i) for j, i in self._exponents])
        walks = kgecheck.closed_walks(k, g)[::power]
        totals = [(sum(c * x for c, x in zip(b, walks, strict=False)), value_at(b, k**power)) for b in self.members]
        self.means = numpy.array([[(n * a - power * b) / n for a, b in totals] for n in (first, last)]) / self.sizes

    def values(self, eigenvalues: Array) -> Array:
        paths, tree = path_counts(self.k, self.g, eigenvalues), tree_values(self.k, self.g, eigenvalues)
        return numpy.array([paths[j] * tree**i for j, i in self._exponents]).T / self.sizes

    def means_over_roots(self, monic: Polynomial) -> Array:
        return numpy.array([sum_over_roots(b, list(monic)) / (len(monic) - 1) for b in self.members]) / self.sizes

    def is_negative_on(self, monic: Polynomial, p: Array) -> bool:
        """Whether the sum of p over its roots is negative. That sum can be too large for floating point."""
        return sum_over_roots(self._in_integers(p), list(monic)) < 0

    def certificate(self, method: str, margin: float, p: Array, weights: Mapping[Polynomial, float]) -> bytes:
        """Most of the margin is added to p, and leaves the checker room."""
        raised = combined(self._in_integers(p), 1, [round(SHARE_OF_MARGIN * margin * self._unit)])
        terms = [(round(weight * self._unit), prime_for(q), *q) for q, weight in weights.items()]
        lines = [(kgecheck.HEADER, self.k, self.g, self.first, self.last, method), raised, *sorted(terms, key=len)]
        return "".join(" ".join(map(str, line)) + "\n" for line in lines).encode()

    @property
    def _unit(self) -> int:
        return 1 << PLACES_KEPT + isqrt(self.last * self._excess).bit_length()

    def _in_integers(self, p: Array) -> list[int]:
        total = [0]
        for member, size, c in zip(self.members, self.sizes, p, strict=True):
            total = combined(total, round(Fraction(c / size) * self._unit), member)
        return total
