"""Regular factors on dense parts of a generalised polygon, which are sought among the unions of a subgroup's orbits."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from math import cos, pi, sqrt
from random import Random

import numpy

from ...arguments import MAX_RUN_ORDER
from ...graphs.arrays import Array, ints
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph
from ...kernels.cuts.dense_unions import DenseUnions
from ...storage.graph_run import GraphRun
from ...storage.witness import compact, rule_in
from ...theory.bounds import moore_order
from ...theory.primes import prime_powers
from ...theory.published import POLYGON_GIRTHS
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.growing_factors import GrowingFactor
from ..shared.host_orbits import Orbits, random_orbits
from ..shared.peeling_hosts import wanted_within
from ..shared.regions import host_of, symmetries

# A host's share grows with the wanted orders that it might give.
SHARE_PER_ORDER, MOST_SHARE, HUNT_SHARE, MOST_HOSTS = 0.01, 8, 0.05, 4
# Few orbits give the densest unions. More give unions whose factors have room to change.
FEWEST_ORBITS, MOST_ORBITS, MOST_REFINED_ORBITS = 20, 400, 1500
HEATS, COOLINGS, FLIPS_PER_COOLING, FEWEST_SWEEPS, UNIONS_TESTED = (0.5, 1.0), 150, 40_000, 150, 8
# Under a smaller group, the annealing starts from the least union, stays cool, and aims at most this much higher.
REFINING_HEATS, REFINING_RATIO = (0.2, 0.4), 1.15
# Unions are found from the share k/D of a host of degree D, about this far towards the bound from its eigenvalues.
# A hunt tries all the way.
REACH = 0.6
# A task grows so many unions, each for so many of its budgets, and across at most so many orders that are not wanted.
UNIONS_GROWN, MOST_BUDGETS, LONGEST_DETOUR = 4, 150, 300


def has_factor(orbits: Orbits, union: Array, k: int) -> bool:
    """A flow between the orbits gives a fractional factor, and in a bipartite graph that gives a true one."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import maximum_flow

    left, right = (numpy.flatnonzero(union & (orbits.sides == side)) for side in (0, 1))
    sizes, degree, source, sink = orbits.sizes, orbits.rows.shape[1], len(union), len(union) + 1
    tails = numpy.concatenate([left.repeat(degree), numpy.full(len(left), source), right])
    heads = numpy.concatenate([orbits.rows[left].ravel(), left, numpy.full(len(right), sink)])
    capacities = numpy.concatenate([sizes[left].repeat(degree), k * sizes[left], k * sizes[right]])
    network = coo_matrix((ints(capacities), (ints(tails), ints(heads))), (sink + 1, sink + 1)).tocsr()
    return 2 * maximum_flow(network, source, sink).flow_value == k * sizes[union].sum()


def one_sided_orbits(host: KGGraph, generators: list[Array], fewest: int, most: int, random: Random) -> Orbits | None:
    drawn = random_orbits(host, generators, fewest, most, random)
    return next((orbits for orbits in drawn if len(orbits.sizes) >= fewest and orbits.keep_sides()), None)


