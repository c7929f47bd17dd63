"""The requirements by their keywords, and several of them together."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import InputTypeError
from ..graphs.kg_graph import KGGraph
from ..kernels.graphs.cycles import CycleLimits
from ..theory.evidence import Evidence
from .bipartite import Bipartite
from .connectivity import Connectivity
from .diameter import Diameter
from .girth_regular import GirthCyclesPerEdge, GirthCyclesPerVertex
from .requirement import Requirement
from .without_cycles import WithoutCycles

# The quickest to check come first.
KINDS = {
    kind.keyword: kind
    for kind in (Bipartite, GirthCyclesPerEdge, GirthCyclesPerVertex, WithoutCycles, Diameter, Connectivity)
}
# The detail of a provenance that says what a graph was sought for.
SOUGHT_FOR = "requirement"


@dataclass(frozen=True)
class Requirements:
    """``where`` is a user's predicate. It cannot travel to a worker or into the store; ``named()`` leaves it out."""

    parts: tuple[Requirement, ...] = ()
    where: Callable[[KGGraph], object] | None = field(default=None, compare=False)

    @staticmethod
    def of(keywords: Mapping[str, Any]) -> "Requirements":
        if unknown := [name for name in keywords if name not in KINDS and name != "where"]:
            raise InputTypeError(
                f"there is no argument {unknown[0]!r}; the requirements are {', '.join(KINDS)} and where"
            )
        if (where := keywords.get("where")) is not None and not callable(where):
            raise InputTypeError(f"where must be a function of a graph, not {type(where).__name__}")
        parts = (kind.of(keywords[name]) for name, kind in KINDS.items() if keywords.get(name) is not None)
        return Requirements(tuple(parts), where)

    @staticmethod
    def from_key(key: str) -> "Requirements":
        return Requirements.of(json.loads(key))

    def __bool__(self) -> bool:
        return bool(self.parts) or self.where is not None

    def __str__(self) -> str:
        return " and ".join([*map(str, self.parts), *["that passes your test"] * (self.where is not None)])

    def named(self) -> "Requirements":
        return replace(self, where=None)

    def keywords(self) -> dict[str, Any]:
        return {part.keyword: part.value for part in self.parts}

    def key(self) -> str:
        """What stores know them by, so it must not change."""
        return json.dumps(self.keywords(), sort_keys=True, separators=(",", ":"))

    def options(self) -> str:
        return " ".join(part.option() for part in self.parts)

    @property
    def bipartite(self) -> bool | None:
        return self.keywords().get("bipartite")

    def implies(self, other: "Requirements") -> bool:
        return set(other.parts) <= set(self.parts)

    def is_met_by(self, graph: KGGraph) -> bool:
        return all(part.is_met_by(graph) for part in self.parts) and (self.where is None or bool(self.where(graph)))

    def rule_out(self, k: int, g: int, n: int) -> list[Evidence]:
        return [evidence for part in self.parts if (evidence := part.rules_out(k, g, n))]

    def are_automatic(self, k: int, g: int, n: int) -> bool:
        return self.where is None and all(part.is_automatic(k, g, n) for part in self.parts)

    def are_kept_by_sums(self, g: int) -> bool:
        return self.where is None and all(part.is_kept_by_sums(g) for part in self.parts)

    @property
    def is_girth_regular(self) -> bool:
        return any(isinstance(part, GirthCyclesPerVertex) for part in self.parts)

    def limits(self, k: int, g: int, n: int) -> CycleLimits | None:
        """A new one for each kernel."""
        settings = {name: value for part in self.parts for name, value in part.limits().items()}
        return CycleLimits(k, g, n, **settings) if settings else None


NOTHING = Requirements()
