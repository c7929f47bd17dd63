"""The commands that find a stored graph below the published order, and that build it again."""

from shlex import quote

from ..storage.witness import Witness
from ..theory.published import published

# A provenance names the step that made the graph; the option --method names the search method that takes that step.
METHOD_OF_STEP = {
    "a regular subgraph by a SAT solver": "regular subgraphs",
    "a search on coset spaces": "large groups",
    "excision by a SAT solver": "excision",
}
# Its host comes from a hunt of the next girth, and the step itself needs no search.
STEP_FROM_STORED_HOST = "excision along elations"


def hunt_for(witness: Witness) -> str:
    """The command, and what it seeks. Other steps need a host that only further methods make, so it has them all."""
    step = witness.history().method
    is_cut = step == STEP_FROM_STORED_HOST
    g, sought = (witness.g + 1, "the graph that it is cut from") if is_cut else (witness.g, "such a graph")
    option = f" --method {quote(METHOD_OF_STEP[step])}" if step in METHOD_OF_STEP else ""
    return f"`kgspectra search {witness.k} {g} --smallest --from-scratch{option} --time 600` hunts for {sought}"


def how_to_find(witness: Witness) -> str:
    """A further line of evidence, or nothing if the graph is no record or was imported."""
    k, g, n = witness.k, witness.g, witness.n
    if not ((entry := published(k, g)) and n < entry.order and witness.history().is_own_work()):
        return ""
    return (
        f"\n{hunt_for(witness)} afresh; a hunt is random, and may need longer. "
        f"`kgspectra replay {k} {g} {n}` builds this very graph again."
    )
