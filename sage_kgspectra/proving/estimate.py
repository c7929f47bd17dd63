"""The cost of an exhaustive search, estimated by sampling its tree."""

import time
from dataclasses import dataclass
from random import Random

from ..kernels.exhaustion.exhaustive import Exhaustive
from ..kernels.outcome import Outcome
from .parts import Part, Problem, children

SMALL_SUBTREE = 10_000_000


@dataclass(frozen=True)
class EstimateTask:
    """Walk down level by level with a bounded sample of the nodes that are too large to just run."""

    problem: Problem
    sample_size: int = 12
    seed: int = 0

    def run(self) -> float:
        """Return seconds of one core."""
        random, sampler = Random(self.seed), Sampler(self.problem)
        level, weight, total = self.problem.roots(), 1.0, 0.0
        while level:
            costs = {part: sampler.seconds(part) for part in level}
            total += weight * sum(filter(None, costs.values()))
            large = [part for part in level if costs[part] is None]
            if len(large) > self.sample_size:
                weight *= len(large) / self.sample_size
                large = random.sample(large, self.sample_size)
            level = [child for part in large for child in children(self.problem, part.group, part.start)]
        return total


class Sampler:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._previous: Exhaustive | None = None

    def seconds(self, part: Part) -> float | None:
        """The time of a small subtree, or ``None`` for a large one."""
        kernel = self._problem.kernel(part)
        if isinstance(kernel, Exhaustive):
            # A fresh kernel tests for repeats far more often than one in the middle of a long run.
            if self._previous:
                kernel.learn_from(self._previous)
            self._previous = kernel
        outcome = kernel.run(0)
        start, stop = time.thread_time(), kernel.work + SMALL_SUBTREE
        while outcome is not Outcome.NONE_EXISTS and kernel.work < stop:
            outcome = kernel.run(stop - kernel.work)
        return time.thread_time() - start if outcome is Outcome.NONE_EXISTS else None
