"""Regular subgraphs of the polygons, for the degrees k where k - 1 is no prime power.

Deleting a set of which every other vertex has exactly t neighbours lowers the
degree by t. The orders are those of ``theory.family_orders``.
"""

from collections.abc import Iterator
from itertools import islice
from math import isqrt
from random import Random
from typing import Any

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.arrays import Array, distances_from, edited, from_rows, periodic_rows, rotation, rows_of
from ...graphs.convexity import thin_subpolygons
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...graphs.simple_graph import SimpleGraph
from ...groups.fields import field
from ...theory import family_orders
from ..amalgamation import connected
from ..steps.factor import regular_factor
from .polygons import checked_parameters, generalised_polygon

MOST_PLACEMENTS = 500


def polygon_subgraph(q: Any, girth: Any, k: Any) -> KGGraph:
    """Return the smallest k-regular subgraph that we know of the generalised polygon over GF(q).

    Its girth is at least that of the polygon.

    EXAMPLES::

        sage: from sage_kgspectra import polygon_subgraph
        sage: polygon_subgraph(16, 6, 15), polygon_subgraph(11, 8, 11)
        ((15,6)-graph of order 462, (11,8)-graph of order 2618)
    """
    q, g = checked_parameters(q, girth)
    k = arguments.integer("the degree k", k, 3, q)
    _, degree, (name, *parameters) = min(family_orders.polygon_subgraphs(q, g, k))
    graph = SUBGRAPHS[name](*parameters)
    return graph if degree == k else connected(regular_factor(graph, k))


def without(host: KGGraph, gone: Array, method: str, *rule: Any) -> KGGraph:
    return ruled(connected(edited(host, numpy.flatnonzero(gone), [], made_from(method, host))), *rule)


def ball(host: SimpleGraph, centres: Any, radius: int) -> Array:
    return distances_from(host, centres, radius) >= 0


def affine_part(q: int, g: int, k: int) -> KGGraph:
    """Keep what is farthest from an edge, and of that only what lies behind k of each end's neighbours."""
    host = generalised_polygon(q, g)
    k, rows = arguments.integer("the degree k", k, 3, q), rows_of(host)
    edge = 0, rows[0, 0]
    given_up = [w for v in edge for w in numpy.setdiff1d(rows[v], edge)[k:]]
    gone = ball(host, [*edge, *given_up], g // 2 - 2)
    return without(host, gone, "keeping part of the affine geometry", "affine", q, g, k)


def without_two_balls(q: int, g: int) -> KGGraph:
    """Degree q: delete all that is within g/2 - 2 of a point or of a line that is far from it."""
    host = generalised_polygon(q, g)
    far = distances_from(host, [0])[host.order() // 2 :].argmax() + host.order() // 2
    return without(host, ball(host, [0, far], g // 2 - 2), "deleting two balls", "balls", q, g)


def without_hyperplanes(q: int, g: int) -> KGGraph:
    """Degree q: delete a set of points that meets every line, and a set of lines that meets every point.

    One comes from a thin subpolygon. The other is a ball, or in a quadrangle of
    even order a thin subpolygon of the dual. They are placed to overlap least.
    """
    host = generalised_polygon(q, g)
    thin, corner = next(thin_subpolygons(host, Random(0)))
    first = ball(host, thin, g // 4 - 2)

    def placements() -> Iterator[Array]:
        if g == 8 and q % 2 == 0:
            others = thin_subpolygons(host, Random(1), host.order() - 1 - corner)
            yield from (ball(host, other, 0) for other, _ in others)
        kinds = 2 * distances_from(host, thin) + (numpy.arange(host.order()) < host.order() // 2)
        yield from (ball(host, [v], g // 2 - 2) for v in numpy.unique(kinds, return_index=True)[1])

    for second in islice(placements(), MOST_PLACEMENTS):
        kept = ~(first | second)
        if kept.sum() == family_orders.without_hyperplanes(q, g) and (kept[rows_of(host)[kept]].sum(1) == q).all():
            return without(host, ~kept, "deleting two geometric hyperplanes", "hyperplanes", q, g)
    raise InputError(f"no two hyperplanes fit in the polygon of girth {g} over GF({q})")


def without_section(q: int) -> KGGraph:
    """Degree q in the hexagon: delete a hyperplane of points, and the lines that meet its section with a second.

    Points that lose all their lines go too. The first hyperplane comes from a thin
    subhexagon, and the second is a ball.
    """
    host = generalised_polygon(q, 12)
    rows, (thin, _) = rows_of(host), next(thin_subpolygons(host, Random(0), 0))
    distances, is_point = distances_from(host, thin), numpy.arange(host.order()) < host.order() // 2
    first = is_point & (distances <= 1)
    for centre in numpy.unique(distances[is_point], return_index=True)[1]:
        lines = (first & ball(host, [centre], 4))[rows].any(1)
        gone = first | lines | lines[rows].all(1)
        if (~gone).sum() == family_orders.without_section(q):
            return without(host, gone, "deleting a hyperplane and the lines through a section", "section", q)
    raise InputError(f"no section fits in the hexagon over GF({q})")


def without_baer_subplanes(q: int, k: int) -> KGGraph:
    """For a square q, delete q + 1 - k of the disjoint Baer subplanes into which a Singer cycle splits the plane."""
    q, _ = checked_parameters(q, 6)
    if isqrt(q) ** 2 != q:
        raise InputError(f"only a plane of square order has Baer subplanes, and {q} is no square")
    k = arguments.integer("the degree k", k, max(3, isqrt(q) + 1), q)
    n, subplanes, line = q * q + q + 1, q - isqrt(q) + 1, singer_line(q)
    # Shift the line so that it lies in the subplane of the multiples of ``subplanes``.
    line -= numpy.bincount(line % subplanes).argmax()
    rows = numpy.concatenate([n + periodic_rows(n, [-line]), periodic_rows(n, [line])])
    turn = numpy.concatenate([rotation(n, 1), n + rotation(n, 1)])
    host = KGGraph(from_rows(rows, Provenance(f"Singer's difference set over GF({q})"), turn))
    return without(host, numpy.arange(2 * n) % subplanes <= q - k, "deleting Baer subplanes", "baer", q, k)


def singer_line(q: int) -> Array:
    """The places of the zeros in one projective period of a linear recurrence of order 3."""
    gf, n, random = field(q), q * q + q + 1, Random(0)
    sums, products = (operation(gf.elements[:, None], gf.elements).tolist() for operation in (gf.add, gf.mul))
    while True:
        a, b, c = (products[random.randrange(1, q)] for _ in range(3))
        terms = [0, 0, 1]
        while len(terms) < n + 3 and (len(terms) == 3 or terms[-3] or terms[-2]):
            terms.append(sums[sums[a[terms[-1]]][b[terms[-2]]]][c[terms[-3]]])
        if len(terms) == n + 3 and not (terms[-3] or terms[-2]):
            return numpy.flatnonzero(numpy.array(terms[:n]) == 0)


SUBGRAPHS: dict[str, Any] = {
    "affine": affine_part,
    "balls": without_two_balls,
    "hyperplanes": without_hyperplanes,
    "section": without_section,
    "baer": without_baer_subplanes,
}
