"""What the methods that take factors of a host have in common."""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Sequence
from math import inf
from typing import TypeVar

from ..method import Experience, Target

Setting = TypeVar("Setting", bound=Hashable)
# Further seeds gain a few orders at most.
SHARE = 0.5


def wanted_within(target: Target, orders: range) -> Sequence[int]:
    """Of either parity."""
    return target.wanted[bisect_left(target.wanted, orders.start) : bisect_left(target.wanted, orders.stop)]


def host_shares(settings: Iterable[Setting], experience: Experience) -> dict[Setting, float]:
    """Each is tried at once, and then ever more seldom."""
    return {
        setting: SHARE / (1 + tasks) ** 2 if (tasks := experience.tasks[setting]) else inf
        for setting in settings
        if not experience.running[setting]
    }
