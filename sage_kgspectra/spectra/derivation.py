"""The verdicts on one pair, derived from the evidence. ``Spectrum`` shows them to users."""

from bisect import bisect
from collections.abc import Sequence
from functools import cached_property

from ..arguments import brief
from ..errors import ContradictionError, StoreError
from ..graphs.kg_graph import KGGraph
from ..storage.exhaustion import IMPORTED_FROM, certification, resumption_note
from ..storage.findings import Findings
from ..theory import literature, obstructions
from ..theory.bipartiteness import odd_orders_excluded
from ..theory.bounds import moore_order, sauer_bound
from ..theory.eigenvalue_bound import by_eigenvalues, excluded_orders
from ..theory.evidence import Evidence
from ..theory.names import name_of_least
from ..theory.public_orders import IN_PAPER, is_in_paper
from .closure import Closure
from .partition import NOT_EXAMINED, Label, Partition, Progression
from .record_hunts import how_to_find
from .runs import Run, gaps, runs_of, split
from .supply import USEFUL_MULTIPLE, Kept, Supply
from .verdict import Status

# Each is a run of its own, so a summary lists only so many of the odd orders below the odd-girth bound.
MOST_ODD_ORDERS_LISTED = 20_000


class Derivation:
    def __init__(self, k: int, g: int, findings: Findings, neighbours: Sequence[Kept] = ()) -> None:
        self.k, self.g, self.findings, self.neighbours = k, g, findings, neighbours
        self.step = step = 1 + k % 2
        self.moore = moore_order(k, g)
        self.supply = Supply(k, g, findings.at_hand, neighbours)
        self.cited = literature.cited_graphs(k, g)
        self.cited_holes = literature.cited_holes(k, g)
        self.least = min([self.supply.least, *self.cited, sauer_bound(k, g)])
        near_moore = range(self.moore, obstructions.last_obstructed_order(k, g) + 1)
        candidates = {*near_moore, *excluded_orders(k, g), *self.cited_holes, *findings.exhaustions}
        self.impossible = {n for n in candidates if n >= self.moore and n % step == 0 and self.against(n)}
        # These can be far too many for a set.
        self.odd_excluded = odd = odd_orders_excluded(k, g)
        at_hand = [n for n in (*self.supply.offers, *self.cited) if n % 2 and n < odd.stop] if odd else []
        for n in sorted([*self.impossible, *at_hand, *[self.least] * (self.least < self.moore)]):
            if self.exists(n):
                raise ContradictionError(
                    f"the evidence on ({k},{g})-graphs of order {n} contradicts itself. "
                    f"For: {self.in_favour(n)[0]}. Against: {self.against(n)[0]}"
                )

    def status(self, n: int) -> Status:
        return "exists" if self.exists(n) else "impossible" if self.is_impossible(n) else "open"

    def is_impossible(self, n: int) -> bool:
        return n < self.moore or n % self.step != 0 or n in self.impossible or n in self.odd_excluded

    def lower_bound(self) -> int | None:
        return self.partition.lower_bound()

    def evidence(self, n: int) -> list[Evidence]:
        return {"exists": self.in_favour, "impossible": self.against, "open": self.tried}[self.status(n)](n)

    def has_witness(self, n: int) -> bool:
        return n in self.supply

    def graph(self, n: int) -> KGGraph | None:
        if n in self.supply:
            return self.supply.build(n)
        self.require_undamaged(n)
        return None

    def require_undamaged(self, n: int) -> None:
        """An order whose evidence could not be read must not pass for an open one."""
        if n in self.findings.damaged:
            raise StoreError(f"{self.findings.damaged[n]}; `kgspectra search {self.k} {self.g} {n}` starts afresh")

    def against(self, n: int) -> list[Evidence]:
        evidence = obstructions.obstructions(self.k, self.g, n)
        if n in odd_orders_excluded(self.k, self.g):
            evidence.append(Evidence("verified", "the odd-girth bound is proved in Lean, for every degree and girth"))
        record = self.findings.exhaustions.get(n)
        if record and IMPORTED_FROM in record:
            statement = (
                f"{record[IMPORTED_FROM]} reports a search that found no graph; check it with `{record['command']}`"
            )
            # A graph outweighs someone's word.
            evidence += [] if self.exists(n) else [Evidence("cited", statement)]
        elif record:
            note = resumption_note(record)
            statement = f"our exhaustive search finished and found no graph{note}; repeat it with `{record['command']}`"
            evidence += [Evidence("computed", statement), *certification(record)]
        return evidence + list(filter(None, [by_eigenvalues(self.k, self.g, n), self.cited_holes.get(n)]))

    @cached_property
    def existing(self) -> Closure:
        """The sums of our orders and the cited ones."""
        cited = [(n, n) for n in self.cited if n <= USEFUL_MULTIPLE * self.least and n not in self.supply]
        return self.supply.closure.extended(cited) if cited else self.supply.closure

    @property
    def built_from(self) -> int:
        assert self.supply.closure.all_from is not None
        return self.supply.closure.all_from

    @cached_property
    def listing(self) -> tuple[list[Run], int]:
        """The runs that exist, and the order from which all do."""
        start = min(self.existing.all_from or self.built_from, self.built_from, sauer_bound(self.k, self.g))
        runs = self.existing.runs[: bisect(self.existing.runs, (start,))]
        return (runs[:-1], runs[-1][0]) if runs and runs[-1][1] + self.step >= start else (runs, start)

    @cached_property
    def partition(self) -> Partition:
        """A gap is not examined beyond the list of sums, which above ten million can stop, or that of odd orders."""
        (existing, start), step = self.listing, self.step
        impossible = runs_of(self.impossible.union(self.odd_excluded[:MOST_ODD_ORDERS_LISTED]), step)
        missing = gaps(existing + impossible, self.moore, start, step)
        stop = max(self.least, min(self.existing.listed_to, self.supply.closure.listed_to) + 1)
        listed, unexamined = split(missing, stop + -stop % step, step)
        if unlisted := self.odd_excluded[MOST_ODD_ORDERS_LISTED:]:
            before, rest = split(listed, unlisted[0], step)
            between, after = split(rest, unlisted[-1] + 1, step)
            listed, unexamined = before + after, between + unexamined
        runs: dict[Label, list[Run]] = {
            "exists": existing,
            "impossible": impossible,
            "open": listed,
            NOT_EXAMINED: unexamined,
        }
        return Partition(step, (Progression(self.moore, step, runs, start, "exists"),))

    def exists(self, n: int) -> bool:
        if n % self.step or n < self.least:
            return False
        if n in self.cited or n >= sauer_bound(self.k, self.g) or n in self.supply:
            return True
        return n >= 2 * self.least and n in self.existing

    def in_favour(self, n: int) -> list[Evidence]:
        cited = [self.cited[n]] if n in self.cited else []
        if n in self.supply:
            cited = cited or [IN_PAPER] * is_in_paper(self.k, self.g, n)
            name = n == self.supply.least and name_of_least(self.k, self.g, n)
            story = f"the {name}, built here as follows:\n" * bool(name) + self.supply.describe(n)
            hunt = how_to_find(self.supply, self.neighbours) if n == self.supply.least else ""
            return [Evidence("witness", story + hunt), *cited]
        if not cited and n >= sauer_bound(self.k, self.g):
            return [self.by_sauer()]
        needed = [a for a in sorted(self.cited) if a < n and a not in self.supply and self.exists(n - a)]
        return cited or [
            Evidence(
                "cited", f"a sum of orders that needs {brief(a)}: {self.cited[a].statement}", self.cited[a].reference
            )
            for a in needed[:1] or [min(self.cited)]
        ]

    def by_sauer(self) -> Evidence:
        statement = (
            f"Sauer's bound is {brief(sauer_bound(self.k, self.g))}; that every order from there on has a "
            "connected graph of girth exactly g rests only on the restatement in arXiv:2503.06466"
        )
        return Evidence("cited", statement, "Sau")

    def tried(self, n: int) -> list[Evidence]:
        damage = [Evidence("tried", self.findings.damaged[n])] if n in self.findings.damaged else []
        attempts = self.attempts(n)
        return [*damage, Evidence("tried", f"{attempts}, without result" if attempts else "nothing so far")]

    def attempts(self, n: int, suffix: str = "") -> str:
        """The effort on record. With a ``suffix``, only that of the methods whose names end so, and without it."""
        spent: dict[str, float] = {}
        for (order, _, method), seconds in self.findings.effort.items():
            if order == n and method.endswith(suffix):
                spent[method] = spent.get(method, 0) + seconds
        nearby: dict[str, float] = {}
        for (first, last, _, method), seconds in self.findings.range_effort.items():
            if first <= n <= last and (n - first) % 2 == 0 and method.endswith(suffix):
                nearby[method] = nearby.get(method, 0) + seconds
        return ", ".join(
            f"{method.removesuffix(suffix)} for {duration(seconds)}{place}"
            for effort, place in ((spent, ""), (nearby, " on the gap that it lies in"))
            for method, seconds in sorted(effort.items())
        )


def duration(seconds: float) -> str:
    """Of one core."""
    if seconds >= 3600:
        return f"{seconds / 3600:.1f} hours"
    return f"{seconds:.0f} s" if seconds >= 1 else f"{max(seconds, 0.1):.1f} s"
