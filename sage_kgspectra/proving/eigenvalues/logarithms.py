"""Looks for certificates by logarithms, for ever larger orders."""

import time
from collections.abc import Iterator
from contextlib import suppress
from math import inf

import numpy

from ...bridges.pari import Polynomial
from ...graphs.arrays import Array
from ...theory.bipartiteness import least_non_bipartite
from ...theory.bounds import moore_order
from .intervals import NotApart, Samples
from .kgecheck import BY_LOGARITHMS
from .lattices import small_polynomials
from .programme import Programme, Solution

# A polynomial with more roots than so many in each interval cannot be sampled in floating point.
DEGREE_PER_INTERVAL, LARGEST_DEGREE = 12, 48
LATTICES_PER_ROUND, SHORTEST_TAKEN, POLYNOMIALS_KEPT = 12, 6, 120
# The checker needs so much room. An order is given up if so many more rounds, at the pace of the last few, fall short.
LEAST_MARGIN, ROUNDS_HOPED, ROUNDS_COMPARED = 0.001, 20, 5
# The search ends when the excess is known to within this share.
PRECISION, LARGEST_LEAP = 0.04, 4


def degrees_for(samples: Samples) -> range:
    return range(1, 1 + min(LARGEST_DEGREE, DEGREE_PER_INTERVAL * len(samples.intervals)))


def polynomials_for(
    samples: Samples, potential: Array, density: Array, degree: int, random: numpy.random.Generator
) -> set[Polynomial]:
    """Small where the ``density`` lies. A good polynomial's logarithm follows its degree times the ``potential``."""
    chosen = random.choice(
        len(density), 2 * degree + 2 * len(samples.intervals), replace=False, p=density / density.sum()
    )
    return small_polynomials(samples.x[chosen] ** samples.power, -degree * potential[chosen], degree, SHORTEST_TAKEN)


def solution_for(programme: Programme, deadline: float, random: numpy.random.Generator) -> Solution | None:
    """Add polynomials that are small where the programme would have the eigenvalues, until its margin is enough."""
    samples, margins = programme.samples, list[float]()
    potential, even = samples.potential(), numpy.exp(-(samples.deviations**4) / 16) + 1e-12
    density = even = even / even.sum()
    while time.monotonic() < deadline:
        degrees = degrees_for(samples)
        for degree in random.choice(degrees, LATTICES_PER_ROUND, replace=False):
            programme.add(polynomials_for(samples, potential, density, int(degree), random))
        solution = programme.solve(is_final=False)
        if solution and solution.margin >= LEAST_MARGIN:
            solution = programme.solve(is_final=True)
        if solution is None or solution.margin >= LEAST_MARGIN:
            return solution
        margins.append(solution.margin)
        pace = (
            (margins[-1] - margins[-1 - ROUNDS_COMPARED]) / ROUNDS_COMPARED if len(margins) > ROUNDS_COMPARED else inf
        )
        if margins[-1] + ROUNDS_HOPED * pace < LEAST_MARGIN:
            return None
        programme.keep(dict.fromkeys([*solution.weights, *programme.best(solution.density, POLYNOMIALS_KEPT)]))
        potential = programme.values @ solution.p
        density = 0.3 * density + 0.6 * solution.density + 0.1 * even
    return None


def shortened(programme: Programme, solution: Solution) -> Solution:
    """Drop the lightest polynomials for as long as the margin allows."""
    while len(solution.weights) > 1:
        heaviest = sorted(solution.weights, key=lambda q: -solution.weights[q])
        programme.keep(heaviest[: 7 * len(heaviest) // 8])
        if (shorter := programme.solve(is_final=True)) is None or shorter.margin < LEAST_MARGIN:
            break
        solution = shorter
    return solution


def by_logarithms(k: int, g: int, proved: int, deadline: float, seed: int) -> Iterator[bytes]:
    """Each reaches a larger excess than the one before, and than that ``proved``. None has been checked."""
    moore, step, random = moore_order(k, g), 1 if k % 2 == 0 and g % 2 else 2, numpy.random.default_rng(seed)
    excess, failed = max(2, proved + step), inf if g % 2 else least_non_bipartite(k, g).order - moore
    known: list[Polynomial] = []
    while proved < excess < failed and failed > (1 + PRECISION) * proved and time.monotonic() < deadline:
        solution, leap = None, 1.0
        with suppress(NotApart):
            programme = Programme(Samples(k, g, moore + excess))
            programme.add(known)
            solution = solution_for(programme, deadline, random)
        if solution:
            known = programme.best(solution.density, POLYNOMIALS_KEPT) + list(solution.weights)
            # The margin falls with the logarithm of the excess, at about this rate.
            leap = min(LARGEST_LEAP, max(1.3, 2 ** (solution.margin * g / programme.samples.power)))
            margin, p, weights, _ = shortened(programme, solution)
            yield programme.basis.certificate(BY_LOGARITHMS, margin, p, weights)
        proved, failed = (excess, failed) if solution else (proved, excess)
        wanted = leap * proved if solution and leap * proved < failed else (proved + failed) / 2
        excess = max(proved + step, int(wanted) // step * step)
