"""A hunt under a requirement: edge exchange takes a graph that meets it to ever smaller orders."""

from functools import partial
from random import Random

from ...constructions.steps.exchange import after_steps, exchanged, orders_along
from ...graphs.kg_graph import KGGraph
from ...kernels.exchange.exchange import Exchange
from ...storage.witness import Witness
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool

SHARE = 2
# The least graph may be too rigid, so other tasks start higher, up to the orders of sums of two least graphs.
FROM_LEAST, FROM_HIGHER, STARTS_DRAWN = "from the least", "from higher up", 8
# Moves in one try for each unit of degree, and in one detour. Short tries keep the structure; long ones finish.
FEWEST_MOVES, MOVES_SPREAD, DETOURS = 5, 100, (1, 4, 4, 12)
# In budgets of a task: what one order may take, which grows with each task up to this, and what all may take.
MOST_PATIENCE, MOST_BUDGETS = 12, 80
GRAPHS_TESTED, WORK_PER_RESTART = 3, 5_000_000


def steps_down(attempt: Attempt, random: Random, first: KGGraph, patience: int) -> list[str]:
    """A step that loses the last odd cycle is taken back, if one is needed."""
    goal, words, limit, kernel = attempt.goal, list[str](), patience * attempt.budget, None
    while attempt.work < limit:
        if kernel is None:
            graph = after_steps(first, words, first.order())
            kernel = Exchange(graph, goal.g, random.getrandbits(64), bool(goal.bipartite))
        if graph.n <= goal.k + 2:
            break
        before, moves = kernel.work, int(goal.k * FEWEST_MOVES * MOVES_SPREAD ** random.random() ** 2)
        word = kernel.step(-2 if kernel.two_sides else -goal.step, moves, random.choice(DETOURS))
        attempt.work += kernel.work - before
        if word and goal.needs_odd_cycle and graph.is_bipartite():
            attempt.work, kernel = attempt.work + WORK_PER_RESTART, None
        elif word:
            words.append(word)
            limit = min(attempt.work + patience * attempt.budget, MOST_BUDGETS * attempt.budget)
    return words


def shrink(attempt: Attempt, random: Random, start: Witness, largest: int, patience: int) -> None:
    """Only graphs of up to ``largest`` vertices count. The last few are tested, as a step may lose the property."""
    words = steps_down(attempt, random, first := start.checked(), patience)
    for count, n in list(enumerate(orders_along(first.order(), words), 1))[::-1][:GRAPHS_TESTED]:
        if n <= largest:
            smaller = exchanged(first, " ".join(words[:count]))
            if smaller.girth() == attempt.goal.g and attempt.goal.requirements.test(smaller):
                attempt.offer(smaller, is_tested=True)
                return


def fits(target: Target, pool: Pool, experience: Experience) -> dict[str, float]:
    goal = target.goal
    is_suited = target.is_hunt and goal.requirements and not goal.limits() and goal.g > 4 and target.orders
    if not is_suited or target.orders[-1] + goal.step > Exchange.largest_order():
        return {}
    return dict.fromkeys((FROM_LEAST, FROM_HIGHER), SHARE / 2)


def propose(target: Target, pool: Pool, experience: Experience, setting: str, random: Random) -> Job | None:
    goal, least = target.goal, target.orders[-1] + target.goal.step
    top = min(2 * pool.spectrum(goal.k, goal.g).least_at_hand(), Exchange.largest_order())
    higher = range(least + goal.step, max(top, least + goal.step) + 1, goal.step)
    known, patience = pool.restricted(goal, goal.requirements), min(2 + experience.tasks[setting], MOST_PATIENCE)
    for n in [least] if setting == FROM_LEAST else random.choices(higher, k=STARTS_DRAWN):
        if n <= Exchange.largest_order() and known.has_witness(n):
            return partial(shrink, start=Witness.of(known.graph(n)), largest=target.orders[-1], patience=patience)
    return None


METHOD = ScheduledMethod("shrinking", fits, propose)
