"""Which method to try next on an order, and which parents to look for on the way."""

from collections import Counter, defaultdict
from random import Random

from ..arguments import MAX_SEARCH_ORDER
from ..spectra.families import family_of
from ..theory.bounds import moore_order
from .bandit import Bandit
from .goal import Attempt, Goal
from .methods.tower_designs import factor_count, suits_towers
from .pool import Pool
from .steering import Steering
from .tasks import EXHAUSTIVE, LIFTS, RECIPES, STEERED, SURGERY, SYMMETRIC, TOWERS, Parent, SearchTask
from .yields import Yields

# Long tasks waste less on messages; short ones react sooner to what others find.
WORK_PER_TASK = 150_000_000
# An exhaustive search can end an order for good, but only near the Moore bound.
LARGEST_EXHAUSTIVE_ORDER = 128
NEAR_CAGE_FACTOR, NEAR_CAGE_MARGIN = 1.3, 4
WORK_PER_EXHAUSTIVE_STEP = WORK_PER_TASK // 8
LONGEST_EXHAUSTIVE_TASK = 4_000_000_000
# The cheap methods settle most orders, so the dearer ones start later.
TASKS_BEFORE_PARENTS, FIRST_RECIPE_TASK, TASKS_BEFORE_HELPERS = 3, 4, 8
# Each share is time taken from the symmetric search.
HELPER_SHARE = 0.25
SURGERY_SHARE = 0.3
RECIPE_SHARE = 0.03
# Lifts are cheap to try on a large order, and too plain for a small one.
LIFT_SHARE, LEAST_LIFT_ORDER = 0.3, 1000
# Towers need storeys, and on a small order they miss the graphs whose group has short orbits.
LEAST_TOWER_FACTORS, SMALL_TOWER_SHARE, LARGE_TOWER_SHARE = 4, 0.1, 0.75
# A second graph of a helper's order adds variety, but less than a first. Patience evens out the early draws.
FOUND_HELPER_WEIGHT, HELPER_PATIENCE = 0.3, 3
# Steps from the order sought: nearer helpers make better parents, farther ones are easier to find.
NEIGHBOUR_SHIFTS = (-2, -1, 1, 2)
SUMMAND_SHIFTS = (-2, -1, 0, 1, 2)
COVER_SHIFTS = (-1, 0, 1, 2)
LARGER_GIRTH_SHIFTS = (1, 2)
LARGER_GIRTH_REACH = 0.25


