from collections.abc import Sequence

from .large_group import LargeGroup

def subgroup_classes(
    group: LargeGroup, generators: Sequence[int], primes: Sequence[int], largest: int, most: int
) -> list[tuple[int, list[int]]]: ...
