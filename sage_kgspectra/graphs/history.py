"""Provenances with the steps that ``replay`` needs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..kernels.graphs.nauty_codes import encode_sparse6
from .adjacency import Adjacency, edges_of
from .provenance import GENERATIONS_KEPT, Provenance, is_replayable
from .simple_graph import Rule, SimpleGraph, rule_of

# A parent that cannot be replayed is written into its child's record, up to this order.
LARGEST_PARENT_COPIED = 20_000

# (the position of a parent, those of its vertices that stay in their new order, or None for all)
Piece = tuple[int, Sequence[int] | None]


def made_from(method: str, *parents: SimpleGraph, **details: Any) -> Provenance:
    return Provenance(method, details, tuple((repr(parent), parent.provenance()) for parent in parents))


def by_rule(provenance: Provenance, name: str, parents: Sequence[SimpleGraph], *arguments: Any) -> Provenance:
    """The rule of this name, given the parents and then the arguments, makes the graph."""
    rules = references(parents)
    return provenance if rules is None else replace(provenance, _rule=(name, *rules, *arguments))


def by_edits(method: str, *parents: SimpleGraph, pieces: Sequence[Piece] = (), **details: Any) -> Provenance:
    """The graph is the ``pieces`` side by side, by default the whole parents, with some vertices and edges changed."""
    chosen = pieces or [(index, None) for index in range(len(parents))]

    def rule(adjacency: Adjacency) -> Rule:
        old, new = joined_edges(parents, chosen), set(edges_of(adjacency))
        return "edits", *(rules or ()), [len(adjacency), chosen, sorted(old - new), sorted(new - old)]

    rules, provenance = references(parents), made_from(method, *parents, **details)
    return provenance if rules is None else replace(provenance, _rule=rule)


def by_its_edges(provenance: Provenance) -> Provenance:
    """For a graph that has no shorter record than itself."""
    return replace(provenance, _rule=lambda adjacency: ("sparse6", encode_sparse6(adjacency)))


def references(parents: Sequence[SimpleGraph]) -> list[Rule] | None:
    rules: list[Rule] = []
    for index, parent in enumerate(parents):
        if is_replayable(parent.provenance(), GENERATIONS_KEPT - 1):
            rules.append(("parent", index))
        elif parent.order() <= LARGEST_PARENT_COPIED:
            rules.append(rule_of(parent))
        else:
            return None
    return rules


def joined_edges(parents: Sequence[SimpleGraph], pieces: Sequence[Piece]) -> set[tuple[int, int]]:
    edges, first = set(), 0
    for index, kept in pieces:
        lists = parents[index].adjacency()
        number = {v: first + place for place, v in enumerate(range(len(lists)) if kept is None else kept)}
        edges |= {(number[v], number[w]) for v in number for w in lists[v] if number.get(w, -1) > number[v]}
        first += len(number)
    return edges
