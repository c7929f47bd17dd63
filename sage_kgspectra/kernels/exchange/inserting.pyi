from typing import Any

from .changing import ChangingGraph

def insert_at(graph: ChangingGraph, g: int, places: Any) -> list[int]: ...
