"""Sets of vertices that are closed under short paths."""

from collections.abc import Iterator
from random import Random

import numpy

from .arrays import Array, distances_from, rows_of
from .simple_graph import SimpleGraph


def geodesic_closure(graph: SimpleGraph, a: int, b: int, most: int) -> Array | None:
    """The least set with a and b that holds all paths of up to half the girth between its members on their side.

    The graph is bipartite. For two opposite vertices of a polygon the set is a
    subpolygon. ``None`` if it has more than ``most`` vertices.
    """
    rows, radius = rows_of(graph), (graph.girth() or 0) // 2
    inside, corners = numpy.zeros(graph.order(), bool), [a, b]
    inside[corners] = True
    for v in corners:
        # The last layer is most of the graph. Of the members left unseen, only those in it have a step back.
        distance, layer = distances_from(graph, [v], radius - 1), numpy.empty(0, int)
        members = numpy.flatnonzero(inside)
        depths = numpy.where(distance[members] < 0, radius, distance[members])
        for step in range(radius, 0, -1):
            if step % 2 == 0:
                layer = numpy.union1d(layer, members[depths == step])
            layer = numpy.unique(rows[layer][distance[rows[layer]] == step - 1])
            corners += layer[~inside[layer]].tolist() if step % 2 else []
            inside[layer] = True
        if numpy.count_nonzero(inside) > most:
            return None
    return numpy.flatnonzero(inside)


def thin_subpolygons(graph: SimpleGraph, random: Random, *corners: int) -> Iterator[tuple[Array, int]]:
    """Small closures of a corner and a random vertex opposite to it, each with its corner.

    By default the corner is the first vertex or the last, whichever gives one.
    """
    # A thin subpolygon of degree k has about k^(g/4) vertices, and the polygon the square of that over k.
    most = 2 * (graph.degree() or 0) ** ((graph.girth() or 0) // 4)
    for corner in corners or (0, graph.order() - 1):
        opposite = numpy.flatnonzero(distances_from(graph, [corner]) == (graph.girth() or 0) // 2)
        while len(opposite):
            closure = geodesic_closure(graph, corner, int(random.choice(opposite)), min(most, graph.order() - 1))
            if closure is None:
                break
            yield closure, corner
