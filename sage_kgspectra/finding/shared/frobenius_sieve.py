"""The sieve for lifts of one small base graph over one Frobenius group, and what it may be expected to give."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from math import exp, inf, prod
from random import Random
from typing import NamedTuple

from ...constructions.algebraic.large_lifts import labelled_metacyclic_lift
from ...graphs.arrays import Array
from ...graphs.base_graph import Base
from ...graphs.kg_graph import KGGraph
from ...groups.frobenius import Shape, shapes_of
from ...kernels.outcome import Outcome
from ...kernels.voltages.cyclic_covers import LARGEST_PERIOD, CyclicCovers
from ...kernels.voltages.linear_sieve import LARGEST_MODULUS, LinearSieve
from ...kernels.voltages.short_walks import ShortWalks
from ..goal import SEED_BITS, Attempt

# The voltages in the cyclic group get so many changes. Too many would always end in the same few.
CHANGES, MOST_USELESS_DRAWS = (0, 4, 16, 64), 12
# The best draw so far is sieved for this multiple of the work that it took.
SIEVING_PER_DRAW = 8
# Draws with equally many vanishing forms mostly differ by a unit modulo m, so after this share of m they only repeat.
COPIES_PER_PERIOD = 0.5
WORK_OF_PROBE, WORK_PER_BUILT_VERTEX = 2_000_000, 1000
# A plan that should have given so many lifts has none, or only repeats its draws. One that promises less is not kept.
MOST_EXPECTED, LEAST_RATE = 4, 1e-12


class Quotient(NamedTuple):
    """With ``two_sides`` the lift is to be bipartite, though the base need not be.

    ``turn_order`` is that of a rotation, as in ``ShortWalks``.
    """

    base: Base
    two_sides: bool
    turn_order: int = 0

    def parities(self) -> list[int] | None:
        """Those that the voltages in the cyclic group need, if any."""
        lengths = self.base.cycle_parities()
        return lengths if self.two_sides and any(lengths) else None


class Plan(NamedTuple):
    quotient: Quotient
    shape: Shape

    @property
    def order(self) -> int:
        return self.quotient.base.order * self.shape.order


class Prospect(NamedTuple):
    """A plan's latest work, the lifts that this should have given, and those that the work before should have.

    ``exhausted`` counts the draws that were sieved to the end, by their numbers of vanishing forms.
    """

    work: int = 0
    expected: float = 0
    earlier: float = 0
    exhausted: Mapping[float, int] = {}

    @property
    def rate(self) -> float:
        return self.expected / self.work if self.expected and self.earlier + self.expected < MOST_EXPECTED else 0


def short_walks(k: int, g: int, two_sides: bool) -> float:
    """About how many closed walks shorter than g a small base graph has, up to their start and direction."""
    step = 1 + two_sides
    return step * sum((k - 1) ** length / (2 * length) for length in range(step, g, step))


def shapes_for(group_order: int) -> list[Shape]:
    return [x for x in shapes_of(group_order) if x.m <= LARGEST_PERIOD and prod(x.primes) <= LARGEST_MODULUS]


def plans_for(quotient: Quotient, orders: Sequence[int]) -> list[Plan]:
    base = quotient.base
    needs_even = quotient.parities() is not None or any(len(ends) == 1 for _, ends in base.edges())
    shapes = (shape for n in orders if n % base.order == 0 for shape in shapes_for(n // base.order))
    return [Plan(quotient, shape) for shape in shapes if shape.m % (quotient.turn_order or 1 + needs_even) == 0]


@lru_cache(maxsize=2)
def covers_of(quotient: Quotient, g: int) -> CyclicCovers:
    base = quotient.base
    return CyclicCovers(ShortWalks(base.k, g, base.reverse, base.free_darts(), quotient.turn_order))


def sieve(
    attempt: Attempt, random: Random, plan: Plan, budget: int, before: Prospect
) -> tuple[Prospect, tuple[KGGraph, Array] | None]:
    """The plan's prospect, or none and a lift with its labels."""
    base, group = plan.quotient.base, plan.shape.random_group(random)
    kernel = LinearSieve(
        covers_of(plan.quotient, attempt.goal.g), group, plan.quotient.parities(), random.getrandbits(SEED_BITS)
    )
    fewest, useless, outcome = inf, 0, None
    earlier, exhausted = before.earlier + before.expected, Counter(before.exhausted)
    while kernel.work < budget and earlier + kernel.expected < MOST_EXPECTED and outcome is not Outcome.FOUND:
        start = kernel.work
        if (vanishing := kernel.draw(random.choice(CHANGES))) == inf:
            useless += 1
            if useless >= MOST_USELESS_DRAWS and fewest == inf and not before.work:
                break
        elif exhausted[vanishing] < COPIES_PER_PERIOD * plan.shape.m:
            fewest = min(fewest, vanishing)
            outcome = kernel.run(int(SIEVING_PER_DRAW * (kernel.work - start) * exp(fewest - vanishing)))
            exhausted[vanishing] += outcome is Outcome.NONE_EXISTS
        elif vanishing <= fewest:
            fewest = vanishing + 0.5
    attempt.work += kernel.work
    if outcome is not Outcome.FOUND:
        return Prospect(kernel.work, kernel.expected, earlier, +exhausted), None
    given = dict(zip(base.free_darts(), kernel.voltages(), strict=True))
    attempt.work += WORK_PER_BUILT_VERTEX * plan.order
    voltages = [given.get(d, (0, 0)) for d in range(len(base.reverse))]
    return Prospect(), labelled_metacyclic_lift(*group, base.with_voltages(voltages))


# What a method does with a lift and its labels.
LiftUse = Callable[[Attempt, Random, Plan, KGGraph, Array], None]


def offer_lift(attempt: Attempt, random: Random, plan: Plan, lift: KGGraph, labels: Array) -> None:
    attempt.offer(lift)


def seek(attempt: Attempt, random: Random, plan: Plan, budget: int, before: Prospect, use: LiftUse) -> Prospect:
    prospect, found = sieve(attempt, random, plan, budget, before)
    if found:
        use(attempt, random, plan, *found)
    return prospect


def probe_plans(
    attempt: Attempt, random: Random, quotient: Quotient, plans: Iterable[Plan], use: LiftUse = offer_lift
) -> None:
    """Report those that promise a lift. One that promises it within the task's budget is carried on at once."""
    attempt.work += 100 * covers_of(quotient, attempt.goal.g).walks.count
    for plan in plans:
        if attempt.finished:
            break
        prospect = seek(attempt, random, plan, WORK_OF_PROBE, Prospect(), use)
        if prospect.rate * attempt.budget > MOST_EXPECTED:
            prospect = seek(attempt, random, plan, attempt.budget, prospect, use)
        if prospect.rate > LEAST_RATE:
            attempt.report[plan] = prospect


def stay_with(attempt: Attempt, random: Random, plan: Plan, prospect: Prospect, use: LiftUse = offer_lift) -> None:
    attempt.worked_on = range(plan.order, plan.order + 1)
    attempt.report = {plan: seek(attempt, random, plan, attempt.budget, prospect, use)}
