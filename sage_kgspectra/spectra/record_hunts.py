"""The commands that find a stored graph below the published order, and that build it again."""

from shlex import quote

from ..storage.run_kinds import KINDS
from ..theory.published import published
from .supply import Supply

# A provenance names the step that made the graph; the option --method names the search method that takes that step.
METHOD_OF_STEP = {
    "a regular subgraph by a SAT solver": "regular subgraphs",
    "a search on coset spaces": "large groups",
    "excision by a SAT solver": "excision",
}
# Its host comes from a hunt of the next girth, and the step itself needs no search.
STEP_FROM_STORED_HOST = "excision along elations"


def hunt(k: int, g: int, is_cut: bool, method: str | None) -> str:
    """The command, and what it seeks. A graph that ``is_cut`` comes from one of the next girth."""
    option = f" --method {quote(method)}" if method else ""
    sought = "the graph that it is cut from" if is_cut else "such a graph"
    return f"`kgspectra search {k} {g + is_cut} --smallest --from-scratch{option} --time 600` hunts for {sought}"


def is_from_symmetric_factor(supply: Supply, n: int) -> bool:
    """Such factors are stored as runs, and another run may start from one."""
    is_start = any(run.n == n and '["chosen factor",' in run.code for run in supply.runs)
    return is_start or KINDS["chosen factors"].method in supply.method(n)


def hunt_for(supply: Supply, n: int) -> str | None:
    """Some steps need a host that only further methods make, so their hunt has them all."""
    k, g = supply.k, supply.g
    if n not in supply.stored:
        return hunt(k, g, g % 2 == 1, "symmetric factors") if is_from_symmetric_factor(supply, n) else None
    step = (history := supply.stored[n].history()).method
    return hunt(k, g, step == STEP_FROM_STORED_HOST, METHOD_OF_STEP.get(step)) if history.is_own_work() else None


def how_to_find(supply: Supply) -> str:
    """A further line of evidence on the least graph; nothing if it is no record, was imported, or has a formula."""
    k, g, n = supply.k, supply.g, supply.least
    if not ((entry := published(k, g)) and n < entry.order and (command := hunt_for(supply, n))):
        return ""
    return (
        f"\n{command} afresh; a hunt is random, and may need longer. "
        f"`kgspectra replay {k} {g} {n}` builds this very graph again."
    )
