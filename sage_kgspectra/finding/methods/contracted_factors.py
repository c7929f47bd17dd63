"""Odd orders at even girth, from factors of a bipartite host in which one edge is contracted."""

from contextlib import suppress
from functools import lru_cache, partial
from random import Random

import numpy

from ...arguments import MAX_RUN_ORDER
from ...constructions.steps.contraction import Contraction
from ...graphs.arrays import Array, rows_of
from ...graphs.history import made_from
from ...kernels.exchange.peeling import NoFactor
from ...spectra.supply import Supply
from ...storage.graph_run import GraphRun
from ...storage.run_kinds import graph_of
from ...storage.witness import Witness, compact, rule_in
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.peeling_hosts import host_shares, wanted_within

# The two trees choose their leaves in turn, at least and at most so many times.
FEWEST_TURNS, MOST_TURNS = 6, 200


def onward_arcs(rows: Array, arcs: Array) -> Array:
    """For each arc, a row of those that follow it without turning back."""
    degree, heads = rows.shape[1], rows.ravel()[arcs]
    every = heads[:, None] * degree + numpy.arange(degree)
    return every[rows[heads] != (arcs // degree)[:, None]].reshape(len(arcs), degree - 1)


def cheapest(options: Array, costs: Array | int, count: int, generator: numpy.random.Generator) -> tuple[Array, Array]:
    """So many of each row, and the others. Whole costs leave the random part to break ties."""
    ranked = numpy.take_along_axis(options, (costs + generator.random(options.shape)).argsort(1), 1)
    return ranked[:, :count].ravel(), ranked[:, count:].ravel()


def random_contraction(rows: Array, k: int, g: int, generator: numpy.random.Generator) -> Contraction | None:
    """Fix the factor's tree of depth g/2 - 1 at each end of an edge, and bar the edges between the two trees' leaves.

    A leaf can spare only as many edges as the host has more than k, so each tree avoids the other's neighbours.
    """
    (n, degree), heads = rows.shape, rows.ravel()
    arc = int(generator.integers(n * degree))
    back = heads[arc] * degree + rows[heads[arc]].tolist().index(arc // degree)
    barred, to_leaves = [], []
    for first in (arc, back):
        options = onward_arcs(rows, numpy.array([first]))
        for depth in range(g // 2 - 2):
            kept, others = cheapest(options, 0, k - 1 if depth else k // 2, generator)
            barred.append(others)
            options = onward_arcs(rows, kept)
        to_leaves.append(options)
    is_leaf, weights, unused = numpy.zeros(n, bool), numpy.ones(n, int), {}
    for turn in range(MOST_TURNS):
        candidates = heads[options := to_leaves[turn % 2]]
        costs = (is_leaf[rows[candidates]] * (weights[rows[candidates]] + weights[candidates][..., None])).sum(2)
        kept, unused[turn % 2] = cheapest(options, costs, k - 1, generator)
        is_leaf[candidates], is_leaf[heads[kept]] = False, True
        leaves = numpy.flatnonzero(is_leaf)
        crowded = leaves[is_leaf[rows[leaves]].sum(1) > degree - k]
        if turn >= FEWEST_TURNS and not len(crowded):
            beyond = onward_arcs(rows, kept)
            return Contraction(arc, numpy.concatenate([*barred, *unused.values(), beyond[is_leaf[heads[beyond]]]]))
        weights[crowded] += 1
    return None


def peel(attempt: Attempt, random: Random, host: str, stored: Witness | None, orders: range) -> None:
    """Keep the run if it reaches one of the ``orders``."""
    (k, g), seed, attempt.worked_on = (attempt.goal.k, attempt.goal.g), random.getrandbits(30), orders
    graph = graph_of(rule_in(host))
    if (contraction := random_contraction(rows_of(graph), k, g, numpy.random.default_rng(seed))) is None:
        return
    with suppress(NoFactor):
        peeling = contraction.peeling(graph, k, seed)
        while peeling.step():
            pass
        if peeling.n - 1 <= orders[-1]:
            history = made_from("contracting an edge in a factor", stored.checked() if stored else graph)
            rule = "contracted", rule_in(host), contraction.code(), k, seed
            attempt.runs.append(GraphRun.of(k, g, range(peeling.n - 1, graph.order(), 2), False, rule, history))


@lru_cache(maxsize=2)
def hosts(supply: Supply) -> dict[str, range]:
    """The code of each host with room enough, and the odd orders that it might give."""
    k, g = supply.k, supply.g

    def has_room(degree: int) -> bool:
        """Whether a leaf of a random tree can spare its edges to the other tree."""
        return degree > k and k / 2 * ((k - 1) / (degree - 1)) ** (g // 2 - 2) < degree - k

    return {
        compact(host.rule()): range(host.n * k // host.k | 1, host.n, 2)
        for host in supply.sources
        if host.bipartite and host.g == g and host.n <= MAX_RUN_ORDER and has_room(host.k)
    }


def wanted_among(target: Target, orders: range) -> range:
    inside = wanted_within(target, orders)
    return range(orders.start, next((n + 1 for n in reversed(inside) if n % 2), 0), 2)


def fits(target: Target, pool: Pool, experience: Experience) -> dict[str, float]:
    goal = target.goal
    if goal.requirements or goal.k % 2 or goal.g % 2 or goal.g < 6:
        return {}
    options = hosts(pool.supply(goal.k, goal.g))
    return host_shares((host for host, orders in options.items() if wanted_among(target, orders)), experience)


def propose(target: Target, pool: Pool, _: Experience, host: str, random: Random) -> Job | None:
    orders = wanted_among(target, hosts(pool.supply(target.goal.k, target.goal.g))[host])
    return partial(peel, host=host, stored=pool.with_code(host), orders=orders)


METHOD = ScheduledMethod("contracted factors", fits, propose)
