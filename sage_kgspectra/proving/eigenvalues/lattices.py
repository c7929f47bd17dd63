"""Integer polynomials that are small at given points, by lattice reduction."""

from math import ceil, floor, log2

from ...bridges.pari import Polynomial, irreducible_factors, short_combinations
from ...graphs.arrays import Array

PLACES_OF_POINTS, PLACES_OF_WEIGHTS, SPARE_PLACES = 60, 30, 50


def small_polynomials(points: Array, log_weights: Array, degree: int, count: int) -> set[Polynomial]:
    """The irreducible factors of ``count`` polynomials whose weighted values have a small sum of squares."""
    # Rounding must not matter even after it is multiplied by the largest coefficient.
    places = SPARE_PLACES + ceil(degree * log2(2 + 2 * max(abs(points))))
    rows = []
    for point, log_weight in zip(points, log_weights - log_weights.min(), strict=True):
        whole, scaled = floor(log_weight), round(point * 2**PLACES_OF_POINTS)
        entry = round(2 ** (log_weight - whole + PLACES_OF_WEIGHTS)) << (whole + 2 * places)
        row = []
        for _ in range(degree + 1):
            row.append(entry >> (places + PLACES_OF_WEIGHTS))
            entry = entry * scaled >> PLACES_OF_POINTS
        rows.append(row)
    return {factor for short in short_combinations(rows, count) for factor in irreducible_factors(short)}
