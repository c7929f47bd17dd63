"""What a search wants: these orders, every gap, or anything below the least order."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isqrt
from random import Random

from ..arguments import MAX_EDGES, MAX_ORDER, MAX_RUN_ORDER, MAX_SEARCH_ORDER
from ..constructions.steps.girth_lowering import lower_girth
from ..graphs.kg_graph import KGGraph
from ..spectra.runs import without
from ..storage.findings import SMALLEST
from ..theory.published import published
from .goal import Goal
from .method import Target
from .parents import helper_goal
from .pool import Pool
from .result import SearchResult

ORDERS_AT_ONCE = 300
# Unless it is asked for by name, an order below the smallest known gets this share of another's time.
RECORD_SHARE = 0.1
# The highest open orders are the likeliest to give way, and get up to so many times the time of the lowest.
HIGHEST_SHARE = 12
# A hunt draws orders down to this share of the least, and prefers those with many divisors.
DEEPEST_SHARE, ORDERS_COMPARED, PUBLISHED_SHARE = 0.8, 4, 0.3


class Aim:
    """``kind`` is the goal but for the order. ``shares`` has the orders to record effort under, and their weights."""

    def __init__(self, kind: Goal, pool: Pool, on_graph: Callable[[KGGraph], object] | None) -> None:
        self.kind, self.pool, self.on_graph = kind, pool, on_graph
        self.shares: dict[int, float] = {}
        self.found: dict[int, KGGraph] = {}
        self.none_of_kind: set[int] = set()
        self.by_runs: set[int] = set()

    def goal(self, n: int) -> Goal:
        return replace(self.kind, n=n)

    def report(self, graph: KGGraph) -> None:
        self.found[graph.order()] = graph
        if self.on_graph:
            self.on_graph(graph)

    def wants(self, graph: KGGraph) -> bool:
        raise NotImplementedError

    def review(self) -> None:
        """Report what is now at hand, and choose what to work on."""
        raise NotImplementedError

    def target(self, key: int, number: int, random: Random) -> Target:
        raise NotImplementedError

    def summary(self) -> str:
        return f"{len(self.found)} found, {len(self.shares)} to go"

    def result(self) -> SearchResult:
        raise NotImplementedError


class GivenOrders(Aim):
    """If ``steered``, only graphs of this search's own making count."""

    def __init__(
        self, kind: Goal, pool: Pool, on_graph: Callable[[KGGraph], object] | None, orders: list[int], steered: bool
    ) -> None:
        super().__init__(kind, pool, on_graph)
        self.wanted, self.steered = orders, steered
        self.impossible: set[int] = set()
        self.helper_tasks: Counter[Goal] = Counter()

    def wants(self, graph: KGGraph) -> bool:
        n = graph.order()
        return n in self.wanted and n not in self.found and self.goal(n).is_met_by(graph)

    def review(self) -> None:
        supply = self.pool.supply(self.kind.k, self.kind.g, max(self.wanted, default=0))
        for n in self.wanted:
            if n not in self.found and not self.steered:
                graph = self.pool.graph(self.goal(n)) or (supply.build(n) if n in supply else None)
                if graph and self.goal(n).is_met_by(graph):
                    self.report(graph)
        self.wanted = [n for n in self.wanted if n not in self.found]
        self.impossible.update(filter(self.is_impossible, self.wanted))
        self.wanted = [n for n in self.wanted if n not in self.impossible]
        self.shares = dict.fromkeys(self.wanted, 1)

    def is_impossible(self, n: int) -> bool:
        known = self.pool.spectrum(self.kind.k, self.kind.g)
        return known.status(n) == "impossible" or self.goal(n).is_ruled_out or n in self.none_of_kind

    def target(self, key: int, number: int, random: Random) -> Target:
        helper = None if self.steered else helper_goal(self.goal(key), number, self.pool, self.helper_tasks, random)
        return Target.single(key, number, helper or self.goal(key), () if helper else self.wanted)

    def result(self) -> SearchResult:
        return SearchResult.of((self.found[n] for n in sorted(self.found)), self.impossible, self.wanted)


