from collections.abc import Sequence

from ..outcome import Outcome
from .cyclic_covers import CyclicCovers

LARGEST_MODULUS: int

class LinearSieve:
    work: int
    expected: float
    def __init__(
        self, covers: CyclicCovers, metacyclic: tuple[int, int, int], parities: Sequence[int] | None, seed: int
    ) -> None: ...
    def draw(self, changes: int) -> float: ...
    def run(self, budget: int) -> Outcome: ...
    def voltages(self) -> list[tuple[int, int]]: ...
