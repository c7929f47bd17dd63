"""Shares the time among the methods and their settings, by how well they fit and by what has paid."""

import time
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from math import inf
from random import Random

from ..storage.witness import Witness
from .goal import Attempt, Goal
from .learning import Outlay, Payoffs
from .ledger import Ledger
from .method import ANY_ORDER, QUICK_TASKS, Experience, Job, ScheduledMethod, Target
from .pool import Pool

# The length of a setting's tasks before any has ended, and the least that one is charged.
SECONDS_ASSUMED, LEAST_CHARGE = 0.3, 0.05
# What pays changes as the easy orders go, so experience fades, and no method is ever dropped.
SECONDS_REMEMBERED, LEAST_FACTOR, MOST_FACTOR = 60, 0.3, 4


@dataclass(frozen=True)
class ScheduledTask:
    """One seeded piece of a search, which any worker can run."""

    key: int
    number: int
    goal: Goal
    method: str
    setting: Hashable
    seed: int
    job: Job

    def run(self) -> tuple[Attempt, list[Witness]]:
        """The graphs travel as witnesses, which are short, and are checked again on arrival."""
        attempt, start = Attempt(self.goal, may_overrun=self.number >= QUICK_TASKS), time.thread_time()
        self.job(attempt, Random(self.seed))
        witnesses = [Witness(*Witness.of(graph).row(), "a worker's reply") for graph in attempt.graphs]
        return replace(attempt, graphs=[], seconds=time.thread_time() - start), witnesses


class Schedule:
    def __init__(self, methods: Sequence[ScheduledMethod], pool: Pool, ledger: Ledger) -> None:
        self._methods, self._pool = methods, pool
        self._experience: defaultdict[str, Experience] = defaultdict(lambda: Experience(ledger=ledger))
        self._payoffs = Payoffs(SECONDS_REMEMBERED)

    def task(self, target: Target, random: Random) -> ScheduledTask | None:
        """``None`` if no method has anything to try."""
        options, factors = [], self._payoffs.factors()
        for method in self._methods:
            experience = self._experience[method.name]
            for setting, fit in method.fits(target, self._pool, experience).items():
                if fit:
                    factor = (
                        limited(factors.get(method.name, 1)) * limited(factors.get((method.name, setting), 1)) ** 0.5
                    )
                    length = (experience.seconds[setting] + SECONDS_ASSUMED) / (experience.tasks[setting] + 1)
                    # The least of these waiting times is a draw in proportion to the weights.
                    wait = 0 if fit == inf else random.expovariate(fit * factor / length)
                    options.append((wait, method, setting))
        for _, method, setting in sorted(options, key=lambda option: option[0]):
            if job := method.propose(target, self._pool, self._experience[method.name], setting, random):
                self._experience[method.name].running[setting] += 1
                return ScheduledTask(
                    target.key, target.number, target.goal, method.name, setting, random.getrandbits(64), job
                )
        return None

    def learn(self, task: ScheduledTask, attempt: Attempt, gain: float) -> None:
        """``gain`` counts the orders that the task settled."""
        experience, setting, seconds = self._experience[task.method], task.setting, max(attempt.seconds, LEAST_CHARGE)
        experience.seconds[setting] += seconds
        experience.tasks[setting] += 1
        experience.running[setting] -= 1
        experience.ledger.enter(attempt.finished_work)
        if attempt.report is not None:
            method = next(method for method in self._methods if method.name == task.method)
            (method.learn or experience.reports.update)(attempt.report)
        if attempt.closest is not None:
            experience.closest[setting] = min(attempt.closest, experience.closest.get(setting, attempt.closest))
        if attempt.trials:
            experience.leads[setting, ANY_ORDER if attempt.worked_on else task.key].learn(attempt.trials)
        experience.payoffs[task.goal.g].learn(attempt.outlays)
        self._payoffs.learn([Outlay((task.method, (task.method, setting)), seconds, gain)])


def limited(factor: float) -> float:
    return min(max(factor, LEAST_FACTOR), MOST_FACTOR)
