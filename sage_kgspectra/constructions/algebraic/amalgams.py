"""Girth 5: small graphs of girth 5 inserted into the parallel classes of an elliptic semiplane [AABL].

The semiplane has classes of points and of lines, each a copy of one abelian
group. Point y of class x lies on line b of class m if y - b is the voltage of
(x, m). An edge among points and one among lines close a 4-cycle only if they
have the same difference.
"""

from typing import Any, NamedTuple

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.arrays import Array, ints
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...groups.fields import field
from ...kernels.graphs.flat_graph import FlatGraph
from ...theory.primes import is_prime, is_prime_power

NOT_JOINED = -1


class Semiplane(NamedTuple):
    """``sums`` is the group's table. The first row and column of ``voltages`` are 0 where they are joined."""

    name: str
    sums: Array
    voltages: Array


class Inserts(NamedTuple):
    """The edges for the first class of each kind and for every other one, and what the first classes lose."""

    first_points: list[Any]
    points: list[Any]
    first_lines: list[Any]
    lines: list[Any]
    lost_points: list[int]
    lost_lines: list[int]


def semiplane(q: int, cyclic: bool) -> Semiplane:
    """The biaffine plane, on GF(q); or Bose's relative difference set, on the integers mod q - 1."""
    gf = field(q)
    if not cyclic:
        return Semiplane(
            "the biaffine plane", gf.add(gf.elements[:, None], gf.elements), gf.mul(gf.elements[:, None], gf.elements)
        )
    # Points and lines are vectors, incident if their determinant is 1; a class is a direction.
    differences = gf.sub(gf.elements[:, None], gf.elements)
    voltages = numpy.pad(numpy.where(differences, gf.log[differences], NOT_JOINED), [(1, 0), (1, 0)])
    voltages[0, 0] = NOT_JOINED
    residues = numpy.arange(q - 1)
    return Semiplane("Bose's difference set", (residues[:, None] + residues) % (q - 1), voltages)


def amalgam(q: int, cyclic: int, classes: int, *edges: list[Any]) -> KGGraph:
    """Keep the first ``classes`` classes of each kind, and insert ``Inserts(*edges)``."""
    if not is_prime_power(arguments.integer("q", q, 3, arguments.MAX_DEGREE)):
        raise InputError(f"q must be a prime power, not {q}")
    plane, inserts = semiplane(q, bool(cyclic)), Inserts(*edges)
    size, classes = len(plane.sums), arguments.integer("the number of classes", classes, 1, len(plane.voltages))
    arguments.require_buildable(classes, 2 * classes * size)
    x, m = numpy.nonzero(plane.voltages[:classes, :classes] != NOT_JOINED)
    points, lines = x[:, None] * size + plane.sums[plane.voltages[x, m]], (classes + m[:, None]) * size + range(size)
    ends = [numpy.stack([points, lines], 2).ravel()]
    for place in range(2 * classes):
        ends.append(place * size + ints(inserts[2 * (place // classes) + (place % classes > 0)]).ravel())
    kept = numpy.ones(2 * classes * size, bool)
    kept[ints(inserts.lost_points)] = kept[classes * size + ints(inserts.lost_lines)] = False
    pairs = numpy.concatenate(ends).reshape(-1, 2)
    flat = FlatGraph.from_edges(kept.sum(), ints(kept.cumsum() - 1)[pairs[kept[pairs].all(1)].ravel()])
    details = {"classes": classes, "vertices_cut": int((~kept).sum())}
    graph = KGGraph(flat, provenance=Provenance(f"amalgamation into {plane.name} over GF({q})", details))
    return ruled(graph, "amalgam", q, int(cyclic), classes, *edges)


def cycle_amalgam(q: Any, k: Any = None) -> KGGraph:
    """Return a k-regular graph of girth 5 and order 2q(k - 2), for a prime q from 5 on; by default k = q + 2.

    Cycles of step 1 go into the point classes of the biaffine plane, and cycles of step 2 into the line classes.

    EXAMPLES::

        sage: from sage_kgspectra import cycle_amalgam
        sage: cycle_amalgam(5).is_isomorphic(graphs.HoffmanSingletonGraph())
        True
    """
    if not is_prime(q := arguments.integer("q", q, 5, arguments.MAX_DEGREE)):
        raise InputError(f"q must be a prime, not {q}")
    k = q + 2 if k is None else arguments.integer("the degree k", k, 3, q + 2)
    first, second = ([(v, (v + step) % q) for v in range(q)] for step in (1, 2))
    return ruled(amalgam(q, False, k - 2, first, first, second, second, [], []), "cycle amalgam", q, k)
