"""A run: graphs for a whole range of orders, kept as a start and its steps."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ..errors import ContradictionError
from ..graphs.kg_graph import KGGraph, ruled
from ..graphs.provenance import Provenance
from ..kernels.runs import merged, with_strides
from .run_kinds import KINDS, Claim, built, kind_named, words_to
from .witness import FAULTS_OF_DATA, compact

# The story of a run's start is kept for so many generations. Its steps are in the rule.
GENERATIONS_TOLD = 4


@dataclass(frozen=True)
class GraphRun:
    """It claims a k-regular graph of girth at least g for each of its orders; if ``bipartite``, all are so.

    ``spans`` lists the orders as (first, last, stride). ``code`` is a rule in JSON, whose name is one of the ``KINDS``.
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
        return next((kind.method for name, kind in KINDS.items() if self.code.startswith(f'["{name}"')), "some rule")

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
        return words_to(n, *self.rule()[1:])

    def graph(self, n: int) -> KGGraph:
        """Connected, and checked; its girth may be above g."""
        try:
            name, *arguments = self.rule()
            graph = built(rule := kind_named(name).rule_for(n, *arguments))
            if graph.girth() < self.g or graph.order() != n or self.bipartite > graph.is_bipartite():
                raise ValueError(f"it gives a {graph}")
            return ruled(KGGraph(graph, self.k, provenance=self.history()), *rule)
        except FAULTS_OF_DATA as error:
            raise ContradictionError(f"{self} is damaged: {error}") from None

    def check(self, checked_start: "GraphRun | None" = None) -> None:
        """Check every graph, but for those of a shorter run that this one carries on."""
        try:
            self.history().story()
            name, *arguments = self.rule()
            trusted = checked_start.rule()[2].count(" ") + 1 if checked_start and self.is_exchange else 0
            k, reached = kind_named(name).check(Claim(self.g, self.ranges(), self.bipartite, trusted), *arguments)
            if k != self.k or not all(n in reached for orders in self.ranges() for n in orders):
                raise ValueError("it has another degree or other orders than it claims")
        except FAULTS_OF_DATA as error:
            raise ContradictionError(f"{self} is damaged: {error}") from None


def story_only(history: Provenance) -> dict[str, Any]:
    def without_steps(record: dict[str, Any]) -> dict[str, Any]:
        record.pop("replay", None)
        for _, parent in record.get("parents", ()):
            without_steps(parent)
        return record

    return without_steps(history.record(GENERATIONS_TOLD))
