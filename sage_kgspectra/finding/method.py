"""What a search method is, and what it is told."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any, NamedTuple, cast

from .goal import Attempt, Goal
from .learning import Leads, Payoffs
from .ledger import Ledger
from .pool import Pool

# A job runs in a worker, so it must pickle.
Job = Callable[[Attempt, Random], None]

# An order's first tasks go to the cheap methods and do not overrun, so that the easy orders come first.
QUICK_TASKS = 3
# For one given order, the methods of algebra get up to this share, and less below this order.
ALGEBRA_SHARE, ALGEBRA_ORDER = 0.3, 600
# Leads are kept by the order of the effort, or under this key if the task worked on a range of orders.
ANY_ORDER = -1


class Target(NamedTuple):
    """What task ``number`` is for; its effort is recorded under the order ``key``.

    The aim takes any of the ascending orders ``wanted``, and ``goal`` names one for the methods that need it.
    A hunt wants only the least that it can get.
    """

    key: int
    number: int
    goal: Goal
    wanted: Sequence[int] = ()
    is_hunt: bool = False

    @property
    def orders(self) -> range:
        """Those that would meet this task's goal."""
        return cast(range, self.wanted) if self.is_hunt else range(self.goal.n, self.goal.n + 1)

    @property
    def is_due_for_listing(self) -> bool:
        """An exhaustive search starts again whenever the number of tasks has doubled, with work in proportion."""
        return self.number.bit_count() == 1

    @property
    def algebra_share(self) -> float:
        """Such methods hit the order that they can, and seldom the one that is asked for."""
        if self.is_hunt or self.goal.requirements:
            return not self.goal.requirements
        return ALGEBRA_SHARE * min(1, (self.goal.n / ALGEBRA_ORDER) ** 2) * (self.number >= QUICK_TASKS)


@dataclass
class Experience:
    """What one method has learnt in this search: by setting, by the order of the effort, and by trait."""

    seconds: defaultdict[Hashable, float] = field(default_factory=lambda: defaultdict(float))
    tasks: defaultdict[Hashable, int] = field(default_factory=lambda: defaultdict(int))
    running: Counter[Hashable] = field(default_factory=Counter)
    closest: dict[Hashable, int] = field(default_factory=dict)
    leads: defaultdict[tuple[Hashable, int], Leads] = field(default_factory=lambda: defaultdict(Leads))
    payoffs: defaultdict[int, Payoffs] = field(default_factory=lambda: defaultdict(Payoffs))
    ledger: Ledger = field(default_factory=lambda: Ledger({}))
    reports: dict[Hashable, Any] = field(default_factory=dict)
    handed_out: set[Hashable] = field(default_factory=set)

    def is_first(self, key: Hashable) -> bool:
        """For work that would only repeat itself."""
        is_first = key not in self.handed_out
        self.handed_out.add(key)
        return is_first


class ScheduledMethod(NamedTuple):
    """``fits`` gives each setting its share of the time before any experience; an infinite one goes first.

    ``propose`` gives a job for a setting, or ``None`` if there is nothing to do.
    ``learn`` takes a job's report; without it, a report is a mapping that is added to the experience.
    """

    name: str
    fits: Callable[[Target, Pool, Experience], Mapping[Any, float]]
    propose: Callable[[Target, Pool, Experience, Any, Random], Job | None]
    learn: Callable[[Any], object] | None = None
