"""Lifts of a small base graph by a group of the catalogue, for a hunt or a wide gap.

A short run shows how far the backtracking gets, and so how long a graph would take. The quickest get more work.
"""

from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache, partial
from math import exp, inf, log
from random import Random
from typing import NamedTuple

from ...errors import GapError, InputError
from ...graphs.base_cycles import Stage, stages
from ...graphs.base_graph import random_base
from ...groups.catalogue import FAMILIES, members_of, small_group
from ...groups.members import Member
from ...groups.stabilisers import WithStabilisers, with_stabilisers
from ...kernels.cosets.cyclic_rows import LONGEST_ROW_LENGTH, MOST_ROWS, CyclicRows, long_cycle
from ...kernels.cosets.voltage_sieve import VoltageSieve
from ..goal import WORK_PER_TASK, Attempt, Goal
from ..learning import Trial
from ..method import ANY_ORDER, Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.coset_graphs import graph_of
from ..shared.shares import lift_share, orders_near

SHARE, FRESH_SHARE, DEEPEST_SHARE = 3, 0.4, 0.6
# In a gap, any open order within this share of the goal's will do. Among few of them, too few groups fit.
GAP_SHARE, WINDOW, FEWEST_ORDERS = 0.5, 0.1, 50
# A voltage is trivial once in |G| times, and the search can get past about so many walks for each element.
USUAL_WALKS_PER_ELEMENT, MOST_WALKS_PER_ELEMENT, MOST_EDGES = 6, 50, 30
# Of so many groups, the one whose lift is largest is taken.
GROUPS_COMPARED, SMALL_GROUP_SHARE, LARGEST_SMALL_GROUP = 6, 0.5, 2000
# A family is drawn by this power of the number of its groups that fit.
FAMILY_POWER = 0.7
BASES_PER_GROUP, BASES_DRAWN, SEMI_EDGE_SHARE, NEW_BASE_SHARE = 3, 50, 0.3, 0.2
FIRST_WORK, WORK_PER_ELEMENT, TASKS_PER_IDEA = 6_000_000, 1500, 2
# Walks close more often than by chance. The excess is measured where an edge is hard to place, and has this prior.
USUAL_EXCESS, PRIOR_WALKS, HARD_BELOW = 1.3, 2, 20
# Work goes with the third power of a score, so a plan gets work as the root of what it promises.
SCORE_ROOT, TIMES_SEEN = 3, 3


class Plan(NamedTuple):
    """After ``most_work``, each choice of voltages has probably been seen."""

    member: Member
    stages: tuple[Stage, ...]
    most_work: float = inf

    @property
    def orbits(self) -> int:
        return 1 + max(end for stage in self.stages for end in stage.ends)

    @property
    def order(self) -> int:
        return self.orbits * self.member.order


class Sought(NamedTuple):
    """Any of the ascending ``orders``. A hunt gains more by a lower one."""

    orders: Sequence[int]
    is_hunt: bool

    def worth(self, n: int) -> float:
        return 0 if n not in self.orders else 1.001 - n / self.orders[-1] if self.is_hunt else 1


