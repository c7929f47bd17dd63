"""What every requirement offers."""

from dataclasses import dataclass
from typing import Any, ClassVar

from ..graphs.kg_graph import KGGraph
from ..theory.evidence import Evidence


@dataclass(frozen=True)
class Requirement:
    """``keyword`` is the argument that asks for it, and ``value`` the argument's value once checked."""

    keyword: ClassVar[str]
    value: Any

    @classmethod
    def of(cls, value: Any) -> "Requirement":
        """Check a user's value."""
        raise NotImplementedError

    def __str__(self) -> str:
        """Words that follow "graph"."""
        raise NotImplementedError

    def is_met_by(self, graph: KGGraph) -> bool:
        raise NotImplementedError

    def rules_out(self, k: int, g: int, n: int) -> Evidence | None:
        """By counting alone."""
        return None

    def is_automatic(self, k: int, g: int, n: int) -> bool:
        """Whether every (k,g)-graph of order n meets it."""
        return False

    def is_kept_by_sums(self, g: int) -> bool:
        """Whether an amalgamation of graphs that meet it does so too."""
        return False

    def limits(self) -> dict[str, Any]:
        """Arguments of ``CycleLimits``, by which the kernels prune."""
        return {}

    def option(self) -> str:
        """As on the command line."""
        return f"--{self.keyword.replace('_', '-')} {self.value}"


def theorem_if(condition: Any, statement: str) -> Evidence | None:
    return Evidence("theorem", statement) if condition else None
