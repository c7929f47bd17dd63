"""The additive groups of up to three fields, extended by a cyclic group that multiplies each of them."""

from collections.abc import Iterator, Sequence
from itertools import combinations, takewhile
from math import gcd, isqrt, lcm, prod

from ..theory.primes import least_factor, prime_powers
from .members import METABELIAN, Member

LARGEST_ORDER, LARGEST_FIELD, LONGEST_CYCLE, MOST_FIELDS = 120_000, 500, 300, 3
# Short walks close too often in a group with more conjugacy classes than this multiple of the root of its order.
MOST_CLASSES = 2
# So many of the groups that differ only in which root of unity multiplies the last field.
MOST_TWISTS = 3
LARGEST_TORUS = 130


def class_count(m: int, fields: Sequence[int]) -> int:
    """Each orbit on the characters of the normal subgroup gives as many characters as its stabiliser has elements."""
    supports = (each for size in range(len(fields) + 1) for each in combinations(fields, size))
    return sum(prod(q - 1 for q in each) * m // lcm(*(gcd(m, q - 1) for q in each)) ** 2 for each in supports)


def is_irreducible(q: int, order: int) -> bool:
    """Whether a root of unity of this order is not 1, and lies in no smaller field."""
    p = least_factor(q)
    return order > 1 and all((p**e - 1) % order for e in takewhile(lambda e: p**e < q, range(1, q)))


def field_lists(fields: Sequence[int], room: int, most: int) -> Iterator[tuple[int, ...]]:
    for place, q in enumerate(takewhile(lambda q: q <= room, fields)):
        yield (q,)
        if most > 1:
            yield from ((q, *rest) for rest in field_lists(fields[place:], room // q, most - 1))


def groups_on(m: int, fields: Sequence[int]) -> Iterator[Member]:
    *others, last = orders = [gcd(m, q - 1) for q in fields]
    shared = gcd(last, lcm(*others))
    twists = {j % shared: j for j in range(last, 0, -1) if gcd(j, last) == 1}
    normal = " x ".join(f"C{q}" if least_factor(q) == q else f"GF({q})" for q in fields)
    for twist in sorted(twists.values())[:MOST_TWISTS]:
        powers = [(q - 1) // order for q, order in zip(fields, orders, strict=True)]
        powers[-1] *= twist
        pairs = list(zip(fields, powers, strict=True))
        name = f"(({normal}):C{m}, acting by {' and '.join(f'Z({q})^{e}' for q, e in pairs)})"
        yield Member(m * prod(fields), name, ((METABELIAN, m, *(x for pair in pairs for x in pair)),))


def metabelian() -> Iterator[Member]:
    """The cyclic group is faithful, or has a kernel of order two or three."""
    sizes = list(takewhile(lambda q: q <= LARGEST_FIELD, prime_powers(3)))
    for m in range(6, LONGEST_CYCLE + 1):
        suited = [q for q in sizes if is_irreducible(q, gcd(m, q - 1))]
        for fields in field_lists(suited, LARGEST_ORDER // m, MOST_FIELDS):
            is_nearly_faithful = 3 * lcm(*(gcd(m, q - 1) for q in fields)) >= m
            if is_nearly_faithful and class_count(m, fields) <= MOST_CLASSES * isqrt(m * prod(fields)):
                yield from groups_on(m, fields)


def hexagonal() -> Iterator[Member]:
    """Translations and rotations of order three of hexagonal tilings of the torus."""
    suited = [q for q in takewhile(lambda q: q <= LARGEST_TORUS, prime_powers(4)) if is_irreducible(q, gcd(3, q - 1))]
    for fields in field_lists(suited, LARGEST_TORUS, 2):
        yield from groups_on(3, fields)
