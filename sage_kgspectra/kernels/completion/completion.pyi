from collections.abc import Sequence

from ..graphs.cycles import CycleLimits
from .action import Action
from .partial import PartialGraph

class Completion(PartialGraph):
    def __init__(
        self,
        k: int,
        g: int,
        action: Action,
        start: Sequence[Sequence[int]] | None = ...,
        *,
        twins: bool = ...,
        ordering: str = ...,
        seed: int = ...,
        connected: bool = ...,
        odd_cycle: bool = ...,
        limits: CycleLimits | None = ...,
    ) -> None: ...
