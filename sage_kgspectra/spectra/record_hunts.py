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


def hunt_command(witness: Witness) -> str:
    """Other steps need a host that only further methods make, so their hunt has them all."""
    if witness.history().method == STEP_FROM_STORED_HOST:
        return f"kgspectra search {witness.k} {witness.g + 1} --smallest --from-scratch --time 600"
    method = METHOD_OF_STEP.get(witness.history().method)
    option = f" --method {quote(method)}" if method else ""
    return f"kgspectra search {witness.k} {witness.g} --smallest --from-scratch{option} --time 600"


def how_to_find(witness: Witness) -> str:
    """A further line of evidence, or nothing if the graph is no record or was imported."""
    k, g, n = witness.k, witness.g, witness.n
    if not ((entry := published(k, g)) and n < entry.order and witness.history().is_own_work()):
        return ""
    sought = "the graph that it is cut from" if witness.history().method == STEP_FROM_STORED_HOST else "such a graph"
    return (
        f"\n`{hunt_command(witness)}` hunts for {sought} afresh; a hunt is random, and may need longer. "
        f"`kgspectra replay {k} {g} {n}` builds this very graph again."
    )