class Portfolio:
    def __init__(self, pool: Pool, seed: int, steering: Steering | None = None) -> None:
        self._pool, self._seed, self._steering = pool, seed, steering
        self._helper_tasks: Counter[Goal] = Counter()
        self._bandits: defaultdict[tuple[Goal, str], Bandit] = defaultdict(Bandit)
        self._yields: defaultdict[int, Yields] = defaultdict(Yields)
        self._recipes_tried: set[tuple[Goal, int | None, bool]] = set()

    def learn(self, task: SearchTask, attempt: Attempt) -> None:
        self._bandits[task.goal, task.method].learn(attempt.trials)
        self._yields[task.goal.g].learn(attempt.plays)

    def task(self, goal: Goal, number: int) -> SearchTask:
        random = Random(f"{self._seed} {goal.k} {goal.g} {goal.n} {number}")
        target = goal.n
        if self._steering:
            return SearchTask(
                target, number, goal, STEERED, random.getrandbits(64), WORK_PER_TASK, None, self._steering
            )
        if random.random() < tower_share(goal):
            ideas = self._bandits[goal, TOWERS].suggest(random)
            return SearchTask(target, number, goal, TOWERS, random.getrandbits(64), WORK_PER_TASK, ideas=ideas)
        if goal.n > MAX_SEARCH_ORDER or (goal.n > LEAST_LIFT_ORDER and random.random() < LIFT_SHARE):
            return SearchTask(target, number, goal, LIFTS, random.getrandbits(64), WORK_PER_TASK)
        budget = exhaustive_budget(goal, number)
        if budget:
            return SearchTask(target, number, goal, EXHAUSTIVE, 0, budget)
        if number >= TASKS_BEFORE_HELPERS and random.random() < HELPER_SHARE:
            goal = self._helper(goal, random)
        method, parent = self._method(goal, random, number)
        factors = self._yields[goal.g].factors()
        return SearchTask(target, number, goal, method, random.getrandbits(64), WORK_PER_TASK, parent, factors=factors)

    def _method(self, goal: Goal, random: Random, number: int) -> tuple[str, Parent | None]:
        if family_of(goal.k, goal.g, goal.n) and self._is_new_recipe(goal, None):
            return RECIPES, None
        if number < TASKS_BEFORE_PARENTS:
            return SYMMETRIC, None
        parent, draw = self._pool.random_parent(goal, random), random.random()
        if draw < RECIPE_SHARE or number == FIRST_RECIPE_TASK:
            for candidate in (*self._pool.exact_parents(goal), parent, None):
                if self._is_new_recipe(goal, candidate):
                    return RECIPES, candidate
        return (SURGERY, parent) if parent and draw < SURGERY_SHARE else (SYMMETRIC, None)

    def _is_new_recipe(self, goal: Goal, parent: Parent | None) -> bool:
        key = (goal, hash(parent.graph), parent.cover) if parent else (goal, None, False)
        is_new = key not in self._recipes_tried
        self._recipes_tried.add(key)
        return is_new

    def _helper(self, goal: Goal, random: Random) -> Goal:
        """A graph that would make a good parent or summand; the less tried, the likelier."""
        helpers = self._helpers(goal)
        if not helpers:
            return goal
        weights = [
            (FOUND_HELPER_WEIGHT if self._pool.find(h) else 1) / (HELPER_PATIENCE + self._helper_tasks[h])
            for h in helpers
        ]
        helper = random.choices(helpers, weights)[0]
        self._helper_tasks[helper] += 1
        return helper

    def _helpers(self, goal: Goal) -> list[Goal]:
        k, g, n, step = goal.k, goal.g, goal.n, 1 + goal.k % 2
        half = n // 2 + n // 2 % step
        wishes = [(g, n + shift * step) for shift in NEIGHBOUR_SHIFTS]
        wishes += [(g, half + shift * step) for shift in SUMMAND_SHIFTS]
        if g % 2 == 0:
            wishes += [(g - 1, half + shift * step) for shift in COVER_SHIFTS]
        larger_girth = self._pool.spectrum(k, g + 1).cage_order().upper
        wishes += [(g + 1, larger_girth)] * (abs(larger_girth - n) < int(n * LARGER_GIRTH_REACH))
        wishes += [(g + 1, n + shift * step) for shift in LARGER_GIRTH_SHIFTS]
        return [
            Goal(k, girth, order)
            for girth, order in dict.fromkeys(wishes)
            if order <= MAX_SEARCH_ORDER and self._is_within_reach(k, girth, order)
        ]

    def _is_within_reach(self, k: int, g: int, n: int) -> bool:
        known = self._pool.spectrum(k, g)
        return n >= known.cage_order().upper and known.status(n) != "impossible"


def tower_share(goal: Goal) -> float:
    if not suits_towers(goal.k, goal.g, goal.n) or factor_count(goal.n) < LEAST_TOWER_FACTORS:
        return 0
    return LARGE_TOWER_SHARE if goal.n > LEAST_LIFT_ORDER else SMALL_TOWER_SHARE


def exhaustive_budget(goal: Goal, number: int) -> int:
    """Near the cage, every task whose number is a power of two starts an exhaustive search twice as long."""
    near_cage = goal.n <= min(
        LARGEST_EXHAUSTIVE_ORDER, NEAR_CAGE_FACTOR * min(moore_order(goal.k, goal.g), goal.n) + NEAR_CAGE_MARGIN
    )
    budget = number * WORK_PER_EXHAUSTIVE_STEP
    return budget if near_cage and number & (number - 1) == 0 and budget <= LONGEST_EXHAUSTIVE_TASK else 0
