"""Sets of orders closed under addition (Corollary 2), and their thresholds (Theorem 3)."""

import heapq
from bisect import bisect
from collections.abc import Iterable
from functools import cached_property

from ..arguments import MAX_ORDER
from ..kernels.runs import widest_gap
from ..kernels.sums import Sums
from .runs import Run, merged, with_strides

# Above the size limit, sums are listed in order until so many additions are made.
MOST_ADDITIONS = 10_000


class Closure:
    """All sums of some runs of admissible orders.

    ``runs`` holds every sum up to ``listed_to``, which is at least ``limit``
    unless an unbroken run as long as the least order comes first. Beyond it,
    the members are those that a listed sum, copies of the least order and the
    ``filler`` give. That is one of the generators, and starts at a multiple of the least.
    """

    def __init__(self, generators: Iterable[Run], step: int, filler: Run | None = None, limit: int = MAX_ORDER) -> None:
        self.step, self.generators = step, merged([*generators, *([filler] if filler else [])], step)
        self.least, self._filler = self.generators[0][0], filler
        self.runs, self.listed_to = sums_within_limit(self.generators, step, limit)
        if not self._is_closed() and 16 * self.least > MAX_ORDER:
            runs, horizon = first_sums(self.generators, step)
            self.runs, self.listed_to = merged([*self.runs, *runs], step), max(horizon, self.listed_to)
        self.all_from = self.runs[-1][0] if self._is_closed() else self._threshold()
        runs = merged([*self.runs, *self.generators], step)
        if self.all_from is not None:
            del runs[bisect(runs, (self.all_from,)) :]
            if runs and runs[-1][1] + step >= self.all_from:
                self.all_from = runs.pop()[0]
        self.runs = runs

    def __contains__(self, n: int) -> bool:
        if n <= 0 or n % self.step:
            return False
        if self.all_from is not None and n >= self.all_from:
            return True
        place = bisect(self.runs, (n + 1,))
        if place and n <= self.runs[place - 1][1]:
            return True
        return n > self.listed_to and (
            any(n % low == 0 for low, _ in self.generators)
            or any(self._reaches(n - low, high - low) for low, high in [(0, 0), *self.runs[:place]])
        )

    def extended(self, generators: list[Run]) -> "Closure":
        """With more generators. The filler still bridges gaps only if the least order stays."""
        keeps_least = min(generators)[0] > self.least
        return Closure([*self.generators, *generators], self.step, self._filler if keeps_least else None)

    @cached_property
    def minimal(self) -> list[int]:
        """The generators that are no sums of others; above the size limit, the first of each run."""
        last = min(MAX_ORDER, (self.all_from or MAX_ORDER) + self.least)
        small = [n for low, high in self.generators for n in range(low, min(high, last) + 1, self.step)]
        minimal, sums = [], Sums(max(small, default=0))
        for n in small:
            if not sums.has_all(n, n):
                minimal.append(n)
                sums.add_terms(n, n)
        return minimal + [low for low, _ in self.generators if low > MAX_ORDER]

    def summands(self, n: int) -> list[int]:
        """Write a listed member as a sum of generators, small ones first, as they are quick to build."""
        if n not in self:
            raise ValueError(f"{n} is no sum of the generators")
        copies = max(0, (n - self.all_from) // self.least) if self.all_from else 0
        parts, n = [self.least] * copies, n - self.least * copies
        while n:
            parts.append(self._least_summand(n))
            n -= parts[-1]
        return parts

    def _least_summand(self, n: int) -> int:
        # Where every sum is listed, one of two or more terms has a term of at most half its size.
        most = n // 2 if n <= self.listed_to else n
        generators = self.generators[: bisect(self.generators, (most + 1,))]
        options = (a for low, high in generators for a in range(low, min(high, most) + 1, self.step))
        return next((a for a in options if n - a in self), n)

    def _is_closed(self) -> bool:
        return bool(self.runs) and self.runs[-1][1] - self.runs[-1][0] + self.step >= self.least

    def _reaches(self, distance: int, slack: int) -> bool:
        copies, rest = divmod(distance, self.least)
        low, high = self._filler or (self.least, self.least)
        return rest <= slack + copies * self.least // low * (high - low)

    def _threshold(self) -> int | None:
        """Modulo the least order the listed sums leave gaps; enough fillers bridge the widest."""
        if self._filler is None:
            return None
        low, high = self._filler
        thresholds = []
        for count in {0, len(self.runs) // 16, len(self.runs) // 4, len(self.runs)}:
            runs = [(0, 0), *self.runs[:count]]
            gap = widest_gap(runs, self.least) - self.step
            fillers = -(-max(gap, 0) // (high - low))
            thresholds.append(max(runs[-1][0] + self.least + fillers * low, self.listed_to + self.step))
        return min(thresholds)


def sums_within_limit(generators: list[Run], step: int, limit: int) -> tuple[list[Run], int]:
    """Counted in steps. The horizon grows until the sums end in a run as long as the least order."""
    least, last, horizon, sums = generators[0][0] // step, limit // step, 0, Sums(0)
    spans = with_strides(generators, step)
    while horizon < last and least <= last:
        horizon = min(last, 4 * max(horizon, least))
        sums = Sums(horizon)
        for low, high, stride in spans:
            if low // step > horizon:
                break
            low, high = low // step, min(high // step, horizon)
            if not sums.has_all(low, high):
                sums.add_terms(low, high, stride // step)
        if sums.has_all(horizon - least + 1, horizon):
            break
    return sums.runs(step), (horizon or last) * step


def first_sums(generators: list[Run], step: int) -> tuple[list[Run], int]:
    """The least sums, and the order up to which they are all listed."""
    waiting, runs, reached, additions = list(generators), [], 0, 0
    while additions < MOST_ADDITIONS:
        low, high = heapq.heappop(waiting)
        if high > reached:
            low, reached = max(low, reached + step), high
            runs.append((low, high))
            for first, last in generators:
                heapq.heappush(waiting, (low + first, high + last))
            additions += len(generators)
    return merged(runs, step), max(reached, waiting[0][0] - step)
