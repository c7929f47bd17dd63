from collections.abc import Sequence

from ..completion.action import GroupTable
from ..completion.completion import Completion
from ..graphs.cycles import CycleLimits

class Lifts(Completion):
    def __init__(
        self,
        k: int,
        g: int,
        n: int,
        group: GroupTable,
        generators: Sequence[Sequence[int]] = ...,
        start: Sequence[int] = ...,
        floor: int = ...,
        most: int = ...,
        limits: CycleLimits | None = ...,
    ) -> None: ...
    def path(self) -> list[int]: ...
    def width(self) -> int | None: ...
