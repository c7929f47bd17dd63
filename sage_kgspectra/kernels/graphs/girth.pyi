from collections.abc import Iterable, Sequence
from typing import Any

from .flat_graph import FlatGraph

def girth(
    adjacency: Sequence[Sequence[int]],
    automorphisms: Iterable[Any] = (),
    parents: Sequence[tuple[FlatGraph, int]] = (),
    origin: Any = None,
) -> int | None: ...
