"""Lifts of small random bases, with a metacyclic group chosen before the order."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import gcd
from random import Random

from ...graphs.kg_graph import KGGraph
from ..goal import SEED_BITS, Attempt, Goal
from ..methods.lifts import WORK_PER_TRY, base_for, random_metacyclic, try_lift
from ..portfolio import WORK_PER_TASK

# Few vertices leave few voltages to get right; the bandit learns which size pays for the pair.
BASE_ORDERS = (2, 4, 6, 8, 12, 16, 32)
# Orders are drawn down to this share of the least; of so many neighbours, the least abelian group is taken.
DEEPEST_SHARE, ORDERS_COMPARED = 0.75, 8
# Beyond this order the multiplier satisfies no further short law.
ENOUGH_TURNS = 24


@dataclass(frozen=True)
class LiftSearch:
    k: int
    g: int
    below: int
    base_order: int
    seed: int

    def graphs(self) -> Iterator[KGGraph | int]:
        random, work = Random(self.seed), 0
        while work < WORK_PER_TASK:
            top = int((self.below - 1) * (1 - (1 - DEEPEST_SHARE) * random.random() ** 2)) // self.base_order
            groups = [random_metacyclic(max(1, top - shift), random) for shift in range(ORDERS_COMPARED)]
            group = max(groups, key=lambda x: min(x.m, ENOUGH_TURNS) * min(x.n // gcd(x.r - 1, x.n), x.m))
            attempt = Attempt(Goal(self.k, self.g, self.base_order * group.order), WORK_PER_TASK)
            base = base_for(attempt.goal, self.base_order, group, random)
            if base.is_connected():
                try_lift(attempt, group, base, random.getrandbits(SEED_BITS))
            work += attempt.work + ORDERS_COMPARED * WORK_PER_TRY
            if attempt.graphs and attempt.goal.n < self.below:
                yield attempt.graphs[0]
                return
