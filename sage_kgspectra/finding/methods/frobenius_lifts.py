"""Single orders in wide gaps: lifts of a tiny base graph over Frobenius groups and their near relatives.

Such groups exist for about one order in five, and their short walks close little more often than by chance.
"""

from bisect import bisect_left
from collections.abc import Sequence
from functools import partial
from math import exp, prod
from random import Random
from typing import NamedTuple

from ...constructions.algebraic.large_lifts import metacyclic_lift
from ...graphs.base_graph import random_base
from ...groups.frobenius import Shape, shapes_of
from ...kernels.outcome import Outcome
from ...kernels.voltages.voltages import Voltages
from ..goal import SEED_BITS, Attempt, Goal
from ..learning import Factors, Outlay
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool

# Below the least order the symmetric search has these groups, and more.
SHARE, LEAST_ORDER, LARGEST_BASE = 5, 700, 8
# A task takes the orders within this share of one of them. Of more than a few orders, some have such a group.
WINDOW, FEW_ORDERS = 0.03, 20
# The chance of a try falls about exponentially with the short walks for each element of the group.
USUAL_WALKS_PER_ELEMENT, MOST_WALKS_PER_ELEMENT = 4, 20
WORK_PER_ELEMENT, WORK_PER_TRY, WORK_PER_BUILT_VERTEX, TASK_LENGTH = 4000, 300_000, 1000, 3


class Plan(NamedTuple):
    base_order: int
    shape: Shape
    is_bipartite: bool
    walks_per_element: float

    def traits(self) -> tuple[tuple[str, int], ...]:
        return (
            ("base", self.base_order),
            ("classes", int(2 * self.shape.classes)),
            ("walks", int(self.walks_per_element)),
        )

    def weight(self, factors: Factors) -> float:
        prior = exp(-self.walks_per_element / USUAL_WALKS_PER_ELEMENT - self.shape.classes)
        return prior * prod(factors.get(trait, 1) ** 0.5 for trait in self.traits())


def short_walks(k: int, g: int, is_bipartite: bool) -> float:
    """About how many closed walks shorter than g a small base graph has, up to their start and direction."""
    step = 1 + is_bipartite
    return step * sum((k - 1) ** length / (2 * length) for length in range(step, g, step))


def plans_for(goal: Goal, n: int) -> list[Plan]:
    plans = []
    for base_order in (size for size in range(1, LARGEST_BASE + 1) if n % size == 0):
        is_bipartite = goal.g % 2 == base_order % 2 == 0
        if (walks := short_walks(goal.k, goal.g, is_bipartite) * base_order / n) <= MOST_WALKS_PER_ELEMENT:
            plans += [Plan(base_order, shape, is_bipartite, walks) for shape in shapes_of(n // base_order)]
    return plans


def try_plan(attempt: Attempt, random: Random, plan: Plan) -> int | None:
    """Return the order of the graph that was found."""
    k, g, group = attempt.goal.k, attempt.goal.g, plan.shape.random_group(random)
    semi_edges = random.choice((0, 0, 1, 2)) * (group.order % 2 == 0)
    base, n = random_base(k, plan.base_order, plan.is_bipartite, semi_edges, random), plan.base_order * group.order
    attempt.work += WORK_PER_TRY
    if not base.is_connected():
        return None
    kernel = Voltages(k, g, base.reverse, base.spanning_tree(), n, random.getrandbits(SEED_BITS), metacyclic=group)
    outcome = kernel.run(min(WORK_PER_ELEMENT * group.order, attempt.budget))
    attempt.work += kernel.work
    if outcome is not Outcome.FOUND:
        return None
    graph = metacyclic_lift(*group, base.with_voltages(kernel.voltages()))
    attempt.work += WORK_PER_BUILT_VERTEX * n
    attempt.offer(graph)
    return graph.order()


def lift_some(attempt: Attempt, random: Random, orders: Sequence[int], factors: Factors) -> None:
    plans = {plan: plan.weight(factors) for n in orders for plan in plans_for(attempt.goal, n)}
    attempt.worked_on = range(orders[0], orders[-1] + 1, 2) if plans else None
    # Where the plans are few or poor, the task is short.
    attempt.budget = int(TASK_LENGTH * attempt.budget * min(1, sum(plans.values())))
    while plans and not attempt.finished:
        before, [plan] = attempt.work, random.choices(list(plans), list(plans.values()))
        n = try_plan(attempt, random, plan)
        attempt.outlays.append(Outlay(plan.traits(), attempt.work - before, n in orders))
        plans = {each: weight for each, weight in plans.items() if each.base_order * each.shape.order != n}


def suited_orders(target: Target) -> Sequence[int]:
    goal = target.goal
    least = max(LEAST_ORDER, short_walks(goal.k, goal.g, False) / MOST_WALKS_PER_ELEMENT)
    return target.wanted[bisect_left(target.wanted, least) :]


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    goal = target.goal
    if target.is_hunt or goal.requirements or not (orders := suited_orders(target)):
        return {}
    is_suited = len(orders) > FEW_ORDERS or any(plans_for(goal, n) for n in orders)
    walks = short_walks(goal.k, goal.g, False) / orders[len(orders) // 2]
    return {None: SHARE * exp(-walks / USUAL_WALKS_PER_ELEMENT / 2)} if is_suited else {}


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    """Not at the goal's order, which is mostly a high one: a low order gives more sums."""
    orders = suited_orders(target)
    middle = random.choice(orders)
    same_parity = [n for n in orders if n % 2 == middle % 2 and abs(n - middle) <= WINDOW * middle]
    return partial(lift_some, orders=same_parity, factors=experience.payoffs[target.goal.g].factors())


METHOD = ScheduledMethod("Frobenius lifts", fits, propose)
