from ..outcome import Outcome

class PartialGraph:
    work: int
    fewest_missing: int
    def run(self, budget: int) -> Outcome: ...
    def adjacency(self) -> tuple[tuple[int, ...], ...]: ...
