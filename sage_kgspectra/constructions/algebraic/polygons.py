"""The classical generalised polygons, whose incidence graphs meet the Moore bound [DS16].

Each belongs to a matrix group of rank 2: SL(3,q), Sp(4,q) or G2(q). The points
are the images of the first basis vector under that group, and the lines those of
the span of the first two.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from math import comb
from typing import Any, NamedTuple

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.arrays import Array, ints, rows_of
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...graphs.simple_graph import Hinted
from ...groups.fields import Field, field
from ...groups.orbit import orbit
from ...kernels.graphs.flat_graph import FlatGraph
from ...theory.bounds import moore_order
from ...theory.published import has_generalised_polygon

# By girth, the two simple roots: each as the strings of basis vectors that its SL(2) mixes.
ROOTS: dict[int, tuple[list[Any], list[Any]]] = {
    6: ([(0, 1)], [(1, 2)]),
    8: ([(0, 1), (2, 3)], [(1, 2)]),
    12: ([(0, 1), (2, 3, 4), (5, 6)], [(1, 2), (4, 5)]),
}
DIMENSIONS = {6: 3, 8: 4, 12: 7}


class Polygon(NamedTuple):
    """The points come first in ``graph``, in the order of ``vectors``; ``numbers`` is the way back.

    The first point is the first basis vector, and the first line is the span of the first two.
    """

    graph: KGGraph
    vectors: Array
    numbers: Callable[[Array], Array]

    def collineation(self, images: Array) -> Array:
        """The permutation of all vertices, from the images of the ``vectors``."""
        rows, on_points = rows_of(self.graph), self.numbers(images)
        first, second = (rows[on_points[points]] for points in rows[len(on_points) :, :2].T)
        return numpy.concatenate([on_points, first[(first[:, :, None] == second[:, None, :]).any(2)]])


def generalised_polygon(q: Any, girth: Any) -> KGGraph:
    """Return the incidence graph of the plane (girth 6), quadrangle (8) or hexagon (12) over GF(q).

    EXAMPLES::

        sage: from sage_kgspectra import generalised_polygon
        sage: generalised_polygon(4, 8)
        (5,8)-graph of order 170
    """
    return polygon(*checked_parameters(q, girth)).graph


def checked_parameters(q: Any, girth: Any) -> tuple[int, int]:
    q, g = arguments.integer("q", q, 2, arguments.MAX_DEGREE - 1), arguments.girth(girth)
    if not has_generalised_polygon(q + 1, g):
        raise InputError(f"q must be a prime power and the girth 6, 8 or 12, not {q} and {g}")
    arguments.require_buildable(q + 1, moore_order(q + 1, g))
    return q, g


@lru_cache(maxsize=1)
def polygon(q: int, g: int) -> Polygon:
    gf, basis = field(q), numpy.identity(DIMENSIONS[g], int)
    maps = [
        partial(gf.times_matrix, matrix=matrix) for root in ROOTS[g] for matrix in root_matrices(gf, root, len(basis))
    ]
    points = orbit(basis[0], list(maps), gf.projective_keys)
    span = numpy.array([basis[0], *(basis[1] + scalar * basis[0] for scalar in range(q))])

    def numbers(vectors: Array) -> Array:
        return points.numbering.number(gf.projective_keys(vectors))[0]

    first_line, count = numbers(span), len(points.objects)
    on_points = [ints(images) for images in points.images.T]

    def two_least_points(lines: Array) -> Array:
        least = numpy.partition(lines, 1, axis=1)
        return least[:, 0].astype(numpy.int64) * count + least[:, 1]

    lines = orbit(first_line, [images.take for images in on_points], two_least_points)
    flags = numpy.empty((count, q + 1, 2), numpy.int32)
    flags[..., 0], flags[..., 1] = lines.objects, count + numpy.arange(count)[:, None]
    automorphisms = [ints(numpy.concatenate([a, count + b])) for a, b in zip(on_points, lines.images.T, strict=True)]
    provenance = Provenance(f"the generalised {g // 2}-gon over GF({q})")
    graph = KGGraph(
        Hinted(FlatGraph.from_edges(2 * count, flags.ravel()), automorphisms), q + 1, g, provenance=provenance
    )
    return Polygon(ruled(graph, "polygon", q, g), points.objects, numbers)


def root_matrices(gf: Field, strings: list[Any], dimension: int) -> list[Array]:
    """An upper and a lower transvection and a diagonal matrix, which generate the root's SL(2,q)."""
    upper, lower, diagonal = (numpy.identity(dimension, int) for _ in range(3))
    for string in strings:
        for i, v in enumerate(string):
            diagonal[v, v] = gf.power(len(string) - 1 - 2 * i)
            # On a string SL(2) acts as on the homogeneous polynomials of one degree in two variables.
            for j, w in enumerate(string):
                upper[v, w] = comb(len(string) - 1 - i, j - i) % gf.p if j >= i else 0
                lower[v, w] = comb(i, j) % gf.p
    return [upper, lower, diagonal]
