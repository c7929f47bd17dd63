from collections.abc import Sequence

from .large_group import LargeGroup

MOST_ROWS: int
LONGEST_ROW_LENGTH: int

def long_cycle(group: LargeGroup, seed: int) -> tuple[int, int]: ...

class CyclicRows:
    period: int
    count: int
    involution_count: int
    def __init__(self, group: LargeGroup, generators: Sequence[int], h: int) -> None: ...
    def product(self, x: int, y: int) -> int: ...
