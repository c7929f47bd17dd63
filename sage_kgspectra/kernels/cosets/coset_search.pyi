from collections.abc import Sequence

from .large_group import LargeGroup

LARGEST_ORBIT_COUNT: int

class CosetSearch:
    work: int
    def __init__(
        self,
        group: LargeGroup,
        classes: Sequence[tuple[int, list[int]]],
        k: int,
        g: int,
        wanted: bytes | bytearray,
        most_orbits: int,
        quotas: dict[int, int],
        seed: int,
    ) -> None: ...
    def want(self, wanted: bytes | bytearray) -> bool: ...
    def run(self, budget: int) -> tuple[list[list[int]], list[tuple[int, int, int]]] | None: ...
