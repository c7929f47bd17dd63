"""The linear programme that chooses p, and the weights of given integer polynomials."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy
from scipy.optimize import linprog

from ...bridges.pari import Polynomial, has_roots_within
from ...graphs.arrays import Array
from .basis import Basis, prime_for
from .intervals import Samples

# The programme starts with every so many samples, and takes in others where the inequality fails.
FIRST_STRIDE, TOLERANCE, MOST_REPEATS, LARGEST_COEFFICIENT = 24, 1e-4, 30, 100


class Solution(NamedTuple):
    """``p`` is in the programme's basis. The ``weights`` times the degrees add up to 1.

    The mean of p over the eigenvalues is minus ``margin``. ``density`` is the dual solution: it spreads the
    eigenvalues over the samples so that no polynomial of the programme does better.
    """

    margin: float
    p: Array
    weights: dict[Polynomial, float]
    density: Array


class Programme:
    def __init__(self, samples: Samples) -> None:
        self.samples, self._columns = samples, dict[Polynomial, Array]()
        self._possible_factors, self._barred = dict[Polynomial, Array](), set[Polynomial]()
        self.basis = Basis(samples.k, samples.g, samples.moore, samples.last)
        self.values = self.basis.values(samples.x)
        self._rows = numpy.arange(len(samples.x)) % FIRST_STRIDE == 0

    def add(self, polynomials: Iterable[Polynomial]) -> None:
        for q in sorted(set(polynomials) - self._columns.keys() - self._barred):
            self._columns[q] = self.samples.logarithms(q) / (len(q) - 1)

    def keep(self, polynomials: Iterable[Polynomial]) -> None:
        self._columns = {q: self._columns[q] for q in polynomials}

    def best(self, density: Array, count: int) -> list[Polynomial]:
        """Those that are smallest where the eigenvalues are."""
        return sorted(self._columns, key=lambda q: self._columns[q] @ density)[:count]

    def solve(self, is_final: bool) -> Solution | None:
        """Only a final solution is sure to hold at every sample, and to use polynomials that the checker takes."""
        for _ in range(MOST_REPEATS):
            if (solution := self._solve_once()) is None:
                return None
            slack = self.values @ solution.p - sum(
                w * (len(q) - 1) * self._columns[q] for q, w in solution.weights.items()
            )
            is_lowest = (slack <= numpy.roll(slack, 1)) & (slack <= numpy.roll(slack, -1))
            self._rows |= is_lowest & (slack < -TOLERANCE)
            is_sound = all([self._admit(q, solution.p, is_final) for q in solution.weights])  # noqa: C419
            if is_sound and (not is_final or slack.min() >= -TOLERANCE):
                return solution
        return None

    def _admit(self, q: Polynomial, p: Array, is_final: bool) -> bool:
        """Whether the solution may use it. If not, the programme is changed."""
        if q[-1] == 1 and q not in self._possible_factors and self.basis.is_negative_on(q, p):
            if not has_roots_within(q, self.basis.square, self.samples.excess**2):
                return self._bar(q)
            self._possible_factors[q] = self.basis.means_over_roots(q)
            return False
        return not is_final or prime_for(q) is not None or self._bar(q)

    def _bar(self, q: Polynomial) -> bool:
        self._barred.add(q)
        del self._columns[q]
        return False

    def _solve_once(self) -> Solution | None:
        """The unknowns are the margin, the coefficients of p, and the weights times the degrees."""
        if not (columns := list(self._columns)):
            return None
        rows, size = numpy.flatnonzero(self._rows), len(self.basis.sizes)
        of_p = numpy.vstack([-self.values[rows], *(-row for row in self._possible_factors.values()), self.basis.means])
        matrix = numpy.zeros((len(of_p), 1 + size + len(columns)))
        matrix[-len(self.basis.means) :, 0], matrix[:, 1 : 1 + size] = 1, of_p
        matrix[: len(rows), 1 + size :] = numpy.array([self._columns[q][rows] for q in columns]).T
        result = linprog(
            [-1] + [0] * (size + len(columns)),
            A_ub=matrix,
            b_ub=numpy.zeros(len(matrix)),
            A_eq=[[0] * (1 + size) + [1] * len(columns)],
            b_eq=[1],
            bounds=[(None, 1)] + [(-LARGEST_COEFFICIENT, LARGEST_COEFFICIENT)] * size + [(0, None)] * len(columns),
            options={"presolve": False},
        )
        if not result.success:
            return None
        density = numpy.zeros(len(self._rows))
        density[rows] = numpy.maximum(0, -result.ineqlin.marginals[: len(rows)])
        weights = {q: w / (len(q) - 1) for q, w in zip(columns, result.x[1 + size :], strict=True) if w > 0}
        return Solution(result.x[0], result.x[1 : 1 + size], weights, density)
