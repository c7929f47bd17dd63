"""The two things that a search learns: what pays, and which ideas came close."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from heapq import nsmallest
from math import inf
from random import Random
from typing import Any, NamedTuple

Factors = Mapping[Hashable, float]

# So many graphs of imagined experience keep one lucky find from taking all the work.
CAUTION = 0.3
# An idea's share of the work falls with this power of its score: higher exploits more, and explores less.
SELECTIVITY = 3
# What an idea is taken to have cost at least, or the cheap ones would be drawn all the time.
WORK_ASSUMED = 100_000_000
IDEAS_KEPT, IDEAS_PER_TASK = 300, 4


class Outlay(NamedTuple):
    """The cost of one choice that has these traits, and how many orders it gained."""

    traits: tuple[Hashable, ...]
    cost: float
    gain: float


class Payoffs:
    """A trait's factor is its gain, over what its cost would have gained at the mean rate.

    Before the first gain all factors are 1. Experience counts half once ``memory`` more has been spent.
    """

    def __init__(self, memory: float = inf) -> None:
        self._memory, self._age = memory, 0.0
        # The key None holds the totals.
        self._cost: defaultdict[Hashable, float] = defaultdict(float)
        self._gain: defaultdict[Hashable, float] = defaultdict(float)

    def learn(self, outlays: Iterable[Outlay]) -> None:
        for traits, cost, gain in outlays:
            self._age += cost
            for trait in (None, *traits):
                self._cost[trait] += cost
                self._gain[trait] += gain
        if self._age > self._memory / 4:
            fading, self._age = 0.5 ** (self._age / self._memory), 0
            for trait in self._cost:
                self._cost[trait] *= fading
                self._gain[trait] *= fading

    def factors(self) -> Factors:
        """Those that are missing are 1."""
        if not (rate := self._cost[None] and self._gain[None] / self._cost[None]):
            return {}
        return {trait: (self._gain[trait] + CAUTION) / (rate * cost + CAUTION) for trait, cost in self._cost.items()}


class Trial(NamedTuple):
    """A lower ``score`` is better; it is positive, and infinite if the work showed nothing.

    Ideas of one ``family`` share one account of work, or near copies of a false lead would take all of it.
    """

    idea: Any
    family: Hashable
    score: float
    work: int


class Leads:
    """Ideas that came close get more work, until they have had their share."""

    def __init__(self) -> None:
        self._best: dict[Hashable, Trial] = {}

    def learn(self, trials: Iterable[Trial]) -> None:
        for trial in trials:
            earlier = self._best.get(trial.family, trial._replace(work=0))
            if (best := trial if trial.score <= earlier.score else earlier).score < inf:
                self._best[trial.family] = best._replace(work=earlier.work + trial.work)
        if len(self._best) > 2 * IDEAS_KEPT:
            # By score, not by weight: a good idea that is forgotten would be found and worn out again.
            self._best = dict(nsmallest(IDEAS_KEPT, self._best.items(), key=lambda item: item[1].score))

    def suggest(self, random: Random, is_of_use: Callable[[Trial], bool] | None = None) -> tuple[Any, ...]:
        trials = list(filter(is_of_use, self._best.values()))
        weights = [trial.score**-SELECTIVITY / (trial.work + WORK_ASSUMED) for trial in trials]
        return tuple(trial.idea for trial in random.choices(trials, weights, k=IDEAS_PER_TASK)) if trials else ()
