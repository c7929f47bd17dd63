"""Amalgamation (Lemma 1): the spectrum is closed under addition."""

from collections import Counter
from collections.abc import Sequence
from itertools import product
from typing import Any

from ..arguments import require_buildable
from ..errors import InputError
from ..graphs.adjacency import Edge, disjoint_union, with_edges, without_edges
from ..graphs.history import by_edits, by_rule, made_from
from ..graphs.kg_graph import KGGraph
from ..graphs.orbits import edge_sets
from ..graphs.simple_graph import SimpleGraph, flat_graph
from ..kernels.graphs.walks import short_cycle
from .results import Results, Steps, chosen_girth, if_girth, starting_graph


def amalgamate(first: Any, second: Any, girth: Any = None, *, symmetry: bool = True) -> Results:
    """Delete an edge from each of two graphs, and join the four ends across.

    INPUT:

    - ``first``, ``second`` -- regular graphs of one degree
    - ``girth`` -- the girth of the results; by default the smaller of the two
    - ``symmetry`` -- whether to try only one edge per orbit

    EXAMPLES::

        sage: from sage_kgspectra import amalgamate
        sage: amalgamate(graphs.PetersenGraph(), graphs.HeawoodGraph()).first()
        (3,5)-graph of order 24
    """
    first, k, first_girth = starting_graph(first)
    second, other_degree, second_girth = starting_graph(second)
    if k != other_degree:
        raise InputError(f"the two graphs must have the same degree, not {k} and {other_degree}")
    g = chosen_girth(girth, min(first_girth, second_girth))

    def steps() -> Steps:
        union, shift = disjoint_union(first.adjacency(), second.adjacency()), first.order()
        for [(a, b)], [(c, d)] in product(*(edge_sets(x.adjacency(), 1, symmetry) for x in (first, second))):
            provenance = by_edits("amalgamation", first, second, edges=[(a, b), (c, d)])
            cut = without_edges(union, [(a, b), (c + shift, d + shift)])
            for x, y in ((c, d), (d, c)):
                yield if_girth(with_edges(cut, [(a, x + shift), (b, y + shift)]), g, provenance)

    return Results(steps)


def amalgamate_in_ring(pieces: Sequence[KGGraph]) -> KGGraph:
    """Join any number of graphs in one pass: each gives up an edge, whose ends go to its neighbours.

    The girth does not fall.
    """
    import numpy

    from ..graphs.arrays import derived, rows_of

    copies = Counter(map(id, pieces))
    distinct = list({id(piece): piece for piece in pieces}.values())
    k, n = pieces[0].degree(), sum(piece.order() for piece in pieces)
    rows, origin = numpy.empty((n, k), numpy.int32), numpy.empty(n, numpy.int32)
    start, first, ends = 0, 0, []
    for piece in distinct:
        stop = start + piece.order() * copies[id(piece)]
        shifts = numpy.arange(start, stop, piece.order(), dtype=numpy.int32)
        numpy.add(shifts[:, None, None], rows_of(piece), out=rows[start:stop].reshape(len(shifts), -1, k))
        origin[start:stop].reshape(len(shifts), -1)[:] = first + numpy.arange(piece.order())
        ends.append(shifts[:, None] + spare_edge(piece))
        start, first = stop, first + piece.order()
    join_in_ring(rows, *numpy.concatenate(ends).T)
    counts = list(copies.values())
    provenance = by_rule(made_from("amalgamation", *distinct, copies=counts), "ring", distinct, counts)
    return KGGraph(derived(rows, provenance, distinct, origin), k)


def spare_edge(graph: SimpleGraph, start: int = 0) -> Edge:
    """An edge that is no bridge: where a walk from ``start`` that never turns back first meets itself."""
    lists, previous, v, seen = flat_graph(graph), -1, start, set()
    while v not in seen:
        seen.add(v)
        previous, v = v, next(w for w in lists[v] if w != previous)
    return previous, v


def join_in_ring(rows: Any, a: Any, b: Any) -> None:
    """Exchange the edges ``a[i]``-``b[i]`` for edges from each a to the b before."""
    import numpy

    rows[a, (rows[a] == b[:, None]).argmax(1)] = numpy.roll(b, 1)
    rows[b, (rows[b] == a[:, None]).argmax(1)] = numpy.roll(a, -1)


def connected(graph: SimpleGraph) -> KGGraph:
    """A regular graph with its components amalgamated. The girth does not fall."""
    if graph.is_connected():
        return KGGraph(graph)
    import numpy

    from ..graphs.arrays import derived, distances_from, rows_of

    rows, reached, edges = rows_of(graph).copy(), numpy.zeros(graph.order(), bool), []
    while not reached[start := int(reached.argmin())]:
        reached |= distances_from(graph, [start]) >= 0
        edges.append(spare_edge(graph, start))
    join_in_ring(rows, *numpy.array(edges).T)
    return KGGraph(
        derived(rows, by_rule(made_from("amalgamation", graph), "connected", [graph]), [graph], numpy.arange(len(rows)))
    )


def ring(*arguments: Any) -> KGGraph:
    """As a rule: the pieces, and then how many copies of each."""
    *pieces, copies = arguments
    require_buildable(
        pieces[0].degree(), sum(piece.order() * count for piece, count in zip(pieces, copies, strict=True))
    )
    return amalgamate_in_ring([piece for piece, count in zip(pieces, copies, strict=True) for _ in range(count)])


def join_keeping_girth(first: KGGraph, second: KGGraph) -> KGGraph:
    """An amalgamation in which a shortest cycle of the first graph stays whole."""
    import numpy

    from ..graphs.arrays import derived, rows_of

    lists, cycle = flat_graph(first), short_cycle(flat_graph(first), first.girth())
    on_cycle = {frozenset(edge) for edge in zip(cycle, [*cycle[1:], cycle[0]], strict=True)}
    # It may be a bridge, as the other edge is none.
    edge = next((v, w) for v in cycle for w in lists[v] if {v, w} not in on_cycle)
    rows, shift = numpy.concatenate([rows_of(first), rows_of(second) + first.order()]), first.order()
    join_in_ring(rows, *numpy.array([edge, [v + shift for v in spare_edge(second)]]).T)
    provenance = by_rule(made_from("amalgamation", first, second), "joined", [first, second])
    return KGGraph(derived(rows, provenance, [first, second], numpy.arange(len(rows))))
