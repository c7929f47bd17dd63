"""The commands that find a stored graph below the published order, and that build it again."""

from collections.abc import Sequence
from shlex import quote
from typing import Any

from ..constructions.recorded.rules import is_rule
from ..storage.graph_run import GraphRun
from ..theory.published import published
from .supply import Kept, Supply

# A provenance names the step that made the graph; the option --method names the search method that takes that step.
METHOD_OF_STEP = {
    "a regular subgraph by a SAT solver": "regular subgraphs",
    "a search on coset spaces": "large groups",
    "excision by a SAT solver": "excision",
}
# Its host comes from a hunt of the next girth, and the step itself needs no search.
STEP_FROM_STORED_HOST = "excision along elations"
RULES_OF_SYMMETRIC_FACTORS = "chosen factors", "chosen factor"


def hunt(k: int, g: int, is_cut: bool, method: str | None) -> str:
    """The command, and what it seeks. A graph that ``is_cut`` comes from one of the next girth."""
    option = f" --method {quote(method)}" if method else ""
    sought = "the graph that it is cut from" if is_cut else "such a graph"
    return f"`kgspectra search {k} {g + is_cut} --smallest --from-scratch{option} --time 600` hunts for {sought}"


def is_from_symmetric_factor(rule: Sequence[Any]) -> bool:
    """Whether the rule makes such factors, or starts from a graph that comes from one."""
    name, *arguments = rule
    return name in RULES_OF_SYMMETRIC_FACTORS or any(is_from_symmetric_factor(x) for x in arguments if is_rule(x))


def hunt_for(supply: Supply, neighbours: Sequence[Kept]) -> str | None:
    """Some steps need a host that only further methods make, so their hunt has them all."""
    k, g, n = supply.k, supply.g, supply.least
    if n not in supply.stored:
        runs = (run for run in [*supply.runs, *neighbours] if isinstance(run, GraphRun) and (run.k, run.n) == (k, n))
        is_factor = any(is_from_symmetric_factor(run.rule()) for run in runs)
        return hunt(k, g, g % 2 == 1, "symmetric factors") if is_factor else None
    step = (history := supply.stored[n].history()).method
    return hunt(k, g, step == STEP_FROM_STORED_HOST, METHOD_OF_STEP.get(step)) if history.is_own_work() else None


def how_to_find(supply: Supply, neighbours: Sequence[Kept]) -> str:
    """A further line of evidence on the least graph; nothing if it is no record, was imported, or has a formula."""
    k, g, n = supply.k, supply.g, supply.least
    if not ((entry := published(k, g)) and n < entry.order and (command := hunt_for(supply, neighbours))):
        return ""
    return (
        f"\n{command} afresh; a hunt is random, and may need longer. "
        f"`kgspectra replay {k} {g} {n}` builds this very graph again."
    )
