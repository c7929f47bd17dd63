from collections.abc import Iterable, Sequence

from ..outcome import Outcome

class Voltages:
    work: int
    fewest_missing: int
    def __init__(
        self,
        k: int,
        g: int,
        reverse: Sequence[int],
        tree: Iterable[int],
        order: int,
        seed: int,
        *,
        generators: Sequence[Sequence[int]] = (),
        base: Sequence[int] = (),
        metacyclic: Sequence[int] | None = None,
    ) -> None: ...
    def run(self, budget: int) -> Outcome: ...
    def voltages(self) -> list[tuple[int, ...]]: ...
