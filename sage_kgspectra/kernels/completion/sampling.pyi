from .action import GroupTable

Orbits = tuple[tuple[int, ...], tuple[int, ...] | None, int]

class OrbitSampler:
    def __init__(self, group: GroupTable, k: int, n: int, seed: int) -> None: ...
    def draw(self, bipartite: bool, unbound: int = ...) -> Orbits | None: ...
