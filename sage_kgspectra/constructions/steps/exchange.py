"""The graphs of a run of edge exchanges: a start, and a word for each step."""

from collections.abc import Sequence
from itertools import accumulate

from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.simple_graph import SimpleGraph, flat_graph, rule_of
from ...kernels.exchange.changing import ChangingGraph
from ...kernels.exchange.steps import DIGITS, NO_CHANGE, take_step
from ..amalgamation import connected


def orders_along(first: int, words: Sequence[str]) -> list[int]:
    """The order after each step."""
    return list(accumulate((DIGITS.index(word[0]) - NO_CHANGE for word in words), initial=first))[1:]


def after_steps(start: SimpleGraph, words: Sequence[str], capacity: int = 0) -> ChangingGraph:
    graph = ChangingGraph(flat_graph(start), max([capacity, *orders_along(start.order(), words)]))
    for word in words:
        take_step(graph, word)
    return graph


def exchanged(start: KGGraph, steps: str) -> KGGraph:
    provenance = made_from("edge exchange", start, steps=len(words := steps.split()))
    graph = connected(SimpleGraph(after_steps(start, words).flat(), provenance=provenance))
    return ruled(graph, "exchange", rule_of(start), steps)


def check_steps(start: KGGraph, words: Sequence[str], g: int, bipartite: bool, trusted: int = 0) -> None:
    """Raise ``ValueError`` unless every graph on the way, after the first ``trusted``, has girth at least g."""
    if start.girth() < g:
        raise ValueError(f"it starts from a {start}")
    graph = after_steps(start, words[:trusted], max(orders_along(start.order(), words)))
    for word in words[trusted:]:
        take_step(graph, word, g)
        if bipartite and not graph.is_bipartite():
            raise ValueError(f"the graph of order {graph.n} is not bipartite")
