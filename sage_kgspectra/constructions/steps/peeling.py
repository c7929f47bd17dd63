"""Regular factors of a bipartite host, on fewer and fewer of its vertices."""

from collections.abc import Sequence

import numpy

from ...errors import InputError
from ...graphs.arrays import Array, derived, distances_from, rows_of
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.simple_graph import flat_graph, hints_of, rule_of
from ...kernels.exchange.peeling import Peeling
from ..amalgamation import connected


def peeling_of(host: KGGraph, core: KGGraph | None, k: int, seed: int) -> Peeling:
    """The ``core``, which must have been cut from this host, is what to keep longest."""
    is_core = numpy.zeros(host.order(), numpy.uint8)
    if core is not None:
        if list(hints_of(core).parents) != [host]:
            raise InputError(f"the {core} was not cut from the {host}")
        is_core[hints_of(core).origin] = 1
    return Peeling(flat_graph(host), k, sides_of(host), is_core, seed)


def sides_of(host: KGGraph) -> Array:
    return (distances_from(host, [0]) % 2).astype(numpy.uint8)


def peeled(host: KGGraph, core: KGGraph | None, k: int, seed: int, n: int) -> KGGraph:
    peeling = peeling_of(host, core, k, seed)
    while peeling.n > n and peeling.step():
        pass
    if peeling.n != n:
        raise InputError(f"this factor of the {host} does not reach the order {n}")
    return ruled(factor_in(peeling, host, k), "peeled", rule_of(host), core and rule_of(core), k, seed, n)


def factor_in(peeling: Peeling, host: KGGraph, k: int) -> KGGraph:
    is_gone, in_factor = (numpy.frombuffer(mask, bool) for mask in peeling.masks())
    rows = ((~is_gone).cumsum() - 1)[rows_of(host).ravel()[in_factor]].reshape(peeling.n, k)
    provenance = made_from("taking a regular factor", host, vertices_cut=host.order() - peeling.n)
    return connected(derived(rows, provenance, [host], numpy.flatnonzero(~is_gone)))


def check_peeling(host: KGGraph, core: KGGraph | None, k: int, seed: int, least: int) -> None:
    check_factors(peeling_of(host, core, k, seed), host, k, least)


def check_factors(peeling: Peeling, host: KGGraph, k: int, least: int, halved: Sequence[int] = ()) -> Array:
    """Raise ``ValueError`` unless each step down to the order ``least`` leaves a k-regular subgraph of the host.

    The ``halved`` vertices must stay, with degree k/2. Return the arcs that were ever used.
    """
    n, stops, deleted = host.order(), [peeling.change_count()], list[int]()
    while peeling.n > least and (pair := peeling.step()):
        stops.append(peeling.change_count())
        deleted += pair
    if n - len(deleted) != least or len({*deleted, *halved}) < len(deleted) + len(halved):
        raise ValueError(f"it does not reach the order {least}")
    # At the start each degree rises to k, and later it changes only when the vertex goes.
    keys = numpy.concatenate([numpy.arange(n), (numpy.arange(len(deleted)) // 2 + 1) * n + deleted])
    degrees = numpy.where(numpy.isin(numpy.arange(n), halved), k // 2, k)
    return check_degrees(peeling, host, k, stops, keys, numpy.concatenate([degrees, numpy.full(len(deleted), -k)]))


def check_degrees(peeling: Peeling, host: KGGraph, k: int, stops: list[int], keys: Array, amounts: Array) -> Array:
    """The kernel only lists which edges come and go. This adds them up, in numpy, and returns the arcs of that list.

    The steps end at the ``stops`` in the list. Step s must change the degree of v by the amount of the key sn + v.
    """
    n, arcs = host.order(), numpy.frombuffer(peeling.changes(), numpy.int32).astype(int)
    steps = numpy.searchsorted(stops, numpy.arange(len(arcs)), "right")
    tails, heads, side = arcs // host.degree(), rows_of(host).ravel()[arcs], sides_of(host)
    signs = 1 - 2 * (earlier_copies(arcs) % 2)
    _, places = numpy.unique(numpy.concatenate([steps * n + tails, steps * n + heads, keys]), return_inverse=True)
    if side[tails].any() or numpy.bincount(places, numpy.concatenate([signs, signs, -amounts])).any():
        raise ValueError(f"one of its graphs is not {k}-regular")
    return arcs


def earlier_copies(values: Array) -> Array:
    order = values.argsort(kind="stable")
    counts = numpy.empty(len(values), int)
    counts[order] = numpy.arange(len(values)) - numpy.searchsorted(values[order], values[order])
    return counts
