"""A run: graphs for a whole range of orders, kept as a start and its steps."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ..constructions.recorded.rules import follow
from ..errors import ContradictionError
from ..graphs.kg_graph import KGGraph, ruled
from ..graphs.provenance import Provenance
from ..kernels.runs import merged, with_strides
from .witness import FAULTS_OF_DATA, compact

# The story of a run's start is kept for so many generations. Its steps are in the rule.
GENERATIONS_TOLD = 4
METHODS_BY_RULE = {
    "exchange": "edge exchange",
    "peeled": "taking regular factors in a graph of larger degree",
    "contracted": "contracting an edge in factors in a graph of larger degree",
    "elations": "excision along elations",
}


@dataclass(frozen=True)
class GraphRun:
    """It claims a k-regular graph of girth at least g for each of its orders; if ``bipartite``, all are so.

    ``spans`` lists the orders as (first, last, stride). ``code`` is a rule in JSON: "exchange" with all its steps,
    or "peeled", "contracted" or "elations" without the order.
    """

    k: int
    g: int
    spans: tuple[tuple[int, int, int], ...]
    bipartite: bool
    code: str
    provenance: str
    source: str = field(default="", compare=False)

    @staticmethod
    def of(k: int, g: int, orders: Iterable[int], bipartite: bool, rule: Any, history: Provenance) -> "GraphRun":
        spans = with_strides(merged([(n, n) for n in orders], 1), 1)
        return GraphRun(k, g, tuple(spans), bipartite, compact(rule), compact(story_only(history)))

    @staticmethod
    def from_entry(k: int, g: int, entry: Any, source: str) -> "GraphRun":
        spans = tuple((first, last, stride) for first, last, stride in entry["orders"])
        if not spans or not all(
            set(map(type, span)) == {int} and 0 < span[0] <= span[1] and span[2] > 0 for span in spans
        ):
            raise ValueError("the orders of a run are damaged")
        return GraphRun(
            k, g, spans, bool(entry["bipartite"]), compact(entry["run"]), compact(entry["provenance"]), source
        )

    def entry(self) -> dict[str, Any]:
        plain = {"n": self.n, "orders": self.spans, "bipartite": self.bipartite}
        return plain | {"provenance": json.loads(self.provenance), "run": self.rule()}

    def __str__(self) -> str:
        return f"the ({self.k},{self.g})-run from order {self.n} to {self.spans[-1][1]} in {self.source}"

    @property
    def n(self) -> int:
        return self.spans[0][0]

    def ranges(self) -> list[range]:
        return [range(first, last + 1, stride) for first, last, stride in self.spans]

    def orders(self) -> list[int]:
        return [n for orders in self.ranges() for n in orders]

    def seal(self) -> bytes:
        claims = self.k, self.g, self.spans, self.bipartite, self.code, self.provenance
        return hashlib.sha256(repr(claims).encode()).digest()

    def rule(self) -> list[Any]:
        return json.loads(self.code)

    def history(self) -> Provenance:
        return Provenance.from_record(json.loads(self.provenance))

    @property
    def is_exchange(self) -> bool:
        return self.code.startswith('["exchange"')

    @property
    def method(self) -> str:
        """A damaged run is told of when it is used, and not when it is named."""
        return next((how for name, how in METHODS_BY_RULE.items() if self.code.startswith(f'["{name}"')), "some rule")

    def is_start_of(self, other: "GraphRun") -> bool:
        """Whether the other has the same steps, and perhaps more."""
        same_start = self.is_exchange and other.code.startswith(self.code[:-2] + " ")
        return (
            (self.k, self.g) == (other.k, other.g)
            and (same_start or self.code == other.code)
            and (set(self.orders()) <= set(other.orders()))
        )

    def words_to(self, n: int) -> list[str]:
        """The steps of an exchange up to the order n."""
        from ..constructions.steps.exchange import orders_along

        _, start, steps = self.rule()
        return (words := steps.split())[: orders_along(graph_of(start).order(), words).index(n) + 1]

    def graph(self, n: int) -> KGGraph:
        """Connected, and checked; its girth may be above g."""
        from ..constructions.algebraic.elation_cuts import elation_cut
        from ..constructions.steps.contraction import contracted
        from ..constructions.steps.exchange import exchanged
        from ..constructions.steps.peeling import peeled

        try:
            name, start, *rest = self.rule()
            if self.is_exchange:
                rule: tuple[Any, ...] = name, start, " ".join(self.words_to(n))
                graph = exchanged(graph_of(start), rule[2])
            elif name == "contracted":
                rule = name, start, *rest, n
                graph = contracted(graph_of(start), rest[0], rest[1], rest[2], n)
            elif name == "elations":
                rule = name, start, n
                graph = elation_cut(graph_of(start), n)
            else:
                rule = name, start, *rest, n
                graph = peeled(graph_of(start), rest[0] and graph_of(rest[0]), rest[1], rest[2], n)
            if graph.girth() < self.g or graph.order() != n or self.bipartite > graph.is_bipartite():
                raise ValueError(f"it gives a {graph}")
            return ruled(KGGraph(graph, self.k, provenance=self.history()), *rule)
        except FAULTS_OF_DATA as error:
            raise ContradictionError(f"{self} is damaged: {error}") from None

    def check(self, checked_start: "GraphRun | None" = None) -> None:
        """Check every graph, but for those of a shorter run that this one carries on."""
        from ..constructions.steps.contraction import check_contraction
        from ..constructions.steps.exchange import check_steps, orders_along
        from ..constructions.steps.peeling import check_peeling

        try:
            self.history().story()
            name, first, *rest = self.rule()
            start = graph_of(first)
            if self.is_exchange:
                words, trusted = rest[0].split(), checked_start.rule()[2].count(" ") + 1 if checked_start else 0
                k, reached = start.degree(), set(orders_along(start.order(), words))
                check_steps(start, words, self.g, self.bipartite, trusted)
            elif name == "peeled" and start.girth() >= self.g:
                core, k, seed = rest
                check_peeling(start, core and graph_of(core), k, seed, self.n)
                reached = set(range(self.n, start.order() + 1, 2))
            elif name == "contracted" and start.girth() >= self.g and not self.bipartite:
                code, k, seed = rest
                check_contraction(start, code, k, seed, self.n)
                reached = set(range(self.n, start.order(), 2))
            elif name == "elations":
                k, reached = start.degree(), {self.graph(n).order() for n in self.orders()}
            else:
                raise ValueError(f"no run of that girth has the rule {name!r} and a {start}")
            if k != self.k or not all(n in reached for orders in self.ranges() for n in orders):
                raise ValueError("it has another degree or other orders than it claims")
        except FAULTS_OF_DATA as error:
            raise ContradictionError(f"{self} is damaged: {error}") from None


def graph_of(rule: Any) -> KGGraph:
    return graph_in(compact(rule))


@lru_cache(maxsize=8)
def graph_in(code: str) -> KGGraph:
    return KGGraph(follow(json.loads(code)))


def story_only(history: Provenance) -> dict[str, Any]:
    def without_steps(record: dict[str, Any]) -> dict[str, Any]:
        record.pop("replay", None)
        for _, parent in record.get("parents", ()):
            without_steps(parent)
        return record

    return without_steps(history.record(GENERATIONS_TOLD))
