"""An exact diameter."""

from typing import Any

from .. import arguments
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import flat_graph
from ..kernels.graphs.connectivity import diameter
from ..theory.bounds import moore_order
from ..theory.evidence import Evidence
from .requirement import Requirement, theorem_if


class Diameter(Requirement):
    keyword = "diameter"

    @classmethod
    def of(cls, value: Any) -> Requirement:
        return cls(arguments.integer("the diameter", value, 1, arguments.MAX_ORDER))

    def __str__(self) -> str:
        return f"of diameter {self.value}"

    def is_met_by(self, graph: KGGraph) -> bool:
        return diameter(flat_graph(graph), self.value) == self.value

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        d, width = self.value, g - 1 + g % 2
        balls = d // width + 1
        return (
            theorem_if(g > 2 * d + 1, f"a graph of diameter {d} has girth at most {2 * d + 1}")
            or theorem_if(
                n > moore_order(k, 2 * min(d, n.bit_length()) + 1),
                f"fewer vertices than that lie within distance {d} of one vertex",
            )
            or theorem_if(
                n < balls * moore_order(k, width),
                f"along a shortest path of length {d} lie {balls} disjoint trees of {moore_order(k, width)} vertices",
            )
        )
