from ..graphs.flat_graph import FlatGraph

LARGEST_ORDER: int

class ChangingGraph:
    n: int
    k: int
    capacity: int
    def __init__(self, graph: FlatGraph, capacity: int) -> None: ...
    def flat(self) -> FlatGraph: ...
    def is_bipartite(self) -> bool: ...
