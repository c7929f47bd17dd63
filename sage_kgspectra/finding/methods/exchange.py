"""Edge exchange: from a graph beside a gap, one order after the other, for as long as it works."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from ...arguments import MAX_RUN_ORDER
from ...constructions.algebraic.amalgams import amalgam
from ...constructions.steps.exchange import after_steps, orders_along
from ...constructions.steps.insertion import copies_needed
from ...kernels.exchange.exchange import Exchange
from ...storage.graph_run import GraphRun
from ...storage.run_kinds import graph_of
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.gaps import Front, Start, at_graph, fronts, has_room, host_above, random_start
from ..shared.inserts import CONFLICTS, LARGEST_CLASS, Plan, find_inserts, plans_within

# The work that one order may take doubles with each task at a front, between these two.
FIRST_WORK, MOST_WORK = 4_000_000, 500_000_000
# A task that keeps gaining ends after this much, so that its run is saved and others can build on it.
WORK_PER_RUN = 700_000_000
# One that starts far from its front may spend so many times the work of an order on getting there.
WORK_OF_APPROACH = 8
# Moves in one try, per unit of degree, and in one detour. Short ones keep the start's structure, and long ones
# finish more often, so both grow as an order resists.
FEWEST_MOVES, MOVES_SPREAD, DETOURS = 1.5, 20, (1, 1, 1, 2, 4, 12)
GROWTH, MOST_GROWTH = (1.001, 1.005, 1.02, 1.1), 200
# A new front is tried soon. One that resists sinks toward an equal part of the lasting share.
FRESH_WEIGHT, LASTING_SHARE = 20, 1
# Large orders can have hundreds of fronts. Together they get at most this, and one without room counts for little.
LARGE_ORDER, MOST_SHARE_OF_LARGE, WITHOUT_ROOM = 2000, 8, 0.01
# Two tasks in three take local steps where those may work. A try to bypass a vertex is cheap beside its set-up.
LOCAL_PERIOD, LEAST_LOCAL, BYPASSES = 3, 1000, 500
# Below this order the other methods have done better.
SMALL_ORDER = 250
TWO_SIDES_SHARE, HUNT_SHARE, LONGEST_PASSAGE = 0.85, 0.02, 20
# Amalgams of one order differ widely in how far exchanges carry them, so at girth 5 new ones are made as starts.
AMALGAM_REACH, AMALGAM_WORK, AMALGAM_SHARE = 12, 300_000_000, 3


@dataclass(frozen=True)
class Walk:
    """From the start, past the front, and at most to the order ``stop``.

    If ``is_local``, edges change only at the vertices that come or go, which is far quicker where it is possible.
    """

    start: Start
    front: Front
    gap: range
    stop: int
    work_per_order: int
    is_local: bool = False

    def __call__(self, attempt: Attempt, random: Random) -> None:
        goal, first, attempt.worked_on = attempt.goal, graph_of(self.start.rule), self.gap
        words, direction = list(self.start.words), self.front.direction
        graph = after_steps(first, words, self.stop)
        keeps_sides = goal.g % 2 == self.front.n % 2 == graph.n % 2 == 0 and random.random() < TWO_SIDES_SHARE
        # A bypass closes odd cycles. At even degree one new vertex needs half as many parts of a sum as two do.
        keeps_sides &= not self.is_local or (direction > 0 and goal.step == 2)
        kernel = Exchange(graph, goal.g, random.getrandbits(64), keeps_sides)
        change = direction * (2 if kernel.two_sides else goal.step)
        moves, detour = goal.k * FEWEST_MOVES * MOVES_SPREAD ** random.random(), random.choice(DETOURS)
        scale, growth, limit = 1.0, random.choice(GROWTH), self.work_per_order
        while (self.stop - graph.n - change) * direction >= 0 and kernel.work < limit:
            if self.is_local:
                word = kernel.subdivide(change, int(moves * scale)) if direction > 0 else kernel.bypass(BYPASSES)
            else:
                word = kernel.step(change, int(moves * scale), int(detour * scale))
            if word:
                words.append(word)
                scale = max(1, scale / 2)
                limit = min(kernel.work + self.work_per_order, WORK_PER_RUN + WORK_OF_APPROACH * self.work_per_order)
            else:
                scale = min(scale * growth, MOST_GROWTH)
        attempt.work = kernel.work
        if (graph.n - self.front.n) * direction >= 0:
            rule, orders = ("exchange", self.start.rule, " ".join(words)), orders_along(first.order(), words)
            is_bipartite = kernel.two_sides and (self.start.is_bipartite or not self.start.words)
            attempt.runs.append(GraphRun.of(goal.k, goal.g, orders, is_bipartite, rule, self.start.history))


def wanted_fronts(target: Target, pool: Pool) -> dict[Front, range]:
    goal = target.goal
    wanted = target.wanted[-1:] if target.is_hunt else target.wanted
    if goal.requirements or goal.how_many > 1 or goal.g < 5 or not wanted or wanted[0] > MAX_RUN_ORDER:
        return {}
    every = fronts(pool.supply(goal.k, goal.g, wanted[-1]), wanted[0], min(wanted[-1], MAX_RUN_ORDER))
    places = {front: bisect_left(wanted, gap[0]) for front, gap in every.items()}
    # Just above the Moore bound, up to k orders of a gap can be impossible, and so not wanted.
    return {
        front: gap
        for front, gap in every.items()
        if any(n in gap for n in wanted[places[front] : places[front] + goal.k + 2])
    }


def share_by_order(front: Front) -> float:
    return min(1, (front.n / SMALL_ORDER) ** 3)


def plans_before(k: int, front: Front) -> list[Plan]:
    step = -front.direction
    return plans_within(k, range(front.n + step, front.n + (AMALGAM_REACH + 1) * step, step))


def walk_from_amalgam(attempt: Attempt, random: Random, plan: Plan, walk_from: Callable[[Start], Walk]) -> None:
    if inserts := find_inserts(plan, random, CONFLICTS):
        walk_from(at_graph(partial(amalgam, plan.q, plan.cyclic, plan.classes, *inserts)))(attempt, random)


def fits(target: Target, pool: Pool, experience: Experience) -> dict[tuple[Front, bool], float]:
    """A setting is a front, and whether to start from a new amalgam."""
    goal, gaps = target.goal, wanted_fronts(target, pool)
    supply = pool.supply(goal.k, goal.g, target.wanted[-1]) if gaps else None
    room = {
        front: 1 if front.n < LARGE_ORDER or (supply and has_room(supply, front)) else WITHOUT_ROOM for front in gaps
    }
    sizes = {front: room[front] * len(gap) ** 0.5 for front, gap in gaps.items()}
    total = sum(sizes.values())
    shares = {
        (front, False): (HUNT_SHARE if target.is_hunt else share_by_order(front))
        * (room[front] * FRESH_WEIGHT / (1 + experience.tasks[front, False]) ** 3 + LASTING_SHARE * size / total)
        for front, size in sizes.items()
        if not experience.running[front, False]
    }
    large = [setting for setting in shares if setting[0].n >= LARGE_ORDER]
    if (excess := sum(map(shares.__getitem__, large)) / MOST_SHARE_OF_LARGE) > 1:
        shares |= {setting: shares[setting] / excess for setting in large}
    if goal.g == 5 and goal.k <= LARGEST_CLASS and not target.is_hunt and target.algebra_share:
        near = [front for front in sizes if plans_before(goal.k, front)]
        shares |= {(front, True): AMALGAM_SHARE * share_by_order(front) / len(near) for front in near}
    return shares


def propose(
    target: Target, pool: Pool, experience: Experience, setting: tuple[Front, bool], random: Random
) -> Job | None:
    (front, from_amalgam), goal, failures = setting, target.goal, experience.tasks[setting]
    if from_amalgam:
        plan = random.choice(plans_before(goal.k, front))
        return partial(walk_from_amalgam, plan=plan, walk_from=walk_toward(target, pool, front, AMALGAM_WORK))
    supply = pool.supply(goal.k, goal.g, target.wanted[-1])
    host, turn = None if pool.plain else host_above(supply, front), failures % LOCAL_PERIOD
    has_parts = front.direction > 0 and front.n >= copies_needed(goal.k) * supply.least
    is_local = front.n >= LEAST_LOCAL and turn < LOCAL_PERIOD - 1 and (has_parts or host is not None)
    # Earlier steps may have used up the host's room.
    start = at_graph(host.build) if is_local and host and turn else random_start(supply, front, failures, random)
    work = min(MOST_WORK, FIRST_WORK * 2 ** min(failures, 20))
    return start and replace(walk_toward(target, pool, front, work)(start), is_local=is_local)


def walk_toward(target: Target, pool: Pool, front: Front, work_per_order: int) -> Callable[[Start], Walk]:
    goal, wanted, gaps = target.goal, target.wanted, wanted_fronts(target, pool)
    # A few graphs in the way are cheaper to pass than a new start is to keep.
    stop = front.n
    for other in sorted(gaps.values(), key=lambda gap: gap[:: front.direction][0] * front.direction):
        near, far = other[:: front.direction][0], other[:: front.direction][-1]
        if (near - stop) * front.direction <= LONGEST_PASSAGE * goal.step and (far - stop) * front.direction > 0:
            stop = far
    stop = min(stop, wanted[-1]) if front.direction > 0 else max(stop, wanted[0])
    return partial(
        Walk, front=front, gap=gaps[front], stop=wanted[0] if target.is_hunt else stop, work_per_order=work_per_order
    )


METHOD = ScheduledMethod("edge exchange", fits, propose)
