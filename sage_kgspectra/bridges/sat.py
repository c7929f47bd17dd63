"""CaDiCaL, through python-sat."""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import Any

import pycard
import pysolvers
from pysat.card import CardEnc, EncType
from pysat.solvers import Cadical195

from ..kernels.process.interrupts import KeptInterrupts

MOST_PAIRWISE = 24


def interruptible(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """python-sat takes over Ctrl-C while it solves or encodes, and after an interrupt does not give it back."""
    try:
        with KeptInterrupts():
            return function(*arguments, **options)
    except (pysolvers.error, pycard.error) as error:
        if "interrupt" in str(error):
            raise KeyboardInterrupt from None
        raise


class Solver:
    """``work`` counts the solver's propagations and the clauses given to it, so it repeats on any machine."""

    def __init__(self, variables: int) -> None:
        self._solver, self._last, self._clauses = Cadical195(), variables, 0
        # These passes cost more than they gain on many short runs of one formula.
        self._solver.configure({"phase": 0, "lucky": 0, "inprocessing": 0, "reverse": 1})
        self.model: list[int] = []

    @property
    def work(self) -> int:
        return self._solver.accum_stats()["propagations"] + 3 * self._clauses

    def add(self, clauses: Iterable[Sequence[int]]) -> None:
        add_clause = self._solver.add_clause
        for clause in clauses:
            add_clause(clause)
            self._clauses += 1

    def add_exactly(self, count: int, literals: list[int], unless: Sequence[int] = ()) -> None:
        """A literal counts as often as it is listed. The rule lapses if one of ``unless`` is true."""
        if not 0 <= count <= len(literals):
            clauses: list[list[int]] = [[]]
        elif count == 1 and len(literals) <= MOST_PAIRWISE:
            clauses = [literals, *([-a, -b] for a, b in combinations(literals, 2))]
        elif not literals:
            clauses = []
        else:
            encoding = interruptible(CardEnc.equals, literals, count, top_id=self._last, encoding=EncType.seqcounter)
            clauses, self._last = encoding.clauses, max(self._last, encoding.nv)
        self.add([*clause, *unless] for clause in clauses)

    def add_at_most(self, count: int, literals: list[int], unless: Sequence[int] = ()) -> None:
        if count < 0:
            self.add([unless])
        elif count < len(literals):
            encoding = interruptible(CardEnc.atmost, literals, count, top_id=self._last, encoding=EncType.seqcounter)
            self._last = max(self._last, encoding.nv)
            self.add([*clause, *unless] for clause in encoding.clauses)

    def new_variables(self, count: int) -> range:
        self._last += count
        return range(self._last - count + 1, self._last + 1)

    def prefer(self, literals: Sequence[int]) -> None:
        self._solver.set_phases(literals)

    def solve(self, assumptions: Sequence[int], conflicts: int) -> bool | None:
        """``None`` if the conflicts run out, which proves nothing."""
        self._solver.conf_budget(conflicts)
        answer = interruptible(self._solver.solve_limited, assumptions)
        if answer:
            self.model = self._solver.get_model()
        return answer
