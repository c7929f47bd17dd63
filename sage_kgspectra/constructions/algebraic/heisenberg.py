"""Degree k <= q and girth 8 on 2(kq^2 - 4q) vertices, from the Heisenberg geometry over GF(q).

The points are the triples (x, y, z). A line is a column, on which only z varies, or lies over a
line of the (x, y)-plane, with z' - z = xy' - x'y for any two of its points. Around a triangle these
differences add up to twice its area, so there is no triangle, and the incidence graph has girth 8.

Keep k planes of constant x, among them 0 and 1, and the lines {(x, b + sx, c - bx)} of k slopes s.
Those with c - b = 0 or 1, taken over all slopes, meet the planes 0 and 1 in only 2q points each: delete
these lines and points. Every point of another plane lay on one such line for each value of c - b.
If it lost the first, give it its row, the line through it in its plane; if the second, its column.
A row or column meets one such line of each slope, and so gets k points. For rows that fails if 2x = 1,
so that plane is kept only if k = q.
"""

from typing import Any

import numpy

from ... import arguments
from ...graphs.arrays import Array, ints
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...graphs.simple_graph import Hinted, SimpleGraph
from ...groups.fields import Field, field
from ...kernels.graphs.flat_graph import FlatGraph
from ..amalgamation import connected
from .polygons import checked_parameters


def heisenberg_graph(q: Any, k: Any) -> KGGraph:
    """Return a k-regular graph of girth 8 on 2(kq² − 4q) vertices, for a prime power q ≥ k.

    EXAMPLES::

        sage: from sage_kgspectra import heisenberg_graph
        sage: heisenberg_graph(7, 7), heisenberg_graph(11, 11)
        ((7,8)-graph of order 630, (11,8)-graph of order 2574)
    """
    q, _ = checked_parameters(q, 8)
    gf, k = field(q), arguments.integer("the degree k", k, 3, q)
    planes = numpy.array(sorted(range(q), key=lambda x: x > 1 and gf.add(x, x) == 1)[:k])
    x, y, z = (axis.ravel() for axis in numpy.meshgrid(planes, gf.elements, gf.elements, indexing="ij"))
    is_kept = (x > 1) | (gf.sub(z, gf.mul(gf.sub(1, x), y)) > 1)
    x, y, z = x[is_kept], y[is_kept], z[is_kept]
    lines = lines_through(gf, k, x, y, z)
    names, numbers = numpy.unique(lines, return_inverse=True)
    flags = numpy.stack([numpy.arange(len(x)).repeat(k), len(x) + numbers.ravel()], 1)
    point_at = numpy.zeros((q, q, q), int)
    point_at[x, y, z] = numpy.arange(len(x))
    shifts = []
    for step in gf.places:
        moved = x, gf.add(y, step), gf.add(z, gf.mul(gf.sub(1, x), step))
        on_lines = numpy.empty(len(names), int)
        on_lines[numbers.ravel()] = names.searchsorted(lines_through(gf, k, *moved).ravel())
        shifts.append(ints(numpy.concatenate([point_at[moved], len(x) + on_lines])))
    flat = FlatGraph.from_edges(2 * len(x), ints(flags.ravel()))
    graph = SimpleGraph(Hinted(flat, shifts), provenance=Provenance(f"the Heisenberg geometry over GF({q})"))
    return ruled(connected(graph), "heisenberg", q, k)


def lines_through(gf: Field, k: int, x: Array, y: Array, z: Array) -> Array:
    """For each point and slope, a number that names the line, or the row or column that takes its place."""
    q, slopes, x, y, z = gf.q, gf.elements[:k], x[:, None], y[:, None], z[:, None]
    b = gf.sub(y, gf.mul(slopes, x))
    offset = gf.sub(gf.add(z, gf.mul(b, x)), b)
    row, column = q**3 + x * q + gf.sub(z, gf.mul(x, y)), q**3 + (q + x) * q + y
    return numpy.select([offset == 0, offset == 1], [row, column], (slopes * q + b) * q + offset)
