"""The same number of shortest cycles through every edge, or through every vertex."""

from typing import Any

from .. import arguments
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import flat_graph
from ..kernels.graphs.cycles import cycles_per_arc
from ..theory.evidence import Evidence
from .requirement import Requirement, theorem_if

MOST_CYCLES = 10**9


def count_rules_out(k: int, g: int, n: int, per_vertex: int) -> Evidence | None:
    most = k * (k - 1) ** (g // 2) // 2
    return theorem_if(per_vertex > most, f"at most {most} cycles of length {g} pass through a vertex") or theorem_if(
        n * per_vertex % g, f"the number of cycles of length {g} would be {n * per_vertex}/{g}, which is no integer"
    )


class GirthCyclesPerVertex(Requirement):
    keyword = "girth_cycles_per_vertex"

    @classmethod
    def of(cls, value: Any) -> Requirement:
        return cls(arguments.integer("the number of girth cycles", value, 1, MOST_CYCLES))

    def __str__(self) -> str:
        return f"with {self.value} shortest cycle{'s' * (self.value > 1)} through each vertex"

    def is_met_by(self, graph: KGGraph) -> bool:
        g = graph.girth()
        return all(sum(counts) == 2 * self.value for counts in cycles_per_arc(flat_graph(graph), g, g))

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        return count_rules_out(k, g, n, self.value)

    def limits(self) -> dict[str, Any]:
        return {"per_vertex": self.value}


class GirthCyclesPerEdge(GirthCyclesPerVertex):
    keyword = "girth_cycles_per_edge"

    def __str__(self) -> str:
        return super().__str__().replace("vertex", "edge")

    def is_met_by(self, graph: KGGraph) -> bool:
        g = graph.girth()
        return all(set(counts) == {self.value} for counts in cycles_per_arc(flat_graph(graph), g, g))

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        ends = k * self.value
        odd = theorem_if(ends % 2, f"each vertex would lie on {ends}/2 cycles of length {g}, which is no integer")
        return odd or count_rules_out(k, g, n, ends // 2)

    def limits(self) -> dict[str, Any]:
        return {"per_edge": self.value}
