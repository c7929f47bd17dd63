"""A graph as it is kept: its claims, its code and its history."""

import hashlib
import json
from dataclasses import dataclass, field
from typing import Any

from ..constructions.recorded.rules import follow
from ..errors import ContradictionError
from ..formats.atlas_lines import history_of
from ..graphs.kg_graph import KGGraph
from ..graphs.provenance import Provenance
from ..graphs.simple_graph import Rule, rule_of

# Small graphs are always kept edge by edge, which any tool can read.
LEAST_ORDER_FOR_RULES = 200
# A larger graph is built again each time, so that a spectrum stays small.
MOST_VERTICES_KEPT = 5000
# What a damaged rule or history can raise.
FAULTS_OF_DATA = ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError


@dataclass(frozen=True)
class Witness:
    """``code`` is sparse6, or a rule in JSON. The graph is built, and its claims checked, only by ``checked``."""

    k: int
    g: int
    n: int
    bipartite: bool
    code: str
    provenance: str
    source: str = field(default="", compare=False)
    _graph: list[KGGraph] = field(default_factory=list, compare=False, repr=False)

    @staticmethod
    def of(graph: KGGraph) -> "Witness":
        rule = rule_of(graph)
        code = rule[1] if rule[0] == "sparse6" else compact(rule)
        # sparse6 takes more than a byte for each edge.
        if graph.order() < LEAST_ORDER_FOR_RULES or len(code) > graph.order() * graph.degree() // 2:
            code = code if rule[0] == "sparse6" else graph.sparse6()
        claim = graph.degree(), graph.girth(), graph.order(), graph.is_bipartite()
        record = graph.provenance().record()
        # A rule that is also the code is kept once.
        if "replay" in record and compact(record["replay"][1]) == compact(rule_in(code)):
            record["replay"][1] = None
        return Witness(*claim, code, compact(record), "", [graph])

    def __reduce__(self) -> tuple[Any, ...]:
        return Witness, (*self.row(), self.source)

    def __str__(self) -> str:
        return f"the ({self.k},{self.g})-witness of order {self.n} in {self.source}"

    def row(self) -> tuple[int, int, int, bool, str, str]:
        return self.k, self.g, self.n, self.bipartite, self.code, self.provenance

    def seal(self) -> bytes:
        """Stored beside a checked row. While it matches, the claims hold without building the graph."""
        return hashlib.sha256(repr(self.row()).encode()).digest()

    def rule(self) -> Rule:
        return rule_in(self.code)

    def history(self) -> Provenance:
        return history_of(json.loads(self.provenance), self.rule())

    def checked(self) -> KGGraph:
        if not self._graph:
            try:
                self.history().story()
                graph = KGGraph(follow(self.rule()), self.k, self.g, provenance=self.history())
                if (graph.order(), graph.is_bipartite()) != (self.n, self.bipartite):
                    raise ValueError("it has another order or bipartiteness than it claims")
            except FAULTS_OF_DATA as error:
                raise ContradictionError(f"{self} is damaged: {error}") from None
            if self.n > MOST_VERTICES_KEPT:
                return graph
            self._graph.append(graph)
        return self._graph[0]


def rule_in(code: str) -> Rule:
    return tuple(json.loads(code)) if code.startswith("[") else ("sparse6", code)


def compact(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"))
