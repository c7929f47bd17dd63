"""Bipartite graphs of girth at least 6 for whole ranges of even orders, and just below them."""

from collections.abc import Sequence
from itertools import product

import numpy

from ...arguments import require_buildable
from ...errors import InputError
from ...graphs.arrays import dual_rows, from_rows, rotation
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.provenance import Provenance
from ...groups.fields import Field, field
from ...theory.primes import is_prime_power
from ..amalgamation import connected


def ruler_graph(marks: Sequence[int], n: int) -> KGGraph:
    """Vertex 2x is joined to 2(x + m) + 1 for each mark m. Distinct differences mod n/2 leave no 4-cycle."""
    require_buildable(len(marks), n)
    steps, vertices = 2 * numpy.array(marks) + 1, numpy.arange(n)[:, None]
    provenance = Provenance("voltages from a Golomb ruler", {"marks": list(marks)})
    graph = from_rows((vertices + (1 - 2 * (vertices % 2)) * steps) % n, provenance, rotation(n, 2))
    return ruled(connected(graph), "ruler", list(marks), n)


def extended_plane(q: int, k: int, n: int) -> KGGraph:
    """For even n from 2kq to 2q(q + 1): t classes of q points and of q lines of AG(2,q), and up to q more of each.

    Class i has the points (x, y) with x = x[i], and the lines y = m[i] x + c. It is joined to k classes of the other
    kind, its own among them. Below 2q^2, m[i] x[i] = 1. The point (0, c) then takes over the line c of the first k
    classes, and the line y = 1 + c the points that those have lost, so that all is still part of the plane.

    With all q classes in use, a new point and a new line split k - 1 edges within one class (Martinetti's step).
    """
    require_buildable(k, n)
    if not (is_prime_power(q) and 3 <= k <= q and 2 * k * q <= n <= 2 * q * (q + 1) and n % 2 == 0):
        raise InputError(f"the plane over a field of {q} elements gives no {k}-regular graph of order {n}")
    gf, half, t = field(q), n // 2, min(q, n // 2 // q)
    x = gf.elements[q - t :]
    m, extra = x if t == q else gf.inv(x), numpy.arange(t * q, half)
    classes = (numpy.arange(t)[:, None] + numpy.arange(k)) % t
    # For each line, its points. The first column stays within the class.
    heights = gf.add(gf.mul(m[:, None], x[classes])[:, None, :], gf.elements[:, None])
    points = numpy.zeros((half, k), int)
    points[: t * q] = (classes[:, None, :] * q + heights).reshape(-1, k)
    new = extra[:, None] - t * q
    split = new * q + numpy.arange(k - 1) if t == q else new + q * numpy.arange(k)
    points[extra] = extra[:, None]
    points[extra, : split.shape[1]] = points[split, 0]
    points[split, 0] = extra[:, None]
    lines = dual_rows(points)
    provenance = Provenance("extending part of an affine plane", {"field_size": q, "classes": t})
    return ruled(connected(from_rows(numpy.concatenate([lines + half, points]), provenance)), "extended plane", q, k, n)


def punctured_plane(q: int, k: int, lost: int) -> KGGraph:
    """A k-regular part of PG(2,q) with kq - lost points, for lost = 1 and k <= q, or lost = 2 and k < q.

    The manual proves it. A point is (x, y) and a line (m, c); the height q stands for a slope's point at infinity,
    and for the vertical line at x = m.
    """
    require_buildable(k, 2 * (k * q - lost))
    if not (is_prime_power(q) and lost in (1, 2) and 3 <= k <= q + 1 - lost):
        raise InputError(f"the plane over a field of {q} elements gives no {k}-regular graph on {k * q - lost} points")
    gf, b = field(q), 2
    columns, slopes, paired = (range(k), range(k), {}) if lost == 1 else columns_and_slopes(gf, k, b)
    flags = set[tuple[tuple[int, int], tuple[int, int]]]()
    for x, m in product(columns, slopes):
        for c, y in enumerate(gf.add(gf.mul(m, x), gf.elements).tolist()):
            is_origin, is_on_lost_line, is_lost_line = x == y == 0, lost == 2 and y == 1, lost == 2 and (m, c) == (0, 1)
            if not (is_origin or is_lost_line or (c == 0 and is_on_lost_line)):
                flags.add(((m, q) if is_on_lost_line else (x, y), (x, q) if c == 0 else (m, c)))
    for x, m in paired.items():
        point = x, int(gf.mul(b, x))
        line = m, int(gf.sub(point[1], gf.mul(m, x)))
        flags ^= {(point, line), (point, (x, q)), ((m, q), line)}
    half = k * q - lost
    lines = numpy.unique([line for _, line in sorted(flags)], axis=0, return_inverse=True)[1].reshape(half, k)
    rows = numpy.concatenate([lines + half, dual_rows(lines)])
    provenance = Provenance("deleting points and lines of an affine plane", {"field_size": q, "points": half})
    return ruled(connected(from_rows(rows, provenance)), "punctured plane", q, k, lost)


def columns_and_slopes(gf: Field, k: int, b: int) -> tuple[list[int], list[int], dict[int, int]]:
    """The last gives a slope to each x in a union of orbits of x -> (1 - x)/(1 - bx), with k - 1 or k - 2 members."""
    pole = int(gf.inv(b))
    image = {x: int(gf.mul(gf.sub(1, x), gf.inv(gf.sub(1, gf.mul(b, x))))) for x in range(2, gf.q) if x != pole}
    chosen = set[int]()
    for x in sorted(image, key=lambda x: image[x] == x):
        if len(chosen | {x, image[x]}) < k:
            chosen |= {x, image[x]}
    is_short = len(chosen) < k - 1
    paired = {x: int(gf.inv(image[x])) for x in sorted(chosen)}
    return [0, *paired, *[pole] * is_short], [0, *paired.values(), *[1] * is_short], paired
