"""The subgroups A4, S4, A5 and the dihedral ones of PGL(2,q), for a prime q, acting on the projective line."""

from collections.abc import Iterator
from itertools import accumulate, combinations_with_replacement, product
from typing import Any, NamedTuple

import numpy

# The entries by rows, scaled so that the first that is not zero is 1.
Matrix = tuple[int, int, int, int]
Subgroup = frozenset[Matrix]
IDENTITY: Matrix = (1, 0, 0, 1)
# A quadratic form that is not zero does not vanish on all of these.
SMALL_MATRICES = [(a, b, c, d) for a, b, c, d in product((0, 1), repeat=4)]


class Polyhedral(NamedTuple):
    """An involution and an element of the ``second_order`` generate it, and their product has the ``product_order``."""

    name: str
    order: int
    second_order: int
    product_order: int


def polyhedral_groups(index: int) -> list[Polyhedral]:
    """Those that may have a subgroup of this index that is not trivial. A larger dihedral one gives no graph."""
    groups = [Polyhedral("A5", 60, 3, 5), Polyhedral("S4", 24, 3, 4), Polyhedral("A4", 12, 3, 3)]
    groups += [Polyhedral(f"D{2 * half}", 2 * half, 2, half) for half in (2 * index, index)]
    return [group for group in groups if group.order % index == 0 and group.order > index]


class ProjectiveGroup:
    """PGL(2,q). A matrix acts on rows, so the left factor of a product acts first."""

    def __init__(self, q: int) -> None:
        self.q = q
        self._inverses = [0, *(pow(x, -1, q) for x in range(1, q))]

    def scaled(self, a: int, b: int, c: int, d: int) -> Matrix:
        q = self.q
        factor = self._inverses[a % q or b % q]
        return a * factor % q, b * factor % q, c * factor % q, d * factor % q

    def times(self, x: Matrix, y: Matrix) -> Matrix:
        return self.scaled(*raw_product(x, y))

    def conjugate(self, x: Matrix, t: Matrix) -> Matrix:
        return self.scaled(*raw_product(raw_product(adjugate(t), x), t))

    def is_special(self, x: Matrix) -> bool:
        """Whether it lies in PSL(2,q)."""
        return pow(determinant(x), self.q // 2, self.q) == 1

    def generated(self, *generators: Matrix) -> Subgroup:
        elements, seen = [IDENTITY], {IDENTITY}
        for x in elements:
            new = {self.times(x, y) for y in generators} - seen
            elements += new
            seen |= new
        return frozenset(seen)

    def permutation(self, x: Matrix) -> Any:
        """Point i is (i : 1), and point q is (1 : 0)."""
        q, (a, b, c, d) = self.q, x
        firsts, seconds = numpy.append(numpy.arange(q) * a + c, a) % q, numpy.append(numpy.arange(q) * b + d, b) % q
        return numpy.where(seconds, firsts * numpy.array(self._inverses)[seconds] % q, q)

    def has_order(self, x: Matrix, order: int) -> bool:
        powers = list(accumulate([x] * order, self.times))
        return powers[-1] == IDENTITY and IDENTITY not in powers[:-1]

    def embeddings(self, group: Polyhedral) -> Iterator[tuple[Matrix, Matrix]]:
        """Generators for each class of such subgroups, if q does not divide their order. A class may come twice.

        Trace² / determinant tells the order of an element. A reflection may lie in PSL(2,q) or outside it.
        """
        q, outside = self.q, next(x for x in range(self.q) if pow(x, self.q // 2, self.q) == self.q - 1)
        seconds = [(0, 1, q - 1, 1)] if group.second_order == 3 else [(0, 1, q - 1, 0), (0, 1, q - outside, 0)]
        ratios = [x for x in range(1, q) if group.order % q and self.has_order((0, 1, q - x, x), group.product_order)]
        for second in seconds:
            for ratio, b, c in product(ratios, range(q), range(q)):
                both = raw_product(involution := (1, b, c, q - 1), second)
                if determinant(both) % q and ((both[0] + both[3]) ** 2 - ratio * determinant(both)) % q == 0:
                    yield involution, second
                    break

    def subgroup_classes(self, group: Subgroup, order: int) -> list[Subgroup]:
        """One subgroup of each class. In a polyhedral group two elements generate any subgroup."""
        fitting = [x for x in sorted(group) if order % len(self.generated(x)) == 0]
        seen, classes = set[Subgroup](), []
        for pair in combinations_with_replacement(fitting, 2):
            if self.times(*pair) in fitting and len(each := self.generated(*pair)) == order and each not in seen:
                classes.append(each)
                seen |= {frozenset(self.conjugate(x, t) for x in each) for t in group}
        return classes

    def normaliser(self, group: Subgroup) -> list[Matrix]:
        """Of a polyhedral group's subgroup that is not trivial."""
        x = max(sorted(group), key=lambda each: len(self.generated(each)))
        candidates = {t for y in group - {IDENTITY} for t in self._conjugators(x, y)}
        return sorted(t for t in candidates if all(self.conjugate(y, t) in group for y in group))

    def _conjugators(self, x: Matrix, y: Matrix) -> Iterator[Matrix]:
        """Every t with xt = ty. For matrices of one trace and determinant, these are the xm - m adj(y)."""
        q = self.q
        for factor in range(1, q):
            z = (y[0] * factor, y[1] * factor, y[2] * factor, y[3] * factor)
            if (x[0] + x[3] - z[0] - z[3]) % q or (determinant(x) - determinant(z)) % q:
                continue
            solutions = (difference(raw_product(x, m), raw_product(m, adjugate(z))) for m in SMALL_MATRICES)
            first = next(t for t in solutions if determinant(t) % q)
            commuting = [IDENTITY, *((x[0] + shift, x[1], x[2], x[3] + shift) for shift in range(q))]
            yield from (self.times(c, first) for c in commuting if determinant(c) % q)


def raw_product(x: Matrix, y: Matrix) -> Matrix:
    return x[0] * y[0] + x[1] * y[2], x[0] * y[1] + x[1] * y[3], x[2] * y[0] + x[3] * y[2], x[2] * y[1] + x[3] * y[3]


def difference(x: Matrix, y: Matrix) -> Matrix:
    return x[0] - y[0], x[1] - y[1], x[2] - y[2], x[3] - y[3]


def adjugate(x: Matrix) -> Matrix:
    return x[3], -x[1], -x[2], x[0]


def determinant(x: Matrix) -> int:
    return x[0] * x[3] - x[1] * x[2]