def orbit_counts(goal: Goal, top: int) -> dict[int, float]:
    """Each with its weight. For even girth the base is bipartite."""
    longest, step = (goal.g - 1) // 2 * 2, 2 - goal.g % 2
    walks = (goal.k - 1) ** longest / (2 * longest) * step
    most = min(2 * MOST_EDGES // goal.k, int(MOST_WALKS_PER_ELEMENT * top / walks))
    counts = [m for m in range(step, most + 1, step) if top // m <= MOST_ROWS * LONGEST_ROW_LENGTH]
    return {m: exp(-m * walks / top / USUAL_WALKS_PER_ELEMENT) for m in counts}


@lru_cache(maxsize=64)
def between(least: int, most: int) -> list[list[Member]]:
    families = ([x for x in members_of(family) if least <= x.order <= most] for family in FAMILIES)
    return [members for members in families if members]


def random_member(least: int, most: int, random: Random) -> Member | None:
    if least <= most <= LARGEST_SMALL_GROUP and random.random() < SMALL_GROUP_SHARE:
        return small_group(max(random.randint(least, most) for _ in range(2)), random)
    if not (families := between(least, most)):
        return None
    [members] = random.choices(families, [len(each) ** FAMILY_POWER for each in families])
    return max(random.choices(members, k=random.randint(1, GROUPS_COMPARED)))


def random_plan(goal: Goal, member: Member, orbits: int, random: Random) -> Plan | None:
    """Of a few connected bases, one with few loops, as the sieve misses the cycles that go round a loop twice."""
    semi_edges = random.randint(1, 2) * (member.order % 2 == 0 and random.random() < SEMI_EDGE_SHARE)
    drawn = [random_base(goal.k, orbits, goal.g % 2 == 0, semi_edges, random) for _ in range(BASES_DRAWN)]
    if not (bases := [base for base in drawn if base.is_connected()][: random.choice((1, 4, BASES_DRAWN))]):
        return None
    base = min(bases, key=lambda base: sum(ends[1:] == ends[:1] for _, ends in base.edges()))
    return Plan(member, tuple(stages(base, goal.g - 1, loops_first=random.random() < 0.5)))


@lru_cache(maxsize=8)
def in_rows(member: Member) -> tuple[WithStabilisers, CyclicRows] | None:
    with suppress(GapError, InputError):
        given = with_stabilisers(member, 1)
        period, h = long_cycle(given.group, 0)
        if member.order // period <= MOST_ROWS:
            return given, CyclicRows(given.group, list(map(given.group.number_of, given.generators)), h)
    return None


def log_graphs_expected(plan: Plan, rows: CyclicRows, placements: Sequence[int]) -> tuple[float, float]:
    """The logarithms of how many graphs a run with these counts finds on average, and of how many there are."""
    size, choices, rank = plan.member.order, [], 0
    for before, stage in zip((None, *plan.stages), plan.stages, strict=False):
        rank = rank + 1 if before and before.ends == stage.ends else 1
        count = rows.involution_count if len(stage.ends) == 1 else size / (1 + (stage.ends[0] == stage.ends[1]))
        choices.append(log(count / rank) if count else -inf)
    if not (reached := sum(map(bool, placements))) or -inf in choices:
        return -inf, -inf
    chance = [stage.walks / size for stage in plan.stages]
    seen = {e: choices[e] - log(placements[e] / placements[e - 1]) for e in range(1, reached) if chance[e] > 1}
    hard = [e for e in seen if placements[e] < HARD_BELOW * placements[e - 1]]
    excess = (sum(seen[e] for e in hard) + USUAL_EXCESS * PRIOR_WALKS) / (sum(chance[e] for e in hard) + PRIOR_WALKS)
    found = log(placements[reached - 1])
    if reached < len(placements):
        # An edge that found no voltage has at least this excess.
        excess = max(1, excess, (found + choices[reached] + 1) / (chance[reached] + 0.01))
    for e in range(reached, len(placements)):
        found = min(-1, found + (choices[e] - excess * chance[e] if chance[e] else 0))
    # Renaming the vertices within each orbit gives the same graph.
    return found, sum(choices) - plan.orbits * log(size) - excess * sum(chance)


def try_plan(attempt: Attempt, random: Random, plan: Plan, budget: int, sought: Sought) -> None:
    if not (prepared := in_rows(plan.member)):
        return
    given, rows = prepared
    edges = [stage.ends for stage in plan.stages]
    kernel = VoltageSieve(rows, edges, (attempt.goal.g - 1) // 2, random.getrandbits(64))
    if voltages := kernel.run(budget):
        lifted = [(ends[0], ends[-1], voltage) for ends, voltage in zip(edges, voltages, strict=True)]
        attempt.offer(graph_of(given, [[] for _ in range(plan.orbits)], lifted))
        attempt.times_met += 1
    attempt.work += kernel.work
    found, in_all = log_graphs_expected(plan, rows, kernel.placements())
    if found > -inf:
        plan = plan._replace(most_work=TIMES_SEEN * kernel.work * exp(min(in_all - found, 100)))
    log_gain = min(found - log(kernel.work), in_all - log(WORK_PER_TASK)) + log(sought.worth(plan.order))
    attempt.trials.append(Trial(plan, (plan.member, plan.orbits), exp(min(-log_gain / SCORE_ROOT, 100)), kernel.work))


def sieve_lifts(attempt: Attempt, random: Random, ideas: Sequence[Plan], sought: Sought) -> None:
    goal, least, top = attempt.goal, sought.orders[0], sought.orders[-1]
    attempt.worked_on = None if sought.is_hunt else range(least, top + 1, goal.step)
    if ideas and random.random() > FRESH_SHARE:
        plan: Plan | None = ideas[0]
        if random.random() < NEW_BASE_SHARE:
            plan = random_plan(goal, ideas[0].member, ideas[0].orbits, random)
        if plan:
            try_plan(attempt, random, plan, TASKS_PER_IDEA * WORK_PER_TASK + WORK_PER_ELEMENT * plan.order, sought)
        return
    weights = orbit_counts(goal, top)
    while not attempt.finished:
        attempt.work += FIRST_WORK // 10
        [orbits] = random.choices(list(weights), list(weights.values()))
        member = random_member(-(-least // orbits), top // orbits, random)
        if member and sought.worth(orbits * member.order):
            attempt.work += FIRST_WORK
            for _ in range(BASES_PER_GROUP):
                if not attempt.met and (plan := random_plan(goal, member, orbits, random)):
                    try_plan(attempt, random, plan, FIRST_WORK + WORK_PER_ELEMENT * plan.order, sought)


def sought_by(target: Target) -> Sought | None:
    wanted = target.wanted
    if target.goal.requirements or not wanted:
        return None
    if target.is_hunt:
        return Sought(wanted[bisect_right(wanted, DEEPEST_SHARE * wanted[-1]) :], True)
    orders = orders_near(wanted, target.goal.n, WINDOW)
    return Sought(orders, False) if len(orders) >= FEWEST_ORDERS else None


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    if not (sought := sought_by(target)) or not orbit_counts(target.goal, sought.orders[-1]):
        return {}
    return {None: (SHARE if target.is_hunt else GAP_SHARE) * lift_share(target)}


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    if not (sought := sought_by(target)):
        return None
    leads = experience.leads[None, target.key if target.is_hunt else ANY_ORDER]
    ideas = leads.suggest(random, lambda trial: trial.idea.order in sought.orders and trial.work < trial.idea.most_work)
    return partial(sieve_lifts, ideas=ideas[:1], sought=sought)


METHOD = ScheduledMethod("sieved lifts", fits, propose)
