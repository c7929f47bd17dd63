"""What is on record for one pair (k,g)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..graphs.kg_graph import KGGraph
from .exhaustion import weight
from .witness import Witness

# (order, seed of the run, method) -> seconds of one core
Effort = dict[tuple[int, int, str], float]
# The order under which the effort of hunts for a smaller graph is recorded.
SMALLEST = 0


@dataclass
class Findings:
    """``exhaustions`` maps an order to the record of a finished search that found nothing.

    ``damaged`` names, by order, the rows that had to be left out.
    """

    witnesses: list[Witness] = field(default_factory=list)
    exhaustions: dict[int, Mapping[str, Any]] = field(default_factory=dict)
    effort: Effort = field(default_factory=dict)
    damaged: dict[int, str] = field(default_factory=dict)

    @property
    def graphs(self) -> list[KGGraph]:
        return [witness.checked() for witness in self.witnesses]

    def without(self, others: "Findings | None") -> "Findings":
        if others is None:
            return self
        codes = {witness.code for witness in others.witnesses}
        exhaustions = {n: record for n, record in self.exhaustions.items() if record != others.exhaustions.get(n)}
        return replace(self, witnesses=[w for w in self.witnesses if w.code not in codes], exhaustions=exhaustions)

    @staticmethod
    def union(parts: Iterable["Findings"]) -> "Findings":
        union = Findings()
        for part in parts:
            union.witnesses += part.witnesses
            for n, record in part.exhaustions.items():
                if weight(record) > weight(union.exhaustions.get(n)):
                    union.exhaustions[n] = record
            union.damaged |= part.damaged
            # A run that was merged into the atlas is still in the store: count it once.
            for key, seconds in part.effort.items():
                union.effort[key] = max(seconds, union.effort.get(key, 0))
        return union
