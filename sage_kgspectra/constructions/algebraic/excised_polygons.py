"""Girths 7, 10 and 11, by explicit excision from the quadrangles and hexagons.

A new edge joins two neighbours of a removed vertex, and shortens a cycle by one.
The pairs are chosen so that no shortest cycle of the polygon gets two.
"""

from math import gcd
from random import Random
from typing import Any

import numpy

from ...errors import InputError
from ...graphs.arrays import Array, distances_from, edited, rows_of
from ...graphs.convexity import thin_subpolygons
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph, ruled
from ...groups.fields import field
from ...theory import family_orders
from ..amalgamation import connected
from ..excision.cut import Cut, paired_neighbours
from .polygons import checked_parameters, polygon


def excised_polygon(q: Any, girth: Any) -> KGGraph:
    """Return a graph of degree q + 1 and girth 7 or 11, cut out of the generalised polygon over GF(q).

    It takes an even q from 4 on, or an odd one from 7 on for girth 7 and from 11 on for girth 11.

    EXAMPLES::

        sage: from sage_kgspectra import excised_polygon
        sage: excised_polygon(4, 7), excised_polygon(7, 7), excised_polygon(4, 11)
        ((5,7)-graph of order 152, (8,7)-graph of order 768, (5,11)-graph of order 2656)
    """
    if girth not in (7, 11):
        raise InputError(f"the girth must be 7 or 11, not {girth!r}")
    q, g = checked_parameters(q, girth + 1)
    if family_orders.excised_polygon(q, g) is None:
        raise InputError(f"q = {q} is too small for an explicit excision of girth {girth}")
    host, cut = polygon(q, g).graph, explicit_cut(q, g)
    graph = edited(host, cut.removed, cut.added, made_from("explicit excision", host, vertices_cut=len(cut.removed)))
    return ruled(graph, "excised polygon", q, g - 1)


def without_subhexagon(q: int) -> KGGraph:
    """Odd q, girth at least 10: remove a thin subhexagon, and pair the other neighbours of its vertices in any way.

    A cycle with j new edges has length at least 12 - j. The subhexagon has diameter 6, so its
    neighbours are at least 4 apart in the rest, and a cycle with three new edges has length 15 or more.
    """
    host = polygon(*checked_parameters(q, 12)).graph
    if q % 2 == 0:
        raise InputError(f"q must be odd, not {q}")
    thin, _ = next(thin_subpolygons(host, Random(0)))
    provenance = made_from("cutting out a thin subhexagon", host, vertices_cut=len(thin))
    return ruled(
        connected(edited(host, thin, paired_neighbours(host, thin, thin), provenance)), "without subhexagon", q
    )


def explicit_cut(q: int, g: int) -> Cut:
    return tree_cut(q, g) if q % 2 == 0 else grid_cut(q) if g == 8 else subplane_cut(polygon(q, g).graph)


def tree_cut(q: int, g: int) -> Cut:
    """Even q: remove a ball of radius g/4, two of whose branches end one step early.

    The q - 1 elations that fix the ball are involutions. Each pairs the
    neighbours of one full branch, so pairs of different branches never face each other.
    """
    host, elations = polygon(q, g).graph, central_elations(q, g)
    rows, centre = rows_of(host), 0 if g == 8 else host.order() // 2
    depth = distances_from(host, [centre], g // 4 + 1)
    removed, added = [numpy.flatnonzero((depth >= 0) & (depth < g // 4))], []
    for branch, elation in zip(rows[centre], [*elations, None, None], strict=True):
        below = distances_from(host, [branch], g // 4)
        if elation is None:
            middles = numpy.flatnonzero((depth == g // 4 - 1) & (below == g // 4 - 2))
            added.append(paired_neighbours(host, removed[0], middles))
        else:
            removed.append(numpy.flatnonzero((depth == g // 4) & (below == g // 4 - 1)))
            leaves = numpy.flatnonzero((depth == g // 4 + 1) & (below == g // 4))
            added.append(numpy.stack([leaves, elation[leaves]], 1)[leaves < elation[leaves]])
    return Cut(numpy.concatenate(removed), numpy.concatenate(added))


def central_elations(q: int, g: int) -> list[Array]:
    """The root group of the highest root, without the identity."""
    gf, geometry = field(q), polygon(q, g)
    last, matrices = geometry.vectors.shape[1] - 1, []
    for scalar in range(1, q):
        matrix = numpy.identity(last + 1, int)
        matrix[([last], [0]) if g == 8 else ([last - 1, last], [0, 1])] = scalar
        matrices.append(matrix)
    return [geometry.collineation(gf.times_matrix(geometry.vectors, matrix)) for matrix in matrices]


def grid_cut(q: int) -> Cut:
    """Odd q: remove two polar hyperbolic lines, and some rows of the grid of lines that join them.

    The other rows become cycles. A removed line's remaining points are x + cy
    for c in the multiplicative group; each row pairs them by a ratio of its own.
    """
    gf, geometry = field(q), polygon(q, 8)
    rows, vectors = rows_of(geometry.graph), geometry.vectors
    xs, ys = (numpy.flatnonzero(~vectors[:, zeros].any(1)) for zeros in ([1, 2], [0, 3]))
    steps = family_orders.pairing_steps(q)
    removed, added = [xs, ys], [cycles_through(rows[xs[len(steps) :]])]
    for x, step in zip(xs, steps, strict=False):
        starts = [
            (first + 2 * step * i) for first in range(gcd(step, q - 1)) for i in range((q - 1) // gcd(step, q - 1) // 2)
        ]
        scalars = gf.power(numpy.array(starts)[:, None] + [0, step])
        points = gf.add(vectors[x], gf.mul(scalars[None, :, :, None], vectors[ys][:, None, None, :]))
        removed.append(rows[x])
        added.append(geometry.numbers(points.reshape(-1, 4)).reshape(-1, 2))
    return Cut(numpy.concatenate(removed), numpy.concatenate(added))


def subplane_cut(host: KGGraph) -> Cut:
    """Odd q: a thin subhexagon is the flags of a plane. Remove that plane; each point's flags become a cycle."""
    thin, corner = next(thin_subpolygons(host, Random(0)))
    distance = distances_from(host, [corner])[thin]
    return Cut(thin[distance % 2 == 0], cycles_through(rows_of(host)[thin[distance % 4 == 0]]))


def cycles_through(rows: Array) -> Array:
    return numpy.stack([rows, numpy.roll(rows, 1, axis=1)], 2).reshape(-1, 2)
