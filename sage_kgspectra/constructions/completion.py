"""Completion of a partial graph: the last step of Algorithms 1 to 3."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from .. import arguments
from ..errors import InputError
from ..graphs.adjacency import Adjacency
from ..graphs.history import by_edits
from ..graphs.provenance import Provenance
from ..graphs.simple_graph import SimpleGraph
from ..kernels.completion.action import Action
from ..kernels.completion.completion import Completion
from ..kernels.cuts.cuts import CutFilter
from ..kernels.graphs.girth import girth as girth_of
from ..kernels.outcome import Outcome
from .results import Results, Steps, if_girth

WORK_PER_STEP = 1_000_000

trivial_action = lru_cache(maxsize=4)(Action.trivial)


def complete_graph_to(graph: Any, k: Any, g: Any) -> Results:
    """Return the (k,g)-graphs that contain ``graph`` and have no further vertices.

    EXAMPLES::

        sage: from sage_kgspectra import complete_graph_to
        sage: list(complete_graph_to(graphs.CycleGraph(14), 3, 6))
        [(3,6)-graph of order 14]
    """
    graph, k, g = SimpleGraph(graph), arguments.degree(k), arguments.girth(g)
    if max(graph.degree_counts(), default=0) > k:
        raise InputError(f"the graph has a vertex of degree {max(graph.degree_counts())}, above k = {k}")
    return Results(lambda: completions(graph.adjacency(), k, g, lambda: by_edits("completion", graph)))


def cut_filter(parent: Adjacency, g: int, n: int) -> Callable[[Any, Any], bool]:
    """A test on the vertices and edges of a cut. It is true only if no completion has order n."""
    return CutFilter(parent, g, n).is_hopeless if n > 0 else lambda vertices, edges: True


def completions(
    partial: Adjacency,
    k: int,
    g: int,
    provenance: Callable[[], Provenance],
    *,
    exact: bool = True,
    action: Action | None = None,
) -> Steps:
    """Every connected completion of girth ``g``; or of girth at least ``g`` if not ``exact``."""
    yield None
    if len(partial) <= k or len(partial) * k % 2 or (girth_of(partial) or g) < g:
        return
    kernel = Completion(k, g, action or trivial_action(len(partial)), partial, ordering="by number")
    while (outcome := kernel.run(WORK_PER_STEP)) is not Outcome.NONE_EXISTS:
        found = outcome is Outcome.FOUND
        yield if_girth(kernel.adjacency(), g if exact else None, provenance()) if found else None
