"""The graphs that a rule builds on demand, so that they need not be stored."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice, product
from math import isqrt
from typing import NamedTuple

from ..arguments import is_buildable
from ..constructions import small_girth
from ..constructions.amalgamation import amalgamate_in_ring
from ..constructions.circulant import circulant_variant
from ..constructions.recorded.rules import follow
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import Rule
from ..storage.graph_run import GraphRun
from ..storage.witness import Witness
from ..theory import family_orders
from ..theory.bounds import moore_order
from ..theory.golomb import golomb_ruler
from ..theory.names import POLYGONS
from ..theory.primes import is_prime, prime_powers
from ..theory.published import POLYGON_GIRTHS

# Larger fields give larger graphs, which help only to fill the gaps between sums.
FIELDS_USED = 5
# From this degree on, the planes alone give every order that a ruler would.
LONGEST_RULER = 24
LARGEST_POLYGON_GIRTH = max(POLYGON_GIRTHS)
NAMES = {
    "polygon": "the {polygon}",
    "affine": "an affine part of the {polygon}",
    "balls": "the {polygon} less two balls",
    "hyperplanes": "the {polygon} less two geometric hyperplanes",
    "section": "the {polygon} less a geometric hyperplane and the lines of a section",
    "baer": "the {polygon} less some Baer subplanes",
    "heisenberg": "part of the Heisenberg geometry over GF({q})",
    "excised polygon": "an explicit excision from the {polygon}",
    "cycle amalgam": "the biaffine plane over GF({q}) with cycles inserted",
    "cd": "a graph CD(m,q) of Lazebnik, Ustimenko and Woldar",
    "without subhexagon": "the generalised hexagon over GF({q}) less a thin subhexagon",
    "extended plane": "part of an affine plane, extended by points and lines",
    "punctured plane": "a configuration on kq - {last} points in the projective plane over GF({q})",
    "ruler": "the graph of a Golomb ruler",
    "seven layers": "the graph of seven layers over GF({q})",
    "semiplane": "an elliptic semiplane with 135 points (from memory, Mathon found one before us)",
}


class Source(NamedTuple):
    """A k-regular graph of order n and girth at least g. ``fits`` says whether it can be built within the limits.

    With a ``stride``, it is the first of ``length`` such graphs, and ``build`` takes a place among them.
    """

    k: int
    g: int
    n: int
    bipartite: bool
    name: str
    fits: bool
    rule: Callable[[], Rule]
    build: Callable[..., KGGraph]
    length: int = 1
    stride: int = 0
    is_exchange: bool = False


def stored_sources(kept: Witness | GraphRun) -> list[Source]:
    k, g = kept.k, kept.g
    if isinstance(kept, Witness):
        return [Source(k, g, kept.n, kept.bipartite, f"a stored ({k},{g})-graph", True, kept.rule, kept.checked)]
    name = f"a stored ({k},{g})-graph that was found by {kept.method}"
    return [
        series(k, g, orders, kept.bipartite, name, kept.graph)._replace(is_exchange=kept.is_exchange)
        for orders in kept.ranges()
    ]


def series(k: int, g: int, orders: range, bipartite: bool, name: str, build: Callable[[int], KGGraph]) -> Source:
    return Source(
        k, g, orders[0], bipartite, name, True, tuple, lambda place: build(orders[place]), len(orders), orders.step
    )


def girth_six_series(k: int) -> Iterator[Source]:
    """Every even order that the planes give, until splices take over, and those of a Golomb ruler."""
    first = 2 * k * next(prime_powers(k))
    reached, last = first - 2, 2 * first + 4 * k
    for q in prime_powers(k):
        if reached >= last:
            break
        orders = range(max(2 * k * q, reached + 2), min(2 * q * (q + 1), last) + 1, 2)
        if orders:
            yield series(k, 6, orders, True, NAMES["extended plane"], partial(by_order, ("extended plane", q, k)))
        reached = max(reached, 2 * q * (q + 1))
    if k <= LONGEST_RULER and (orders := range(4 * (marks := golomb_ruler(k))[-1] + 2, last + 1, 2)):
        yield series(k, 6, orders, True, NAMES["ruler"], partial(by_order, ("ruler", marks)))


def by_order(rule: Rule, n: int) -> KGGraph:
    return follow((*rule, n))


def algebraic_sources(k: int, g: int) -> Iterator[Source]:
    """Of degree k or more, and of girth g or more."""
    for q in islice(prime_powers(k - 1), FIELDS_USED):
        for girth in POLYGON_GIRTHS:
            if girth < g:
                continue
            fits = is_buildable(q + 1, moore_order(q + 1, girth))
            yield member((moore_order(q + 1, girth), q + 1, ("polygon", q, girth)), girth, fits)
            if q >= k:
                yield from (member(entry, girth, fits) for entry in family_orders.polygon_subgraphs(q, girth, k))
            elif girth > max(g, 6) and (n := family_orders.excised_polygon(q, girth)):
                yield member((n, k, ("excised polygon", q, girth - 1)), girth - 1, fits)
        if q == k - 1 and q % 2 and 8 < g <= 10:
            entry = family_orders.without_subhexagon(q), k, ("without subhexagon", q)
            yield member(entry, 10, is_buildable(k, moore_order(k, 12)))._replace(bipartite=False)
        if q >= k and g <= 8:
            fits = is_buildable(q + 1, moore_order(q + 1, 8))
            yield member((family_orders.heisenberg(q, k), k, ("heisenberg", q, k)), 8, fits)
    if g <= 6:
        yield from girth_six_series(k)
        for q, lost in product(islice(prime_powers(k), FIELDS_USED), (1, 2)):
            if k <= q + 1 - lost:
                n = 2 * (k * q - lost)
                yield member((n, k, ("punctured plane", q, k, lost)), 6, is_buildable(k, n))
        for q in islice(prime_powers(k), 0 if k % 2 else FIELDS_USED):
            n = family_orders.seven_layers(q, k)
            yield member((n, k, ("seven layers", q, k)), 6, is_buildable(k, n))._replace(bipartite=False)
        if k == family_orders.SEMIPLANE_DEGREE:
            yield member((family_orders.SEMIPLANE_ORDER, k, ("semiplane",)), 6, True)
    if g == 5:
        for q in filter(is_prime, range(max(5, k - 2), k + isqrt(k) + 4)):
            yield member((2 * q * (k - 2), k, ("cycle amalgam", q, k)), 5, is_buildable(k, 2 * q * (k - 2)))
    # Up to girth 12 the polygons are smaller.
    m = max(g, LARGEST_POLYGON_GIRTH + 1) - 5 | 1
    for q in islice(prime_powers(k), FIELDS_USED if g >= LARGEST_POLYGON_GIRTH else 0):
        n = family_orders.lazebnik_ustimenko(m, q, k)
        yield member((n, k, ("cd", m, q, k)), m + 5, is_buildable(k, n))


def member(entry: family_orders.Member, g: int, fits: bool) -> Source:
    n, k, rule = entry
    q = rule[1] if rule[1:] else None
    name = NAMES[rule[0]].format(q=q, last=rule[-1], polygon=f"{POLYGONS.get(g + g % 2)} over GF({q})")
    return Source(k, g, n, g % 2 == 0, name, fits, lambda: rule, partial(copies_of_component, rule, n))


def copies_of_component(rule: Rule, n: int) -> KGGraph:
    """A component of D(m,q) can be smaller than the formula says; then its order divides it."""
    graph = follow(rule)
    return graph if graph.order() == n else amalgamate_in_ring([graph] * (n // graph.order()))


class Family(NamedTuple):
    """Graphs of one pair for infinitely many orders."""

    name: str
    covers: Callable[[int, int, int], bool]
    build: Callable[[int, int, int], KGGraph]


FAMILIES = (
    Family("the construction for girths 3 and 4", small_girth.covers_order, small_girth.small_girth_graph),
    Family(
        "the (4,6) variant of a circulant",
        lambda k, g, n: (k, g) == (4, 6) and n >= 26 and n % 2 == 0,
        lambda k, g, n: circulant_variant(n),
    ),
)


def family_of(k: int, g: int, n: int) -> Family | None:
    return next((family for family in FAMILIES if family.covers(k, g, n)), None)


def first_orders(k: int, g: int) -> list[int]:
    """Enough of the families' orders that their sums give all the others."""
    moore = moore_order(k, g)
    return [n for n in range(moore, moore + 7 * k) if family_of(k, g, n)] if g <= 6 else []


def smallest_non_bipartite(k: int, g: int) -> KGGraph | None:
    if g == 3:
        return small_girth.small_girth_graph(k, g, k + 1)
    return small_girth.pentagon_blow_up(k, 5 * k // 2) if g == 4 and k % 2 == 0 else None
