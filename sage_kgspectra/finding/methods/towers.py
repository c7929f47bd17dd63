"""Lifts of good graphs: a beam search up a tower of covers, for the fewest short cycles at each storey.

It chooses the voltage group with the voltages, and so needs no library of groups.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial
from math import gcd, inf, prod
from random import Random
from typing import NamedTuple

from ...constructions.algebraic.tower import Storey, extensions, field_tables, tower
from ...graphs.base_graph import Base
from ...kernels.voltages.short_walks import ShortWalks
from ...kernels.voltages.voltage_group import VoltageGroup
from ...theory.primes import least_factor
from ..goal import SEED_BITS, WORK_PER_TASK, Attempt
from ..learning import Trial
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.shares import DEEPEST_SHARE, lift_share
from ..shared.tower_designs import Design, factor_count, random_design, suits_towers, varied

# Narrow beams try more designs; wide ones find more in a good design.
FIRST_WIDTH, WIDTHS, TRIES_PER_PLACE = 3, (4, 4, 8, 8, 8, 16, 32), 2
DESCENTS = (1, 2, 4)
# A climb that leaves so few closed walks may be repeated with a wider beam, up to this much work.
NEAR_MISS, WIDENING, WIDENED_SHARE, MOST_WORK_PER_CLIMB = 6, 4, 0.4, 20 * WORK_PER_TASK
# With more closed walks than this, a storey is drawn at random: greed ends in cyclic groups, which lead nowhere.
GREEDY_BELOW = (inf, 1000, 1000, 250)
# The work of one storey for each place in the beam: the low storeys have many walks, and matter little.
WORK_PER_PLACE = 6_000_000
WORK_PER_DESIGN, WORK_PER_CHARACTER, WORK_PER_BUILT_VERTEX = 200_000, 30_000, 1000
# The chance of a central storey where another character would fit; those mostly break more cycles.
CENTRAL_SHARES = (0, 0, 0.5)
FRESH_SHARE, REPEAT_SHARE = 0.3, 0.3
# In a score, doubling the order weighs as much as this power of two in closed walks.
ORDER_EXPONENT = 1.5
# A small base has few walks, each for many cycles, and its last ones are often laws of the group.
BASE_EXPONENT, TYPICAL_BASE = 0.5, 4
# Towers need storeys, and on a small order they miss the graphs whose group has short orbits.
LEAST_FACTORS, LARGE_ORDER, SMALL_SHARE, LARGE_SHARE = 4, 1000, 0.16, 4


class Tower(NamedTuple):
    group: VoltageGroup
    storeys: tuple[Storey, ...] = ()


class BeamSettings(NamedTuple):
    width: int
    descents: int
    greedy_below: float
    central_share: float


def tower_search(attempt: Attempt, random: Random, ideas: Sequence[Design], orders: range) -> None:
    """Keep the first graph with one of the ``orders``. Some of the work goes to the ``ideas`` and their neighbours."""
    while not attempt.finished:
        before, idea = attempt.work, random.choice(ideas) if ideas and random.random() > FRESH_SHARE else None
        attempt.work += WORK_PER_DESIGN
        if idea is None:
            design = random_design(attempt.goal, orders, random)
        else:
            is_repeat = idea.order in orders and random.random() < REPEAT_SHARE
            design = idea if is_repeat else varied(idea, attempt.goal, orders, random)
        width = random.choice(WIDTHS) if idea and design and design.family == idea.family else FIRST_WIDTH
        top = design and (widening_climb if width > FIRST_WIDTH else climb)(attempt, random, design, width)
        if design and top:
            closed = top.group.closed_count * (TYPICAL_BASE / design.base.order) ** BASE_EXPONENT
            attempt.trials.append(Trial(design, design.family, (1 + closed) * design.order**ORDER_EXPONENT, 0))
            if not closed:
                attempt.work += WORK_PER_BUILT_VERTEX * design.order
                attempt.goal = replace(attempt.goal, n=design.order)
                attempt.offer(tower(*design.base, top.storeys))
        if charged := idea or design:
            attempt.trials.append(Trial(charged, charged.family, inf, attempt.work - before))


@lru_cache(maxsize=1)
def short_walks(base: Base, g: int) -> ShortWalks:
    return ShortWalks(base.k, g, base.reverse, base.free_darts())


def climb(attempt: Attempt, random: Random, design: Design, width: int) -> Tower | None:
    """The best that reaches the top, or ``None`` if the group cannot be extended as designed."""
    walks = short_walks(design.base, attempt.goal.g)
    attempt.work += walks.work
    beam = [Tower(VoltageGroup.trivial(walks))]
    settings = BeamSettings(width, random.choice(DESCENTS), random.choice(GREEDY_BELOW), random.choice(CENTRAL_SHARES))
    for height, q in enumerate(design.fields, 1):
        if height == len(design.fields):
            settings = settings._replace(descents=max(DESCENTS), greedy_below=inf)
        if not (beam := next_storey(attempt, random, beam, q, settings)):
            return None
    return beam[0]


def widening_climb(attempt: Attempt, random: Random, design: Design, width: int) -> Tower | None:
    """The best of some climbs, each wider than the last."""
    tops: list[Tower] = []
    while True:
        before = attempt.work
        tops += filter(None, [climb(attempt, random, design, width * WIDENING ** len(tops))])
        best = min(tops, key=lambda top: top.group.closed_count, default=None)
        is_affordable = attempt.may_overrun and WIDENING * (attempt.work - before) <= MOST_WORK_PER_CLIMB
        if not (
            best and 0 < best.group.closed_count <= NEAR_MISS and is_affordable and random.random() < WIDENED_SHARE
        ):
            return best


def next_storey(attempt: Attempt, random: Random, beam: list[Tower], q: int, settings: BeamSettings) -> list[Tower]:
    above: dict[int, Tower] = {}
    worst, stop = inf, attempt.work + settings.width * WORK_PER_PLACE
    is_greedy = beam[0].group.closed_count < settings.greedy_below
    for place in range(TRIES_PER_PLACE * settings.width):
        if (above and attempt.work > stop) or (len(above) >= settings.width and not is_greedy):
            break
        group, storeys = beam[place % len(beam)]
        attempt.work += WORK_PER_CHARACTER
        if not (scalars := random_character(group, q, random.random() < settings.central_share, random)):
            continue
        solutions = extensions(group, q, scalars, random.getrandbits(SEED_BITS))
        for _ in range(min(solutions.dimension, settings.descents if is_greedy else 1)):
            if solutions.descend(is_greedy) < worst and solutions.fingerprint not in above:
                storey = Storey(q, scalars, solutions.coordinates())
                above[solutions.fingerprint] = Tower(solutions.extended(), (*storeys, storey))
                if len(above) > settings.width:
                    del above[max(above, key=lambda key: above[key].group.closed_count)]
                    worst = max(each.group.closed_count for each in above.values())
        attempt.work += solutions.work
    return sorted(above.values(), key=lambda each: each.group.closed_count)


def random_character(group: VoltageGroup, q: int, central: bool, random: Random) -> list[int] | None:
    """Its values at the generators; ``None`` if they lie in a smaller field."""
    p, count = least_factor(q), group.walks.generators
    if q == p and (central or gcd(group.order, q - 1) == 1):
        return [1] * count
    rows = group.abelian_relations()
    # Angles in units of 1 / size of a turn, solved from the last relation up.
    size, angles = prod(rows[i][i] for i in range(count)), [0] * count
    for i in reversed(range(count)):
        rest = sum(rows[i][j] * angles[j] for j in range(i + 1, count))
        angles[i] = (random.randrange(rows[i][i]) * size - rest) // rows[i][i]
    unit = gcd(size, *angles)
    order, least_field = gcd(size // unit, q - 1), p
    while (least_field - 1) % order:
        least_field *= p
    powers = field_tables(q).powers
    return [powers[angle // unit * ((q - 1) // order) % (q - 1)] for angle in angles] if least_field == q else None


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    goal = target.goal
    if not target.orders or not suits_towers(goal.k, goal.g, target.orders[-1]):
        return {}
    if target.is_hunt:
        return {None: LARGE_SHARE * lift_share(target)}
    return {None: (LARGE_SHARE if goal.n > LARGE_ORDER else SMALL_SHARE) * (factor_count(goal.n) >= LEAST_FACTORS)}


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    orders = target.orders[-1 - int((1 - DEEPEST_SHARE) * target.orders[-1]) // target.orders.step :]
    return partial(tower_search, ideas=experience.leads[None, target.key].suggest(random), orders=orders)


METHOD = ScheduledMethod("towers of covers", fits, propose)
