"""Runs in wide gaps: Frobenius lifts that are sieved to have places where a new vertex fits.

A place is a set of edges that lie far apart. By chance a large lift has none. If a rotation of order c permutes the
ends of the edges, the paths between them come in orbits, and the sieve has only a c-th as many to avoid.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import partial
from math import exp
from random import Random
from typing import Any, NamedTuple

import numpy

from ...arguments import MAX_RUN_ORDER
from ...constructions.steps.exchange import after_steps, orders_along
from ...graphs.arrays import Array, ints
from ...graphs.base_graph import random_base
from ...graphs.history import made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import rule_of
from ...kernels.exchange.inserting import insert_at
from ...kernels.exchange.steps import step_to
from ...storage.graph_run import GraphRun
from ..goal import Attempt, Goal
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.frobenius_sieve import Plan, Prospect, Quotient, plans_for, probe_plans, short_walks, stay_with
from ..shared.shares import orders_near
from ..shared.tower_designs import MOST_WALKS

SHARE, LEAST_ORDER, LARGEST_BASE, BASES_DRAWN = 8, 700, 6, 20
# The chance of a choice of voltages falls about exponentially with the walks for each element of the group.
USUAL_WALKS_PER_ELEMENT, MOST_WALKS_PER_ELEMENT = 7, 30
# A probing task takes the orders within this share below one that is wanted. This share of the tasks stay with a plan.
WINDOW, STAYING_SHARE = 0.1, 0.6
# A lift of order n takes about so many times n / (g x) new vertices, if x short paths usually join the ends of a place.
CAPACITY = 7
PACKINGS, WORK_PER_PLACE = 12, 5000


class Design(NamedTuple):
    """The order of the base graph and of the rotation, and whether all the graphs are bipartite."""

    size: int
    turn_order: int
    two_sides: bool


def turning_walks(k: int, g: int, turn_order: int, two_sides: bool) -> float:
    """About how many further walks the sieve must avoid, times the order of the base graph."""
    step = 1 + two_sides
    longest = (g - 2 - step - (turns % 2 if turn_order != k else 0) for turns in range(1, turn_order // 2))
    return step * sum((k - 1) ** (length + 1) / k for most in longest for length in range(most, 0, -step))


def designs(goal: Goal, n: int) -> dict[Design, float]:
    """Those in reach at the order n, each with the number of walks for each element of the group."""
    k, g = goal.k, goal.g
    kinds = [(2 * k - 2 if k % 2 else k, False)] + [(2 * k - 2, True)] * (k % 2 == g % 2 == 0)
    every = {
        Design(size, *kind): (size * short_walks(k, g, kind[1]) + turning_walks(k, g, *kind)) / n
        for kind in kinds
        for size in range(1, LARGEST_BASE + 1)
        # The sieve needs enough voltages to choose from.
        if (k - 2) * size >= 4
    }
    return {design: walks for design, walks in every.items() if walks <= MOST_WALKS_PER_ELEMENT}


def random_quotient(goal: Goal, n: int, random: Random) -> Quotient | None:
    weights = {design: exp(-walks / USUAL_WALKS_PER_ELEMENT) for design, walks in designs(goal, n).items()}
    for design in random.choices(list(weights), list(weights.values()), k=BASES_DRAWN) if weights else ():
        base = random_base(goal.k, design.size, False, 1, random)
        if base.is_connected():
            return Quotient(base, design.two_sides, design.turn_order)
    return None


def plans_within(quotient: Quotient, orders: range) -> list[Plan]:
    """In a bipartite lift the semi-edge, which is half a turn, must change sides."""
    return [plan for plan in plans_for(quotient, orders) if not quotient.two_sides or plan.shape.m % 4 == 2]


def worth(goal: Goal, plan: Plan, wanted: Sequence[int]) -> int:
    """About how many of the orders a lift would give."""
    (_, two_sides, turn_order), n = plan.quotient, plan.order
    paths = turn_order * turning_walks(goal.k, goal.g, turn_order, two_sides) / n
    reach = min(CAPACITY * n / (goal.g * paths), plan.shape.order / turn_order) * (1 + (turn_order != goal.k))
    within = wanted[bisect_left(wanted, n) : bisect_right(wanted, n + reach)]
    return len(within) if turn_order == goal.k else sum(order % 2 == 0 for order in within)


def places_in(plan: Plan, labels: Array) -> Array:
    """Over the first semi-edge, the rotation takes the element (a, b) to (a, b + m/c)."""
    (base, _, turn_order), m = plan.quotient, plan.shape.m
    first = next(ends[0] for _, ends in base.edges() if len(ends) == 1)
    # The lift numbers the base's vertices in the order of their first mention.
    vertex = list(dict.fromkeys(v for _, ends in base.edges() for v in ends)).index(first)
    over = numpy.flatnonzero(labels[:, 0] == vertex)
    table = numpy.full((m, plan.shape.order // m), -1)
    table[labels[over, 2], labels[over, 1]] = over
    return table.reshape(turn_order, m // turn_order, -1).transpose(1, 2, 0)


def most_places(lift: KGGraph, g: int, places: Array, random: Random) -> Array:
    """The best of some greedy choices. Those that take the places coset by coset are often the best."""
    generator, best = numpy.random.default_rng(random.getrandbits(64)), ints([])
    for _ in range(PACKINGS):
        tried = ints(generator.permutation(places).reshape(-1, places.shape[2]))
        taken = tried[insert_at(after_steps(lift, [], lift.order() + 2 * len(tried)), g, tried)]
        best = max(best, taken, key=len)
    return best


def run_from(attempt: Attempt, random: Random, plan: Plan, lift: KGGraph, labels: Array) -> None:
    k, g, places = attempt.goal.k, attempt.goal.g, places_in(plan, labels)
    taken = most_places(lift, g, places, random)
    attempt.work += PACKINGS * WORK_PER_PLACE * places[..., 0].size
    graph, ahead = (after_steps(lift, [], lift.order() + 2 * len(taken)) for _ in range(2))
    words = [step_to(graph, ahead, []) for place in taken if insert_at(ahead, g, place[None])]
    attempt.offer(lift)
    if words:
        rule, orders = ("exchange", rule_of(lift), " ".join(words)), orders_along(lift.order(), words)
        attempt.runs.append(GraphRun.of(k, g, orders, graph.is_bipartite(), rule, made_from("edge exchange", lift)))


def probe(attempt: Attempt, random: Random, n: int, wanted: Sequence[int]) -> None:
    goal, orders, attempt.report = attempt.goal, range(int((1 - WINDOW) * n), n + 1), {}
    if not (quotient := random_quotient(goal, n, random)):
        return
    if not (plans := [plan for plan in plans_within(quotient, orders) if worth(goal, plan, wanted)]):
        return
    attempt.worked_on = range(wanted[0], n + 1, goal.step)
    until_a_run = (plan for plan in random.sample(plans, len(plans)) if not attempt.runs)
    probe_plans(attempt, random, quotient, until_a_run, run_from)


def suited_orders(target: Target) -> Sequence[int]:
    goal, wanted = target.goal, target.wanted
    if goal.requirements or target.is_hunt or (goal.k - 1) ** (goal.g - 1) // goal.g > MOST_WALKS or goal.g < 7:
        return ()
    first = bisect_left(wanted, True, key=lambda n: n >= LEAST_ORDER and bool(designs(goal, n)))
    return wanted[first : bisect_right(wanted, MAX_RUN_ORDER * (1 - WINDOW))]


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    if not (orders := suited_orders(target)):
        return {}
    return {None: SHARE * exp(-min(designs(target.goal, orders[-1]).values()) / USUAL_WALKS_PER_ELEMENT)}


def best_plan(goal: Goal, prospects: Mapping[Any, Prospect], wanted: Sequence[int]) -> Plan | None:
    """That with the most orders to be expected for its work."""
    gains = {plan: prospect.rate * worth(goal, plan, wanted) for plan, prospect in prospects.items() if prospect.rate}
    return max((plan for plan, gain in gains.items() if gain), key=gains.__getitem__, default=None)


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    orders = suited_orders(target)
    if random.random() < STAYING_SHARE and (plan := best_plan(target.goal, experience.reports, target.wanted)):
        return partial(stay_with, plan=plan, prospect=experience.reports[plan], use=run_from)
    n = random.choice(orders)
    return partial(probe, n=n, wanted=orders_near(target.wanted, n, WINDOW))


METHOD = ScheduledMethod("lifts with room", fits, propose)
