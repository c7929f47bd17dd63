"""The orders of the algebraic families, so that they are known without building anything.

A listing gives (order, degree, rule); ``constructions.recorded.rules`` builds the graph from the rule.
"""

from collections.abc import Iterator
from math import gcd, isqrt
from typing import Any

from .bounds import moore_order

Member = tuple[int, int, tuple[Any, ...]]
SEMIPLANE_DEGREE, SEMIPLANE_ORDER = 12, 270


def without_hyperplanes(q: int, g: int) -> int:
    if g == 12:
        return 2 * (q**5 - q**3 - q**2)
    # Over GF(4) the two hyperplanes always overlap in eight vertices.
    return 2 * q * (q * q - 2) if q % 2 else 2 * (q**3 - 3 * q - 2) + 8 * (q == 4)


def without_section(q: int) -> int:
    return 2 * (q**5 - 2 * q**3)


def polygon_subgraphs(q: int, g: int, k: int) -> Iterator[Member]:
    """Bipartite graphs of girth at least g, and of degree k or more, for k <= q."""
    yield 2 * k * q ** (g // 2 - 2), k, ("affine", q, g, k)
    yield 2 * q ** (g // 2 - 3) * (q * q - 1), q, ("balls", q, g)
    if g == 12:
        yield without_section(q), q, ("section", q)
    if g > 6:
        yield without_hyperplanes(q, g), q, ("hyperplanes", q, g)
    elif isqrt(q) ** 2 == q and k > isqrt(q):
        yield 2 * (k - isqrt(q)) * (q + isqrt(q) + 1), k, ("baer", q, k)


def pairing_steps(q: int) -> list[int]:
    """The steps, up to sign, by which the integers mod q - 1 fall into pairs."""
    return [step for step in range(1, (q + 1) // 2) if (q - 1) // gcd(step, q - 1) % 2 == 0]


def excised_polygon(q: int, g: int) -> int | None:
    """The order of the explicit (q + 1, g - 1)-graph in the polygon of girth 8 or 12, if there is one."""
    if q % 2 == 0:
        cut = q * q + 2 if g == 8 else q**3 + 2 * q + 2
    elif q < g - 2:
        return None
    else:
        cut = (q + 1) * (2 + len(pairing_steps(q))) if g == 8 else 2 * (q * q + q + 1)
    return moore_order(q + 1, g) - cut if q > 2 else None


def without_subhexagon(q: int) -> int:
    """For odd q, a graph of degree q + 1 and girth at least 10."""
    return moore_order(q + 1, 12) - (q + 3) * (q * q + q + 1)


def lazebnik_ustimenko(m: int, q: int, k: int) -> int:
    """A multiple of the order of a k-regular component in D(m,q), whose girth is at least m + 5 for odd m [LUW]."""
    return 2 * k * q ** (m - (m + 2) // 4)


def heisenberg(q: int, k: int) -> int:
    return 2 * (k * q * q - 4 * q)


def seven_layers(q: int, k: int) -> int:
    """For even k <= q, a graph of girth at least 6 that is not bipartite."""
    return 7 * k * q // 2
