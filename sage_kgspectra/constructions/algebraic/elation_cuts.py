"""Girth 7, by excision from a q-regular subgraph of the quadrangle over GF(q), for even q.

The q - 1 elations with one centre are involutions. Each pairs the neighbours of the vertices on one branch.
"""

from functools import lru_cache
from typing import Any

import numpy

from ... import arguments
from ...errors import InputError
from ...graphs.arrays import Array, edited, ints, rows_of
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.simple_graph import rule_of
from ...groups.fields import field
from ..excision.cut import Cut
from .polygons import polygon

METHOD_NAME = "excision along elations"


def is_fit_host(rule: Any, degree: int) -> bool:
    """Whether the rule deletes vertices from the quadrangle, and leaves an even degree q."""
    is_cut = degree % 2 == 0 and rule[0] == "cut" and tuple(rule[1]) == ("polygon", degree, 8)
    return is_cut and not len(Cut.from_code(rule[2]).added)


def elation(q: int, centre: int, scalar: int) -> Array:
    """The permutation of the vertices. The symplectic form pairs each coordinate with its mirror image."""
    gf, geometry = field(q), polygon(q, 8)
    points = [centre] if centre < len(geometry.vectors) else rows_of(geometry.graph)[centre, :2]
    matrix = numpy.identity(4, int)
    for u, v in zip(geometry.vectors[points], geometry.vectors[points][::-1], strict=True):
        matrix = gf.add(matrix, gf.mul(gf.mul(u[::-1, None], v), scalar))
    return geometry.collineation(gf.times_matrix(geometry.vectors, matrix))


@lru_cache(maxsize=1)
def removable(q: int, code: str) -> tuple[Array, Array]:
    """The vertices that can go, and for each the new edges, in the subgraph's numbering. The best centre is taken.

    A vertex can go if the subgraph lacks its neighbour towards the centre, so that the elation pairs the other q.
    """
    rows = rows_of(polygon(q, 8).graph)
    kept = numpy.ones(len(rows), bool)
    kept[Cut.from_code(code).removed] = False
    yields = kept[rows].sum(1) * ~kept
    centre = int((numpy.sort(yields[rows], axis=1)[:, 2:].sum(1) * ~kept).argmax())
    branches = rows[centre][numpy.argsort(-yields[rows[centre]], kind="stable")]
    vertices, edges = [], []
    for scalar, branch in enumerate(branches[: q - 1], 1):
        partner = elation(q, centre, scalar)
        for v in rows[branch][kept[rows[branch]] & ~kept[branch]]:
            vertices.append(v)
            edges.append([(w, partner[w]) for w in rows[v] if w < partner[w]])
    numbers = kept.cumsum() - 1
    return numbers[ints(vertices)], numbers[ints(edges)]


def orders_from(host: KGGraph) -> range:
    if not is_fit_host(rule := rule_of(host), host.degree()):
        raise InputError("the host must be a q-regular induced subgraph of the quadrangle over GF(q), for an even q")
    return range(host.order() - len(removable(host.degree(), rule[2])[0]), host.order())


def elation_cut(host: KGGraph, n: int) -> KGGraph:
    orders = orders_from(host)
    count = host.order() - arguments.integer("the order", n, orders.start, orders.stop - 1)
    vertices, edges = removable(host.degree(), rule_of(host)[2])
    graph = edited(host, vertices[:count], edges[:count], made_from(METHOD_NAME, host, vertices_cut=count))
    return ruled(graph, "elations", rule_of(host), n)
