"""Lowering the girth and keeping the order, which puts every (k,g+1)-spectrum inside the (k,g)-spectrum.

Let the edge uv hand a neighbour of u over to v, and one of v to u. With uv
contracted nothing has changed, so no cycle gets shorter by more than one. A
shortest cycle through x, u, v, b does get shorter, if b is handed over and x is not.
"""

from typing import Any

from ... import arguments
from ...graphs.history import by_rule, made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import flat_graph
from ...kernels.graphs.walks import short_cycle


def lower_girth(graph: Any, girth: Any) -> KGGraph:
    """Return a graph of the same degree and order, whose girth is exactly this smaller one.

    EXAMPLES::

        sage: from sage_kgspectra import cage, lower_girth
        sage: lower_girth(cage(3, 12), 9)
        (3,9)-graph of order 126
    """
    graph = KGGraph(graph)
    g = arguments.integer("the girth g", girth, 3, graph.girth())
    provenance = by_rule(made_from("lowering the girth", graph), "lowered", [graph], g) if graph.girth() > g else None
    while provenance and graph.girth() > g:
        from ...graphs.arrays import derived, ints, rows_of

        rows = rows_of(graph).copy()
        x, u, v, b = short_cycle(flat_graph(graph), graph.girth())[:4]
        a = next(w for w in rows[u].tolist() if w not in (x, v))
        for vertex, old, new in ((u, a, b), (a, u, v), (v, b, a), (b, v, u)):
            rows[vertex, rows[vertex] == old] = new
        graph = KGGraph(derived(rows, provenance, [graph], ints(range(len(rows)))), None, graph.girth() - 1)
    return graph
