"""Single orders in wide gaps: lifts of a tiny base graph over Frobenius groups and their near relatives.

About one order in ten has such a group, and its short walks close little more often than by chance.
A task either probes many plans briefly, or stays with one that its probe showed to be promising.
"""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import partial
from math import exp
from random import Random
from typing import Any

from ...graphs.base_graph import random_base
from ..goal import Attempt, Goal
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.frobenius_sieve import (
    Plan,
    Prospect,
    Quotient,
    plans_for,
    probe_plans,
    shapes_for,
    short_walks,
    stay_with,
)
from ..shared.shares import lift_share, orders_near
from ..shared.tower_designs import MOST_WALKS

# Below the least order the symmetric search has these groups, and more.
SHARE, HUNT_SHARE, LEAST_ORDER, LARGEST_BASE = 5, 1, 700, 8
# A probing task takes the orders within this share of one of them. Of more than a few, some have such a group.
WINDOW, FEW_ORDERS = 0.05, 20
# The chance of a choice of voltages falls about exponentially with the short walks for each element of the group.
USUAL_WALKS_PER_ELEMENT, MOST_WALKS_PER_ELEMENT = 7, 26
BASES_DRAWN, SEMI_EDGES = 20, (0, 0, 0, 1, 2)
# Of the tasks, this share stay with a plan: the best within reach of a few random orders, which spreads the graphs.
STAYING_SHARE, ORDERS_DRAWN, REACH = 0.5, 4, 0.01


def random_quotient(goal: Goal, orders: Sequence[int], random: Random) -> Quotient | None:
    """One that may cover some of the orders, the likelier the fewer walks it leaves to each element."""
    k, g, weights = goal.k, goal.g, {}
    for size in range(1, LARGEST_BASE + 1):
        for two_sides in (False, True)[: 2 - g % 2]:
            walks = short_walks(k, g, two_sides) * size / orders[-1]
            count = sum(n % size == 0 and not (two_sides and n % 2) for n in orders)
            if count and walks <= MOST_WALKS_PER_ELEMENT:
                weights[size, two_sides] = count**0.5 * exp(-walks / USUAL_WALKS_PER_ELEMENT)
    for size, two_sides in random.choices(list(weights), list(weights.values()), k=BASES_DRAWN) if weights else ():
        is_bipartite = two_sides and size % 2 == 0 and random.random() < 0.5
        base = random_base(k, size, is_bipartite, random.choice(SEMI_EDGES), random)
        if base.is_connected():
            return Quotient(base, two_sides)
    return None


def probe(attempt: Attempt, random: Random, orders: Sequence[int]) -> None:
    attempt.report = {}
    if not (quotient := random_quotient(attempt.goal, orders, random)) or not (plans := plans_for(quotient, orders)):
        return
    attempt.worked_on = range(orders[0], orders[-1] + 1, attempt.goal.step)
    shuffled = random.sample(plans, len(plans))
    unmet = (plan for plan in shuffled if all(graph.order() != plan.order for graph in attempt.graphs))
    probe_plans(attempt, random, quotient, unmet)


def suited_orders(target: Target, pool: Pool) -> Sequence[int]:
    """Of many orders, those far below the least at hand are left out."""
    k, g, wanted = target.goal.k, target.goal.g, target.wanted
    least = max(LEAST_ORDER, short_walks(k, g, g % 2 == 0) / MOST_WALKS_PER_ELEMENT)
    if len(wanted) > FEW_ORDERS and wanted[-1] >= least:
        least = max(least, (1 - 2 * WINDOW) * min(wanted[-1], pool.supply(k, g).least))
    return wanted[bisect_left(wanted, least) :]


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    k, g = target.goal.k, target.goal.g
    if target.goal.requirements or (k - 1) ** (g - 1) // g > MOST_WALKS or not (orders := suited_orders(target, pool)):
        return {}
    sizes = range(1, LARGEST_BASE + 1)
    if len(orders) <= FEW_ORDERS and not any(shapes_for(n // b) for n in orders for b in sizes if n % b == 0):
        return {}
    walks = short_walks(k, g, g % 2 == 0) / orders[len(orders) // 2]
    return {
        None: (HUNT_SHARE * lift_share(target) if target.is_hunt else SHARE) * exp(-walks / USUAL_WALKS_PER_ELEMENT)
    }


def best_plan(prospects: Mapping[Any, Prospect], orders: set[int]) -> Plan | None:
    ours = [plan for plan, prospect in prospects.items() if prospect.rate and plan.order in orders]
    return max(ours, key=lambda plan: prospects[plan].rate, default=None)


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    """Not at the goal's order, which is mostly a high one: a low order gives more sums."""
    orders = suited_orders(target, pool)
    if random.random() < STAYING_SHARE:
        drawn = {n for middle in random.choices(orders, k=ORDERS_DRAWN) for n in orders_near(orders, middle, REACH)}
        if plan := best_plan(experience.reports, drawn):
            return partial(stay_with, plan=plan, prospect=experience.reports[plan])
    return partial(probe, orders=orders_near(orders, random.choice(orders), WINDOW))


METHOD = ScheduledMethod("Frobenius lifts", fits, propose)
