"""No cycles of given lengths."""

from collections.abc import Iterable
from typing import Any

from .. import arguments
from ..errors import InputError
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import flat_graph
from ..kernels.graphs.cycles import cycles_per_arc, has_cycle
from ..theory.bounds import moore_order
from ..theory.evidence import Evidence
from .requirement import Requirement, theorem_if


class WithoutCycles(Requirement):
    keyword = "without_cycles"

    @classmethod
    def of(cls, value: Any) -> Requirement:
        lengths = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
        checked = {arguments.integer("the length of a cycle", each, 3, arguments.MAX_ORDER) for each in lengths}
        if not checked:
            raise InputError("without_cycles needs at least one length")
        return cls(tuple(sorted(checked)))

    def __str__(self) -> str:
        return f"with no cycle of length {' or '.join(map(str, self.value))}"

    def is_met_by(self, graph: KGGraph) -> bool:
        flat, g = flat_graph(graph), graph.girth()
        possible = [length for length in self.value if length >= g and not (length % 2 and graph.is_bipartite())]
        return not any(
            any(map(any, cycles_per_arc(flat, g, length))) if length < 2 * g else has_cycle(flat, length)
            for length in possible
        )

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        # A cycle of the double cover is a closed walk of even length, and below 2g that is a cycle of the graph.
        even = next((length for length in range(g + g % 2, 2 * g, 2) if length not in self.value), 2 * g)
        return theorem_if(g in self.value, f"a graph of girth {g} has a cycle of that length") or theorem_if(
            2 * n < moore_order(k, even),
            f"its double cover would have girth at least {even}, and so at least {moore_order(k, even)} vertices",
        )

    def is_automatic(self, k: int, g: int, n: int) -> bool:
        return all(length < g or length > n for length in self.value)

    def is_kept_by_sums(self, g: int) -> bool:
        # A cycle through two of the parts has length 2g or more.
        return self.value[-1] < 2 * g

    def limits(self) -> dict[str, Any]:
        return {"lengths": self.value}

    def option(self) -> str:
        return "--without-cycles " + ",".join(map(str, self.value))
