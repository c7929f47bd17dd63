"""The cost of an exhaustive search, estimated by sampling its tree."""

from dataclasses import dataclass, replace
from random import Random

from .parts import Problem, children, run_part

SMALL_SUBTREE = 10_000_000


@dataclass(frozen=True)
class EstimateTask:
    """Walk down level by level with a bounded sample of the nodes that are too large to just run.

    The estimate is unbiased for the tree that it sees, but that tree is so
    uneven that a single estimate is more often too low than too high.
    """

    problem: Problem
    sample_size: int = 12
    seed: int = 0

    def run(self) -> float:
        """Return seconds of one core."""
        problem, random = replace(self.problem, listing=False), Random(self.seed)
        level, weight, total = problem.roots(), 1.0, 0.0
        while level:
            large = []
            for part in level:
                result = run_part(problem, part, SMALL_SUBTREE)
                if result.rest:
                    large.append(part)
                else:
                    total += weight * result.seconds
            if len(large) > self.sample_size:
                weight *= len(large) / self.sample_size
                large = random.sample(large, self.sample_size)
            level = [child for part in large for child in children(problem, part.group, part.start)]
        return total
