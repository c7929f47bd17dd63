"""Towers of covers, of any order just below the least."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from ...graphs.kg_graph import KGGraph
from ...theory.bounds import moore_order
from ..bandit import Trial
from ..goal import Attempt, Goal
from ..methods.tower_designs import Design
from ..methods.towers import tower_search
from ..portfolio import WORK_PER_TASK

DEEPEST_SHARE = 0.75


@dataclass(frozen=True)
class TowerHunt:
    k: int
    g: int
    below: int
    seed: int
    ideas: tuple[Design, ...]

    def graphs(self) -> Iterator[KGGraph | Trial]:
        step = 1 + self.k % 2
        least = min(max(int(DEEPEST_SHARE * self.below), moore_order(self.k, self.g)), self.below - step)
        orders = range(least + least % step, self.below, step)
        attempt = Attempt(Goal(self.k, self.g, orders[-1]), WORK_PER_TASK)
        tower_search(attempt, Random(self.seed), self.ideas, orders)
        yield from attempt.trials
        yield from attempt.graphs
