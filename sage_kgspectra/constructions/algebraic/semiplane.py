"""A (12,6)-graph of order 270: the incidence graph of a configuration with 135 points, an elliptic semiplane.

From memory, Mathon found such a configuration first, so we claim no novelty. Ours covers a symmetric 2-(45,12,3)
design three times. Points and lines are triples (i, x, z), with i modulo 5, x in GF(3)^2 and z in GF(3).

Let A map (a, b) to (b, a+b); it has order 8. For j = 0, 1, 2, 3, the point (i, x, z) lies on the line
(i + 2^j, y, z + w) if A^j x = (t, u) and A^(5j) y = (t, v) have the same first coordinate.
Here w = uv - t^2 for even j, and w = 1 + (u-v)^2 - t(u+v) for odd j.

We found these voltages by linear algebra: the three paths of length 2 between two points of the design need different
voltages, whose sum is then 0. No verdict rests on the formula, as the girth of the graph is checked.
"""

from itertools import product

import numpy

from ...graphs.arrays import dual_rows, from_rows
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance

SHAPE = 5, 3, 3, 3


def semiplane() -> KGGraph:
    step, columns = numpy.array([[0, 1], [1, 1]]), []
    i, *x, z = numpy.indices(SHAPE).reshape(len(SHAPE), -1)
    for j, v in product(range(4), range(3)):
        t, u = numpy.linalg.matrix_power(step, j) @ x
        y = numpy.linalg.matrix_power(step, -5 * j % 8) @ [t, numpy.full_like(t, v)]
        voltage = 1 + (u - v) ** 2 - t * (u + v) if j % 2 else u * v - t**2
        columns.append(numpy.ravel_multi_index((i + 2**j, *y, z + voltage), SHAPE, mode="wrap"))
    lines = numpy.stack(columns, axis=1)
    rows = numpy.concatenate([lines + len(lines), dual_rows(lines)])
    return ruled(from_rows(rows, Provenance("a threefold cover of a symmetric 2-(45,12,3) design")), "semiplane")
