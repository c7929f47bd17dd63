from collections.abc import Sequence
from typing import Any

from ..graphs.flat_graph import FlatGraph

class NoFactor(ValueError): ...

class Peeling:
    n: int
    def __init__(
        self,
        host: FlatGraph,
        k: int,
        side: Any,
        core: Any,
        seed: int,
        barred: Sequence[int] = (),
        halved: Sequence[int] = (),
        absent: Sequence[int] = (),
    ) -> None: ...
    def step(self) -> tuple[int, int] | None: ...
    def toggle(self, vertices: list[int]) -> bool: ...
    def change_count(self) -> int: ...
    def changes(self) -> bytes: ...
    def masks(self) -> tuple[bytes, bytes]: ...