def unions(
    attempt: Attempt, random: Random, orbits: Orbits, start: Array, aims: Sequence[int], heats: tuple[float, float]
) -> dict[int, Array]:
    """Unions of orbits that have a factor, as masks of vertices, by their sizes up to the last of the ``aims``."""
    k, found, tested = attempt.goal.k, dict[int, Array](), set[bytes]()
    kernel = DenseUnions(ints(orbits.rows), ints(orbits.sizes), ints(orbits.sides), k, random.getrandbits(64))
    first, sweeps = (
        start[orbits.leaders].astype(numpy.uint8),
        max(FLIPS_PER_COOLING // len(orbits.sizes), FEWEST_SWEEPS),
    )
    for _ in range(COOLINGS):
        met = sorted(kernel.anneal(first, random.choice(aims), sweeps, random.uniform(*heats)) - tested)
        for code in random.sample(met, min(len(met), UNIONS_TESTED)):
            union = numpy.frombuffer(code, bool)
            if (n := int(orbits.sizes[union].sum())) <= aims[-1] and n not in found and has_factor(orbits, union, k):
                found[n] = union[orbits.of_vertex]
            tested.add(code)
    attempt.work += kernel.work
    return found


def grown(attempt: Attempt, random: Random, host: KGGraph, start: Array, wanted: Sequence[int]) -> GrowingFactor:
    """First down as far as it goes, and then up, with a turn back for each order that a step passed over."""
    factor = GrowingFactor(host, attempt.goal.k, start, random)
    first, limit = factor.n, MOST_BUDGETS * attempt.budget
    while factor.work < limit and factor.shrink():
        pass
    while factor.work < limit:
        if factor.n > first and factor.n - 2 not in factor.orders and factor.shrink():
            continue
        above = wanted[bisect_left(wanted, max(factor.n, first) + 1) :][:1]
        if not above or above[0] > max(factor.n, first) + 2 * LONGEST_DETOUR or not factor.grow():
            break
    attempt.work += factor.work
    return factor


def seek(attempt: Attempt, random: Random, code: str, wanted: Sequence[int]) -> None:
    """``wanted`` has even orders, ascending."""
    host, attempt.worked_on = host_of(code), range(wanted[0], wanted[-1] + 1, 2)
    if (orbits := one_sided_orbits(host, symmetries(code), FEWEST_ORBITS, MOST_ORBITS, random)) is None:
        return
    found = unions(attempt, random, orbits, numpy.ones(host.order(), bool), wanted, HEATS)
    if found and (
        finer := one_sided_orbits(host, orbits.generators, len(orbits.sizes) + 1, MOST_REFINED_ORBITS, random)
    ):
        least = min(found)
        aims = [n for n in wanted if least < n < least * REFINING_RATIO]
        if aims:
            found |= unions(attempt, random, finer, found[least], aims, REFINING_HEATS)
    left = set(wanted)
    near = [n for n in sorted(found) if not left.isdisjoint(range(n, n + 2 * LONGEST_DETOUR, 2))]
    chosen = {*random.sample(near, min(UNIONS_GROWN, len(near))), *left.intersection(found)}
    for n in sorted(chosen):
        factor = grown(attempt, random, host, found[n], sorted(left))
        if not left.isdisjoint(factor.orders):
            left -= factor.orders
            rule = "chosen factors", rule_in(code), attempt.goal.k, *factor.choices().codes()
            history = made_from("taking a regular factor", host)
            attempt.runs.append(GraphRun.of(attempt.goal.k, host.girth(), factor.orders, True, rule, history))


def hosts(k: int, g: int, reach: float) -> Iterator[tuple[str, range]]:
    """The code of each polygon of girth g and a larger degree, and the orders that its dense parts might have."""
    for q in islice(prime_powers(k), MOST_HOSTS):
        if (n := moore_order(q + 1, g)) <= MAX_RUN_ORDER:
            second = 2 * cos(2 * pi / g) * sqrt(q)
            share = reach * max(0, k - second) / (q + 1 - second) + (1 - reach) * k / (q + 1)
            yield compact(("polygon", q, g)), range(int(share * n), n)


def wanted_by_host(target: Target) -> dict[str, list[int]]:
    """At odd girth, a graph of one vertex more would do."""
    goal, is_odd = target.goal, target.goal.g % 2
    if goal.requirements or goal.g + is_odd not in POLYGON_GIRTHS:
        return {}
    every = {
        code: sorted({n + (2 - n % 2) * is_odd for n in wanted_within(target, orders) if is_odd or n % 2 == 0})
        for code, orders in hosts(goal.k, goal.g + is_odd, 1 if target.is_hunt else REACH)
    }
    return {code: wanted for code, wanted in every.items() if wanted}


def fits(target: Target, pool: Pool, experience: Experience) -> dict[str, float]:
    options = {} if pool.plain and target.goal.g % 2 else wanted_by_host(target)
    most = HUNT_SHARE if target.is_hunt else MOST_SHARE
    return {code: min(most, SHARE_PER_ORDER * len(wanted)) for code, wanted in options.items()}


def propose(target: Target, pool: Pool, experience: Experience, code: str, random: Random) -> Job | None:
    return partial(seek, code=code, wanted=wanted_by_host(target)[code])


METHOD = ScheduledMethod("symmetric factors", fits, propose)
