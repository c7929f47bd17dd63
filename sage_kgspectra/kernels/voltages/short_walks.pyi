from collections.abc import Sequence

class ShortWalks:
    count: int
    generators: int
    work: int
    def __init__(
        self, k: int, g: int, reverse: Sequence[int], free_darts: Sequence[int], turn_order: int = 0
    ) -> None: ...
