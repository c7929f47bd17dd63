"""Bipartite, or not."""

from typing import Any

from .. import arguments
from ..graphs.kg_graph import KGGraph
from ..theory.evidence import Evidence
from ..theory.obstructions import must_be_bipartite
from .requirement import Requirement, theorem_if


class Bipartite(Requirement):
    """A sum keeps either kind: in a regular graph of degree 3 or more, no edge lies on all odd cycles."""

    keyword = "bipartite"

    @classmethod
    def of(cls, value: Any) -> Requirement:
        return cls(arguments.bipartiteness(value))

    def __str__(self) -> str:
        return "that is bipartite" if self.value else "that is not bipartite"

    def is_met_by(self, graph: KGGraph) -> bool:
        return graph.is_bipartite() == self.value

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        if self.value:
            return theorem_if(g % 2 or n % 2, "a regular bipartite graph has even girth and even order")
        statement = f"every ({k},{g})-graph with so few vertices is bipartite"
        return Evidence("theorem", statement, "AES" if g == 4 else "BI80") if must_be_bipartite(k, g, n) else None

    def is_automatic(self, k: int, g: int, n: int) -> bool:
        return must_be_bipartite(k, g, n) if self.value else bool(g % 2 or n % 2)

    def is_kept_by_sums(self, g: int) -> bool:
        return True

    def option(self) -> str:
        return "--bipartite" if self.value else "--non-bipartite"
