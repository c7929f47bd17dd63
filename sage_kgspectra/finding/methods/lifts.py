"""Search on the quotient: voltages from a large group, on a random base graph or a given one."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial
from math import gcd, isqrt
from random import Random
from typing import Any

from ...graphs.base_graph import Base, random_base
from ...groups.large import Group, Metacyclic, on_projective_line, permutation_form
from ...kernels.outcome import Outcome
from ...kernels.voltages.voltages import Voltages
from ...theory.bounds import moore_order
from ...theory.primes import is_prime_power, prime_factors
from ..goal import SEED_BITS, Attempt, Goal
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.shares import DEEPEST_SHARE, lift_share

# A budget in Moore trees for each edge of the base: short tries see more groups, long ones finish more.
FIRST_TREES, BUDGET_GROWTH, MOST_ROUNDS = 30, 2, 6
# Stay with a try while no more than so many voltages, or this share of them, are missing.
CLOSE_COUNT, CLOSE_SHARE = 1, 0.06
WORK_PER_VERTEX, WORK_PER_BUILT_VERTEX, WORK_PER_TRY = 20, 1000, 200_000
# A bipartite base excludes all odd cycles; semi-edges let a small base have odd degree.
BIPARTITE_SHARE, SEMI_EDGE_SHARE = 0.9, 0.3
# Each vertex of the base is another choice to get right, but a tiny base shows the laws of the group as cycles.
LARGEST_RANDOM_BASE = 64
METACYCLIC_DRAWS = 12
MOST_DISCONNECTED, MOST_OVERRUN = 3, 8
# Lifts are cheap to try on a large order, and too plain for a small one.
SHARE, LEAST_ORDER = 0.43, 1000
# Few vertices leave few voltages to get right; a hunt learns which size pays for the pair.
BASE_ORDERS = (2, 4, 6, 8, 12, 16, 32)
# Of so many neighbouring orders, the least abelian group is taken.
ORDERS_COMPARED = 8
# Beyond this order the multiplier satisfies no further short law.
ENOUGH_TURNS = 24


def lift_search(attempt: Attempt, random: Random, groups: Sequence[Group] = (), base: Base | None = None) -> None:
    goal = attempt.goal
    while not attempt.finished:
        attempt.work += WORK_PER_TRY
        group = random.choice(groups) if groups else random_group(goal, base, random)
        chosen = base or base_for(goal, goal.n // group.order, group, random)
        if chosen.is_connected():
            try_lift(attempt, group, chosen, random.getrandbits(SEED_BITS))


def base_for(goal: Goal, order: int, group: Group, random: Random) -> Base:
    two_sides = order % 2 == 0 and not goal.needs_odd_cycle and (goal.bipartite or random.random() < BIPARTITE_SHARE)
    has_semi_edges = group.order % 2 == 0 and random.random() < SEMI_EDGE_SHARE
    return random_base(goal.k, order, bool(two_sides), random.randint(0, goal.k + order // 2) * has_semi_edges, random)


def random_group(goal: Goal, base: Base | None, random: Random) -> Group:
    sizes = [base.order] if base else [size for size in range(1, LARGEST_RANDOM_BASE + 1) if goal.n % size == 0]
    order = goal.n // random.choice(sizes)
    return random.choice([random_metacyclic(order, random), *projective_groups(order)])


@lru_cache(maxsize=256)
def projective_groups(order: int) -> list[Group]:
    fields = [
        q for q in range(5, int((2 * order) ** (1 / 3)) + 2) if q**3 - q in (order, 2 * order) and is_prime_power(q)
    ]
    groups = [on_projective_line(kind, q) for q in fields for kind in ("psl2", "pgl2")]
    return [group for group in groups if group.order == order]


def random_metacyclic(order: int, random: Random) -> Metacyclic:
    """As far from abelian as a few draws find, since commutators close short cycles."""
    divisors = [d for low in range(1, isqrt(order) + 1) if order % low == 0 for d in (low, order // low)]
    best, best_score = Metacyclic(order), 1
    for n in random.choices(divisors, k=METACYCLIC_DRAWS):
        m, r = order // n, random.randrange(1, n + 1)
        if gcd(r, n) == 1 and m > 1:
            units = totient(n)
            r = pow(r, units // gcd(units, m), n)
            turns = min(d for d in divisors if pow(r, d, n) == 1 % n)
            if (score := turns * n // gcd(r - 1, n)) > best_score:
                best, best_score = Metacyclic(n, m, r), score
    return best


def totient(n: int) -> int:
    result = n
    for prime in set(prime_factors(n)):
        result -= result // prime
    return result


def try_lift(attempt: Attempt, group: Group, base: Base, seed: int) -> None:
    from ...constructions.algebraic.large_lifts import metacyclic_lift, permutation_lift

    goal, tree = attempt.goal, base.spanning_tree()
    points, generators = ([], []) if isinstance(group, Metacyclic) else permutation_form(group)
    form: dict[str, Any] = {"generators": generators, "base": points} if generators else {"metacyclic": group}
    kernel, free = Voltages(goal.k, goal.g, base.reverse, tree, goal.n, seed, **form), len(base.edges()) - len(tree)
    budget = FIRST_TREES * WORK_PER_VERTEX * free * moore_order(goal.k, goal.g)
    budget, failures = min(budget, attempt.budget), 0
    for _ in range(MOST_ROUNDS):
        outcome = kernel.run(budget)
        if outcome is Outcome.FOUND:
            edges = base.with_voltages(kernel.voltages())
            graph = metacyclic_lift(*group, edges) if isinstance(group, Metacyclic) else permutation_lift(points, edges)
            attempt.work += WORK_PER_BUILT_VERTEX * graph.order()
            if graph.order() == goal.n and graph.girth() >= goal.g:
                attempt.offer(graph)
            if attempt.met or (failures := failures + 1) == MOST_DISCONNECTED:
                break
        elif (
            kernel.fewest_missing > max(CLOSE_COUNT, CLOSE_SHARE * free) or kernel.work > MOST_OVERRUN * attempt.budget
        ):
            break
        else:
            budget *= BUDGET_GROWTH
    attempt.work += kernel.work


def lift_hunt(attempt: Attempt, random: Random, largest: int, base_order: int) -> None:
    """The group is chosen before the order."""
    while not attempt.finished and not attempt.graphs:
        top = int(largest * (1 - (1 - DEEPEST_SHARE) * random.random() ** 2)) // base_order
        groups = [random_metacyclic(max(1, top - shift), random) for shift in range(ORDERS_COMPARED)]
        group = max(groups, key=lambda x: min(x.m, ENOUGH_TURNS) * min(x.n // gcd(x.r - 1, x.n), x.m))
        attempt.goal = replace(attempt.goal, n=base_order * group.order)
        attempt.work += ORDERS_COMPARED * WORK_PER_TRY
        if attempt.goal.n <= largest and (base := base_for(attempt.goal, base_order, group, random)).is_connected():
            try_lift(attempt, group, base, random.getrandbits(SEED_BITS))


def fits(target: Target, pool: Pool, experience: Experience) -> dict[int | None, float]:
    if target.is_hunt:
        return dict.fromkeys(BASE_ORDERS, lift_share(target) / len(BASE_ORDERS))
    return {None: SHARE * (target.goal.n > LEAST_ORDER)}


def propose(target: Target, pool: Pool, experience: Experience, base_order: int | None, random: Random) -> Job | None:
    return partial(lift_hunt, largest=target.orders[-1], base_order=base_order) if base_order else lift_search


METHOD = ScheduledMethod("lifts", fits, propose)
