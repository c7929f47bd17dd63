"""Pairs of elements of order dividing k that generate a group: the quotients of the free product C_k * C_k."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import takewhile
from math import gcd
from typing import NamedTuple

import numpy
from numpy.typing import NDArray

from ..errors import GapError
from ..theory.primes import prime_powers
from .cache import cached_call
from .catalogue import FAMILIES
from .library import number_of_groups
from .members import AFFINE, AUT, PGL, SMALL, Member, single
from .metabelian import is_irreducible

MAIN_FAMILIES = ("projective", "other simple", "special linear")
# GAP takes seconds to list the pairs of a group of this order.
LARGEST_MAIN = 130_000
# The further factors: soluble groups of the library's orders that have few groups, affine groups, and main ones.
LARGEST_SOLUBLE, MOST_OF_ONE_ORDER, LARGEST_FIELD, LARGEST_INSOLUBLE = 1030, 1600, 400, 2500


class Pair(NamedTuple):
    """``derived`` is the order of the derived subgroup. Bit ik + j of ``relations`` says that a^i b^j lies in it."""

    name: str
    base: list[int]
    derived: int
    a: list[int]
    b: list[int]
    relations: int

    def words(self, k: int, length: int) -> list[NDArray[numpy.uint64]]:
        """For each length, a hash of each product of alternate powers: row 0 begins with a power of a, row 1 of b."""
        powers = [numpy.array([generator] * (k - 1), numpy.int32) for generator in (self.a, self.b)]
        for table in powers:
            for e in range(1, k - 1):
                table[e] = table[0][table[e - 1]]
        shape = len(self.base), len(self.a)
        mixers = numpy.random.default_rng(self.a + self.b).integers(2**64, size=shape, dtype=numpy.uint64)
        images, levels = [numpy.array(self.base)[:, None]] * 2, []
        for level in range(length):
            images = [numpy.hstack([power[images[row]] for power in powers[(row + level) % 2]]) for row in (0, 1)]
            levels.append(numpy.stack([numpy.take_along_axis(mixers, each, 1).sum(0) for each in images]))
        return levels


def pairs_in(member: Member, k: int) -> list[Pair]:
    """One for each kernel."""
    key = "-".join(map(str, ("pairs", k, *(x for factor in member.factors for x in factor))))
    # A library may lack a group's data.
    with suppress(GapError):
        base, derived, pairs = cached_call(key, "generating_pairs", member.factors, k)
        return [Pair(member.name, base, derived, a, b, sum(1 << e for e in inside)) for a, b, inside in pairs]
    return []


@cache
def main_factors() -> list[Member]:
    """By increasing order."""
    named = [member for family in MAIN_FAMILIES for member in FAMILIES[family][1]() if len(member.factors) == 1]
    perfect = list(FAMILIES["perfect"][1]())
    counts = Counter(member.order for member in perfect)
    # The only perfect group of its order may have a better name.
    repeats = {each.order for each in named if each.factors[0][0] not in (PGL, AUT) and counts[each.order] == 1}
    members = named + [member for member in perfect if member.order not in repeats]
    return sorted(member for member in members if 1 < member.order <= LARGEST_MAIN)


def further_factors(k: int, largest: int, main_order: int) -> Iterator[Member]:
    for order in range(2, min(largest, LARGEST_SOLUBLE) + 1):
        if gcd(order, k) > 1 and 0 < number_of_groups(order) <= MOST_OF_ONE_ORDER:
            for number in cached_call(f"small-factors-{order}-{k}", "small_factors", order, k):
                yield single(order, f"SmallGroup({order},{number})", SMALL, order, number)
    for q in takewhile(lambda q: q <= LARGEST_FIELD, prime_powers(3)):
        if is_irreducible(q, m := gcd(k, q - 1)) and LARGEST_SOLUBLE < m * q <= largest:
            yield single(m * q, f"(GF({q}):C{m})", AFFINE, q, m)
    yield from takewhile(lambda member: member.order <= min(largest, main_order, LARGEST_INSOLUBLE), main_factors())
