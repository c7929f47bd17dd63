from .changing import ChangingGraph

class Exchange:
    graph: ChangingGraph
    work: int
    two_sides: bool
    def __init__(self, graph: ChangingGraph, g: int, seed: int, two_sides: bool = ...) -> None: ...
    @staticmethod
    def largest_order() -> int: ...
    def step(self, change: int, moves: int, detour: int = ...) -> str | None: ...
