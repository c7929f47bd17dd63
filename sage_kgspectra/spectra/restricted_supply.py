"""The graphs at hand that meet some requirements.

Whether a construction keeps a property is seldom a theorem, so graphs are built and tested. Each order has a limit on
that work, and so has the survey of the first orders that a summary rests on. Both are counted, so an order gets the
same answer whether it is asked for alone or met in the survey.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

from ..arguments import MAX_ORDER, is_buildable
from ..constructions.amalgamation import amalgamate_in_ring, join_keeping_girth
from ..errors import ContradictionError, UndecidedError
from ..graphs.budget import USUAL_WORK, Budget
from ..graphs.kg_graph import KGGraph
from ..kernels.residue_sums import ResidueSums
from ..requirements.requirement import ONE_SUMMAND
from ..requirements.table import Requirements
from ..storage.witness import Witness
from .candidates import Builder, Candidates, was_sought
from .supply import Supply

WORK_PER_GRAPH, WORK_PER_EDGE = 100_000, 2500
# An order may build so many graphs on top of the usual work for its tests.
GRAPHS_GRANTED = 7
# For the first orders in a row, then for each kind of graph beyond them.
SURVEY_WORK = 2_000_000_000
LATER_WORK = {"stored": 1_500_000_000, "sought": 30_000_000_000, "constructed": 1_500_000_000}
# The survey goes to this multiple of the plain spectrum's least order, and of the least that it finds.
PLAIN_MULTIPLE, OWN_MULTIPLE, MOST_ORDERS_SURVEYED = 4, 3, 20_000


class Examination(NamedTuple):
    """``build`` gives a graph that meets the requirements. Without one, ``is_finished`` says that all tests said no."""

    build: Builder | None = None
    is_finished: bool = True
    work: int = 0
    summands: tuple[int, int] | None = None


# By order and stage. A search hands them on from one spectrum to the next.
Examinations = dict[tuple[int, str], Examination]
SINGLE, CHANGED = "single graphs", "changed graphs"


class RestrictedSupply:
    def __init__(
        self,
        supply: Supply,
        witnesses: Sequence[Witness],
        requirements: Requirements,
        examinations: Examinations | None = None,
    ) -> None:
        self.k, self.g, self.plain, self.requirements = supply.k, supply.g, supply, requirements
        self._step, self._candidates = 1 + supply.k % 2, Candidates(supply, witnesses, requirements)
        self._examinations = {} if examinations is None else examinations
        self._summands_needed = requirements.summands_needed(self.k, self.g)
        self._needs_only_claims = requirements.where is None and list(requirements.keywords()) == ["bipartite"]
        self._surveyed: dict[int, Examination] = {}
        self._singles: list[int] = []
        self._sums: ResidueSums | None = None
        self._orders_to_survey, self._next_to_survey = self._survey_plan(), 0

    def examine(self, n: int) -> Examination:
        """The survey is carried on only if its graphs could be summands of n, and only until they are."""
        may_be_sum = n not in self._surveyed and self._summands_needed and self._needs_test(n)
        if may_be_sum and (self._is_large(n) or not self._single(n).build):
            while not self._as_sum(n) and self._survey_next(below=n):
                pass
        return self._surveyed.get(n) or self._examination(n)

    def graphs(self, n: int) -> Iterator[KGGraph]:
        """Every graph of the order that needs no mixing. Some may be isomorphic."""
        if self.requirements.rule_out(self.k, self.g, n) or n not in self.plain or not is_buildable(self.k, n):
            return
        builders = chain(self._candidates.single(n), self._candidates.changed(n))
        yield from filter(self.requirements.is_met_by, (build() for build in builders))
        if self._summands_needed and (found := self.examine(n)).build and found.summands:
            yield found.build()

    def survey(self) -> dict[int, Examination]:
        while self._survey_next():
            pass
        return self._surveyed

    @cached_property
    def least(self) -> int | None:
        while not self._singles and self._survey_next():
            pass
        return self._singles[0] if self._singles else None

    def sums_from(self, parity: int) -> int | None:
        """After the survey: from there on, every order of this parity is a sum that meets the requirements."""
        if self._sums and self._sums.divisor <= 2 - parity:
            return self._sums.all_from()
        start = self._summands_needed == ONE_SUMMAND and self._singles and self.plain.closure.all_from
        return self._singles[0] + start if start else None

    def sum_runs(self, most_orders: int) -> Iterable[tuple[int, int]]:
        """After the survey: sums below those, as runs."""
        if self._summands_needed == ONE_SUMMAND and self._singles:
            return [(self._singles[0] + low, self._singles[0] + high) for low, high in self.plain.closure.runs]
        if not (sums := self._sums):
            return []
        return [(n, n) for n in range(sums.least, sums.all_from(), sums.divisor)[:most_orders] if n in sums]

    def _survey_next(self, below: int | None = None) -> bool:
        """Return whether there was another order."""
        n = self._next_to_survey = self._next_to_survey or next(self._orders_to_survey, 0)
        if not n or (below is not None and n >= below):
            return False
        found = self._surveyed[n] = self._examination(n)
        self._next_to_survey = 0
        if found.build and not found.summands:
            self._singles.append(n)
            if self._summands_needed not in (None, ONE_SUMMAND) and n <= MAX_ORDER:
                self._sums = self._sums or ResidueSums(n)
                self._sums.add(n)
        return True

    def _survey_plan(self) -> Iterator[int]:
        """The orders to examine, increasing. Each has been examined before the next is chosen."""
        k, g, plain = self.k, self.g, self.plain
        if not plain.offers:
            return
        allowed = min(
            max((c.least_for(parity) for c in self.requirements.conditions(k, g)), default=0) for parity in (0, 1)
        )
        n = first = max(plain.least, allowed + allowed % self._step)
        work, last = 0, max(PLAIN_MULTIPLE * plain.least + 20, 2 * first)
        while n <= min(last, first + MOST_ORDERS_SURVEYED) and work + self._cost(n) <= SURVEY_WORK:
            yield n
            work += self._surveyed[n].work
            if self._summands_needed and self._singles:
                last = max(last, OWN_MULTIPLE * self._singles[0])
            n += self._step
        yield from self._later_orders(first, n)

    def _later_orders(self, first: int, start: int) -> Iterator[int]:
        """Those from ``start`` on that have a likely graph. Constructed ones are tried until the least is found."""
        candidates, left = self._candidates, dict(LATER_WORK)
        kinds = dict.fromkeys(candidates.symmetric_orders(), "constructed")
        for n in {*candidates.promising_orders(), *self._least_automatic(first)}:
            kinds[n] = "sought" if any(map(was_sought, candidates.stored.get(n, ()))) else "stored"
        for n, kind in sorted(kinds.items()):
            if n < start or (kind == "constructed" and self._singles):
                continue
            is_claimed = self._needs_only_claims and n in candidates.stored
            if is_claimed or not self._needs_test(n) or self._cost(n) <= left[kind]:
                yield n
                left[kind] -= self._surveyed[n].work

    def _least_automatic(self, first: int) -> Iterator[int]:
        """For each parity, the least order at hand whose graphs all meet the requirements."""
        closure = self.plain.closure
        for parity in range(0, 2, self._step):
            if self.requirements.hold_for_parity(self.k, self.g, parity):
                tail = [(closure.all_from, max(first, closure.all_from) + 1)] if closure.all_from else []
                starts = ((max(low, first), high) for low, high in [*closure.runs, *tail])
                yield from next(([n] for low, high in starts if (n := low + (parity - low) % 2) <= high), [])

    def _needs_test(self, n: int) -> bool:
        k, g, asked = self.k, self.g, self.requirements
        return n in self.plain and not asked.rule_out(k, g, n) and not asked.are_automatic(k, g, n)

    def _examination(self, n: int) -> Examination:
        """With the summands that are known so far."""
        if not self._needs_test(n):
            is_given = n in self.plain and not self.requirements.rule_out(self.k, self.g, n)
            return Examination(partial(self.plain.build, n) if is_given else None)
        if self._is_large(n) and (summands := self._as_sum(n)):
            return Examination(partial(self._sum, *summands), summands=summands)
        if (single := self._single(n)).build:
            return single
        if summands := self._as_sum(n):
            return Examination(partial(self._sum, *summands), True, single.work, summands)
        changed = self._first_to_pass(n, CHANGED, single.work)
        return changed._replace(is_finished=single.is_finished and changed.is_finished)

    def _single(self, n: int) -> Examination:
        if self._needs_only_claims and self._candidates.stored.get(n):
            return Examination(self._candidates.stored[n][0].checked)
        return self._first_to_pass(n, SINGLE, 0)

    def _is_large(self, n: int) -> bool:
        """Then a sum, which needs no test, is looked for first."""
        return self._cost(n) > SURVEY_WORK

    def _cost(self, n: int) -> int:
        return WORK_PER_GRAPH + WORK_PER_EDGE * n * self.k // 2

    def _first_to_pass(self, n: int, stage: str, spent: int) -> Examination:
        if (n, stage) not in self._examinations:
            budget = Budget(USUAL_WORK + GRAPHS_GRANTED * self._cost(n))
            budget.charge(spent)
            builders = self._candidates.single(n) if stage == SINGLE else self._candidates.changed(n, budget)
            self._examinations[n, stage] = self._tested(n, builders, budget)._replace(work=budget.spent)
        return self._examinations[n, stage]

    def _tested(self, n: int, builders: Iterator[Builder], budget: Budget) -> Examination:
        least_work = sum(part.least_work(self.k, self.g, n) for part in self.requirements.parts)
        is_finished = True
        for build in builders:
            if not is_buildable(self.k, n) or least_work > USUAL_WORK:
                return Examination(is_finished=False)
            try:
                budget.spend(self._cost(n))
            except UndecidedError:
                return Examination(is_finished=False)
            if answer := self.requirements.test(graph := build(), budget):
                return Examination(lambda: graph)  # noqa: B023
            is_finished &= answer is not None
        return Examination(is_finished=is_finished)

    def _as_sum(self, n: int) -> tuple[int, int] | None:
        """A single graph's order and the rest, if n is a sum that meets the requirements."""
        rests = self.plain if self._summands_needed == ONE_SUMMAND else self._sums
        if rests is None or (rests is self._sums and n not in rests):
            return None
        return next(((a, n - a) for a in self._singles if a < n and n - a in rests), None)

    def _sum(self, first: int, rest: int) -> KGGraph:
        if self._sums is None:
            other = self.plain.at_least(rest)
        else:
            counts = self._sums.terms(rest)
            pieces = [piece for n, copies in counts.items() for piece in [self._summand(n)] * copies]
            other = amalgamate_in_ring(pieces) if len(pieces) > 1 else pieces[0]
        graph = join_keeping_girth(self._summand(first), other)
        # A theorem gives the property. The test only guards against a fault, as far as its budget goes.
        if graph.girth() != self.g or self.requirements.test(graph) is False:
            raise ContradictionError(f"a sum of graphs {self.requirements} gave a {graph} that is not so")
        return graph

    def _summand(self, n: int) -> KGGraph:
        build = self._surveyed[n].build
        assert build is not None
        return build()
