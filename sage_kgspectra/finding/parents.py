"""Graphs to look for on the way to an order, because they make good parents or summands."""

from collections import Counter
from random import Random

from ..arguments import MAX_SEARCH_ORDER
from .goal import Goal
from .pool import Pool

TASKS_BEFORE_HELPERS, HELPER_SHARE = 8, 0.25
# Above this order parents are as hard to find as the graph, and get less.
LARGE_ORDER = 1000
# A second graph of a helper's order adds variety, but less than a first. Patience evens out the early draws.
FOUND_WEIGHT, PATIENCE = 0.3, 3
# Steps from the order sought: nearer helpers make better parents, farther ones are easier to find.
NEIGHBOUR_SHIFTS, SUMMAND_SHIFTS, COVER_SHIFTS = (-2, -1, 1, 2), (-2, -1, 0, 1, 2), (-1, 0, 1, 2)
LARGER_GIRTH_SHIFTS, LARGER_GIRTH_REACH = (1, 2), 0.25


def helper_goal(goal: Goal, number: int, pool: Pool, tasks: Counter[Goal], random: Random) -> Goal | None:
    """Now and then, one of them; the less tried, the likelier. Powers of two are kept for exhaustive search."""
    share = HELPER_SHARE * min(1, (LARGE_ORDER / goal.n) ** 2)
    if goal.limits() or number < TASKS_BEFORE_HELPERS or number.bit_count() == 1 or random.random() > share:
        return None
    if not (goals := helpers(goal, pool)):
        return None
    [helper] = random.choices(goals, [(FOUND_WEIGHT if pool.find(h) else 1) / (PATIENCE + tasks[h]) for h in goals])
    tasks[helper] += 1
    return helper


def helpers(goal: Goal, pool: Pool) -> list[Goal]:
    k, g, n, step = goal.k, goal.g, goal.n, goal.step
    half = n // 2 + n // 2 % step
    wishes = [(g, n + shift * step) for shift in NEIGHBOUR_SHIFTS]
    wishes += [(g, half + shift * step) for shift in SUMMAND_SHIFTS]
    if g % 2 == 0:
        wishes += [(g - 1, half + shift * step) for shift in COVER_SHIFTS]
    larger_girth = pool.spectrum(k, g + 1).cage_order().upper
    wishes += [(g + 1, larger_girth)] * (abs(larger_girth - n) < int(n * LARGER_GIRTH_REACH))
    wishes += [(g + 1, n + shift * step) for shift in LARGER_GIRTH_SHIFTS]
    return [
        Goal(k, girth, order)
        for girth, order in dict.fromkeys(wishes)
        if (known := pool.spectrum(k, girth)).cage_order().upper <= order <= MAX_SEARCH_ORDER
        and known.status(order) != "impossible"
    ]
