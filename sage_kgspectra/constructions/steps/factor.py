"""Lowering the degree by perfect matchings, without a search for the best ones."""

from ...graphs.history import by_rule, made_from
from ...graphs.simple_graph import SimpleGraph, flat_graph
from ...kernels.graphs.walks import perfect_matching

# A bipartite regular graph always has a perfect matching. In any other, the search ends after so many steps per vertex.
STEPS_PER_VERTEX = 200
UNLIMITED = 2**62


class NoMatching(LookupError):
    """None was found, in a graph that is not bipartite; there may still be one."""


def regular_factor(graph: SimpleGraph, k: int) -> SimpleGraph:
    """A k-regular spanning subgraph, which may be disconnected. The same graph always gives the same one."""
    from ...graphs.arrays import derived, ints, rows_of
    from ...kernels.graphs.flat_graph import FlatGraph

    rows, flat, n = rows_of(graph), flat_graph(graph), graph.order()
    while rows.shape[1] > k:
        partners = perfect_matching(flat, UNLIMITED if graph.is_bipartite() else STEPS_PER_VERTEX * n)
        if partners is None:
            raise NoMatching
        rows = rows[rows != ints(partners)[:, None]].reshape(n, -1)
        flat = FlatGraph.from_rows(rows)
    return derived(
        rows, by_rule(made_from("perfect matching removal", graph), "factor", [graph], k), [graph], ints(range(n))
    )
