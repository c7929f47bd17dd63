"""A large group by its order and its usual name. GAP makes it only when it is used."""

from typing import NamedTuple

# Their places in ``KG_Makers`` of gap/lib/catalogue.gi.
PSL, PGL, PSU, PSP, ALTERNATING, MATHIEU, SUZUKI, SMALL, PERFECT, PRIMITIVE, TRANSITIVE = range(1, 12)
AFFINE, SL, METABELIAN, AUT = range(12, 16)


class Member(NamedTuple):
    """A group of the catalogue: a product of ``factors``, or if ``twisted`` a subgroup of index two in it."""

    order: int
    name: str
    factors: tuple[tuple[int, ...], ...]
    twisted: bool = False


def single(order: int, name: str, maker: int, a: int, b: int = 0) -> Member:
    return Member(order, name, ((maker, a, b),))


def times(first: Member, second: Member, twisted: bool = False) -> Member:
    name = f"{second.name} x {first.name}"
    name = f"the subdirect product of index 2 in {name}" if twisted else name
    return Member(first.order * second.order // (1 + twisted), name, first.factors + second.factors, twisted)


def automorphisms(group: Member, outer: int) -> Member:
    return Member(group.order * outer, f"Aut({group.name})", ((AUT, *group.factors[0]),))
