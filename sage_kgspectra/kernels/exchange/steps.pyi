from .changing import ChangingGraph

DIGITS: str
NO_CHANGE: int

def step_to(graph: ChangingGraph, goal: ChangingGraph, removed: list[int]) -> str: ...
def take_step(graph: ChangingGraph, word: str, g: int = ...) -> None: ...
