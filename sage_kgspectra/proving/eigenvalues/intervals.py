"""The short intervals that hold the other eigenvalues of a graph near the Moore bound, sampled in floating point."""

from math import floor, log2, sqrt
from typing import NamedTuple

import numpy
from scipy.optimize import brentq

from ...bridges.pari import Polynomial
from ...graphs.arrays import Array
from ...theory.bounds import moore_order

# Eigenvalues crowd within two standard deviations of a root of the tree polynomial, and so do the samples.
CLOSE_SAMPLES, CLOSE_DEVIATIONS, FAR_SAMPLES = 801, 3.2, 64
SMALLEST_VALUE = 1e-200


class Interval(NamedTuple):
    """It lies about ``root`` and holds this ``share`` of the eigenvalues. A mirror image is not listed."""

    root: float
    share: float
    deviation: float
    samples: Array


class NotApart(Exception):
    """The excess is so large that two intervals meet."""


def path_counts(k: int, g: int, x: Array) -> list[Array]:
    """At x, the polynomials that count the paths of length 0, 1, ..., (g-1)//2."""
    counts = [numpy.ones_like(x), x, x * x - k]
    while len(counts) <= (g - 1) // 2:
        counts.append(x * counts[-1] - (k - 1) * counts[-2])
    return counts


def tree_values(k: int, g: int, x: Array | float) -> Array:
    return numpy.sum(path_counts(k, g, numpy.asarray(x))[:: g % 2 - 2], axis=0)


def sphere_size(k: int, radius: int) -> int:
    return k * (k - 1) ** (radius - 1) if radius else 1


def intervals_of(k: int, g: int, excess: int) -> list[Interval]:
    """Where the tree polynomial is at most ``excess`` in size."""
    height = (g - 1) // 2
    jacobi = numpy.diag([sqrt(k - 1)] * (height - 1), -1)
    jacobi[0, 0] = -(g % 2)
    roots = numpy.linalg.eigvalsh(jacobi)
    counts = path_counts(k, g, roots)[:height]
    shares = 1 / numpy.sum([count**2 / float(sphere_size(k, j)) for j, count in enumerate(counts)], axis=0)
    borders, intervals = [-k, *(roots[1:] + roots[:-1]) / 2, k], []
    if min(abs(tree_values(k, g, numpy.array(borders)))) <= excess:
        raise NotApart
    for i in range(0 if g % 2 else height // 2, height):
        root = roots[i]
        low, high = (
            brentq(lambda x: abs(tree_values(k, g, x)) - excess, root, end, xtol=1e-15) for end in borders[i : i + 2]
        )
        # This is how the known sum of squares is shared out when the eigenvalues lie as far apart as they can.
        deviation = min((high - low) / 2 * sqrt(shares[i] / (excess * shares @ shares)), (high - low) / 4)
        low = 0 if g % 2 == 0 and 2 * i + 1 == height else low
        near = max(low, root - CLOSE_DEVIATIONS * deviation), min(high, root + CLOSE_DEVIATIONS * deviation)
        parts = numpy.linspace(*near, CLOSE_SAMPLES), numpy.linspace(low, high, FAR_SAMPLES)
        intervals.append(Interval(root, shares[i], deviation, numpy.unique(numpy.concatenate(parts))))
    return intervals


class Samples:
    """For the graphs of up to ``last`` vertices. The certificate's variable is an eigenvalue to the ``power``."""

    def __init__(self, k: int, g: int, last: int) -> None:
        self.k, self.g, self.last, self.power, self.moore = k, g, last, 2 - g % 2, moore_order(k, g)
        self.excess = (last - self.moore) // self.power
        self.intervals = intervals_of(k, g, self.excess)
        self.x = numpy.concatenate([interval.samples for interval in self.intervals])
        self.deviations = numpy.concatenate([(x.samples - x.root) / x.deviation for x in self.intervals])

    def logarithms(self, q: Polynomial) -> Array:
        """Of its size at each sample. It is expanded exactly about each interval, as its terms nearly cancel there."""
        parts = []
        for interval in self.intervals:
            points = interval.samples**self.power
            places = max(0, -floor(log2(points[-1] - points[0])))
            centre = round(points[len(points) // 2] * 2**places)
            falling = [c << places * i for i, c in enumerate(reversed(q))]
            for end in range(len(q), 1, -1):
                for i in range(1, end):
                    falling[i] += centre * falling[i - 1]
            largest = max(map(int.bit_length, falling))
            values = numpy.polyval([c / (1 << largest) for c in falling], points * 2**places - centre)
            parts.append(numpy.log2(abs(values) + SMALLEST_VALUE) + (largest - places * (len(q) - 1)))
        return numpy.concatenate(parts)

    def potential(self) -> Array:
        """The mean logarithm of the distance to an eigenvalue, under a semicircle law in each interval."""
        total = numpy.zeros_like(self.x)
        for root, share, deviation, samples in self.intervals:
            for centre in (root, -root) if self.power == 2 and samples[0] > 0 else (root,):
                t = abs(self.x - centre) / deviation
                outer = (t + numpy.sqrt(abs(t * t - 4))) / 2
                shape = numpy.where(t < 2, t * t / 4 - 0.5, numpy.log(outer) + 0.5 / outer**2)
                total += share * (numpy.log2(deviation) + shape / numpy.log(2))
        return self.power * total
