"""A large group as the kernel takes it, with the subgroups that can fix a vertex."""

from functools import lru_cache
from typing import Any, NamedTuple

from ..bridges.gap.backend import call
from ..errors import InputError
from ..kernels.cosets.large_group import LONGEST, MOST_POINTS, LargeGroup
from ..kernels.cosets.subgroup_classes import subgroup_classes
from ..theory.primes import is_prime
from .cache import cached
from .library import GroupName
from .members import Member

LARGEST_STABILISER, MOST_CLASSES = 200, 200


class WithStabilisers(NamedTuple):
    """``classes`` has the order and generators of each subgroup, in the numbering of ``group``."""

    name: str
    base: list[int]
    generators: list[list[int]]
    group: LargeGroup
    classes: list[tuple[int, list[int]]]


@lru_cache(maxsize=4)
def with_stabilisers(given: Member | GroupName, k: int, largest: int = LARGEST_STABILISER) -> WithStabilisers:
    """The soluble subgroups up to that order. An element of prime order above k fixes no vertex."""
    primes = [p for p in range(2, k + 1) if is_prime(p) and given.order % p == 0]

    def work_out() -> Any:
        if isinstance(given, Member):
            _, base, strong, generators = call("catalogue_group", given.factors, int(given.twisted))
        else:
            _, base, strong, generators = given.ask("stabiliser_chain")
        if len(strong[0]) > MOST_POINTS or len(base) > LONGEST:
            return None
        group = LargeGroup(base, strong)
        numbers = [group.number_of(generator) for generator in generators[:-1]]
        return base, strong, generators[:-1], subgroup_classes(group, numbers, primes, largest, MOST_CLASSES)

    if isinstance(given, Member):
        parts = *(x for factor in given.factors for x in factor), int(given.twisted), "primes", *primes, largest
        name, record = given.name, cached("-".join(map(str, ("stabilisers", *parts))), work_out)
    else:
        name = f"SmallGroup({given.order},{given.number})" if given.number else f"a group of order {given.order}"
        record = work_out()
    if record is None:
        raise InputError(f"{name} needs more than {MOST_POINTS} points, or a base of more than {LONGEST}")
    base, strong, generators, classes = record
    return WithStabilisers(name, base, generators, LargeGroup(base, strong), list(map(tuple, classes)))
