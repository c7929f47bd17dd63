"""A least vertex connectivity."""

from typing import Any

from .. import arguments
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import flat_graph
from ..kernels.graphs.connectivity import connectivity
from ..theory.evidence import Evidence
from .requirement import Requirement, theorem_if


class Connectivity(Requirement):
    keyword = "connectivity"

    @classmethod
    def of(cls, value: Any) -> Requirement:
        return cls(arguments.integer("the connectivity", value, 1, arguments.MAX_ORDER))

    def __str__(self) -> str:
        return f"that is {self.value}-connected"

    def is_met_by(self, graph: KGGraph) -> bool:
        return self.value <= graph.degree() and connectivity(flat_graph(graph), self.value) == self.value

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        return theorem_if(self.value > k, "the connectivity is at most the degree")

    def is_automatic(self, k: int, g: int, n: int) -> bool:
        return self.value == 1