class EveryGap(GivenOrders):
    def review(self) -> None:
        """Where the gaps are wide, the searches for single orders are spread over them, as starts for runs."""
        self.impossible.update(filter(self.is_impossible, self.shares))
        self.wanted = self.unsettled()
        place = bisect_left(self.wanted, self.pool.spectrum(self.kind.k, self.kind.g).cage_order().upper)
        above, width = self.wanted[place:], 1 + (len(self.wanted) - place) // ORDERS_AT_ONCE
        self.shares = {
            max(above[i : i + width], key=divisor_count): 1 + (HIGHEST_SHARE - 1) * (i / len(above)) ** 4
            for i in range(0, len(above), width)
        }
        self.shares |= dict.fromkeys(self.wanted[:place][::-1][: ORDERS_AT_ONCE - len(self.shares)], RECORD_SHARE)

    def unsettled(self) -> list[int]:
        """The orders with no graph. With a requirement, only those below the smallest graph that meets it."""
        k, g, step = self.kind.k, self.kind.g, self.kind.step
        known = self.pool.spectrum(k, g)
        if self.kind.bipartite is not None:
            at_hand = [n - 1 for n in self.pool.witnesses(k, g) if self.pool.find(self.goal(n))]
            last = min([MAX_SEARCH_ORDER, 2 * known.cage_order().upper, *at_hand])
            return [n for n in range(known.cage_order().lower, last + 1, step) if not self.is_impossible(n)]
        last = min(MAX_RUN_ORDER, 4 * known.all_from() if self.pool.plain else known.built_from())
        runs = without(
            self.pool.supply(k, g, last).missing(known.cage_order().lower, last), known.runs("impossible"), step
        )
        least = known.cage_order().upper
        return [n for low, high in runs for n in range(low, high + 1, step) if n >= least or n <= MAX_SEARCH_ORDER]

    def result(self) -> SearchResult:
        result, open_runs = super().result(), self.pool.spectrum(self.kind.k, self.kind.g).runs("open")
        least = self.pool.spectrum(self.kind.k, self.kind.g).cage_order().upper
        if open_runs and open_runs[-1][1] > (limit := MAX_RUN_ORDER if least <= MAX_RUN_ORDER else MAX_SEARCH_ORDER):
            result.untried_above = limit
        return result


class BelowLeast(Aim):
    def review(self) -> None:
        known = self.pool.spectrum(self.kind.k, self.kind.g)
        self.lower, self.least = known.cage_order().lower, known.least_at_hand()
        if self.least in self.by_runs and self.least not in self.found:
            self.report(known.graph(self.least))
        self.shares = {SMALLEST: 1} if self.lower < self.least else {}

    def wants(self, graph: KGGraph) -> bool:
        is_smaller = graph.order() < min([self.least, *self.found])
        return is_smaller and graph.degree() == self.kind.k and graph.girth() >= self.kind.g

    def report(self, graph: KGGraph) -> None:
        super().report(lower_girth(graph, self.kind.g))

    def target(self, key: int, number: int, random: Random) -> Target:
        k, g, step = self.kind.k, self.kind.g, self.kind.step
        orders = range(self.lower, min(self.least, MAX_ORDER, 2 * MAX_EDGES // k), step)
        top = self.least - step
        if (entry := published(k, g)) and entry.order <= top and random.random() < PUBLISHED_SHARE:
            top = entry.order
        if top <= MAX_SEARCH_ORDER:
            near = range(top, max(self.lower, int(DEEPEST_SHARE * top)) - 1, -step) or [top]
            drawn = [near[int(len(near) * random.random() ** 2)] for _ in range(random.randint(1, ORDERS_COMPARED))]
            top = max(drawn, key=divisor_count)
        return Target(key, number, self.goal(top), orders, is_hunt=True)

    def summary(self) -> str:
        return f"least order {self.least}"

    def result(self) -> SearchResult:
        return SearchResult.of((self.found[n] for n in sorted(self.found)), [], [])


@cache
def divisor_count(n: int) -> int:
    """Of those up to the root. An order with many has many groups."""
    return sum(n % d == 0 for d in range(1, 1 + isqrt(n)))
