from collections.abc import Sequence

from .voltage_group import VoltageGroup

LARGEST_FIELD: int

class Extensions:
    dimension: int
    work: int
    fingerprint: int
    def __init__(
        self, group: VoltageGroup, sums: bytes, products: bytes, scalars: Sequence[int], seed: int = 0
    ) -> None: ...
    def descend(self, greedy: bool = True) -> int: ...
    def choose(self, coordinates: Sequence[int]) -> None: ...
    def coordinates(self) -> tuple[int, ...]: ...
    def extended(self) -> VoltageGroup: ...
