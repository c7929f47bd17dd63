"""New vertices between copies of one graph, which fills the gaps that sums leave.

The same edges are given up in every copy. For even k, a new vertex takes over the
ends of one edge in k/2 copies. For odd k, two adjacent new vertices take (k-1)/2
copies each. A cycle through the new vertices of just one edge stays in one copy
and is longer than the girth g. Any other has two stretches between different
edges, so it is long enough if those are g/2 - 2 apart.
"""

from ...graphs.history import by_rule, made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import flat_graph
from ...kernels.graphs.walks import far_edges


def copies_needed(k: int) -> int:
    return k - 1 if k % 2 else k // 2


def distance_needed(g: int) -> int:
    return max(1, (g + 1) // 2 - 2)


def room(k: int, g: int, n: int) -> int:
    """How many such edges every (k,g)-graph of order n has: each rules out at most a tree of others."""
    ruled_out = 1 + 2 * (k - 1) * ((k - 1) ** distance_needed(g) - 1) // (k - 2)
    return -(-n * k // 2 // ruled_out)


def insert_vertices(graph: KGGraph, count: int) -> KGGraph:
    """Use ``count`` edges, at least one and at most ``room``. The girth does not fall."""
    import numpy

    from ...graphs.arrays import derived, rows_of

    k, n, copies = graph.degree(), graph.order(), copies_needed(graph.degree())
    per_edge, shifts = 1 + k % 2, n * numpy.arange(copies, dtype=numpy.int32)
    edges = numpy.array(far_edges(flat_graph(graph), distance_needed(graph.girth()), count)).reshape(count, 1, 2)
    new = copies * n + numpy.arange(count * per_edge)
    ends, partners = ((pairs + shifts[:, None]).reshape(len(new), -1) for pairs in (edges, edges[..., ::-1]))
    rows = (rows_of(graph) + shifts[:, None, None]).reshape(-1, k)
    rows[ends, (rows[ends] == partners[..., None]).argmax(2)] = new[:, None]
    new_rows = numpy.column_stack([ends, new.reshape(-1, 2)[:, ::-1].ravel()]) if k % 2 else ends
    origin = numpy.concatenate([numpy.tile(numpy.arange(n, dtype=numpy.int32), copies), numpy.full(len(new), -1)])
    provenance = made_from("inserting vertices between copies", graph, copies=copies, vertices_added=len(new))
    provenance = by_rule(provenance, "inserted", [graph], count)
    return KGGraph(derived(numpy.concatenate([rows, new_rows], dtype=numpy.int32), provenance, [graph], origin))
