"""What a search method is, and what it is told."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any, NamedTuple

from .goal import Attempt, Goal
from .learning import Leads, Payoffs
from .pool import Pool

# A job runs in a worker, so it must pickle.
Job = Callable[[Attempt, Random], None]

# An order's first tasks go to the cheap methods and do not overrun, so that the easy orders come first.
QUICK_TASKS = 3
# For one given order, the methods of algebra get up to this share, and less below this order.
ALGEBRA_SHARE, ALGEBRA_ORDER = 0.3, 600


class Target(NamedTuple):
    """What task ``number`` is for; its effort is recorded under the order ``key``.

    Any of ``orders`` will do, and ``goal`` names one for the methods that need it. The aim wants the ``others`` too.
    """

    key: int
    number: int
    goal: Goal
    orders: range
    others: Sequence[int] = ()
    is_hunt: bool = False

    @staticmethod
    def single(key: int, number: int, goal: Goal, others: Sequence[int] = ()) -> "Target":
        return Target(key, number, goal, range(goal.n, goal.n + 1), others)

    @property
    def wanted(self) -> Sequence[int]:
        """Every order that the aim would take from this task."""
        return self.orders if self.is_hunt else self.others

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
    positions: Counter[str] = field(default_factory=Counter)
    handed_out: set[Hashable] = field(default_factory=set)

    def advance(self, name: str) -> int:
        """The next position in a list of work. The store keeps it, so that a later search goes on from there."""
        self.positions[name] += 1
        return self.positions[name] - 1

    def is_first(self, key: Hashable) -> bool:
        """For work that would only repeat itself."""
        is_first = key not in self.handed_out
        self.handed_out.add(key)
        return is_first


class Method(NamedTuple):
    """``fits`` gives each setting its share of the time before any experience; an infinite one goes first.

    ``propose`` gives a job for a setting, or ``None`` if there is nothing to do.
    """

    name: str
    fits: Callable[[Target, Pool, Experience], Mapping[Any, float]]
    propose: Callable[[Target, Pool, Experience, Any, Random], Job | None]
