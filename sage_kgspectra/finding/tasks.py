"""One seeded piece of a search, which any worker can run."""

import time
from dataclasses import dataclass, field
from random import Random
from typing import Any

from ..constructions.voltage_lift import double_cover
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import SimpleGraph
from ..proving.parts import Part, Problem, run_part
from .goal import Attempt, Goal
from .methods.lifts import lift_search
from .methods.recipes import follow_recipes
from .methods.surgery import surgery
from .methods.symmetric import symmetric_search
from .methods.towers import tower_search
from .steering import Steering
from .yields import Factors

SYMMETRIC, SURGERY, RECIPES, EXHAUSTIVE = "symmetric search", "surgery", "constructions", "exhaustive search"
LIFTS, TOWERS, STEERED = "lifts", "towers of covers", "steered search"
# An order's first tasks do not overrun for an action that comes close, so that the easy orders come first.
GLANCES = 3


@dataclass(frozen=True)
class Parent:
    """A starting graph, or its canonical double cover."""

    graph: KGGraph
    cover: bool = False

    def build(self) -> SimpleGraph:
        return double_cover(self.graph) if self.cover else self.graph


@dataclass(frozen=True)
class SearchTask:
    """Task ``number`` on the way to order ``target``; its own goal may be a parent for that."""

    target: int
    number: int
    goal: Goal
    method: str
    seed: int
    budget: int
    parent: Parent | None = None
    steering: Steering | None = None
    ideas: tuple[Any, ...] = ()
    factors: Factors = field(default_factory=dict, compare=False)

    def run(self) -> Attempt:
        attempt, random, start = (
            Attempt(self.goal, self.budget, self.number < GLANCES),
            Random(self.seed),
            time.thread_time(),
        )
        parent = self.parent.build() if self.parent else None
        if self.steering:
            self.steering.run(attempt, random)
        elif self.method == LIFTS:
            lift_search(attempt, random)
        elif self.method == TOWERS:
            tower_search(attempt, random, self.ideas, range(self.goal.n, self.goal.n + 1))
        elif self.method == SYMMETRIC:
            symmetric_search(attempt, random, self.factors)
        elif self.method == SURGERY and parent:
            surgery(attempt, random, parent)
        elif self.method == RECIPES:
            follow_recipes(attempt, random, parent)
        else:
            exhaust(attempt)
        attempt.seconds = time.thread_time() - start
        return attempt


def exhaust(attempt: Attempt) -> None:
    goal = attempt.goal
    result = run_part(Problem(goal.k, goal.g, goal.n, bipartite=goal.bipartite), Part(), attempt.budget, most_graphs=20)
    attempt.keep(next(filter(goal.is_met_by, result.graphs), None))
    attempt.work = result.work
    attempt.exhausted = not result.rest and result.count == 0
