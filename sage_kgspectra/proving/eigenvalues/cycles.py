"""Looks for the certificate by cycles, for excess 2 at odd girth and 4 at even girth."""

import numpy
from scipy.optimize import linprog

from ...bridges.pari import irreducible_factors
from ...theory.bipartiteness import must_be_bipartite
from ...theory.bounds import moore_order
from . import kgecheck
from .basis import Basis, prime_for

LEAST_MARGIN = 1e-4


def by_cycles(k: int, g: int) -> bytes | None:
    """If it can, it covers the smaller orders too. It has not been checked."""
    moore, c = moore_order(k, g), kgecheck.cycle_polynomial(k, g)
    last = moore + (2 if g % 2 else 4)
    if last > kgecheck.MOST_VERTICES or not (g % 2 or must_be_bipartite(k, g, last)):
        return None
    splitting = [m for m in range(1, 1 + min(last, kgecheck.LONGEST_SPLITTING)) if not kgecheck.stays_irreducible(c, m)]
    factors = sorted({q for m in splitting for q in irreducible_factors(tuple(kgecheck.on_cycle(c, m)))})
    if not all(map(prime_for, factors)):
        return None
    for first in range(moore, last + 1, 2):
        basis = Basis(k, g, first, last)
        fibres = numpy.array([kgecheck.fibre_sums(b, c) for b in basis.members], float).T / basis.sizes
        not_negative = numpy.vstack([fibres, *map(basis.means_over_roots, factors)])
        # The unknowns are the margin and the coefficients of p.
        matrix = numpy.block([[numpy.zeros((len(not_negative), 1)), -not_negative], [numpy.ones((2, 1)), basis.means]])
        result = linprog([-1] + [0] * len(basis.sizes), A_ub=matrix, b_ub=numpy.zeros(len(matrix)), bounds=(-1, 1))
        if result.success and result.x[0] >= LEAST_MARGIN:
            return basis.certificate(kgecheck.BY_CYCLES, result.x[0], result.x[1:], dict.fromkeys(factors, 0))
    return None
