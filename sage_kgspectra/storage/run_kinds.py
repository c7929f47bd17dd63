"""The kinds of run: how each builds a graph of one order, and how it is checked.

The constructions are imported when they are needed, since a summary reads many runs and builds none.
"""

import json
from collections.abc import Callable, Collection
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ..constructions.recorded.rules import builder, follow, is_rule
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import Rule
from .witness import compact

Checked = tuple[int, Collection[int]]


class Claim(NamedTuple):
    """What a run says of its graphs. The first ``trusted`` steps of an exchange were checked before."""

    g: int
    ranges: list[range]
    bipartite: bool
    trusted: int

    @property
    def least(self) -> int:
        return self.ranges[0].start


class RunKind(NamedTuple):
    """``rule_for`` takes an order and the arguments of the run's rule, and gives the rule of that one graph.

    ``check`` takes the claim and the same arguments. It gives the degree and the sound orders, or raises an error.
    """

    method: str
    rule_for: Callable[..., Rule]
    check: Callable[..., Checked]


def graph_of(rule: Any) -> KGGraph:
    return graph_in(compact(rule))


@lru_cache(maxsize=8)
def graph_in(code: str) -> KGGraph:
    return KGGraph(follow(json.loads(code)))


def built(rule: Rule) -> KGGraph:
    """The graphs that it starts from are remembered for the run's other orders."""
    name, *arguments = rule
    return builder(name)(*(graph_of(argument) if is_rule(argument) else argument for argument in arguments))


def with_order(name: str, n: int, *arguments: Any) -> Rule:
    return name, *arguments, n


def words_to(n: int, start: Rule, steps: str) -> list[str]:
    from ..constructions.steps.exchange import orders_along

    return (words := steps.split())[: orders_along(graph_of(start).order(), words).index(n) + 1]


def exchange_to(n: int, start: Rule, steps: str) -> Rule:
    return "exchange", start, " ".join(words_to(n, start, steps))


def choice_for(n: int, host: Rule, k: int, first: str, steps: str) -> Rule:
    from ..constructions.steps.chosen_factors import Choices

    return "chosen factor", host, k, Choices.from_codes(graph_of(host), first, steps).code_for(n)


def check_exchange(claim: Claim, start: Rule, steps: str) -> Checked:
    from ..constructions.steps.exchange import check_steps, orders_along

    graph, words = graph_of(start), steps.split()
    orders = set(orders_along(graph.order(), words))
    check_steps(graph, words, claim.g, claim.bipartite, claim.trusted)
    return graph.degree(), orders


def checked_host(claim: Claim, rule: Rule) -> KGGraph:
    if (host := graph_of(rule)).girth() < claim.g:
        raise ValueError(f"the factors of a {host} need not have girth {claim.g}")
    return host


def check_peeled(claim: Claim, host: Rule, core: Rule | None, k: int, seed: int) -> Checked:
    from ..constructions.steps.peeling import check_peeling

    check_peeling(graph := checked_host(claim, host), graph_of(core) if core else None, k, seed, claim.least)
    return k, range(claim.least, graph.order() + 1, 2)


def check_contracted(claim: Claim, host: Rule, code: str, k: int, seed: int) -> Checked:
    from ..constructions.steps.contraction import check_contraction

    if claim.bipartite:
        raise ValueError("a regular graph of odd order is not bipartite")
    check_contraction(graph := checked_host(claim, host), code, k, seed, claim.least)
    return k, range(claim.least, graph.order(), 2)


def check_chosen(claim: Claim, host: Rule, k: int, first: str, steps: str) -> Checked:
    from ..constructions.steps.chosen_factors import Choices

    return k, Choices.from_codes(graph := checked_host(claim, host), first, steps).check(graph, k)


def check_elations(claim: Claim, host: Rule) -> Checked:
    k = graph_of(host).degree()
    graphs = (KGGraph(built(("elations", host, n)), k) for orders in claim.ranges for n in orders)
    sound = (graph for graph in graphs if graph.girth() >= claim.g and claim.bipartite <= graph.is_bipartite())
    return k, {graph.order() for graph in sound}


KINDS = {
    "exchange": RunKind("edge exchange", exchange_to, check_exchange),
    "peeled": RunKind(
        "taking regular factors in a graph of larger degree", partial(with_order, "peeled"), check_peeled
    ),
    "contracted": RunKind(
        "contracting an edge in factors in a graph of larger degree",
        partial(with_order, "contracted"),
        check_contracted,
    ),
    "chosen factors": RunKind(
        "taking regular factors on dense parts of a generalised polygon", choice_for, check_chosen
    ),
    "elations": RunKind("excision along elations", partial(with_order, "elations"), check_elations),
}


def kind_named(name: str) -> RunKind:
    if name not in KINDS:
        raise ValueError(f"no run has the rule {name!r}; it may come from a later release")
    return KINDS[name]
