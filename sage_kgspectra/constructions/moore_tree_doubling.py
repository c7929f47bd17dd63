"""Moore-tree doubling (Theorem 4)."""

from functools import partial
from typing import Any

from .. import arguments
from ..graphs.adjacency import disjoint_union, distances, with_edges, without_vertices
from ..graphs.history import by_edits
from ..graphs.orbits import vertex_sets
from ..kernels.completion.action import Action, GroupTable
from .completion import completions
from .results import Results, Steps, chosen_girth, if_girth, starting_graph


def double_moore_tree(graph: Any, radius: Any, girth: Any = None, *, symmetry: bool = True) -> Results:
    """Cut the ball of this radius out of two copies of a graph, and match the copies up.

    The first try joins each vertex to its own copy, which keeps the girth at
    least g if ``radius <= (g-2)/4``. Every other matching follows.

    INPUT:

    - ``girth`` -- the girth of the results; by default any girth from that of ``graph`` on

    EXAMPLES::

        sage: from sage_kgspectra import double_moore_tree
        sage: double_moore_tree(graphs.HeawoodGraph(), 1).first()
        (3,6)-graph of order 20
    """
    graph, k, parent_girth = starting_graph(graph)
    radius = arguments.integer("the radius", radius, 0)
    g = chosen_girth(girth, parent_girth)

    def steps() -> Steps:
        for [root] in vertex_sets(graph.adjacency(), 1, symmetry):
            ball = distances(graph.adjacency(), [root], radius)
            half, kept = without_vertices(graph.adjacency(), ball), [v for v in range(graph.order()) if v not in ball]
            size, both = len(half), disjoint_union(half, half)
            provenance = partial(
                by_edits, "Moore-tree doubling", graph, pieces=[(0, kept)] * 2, root=root, radius=radius
            )
            mirrored = with_edges(both, [(v, v + size) for v in range(size) if len(half[v]) < k])
            result = if_girth(mirrored, None if girth is None else g, provenance())
            yield result if result and result.degree() == k and result.girth() >= g else None
            across = Action.on_cosets(GroupTable(1, []), [0] * 2 * size, [0] * size + [1] * size)
            yield from completions(both, k, g, provenance, exact=girth is not None, action=across)

    return Results(steps)
