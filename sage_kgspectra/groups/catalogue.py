"""Families of large groups."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import combinations_with_replacement, takewhile
from math import factorial, gcd
from random import Random

from ..theory.primes import least_factor, prime_powers
from .cache import cached_call
from .library import number_of_groups
from .members import (
    AFFINE,
    ALTERNATING,
    MATHIEU,
    PERFECT,
    PGL,
    PRIMITIVE,
    PSL,
    PSP,
    PSU,
    SL,
    SMALL,
    SUZUKI,
    TRANSITIVE,
    Member,
    automorphisms,
    single,
    times,
)
from .metabelian import hexagonal, metabelian

LARGEST_ORDER = 6_000_000
# The libraries are read up to this order, or these degrees.
LARGEST_PERFECT, MOST_PRIMITIVE_POINTS, MOST_TRANSITIVE_POINTS, LARGEST_AFFINE_FIELD = 1_000_000, 256, 22, 1400
# SL(2,q) acts on up to q² points.
LARGEST_SL_FIELD, LARGEST_FACTOR_FIELD = 70, 64
# Groups with a large power of two in their order have hundreds of classes of subgroups, and give little.
LARGEST_POWER_OF_TWO = 256
# The library lists groups with few generators early; so many of each order are taken, evenly spread.
SOLUBLE_ORDERS, SOLUBLE_PER_ORDER = range(300, 2001, 2), 12
FEW_CLASSES_KEPT, FEW_CLASSES_COMPARED = 30, 300


def small(ids: dict[str, tuple[int, int]]) -> list[Member]:
    return [single(order, name, SMALL, order, number) for name, (order, number) in ids.items()]


CYCLIC = small({"C2": (2, 1), "C3": (3, 1), "C4": (4, 1), "C5": (5, 1), "C6": (6, 2), "C7": (7, 1)})
NOT_CYCLIC = small({"C2^2": (4, 2), "S3": (6, 1), "C3^2": (9, 2), "D10": (10, 1), "A4": (12, 3), "(C7:C3)": (21, 1)})
WITH_HALF = small({"C4": (4, 1), "S3": (6, 1), "D8": (8, 3), "D10": (10, 1), "(C3:C4)": (12, 1), "D14": (14, 1),
                   "S4": (24, 12)})  # fmt: skip
# With the orders of their outer automorphism groups.
OTHER_SIMPLE = [
    (single(5616, "PSL(3,3)", PSL, 3, 3), 2), (single(20160, "PSL(3,4)", PSL, 3, 4), 12),
    (single(372000, "PSL(3,5)", PSL, 3, 5), 2), (single(1876896, "PSL(3,7)", PSL, 3, 7), 6),
    (single(6048, "PSU(3,3)", PSU, 3, 3), 2), (single(62400, "PSU(3,4)", PSU, 3, 4), 4),
    (single(126000, "PSU(3,5)", PSU, 3, 5), 6), (single(25920, "PSp(4,3)", PSP, 4, 3), 2),
    (single(979200, "PSp(4,4)", PSP, 4, 4), 4), (single(29120, "Sz(8)", SUZUKI, 8), 3),
    (single(7920, "M11", MATHIEU, 11), 1), (single(95040, "M12", MATHIEU, 12), 2),
    (single(443520, "M22", MATHIEU, 22), 2),
    *((single(factorial(n) // 2, f"A{n}", ALTERNATING, n), 2) for n in (7, 8, 9, 10)),
]  # fmt: skip


def fields() -> Iterator[int]:
    return takewhile(lambda q: q**3 < 2 * LARGEST_ORDER, prime_powers(5))


def special() -> list[Member]:
    return [single((q**3 - q) // gcd(2, q - 1), f"PSL(2,{q})", PSL, 2, q) for q in fields()]


def general() -> list[Member]:
    return [single(q**3 - q, f"PGL(2,{q})", PGL, 2, q) for q in fields() if q % 2]


def special_linear() -> list[Member]:
    """With a single involution, so that the square of a short walk is seldom trivial."""
    groups = [single(q**3 - q, f"SL(2,{q})", SL, 2, q) for q in fields() if q % 2 and q <= LARGEST_SL_FIELD]
    return groups + products(groups, CYCLIC + NOT_CYCLIC[1:])


def projective() -> Iterator[Member]:
    yield from special() + general()
    for q, group in zip(fields(), special(), strict=True):
        if (exponent := next(e for e in range(1, q) if least_factor(q) ** e == q)) > 1:
            yield automorphisms(group, exponent * gcd(2, q - 1))


def products(firsts: Iterable[Member], seconds: list[Member], twisted: bool = False) -> list[Member]:
    return [times(first, second, twisted) for first in firsts for second in seconds]


def other_simple() -> list[Member]:
    groups = [group for group, _ in OTHER_SIMPLE] + [automorphisms(*pair) for pair in OTHER_SIMPLE if pair[1] > 1]
    return groups + products(groups, CYCLIC[:2])


def two_simple() -> Iterator[Member]:
    yield from (times(*pair) for pair in combinations_with_replacement(special(), 2))
    yield from (times(*pair, twisted=True) for pair in combinations_with_replacement(general(), 2))


def with_torus() -> list[Member]:
    """Cubic graphs with two orbits and stabilisers of order three do well under these."""
    return products(special() + [group for group, _ in OTHER_SIMPLE], list(hexagonal()))


def affine() -> list[Member]:
    sizes = takewhile(lambda q: q <= LARGEST_AFFINE_FIELD, prime_powers(13))
    pairs = [(q, m) for q in sizes for m in range(6, q) if (q - 1) % m == 0 and least_factor(q) == q]
    groups = [single(q * m, f"(C{q}:C{m})", AFFINE, q, m) for q, m in pairs]
    return groups + products((group for group in groups if group.order % 2 == 0), WITH_HALF[1::2], True)


def with_frobenius() -> list[Member]:
    """Products with a small Frobenius group, which have few characters of low degree."""
    shapes = [(q, m) for q in takewhile(lambda q: q <= LARGEST_FACTOR_FIELD, prime_powers(4)) for m in range(3, q)]
    shapes = [(q, m) for q, m in shapes if (q - 1) % m == 0 and 4 * m >= q - 1 and (least_factor(q) == q or m == q - 1)]
    groups = [single(q * m, f"(GF({q}):C{m})", AFFINE, q, m) for q, m in shapes]
    linear = [group for group in special() + special_linear() if len(group.factors) == 1]
    return [times(*pair) for pair in combinations_with_replacement(groups, 2)] + products(linear, groups)


def small_group(order: int, random: Random) -> Member | None:
    """One with few conjugacy classes, as short walks close less often in a group that is far from abelian."""
    if order % LARGEST_POWER_OF_TWO == 0 or not number_of_groups(order):
        return None
    sizes = order, FEW_CLASSES_KEPT, FEW_CLASSES_COMPARED
    numbers = cached_call("-".join(map(str, ("few-classes", *sizes))), "with_few_classes", *sizes)
    number = numbers[int(len(numbers) * random.random() ** 2)]
    return single(order, f"SmallGroup({order},{number})", SMALL, order, number)


def library(maker: int, title: str, largest: int) -> Callable[[], list[Member]]:
    def members() -> list[Member]:
        rows = cached_call(f"library-{maker}-{largest}", "library_groups", maker, largest, keep_empty=False)
        return [single(order, f"{title}({a},{b})", maker, a, b) for order, a, b in rows]

    return members


def soluble() -> Iterator[Member]:
    for order in SOLUBLE_ORDERS:
        count = number_of_groups(order) if order % LARGEST_POWER_OF_TWO else 0
        for number in range(1, count + 1, 1 + count // SOLUBLE_PER_ORDER) if count > SOLUBLE_PER_ORDER else ():
            yield single(order, f"SmallGroup({order},{number})", SMALL, order, number)


# Each with its share of the time before any experience.
FAMILIES: dict[str, tuple[float, Callable[[], Iterable[Member]]]] = {
    "projective": (3, projective),
    "projective times cyclic": (4, lambda: products(special() + general(), CYCLIC)),
    "projective times small": (1.5, lambda: products(special() + general(), NOT_CYCLIC)),
    "projective, twisted": (1.5, lambda: products(general(), WITH_HALF, True)),
    "other simple": (1.5, other_simple),
    "two simple": (1, two_simple),
    "simple times hexagonal": (1, with_torus),
    "special linear": (0.5, special_linear),
    "with a Frobenius factor": (1.5, with_frobenius),
    "perfect": (1.5, library(PERFECT, "PerfectGroup", LARGEST_PERFECT)),
    "primitive": (0.5, library(PRIMITIVE, "PrimitiveGroup", MOST_PRIMITIVE_POINTS)),
    "transitive": (0.5, library(TRANSITIVE, "TransitiveGroup", MOST_TRANSITIVE_POINTS)),
    "affine": (0.5, affine),
    "metabelian": (1, metabelian),
    "small": (0.5, soluble),
}


@cache
def members_of(family: str) -> list[Member]:
    members = FAMILIES[family][1]()
    return [each for each in members if each.order <= LARGEST_ORDER and each.order % (2 * LARGEST_POWER_OF_TWO)]
