"""Completing a user's partial graph, by random restarts."""

from random import Random

from ...graphs.adjacency import without_edges
from ...graphs.history import by_edits
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import SimpleGraph
from ...kernels.completion.action import Action
from ...kernels.completion.completion import Completion
from ...kernels.outcome import Outcome
from ..goal import ORDERINGS, SEED_BITS, Attempt

# A restart gets between this share of the task's work and all of it.
LEAST_SHARE = 0.01


def complete_at_random(attempt: Attempt, random: Random, partial: SimpleGraph) -> None:
    goal = attempt.goal
    start, action = without_edges(partial.adjacency(), [], goal.n - partial.order()), Action.trivial(goal.n)
    while not attempt.finished:
        seed, ordering = random.getrandbits(SEED_BITS), random.choice(ORDERINGS)
        kernel = Completion(
            goal.k,
            goal.g,
            action,
            start,
            seed=seed,
            ordering=ordering,
            odd_cycle=goal.needs_odd_cycle,
            limits=goal.limits(),
        )
        outcome = kernel.run(int(attempt.budget * LEAST_SHARE ** random.random()) + goal.n**2 * goal.k**2 * goal.g)
        attempt.work += kernel.work
        if outcome is Outcome.FOUND:
            attempt.keep(KGGraph(kernel.adjacency(), provenance=by_edits("completion", partial, seed=seed)))
