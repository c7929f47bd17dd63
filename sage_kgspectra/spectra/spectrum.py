"""The spectrum of one pair, derived from the evidence."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, count, islice
from typing import Any

from .. import arguments
from ..arguments import brief
from ..errors import ContradictionError, InputError, OpenOrderError, StoreError
from ..graphs.kg_graph import KGGraph
from ..pictures.spectrum_picture import spectra_figure
from ..pictures.strip import Strip
from ..storage.exhaustion import CERTIFICATE, IMPORTED_FROM, resumption_note
from ..storage.findings import Findings
from ..storage.witness import Witness
from ..theory import literature, obstructions
from ..theory.bounds import moore_order, sauer_bound
from ..theory.evidence import Evidence
from ..theory.paper import OPEN_IN_PAPER, PAPER
from . import families
from .closure import Closure
from .notation import Notation, latex, one_line
from .runs import Run, gaps, runs_of
from .supply import USEFUL_MULTIPLE, Supply
from .verdict import STATUSES, Bounds, Status, Verdict

MOST_ORDERS_LISTED = 1_000_000


class Spectrum:
    """What is known about the orders of (k,g)-graphs. Get one from :func:`spectrum`.

    It is a snapshot: after a search, ask for the spectrum again.

    EXAMPLES::

        sage: from sage_kgspectra import spectrum
        sage: S = spectrum(3, 8); S
        (3,8)-spectrum {30, 34, 36, 38, ...}
        sage: S.holes(), S.open_orders(), S.is_complete()
        ([32], [], True)
        sage: S.cage_order(), S.threshold()
        (30, 34)
        sage: 32 in S, 10^20 in S
        (False, True)
    """

    def __init__(self, k: int, g: int, findings: Findings, neighbours: Sequence[Witness] = ()) -> None:
        self.k, self.g, self._findings, self._neighbours = k, g, findings, neighbours
        self._step = step = 1 + k % 2
        self._moore = moore_order(k, g)
        self._supply = Supply(k, g, findings.witnesses, neighbours)
        self._cited = literature.cited_graphs(k, g)
        self._cited_holes = literature.cited_holes(k, g)
        self._least = min([self._supply.least, *self._cited, sauer_bound(k, g)])
        near_moore = range(self._moore, obstructions.last_obstructed_order(k, g) + 1)
        candidates = {*near_moore, *self._cited_holes, *findings.exhaustions}
        self._impossible = {n for n in candidates if n >= self._moore and n % step == 0 and self._against(n)}
        for n in sorted(self._impossible):
            if self._exists(n):
                raise ContradictionError(
                    f"the evidence on ({k},{g})-graphs of order {n} contradicts itself. "
                    f"For: {self._in_favour(n)[0]}. Against: {self._against(n)[0]}"
                )

    def __reduce__(self) -> tuple[Any, ...]:
        findings = self._findings
        return restore, (self.k, self.g, findings.witnesses, findings.exhaustions, findings.effort, self._neighbours)

    def __eq__(self, other: object) -> bool:
        return self.as_dict() == other.as_dict() if isinstance(other, Spectrum) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.k, self.g))

    def __contains__(self, n: Any) -> bool:
        """An open order raises ``OpenOrderError``: neither answer would be true."""
        n = arguments.integer("the order n", n)
        if n >= 0 and self.status(n) == "open":
            raise OpenOrderError(f"whether a ({self.k},{self.g})-graph of order {brief(n)} exists is open")
        return self._exists(n)

    def __iter__(self) -> Iterator[int]:
        """Iterate, without end, over the orders known to exist."""
        return chain(self._expand(self.runs("exists")), count(self.all_from(), self._step))

    def __repr__(self) -> str:
        return one_line(self._notation())

    def _latex_(self) -> str:
        return latex(self._notation())

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def status(self, n: Any) -> Status:
        """Return ``"exists"``, ``"impossible"`` or ``"open"``."""
        n = arguments.order(n)
        if self._exists(n):
            return "exists"
        return "impossible" if n < self._moore or n % self._step or n in self._impossible else "open"

    def why(self, n: Any) -> Verdict:
        """Return the verdict on an order, with its evidence."""
        n = arguments.order(n)
        status = self.status(n)
        evidence = {"exists": self._in_favour, "impossible": self._against, "open": self._tried}[status](n)
        return Verdict(self.k, self.g, n, status, tuple(evidence))

    def has_witness(self, n: Any) -> bool:
        """Return whether the order rests on the package's own graphs, and not on a citation."""
        return arguments.order(n) in self._supply

    def graph(self, n: Any) -> KGGraph:
        """Return a checked graph of order n.

        An impossible order raises Sage's ``EmptySetError``. One with no graph
        at hand raises ``OpenOrderError``, a ``NotImplementedError``.
        """
        n = arguments.order(n)
        if self.status(n) == "impossible":
            from ..bridges.sage_imports import EmptySetError

            raise EmptySetError(repr(self.why(n)))
        arguments.require_buildable(self.k, n)
        if not self.has_witness(n):
            self._require_undamaged(n)
            advice = f"; search({self.k}, {self.g}, [{n}]) looks for one" if n <= arguments.MAX_LIFT_ORDER else ""
            raise OpenOrderError(f"{self.why(n)}\nNo graph is at hand{advice}.")
        return self._supply.build(n)

    def all_from(self) -> int:
        """Return the least order from which every admissible order is known to exist."""
        return self._listing[1]

    def least_at_hand(self) -> int:
        """Return the least order that has a witness, the size limit aside."""
        return self._supply.least

    def built_from(self) -> int:
        """Return the order from which every admissible one has a witness, the size limit aside."""
        assert self._supply.closure.all_from is not None
        return self._supply.closure.all_from

    def runs(self, status: Status) -> list[Run]:
        """Return the admissible orders with this status, from the Moore bound to ``all_from()``, as inclusive runs.

        Above ten million the sums can be too many to list. The open runs beyond
        ``as_dict()["listed_to"]`` then hold orders that ``status`` knows to exist.
        """
        if status not in STATUSES:
            raise InputError(f"the status must be 'exists', 'impossible' or 'open', not {status!r}")
        if status == "impossible":
            return runs_of(self._impossible, self._step)
        return list(self._listing[0] if status == "exists" else self._open_runs)

    def generators(self) -> list[int]:
        """Return the orders at hand that are not sums of smaller ones."""
        return list(self._supply.closure.minimal)

    def holes(self) -> list[int]:
        """Return the impossible admissible orders above an order that exists."""
        return sorted(n for n in self._impossible if n > self._least)

    def open_orders(self) -> list[int]:
        """Return the orders that are neither known to exist nor known to be impossible."""
        orders = list(islice(self._expand(self.runs("open")), MOST_ORDERS_LISTED + 1))
        if len(orders) > MOST_ORDERS_LISTED:
            raise InputError(f"more than {MOST_ORDERS_LISTED} orders are open; runs('open') describes them")
        return orders

    def is_complete(self) -> bool:
        """Return whether no order is open."""
        return self.cage_order().value is not None and not self.runs("open")

    def cage_order(self) -> Bounds:
        """Return n(k,g), the least order, or bounds on it."""
        return Bounds(next(n for n in count(self._moore, self._step) if n not in self._impossible), self._least)

    def threshold(self) -> Bounds:
        """Return N(k,g), from which every admissible order exists, or bounds on it."""
        return Bounds(max(self._impossible, default=self._moore - self._step) + self._step, self.all_from())

    def smallest_non_bipartite(self) -> KGGraph | None:
        """Return the smallest non-bipartite graph at hand, if there is one."""
        if self.g % 2 and arguments.is_buildable(self.k, self._supply.least):
            return self.graph(self._supply.least)
        witnesses = sorted((w for w in self._findings.witnesses if not w.bipartite), key=lambda witness: witness.n)
        graphs = [witness.checked() for witness in witnesses[:1]]
        if built := families.smallest_non_bipartite(self.k, self.g):
            graphs.append(built)
        return min(graphs, key=KGGraph.order, default=None)

    def as_dict(self) -> dict[str, Any]:
        """Return what ``kgspectra spectrum --json`` prints."""
        runs = {str(status): [list(run) for run in self.runs(status)] for status in STATUSES}
        cut_short = {"listed_to": self._existing.listed_to} if self._existing.listed_to < self.all_from() else {}
        return {
            "k": self.k,
            "g": self.g,
            **runs,
            "all_from": self.all_from(),
            "built_from": self.built_from(),
            **cut_short,
        }

    def as_set(self, *, include_open: bool = False) -> Any:
        """Return the orders known to exist as a sympy set; with ``include_open``, all that may."""
        import sympy

        runs = self.runs("exists") + (self.runs("open") if include_open else [])
        ranges = [sympy.Range(low, high + 1, self._step) for low, high in runs if low < high]
        singles = sympy.FiniteSet(*(low for low, high in runs if low == high))
        return sympy.Union(singles, *ranges, sympy.Range(self.all_from(), sympy.oo, self._step), evaluate=False)

    def plot(self) -> Any:
        """Return a matplotlib figure: a strip of the orders, coloured by verdict."""
        return spectra_figure([self._strip()])

    def show(self) -> None:
        """Show the picture that :meth:`plot` gives."""
        self.plot().show()

    def _require_undamaged(self, n: int) -> None:
        """An order whose evidence could not be read must not pass for an open one."""
        if n in self._findings.damaged:
            raise StoreError(f"{self._findings.damaged[n]}; `kgspectra search {self.k} {self.g} {n}` starts afresh")

    def _strip(self) -> Strip:
        settled = [n for n in OPEN_IN_PAPER.get((self.k, self.g), ()) if self.status(n) == "exists"]
        runs = {str(status): self.runs(status) for status in STATUSES}
        return Strip(f"({self.k},{self.g})", self._moore, self._step, self.all_from(), runs, settled, PAPER)

    def _notation(self) -> Notation:
        return Notation(self.k, self.g, self.runs("exists"), self.runs("open"), self.all_from())

    def _expand(self, runs: list[Run]) -> Iterator[int]:
        return chain.from_iterable(range(low, high + 1, self._step) for low, high in runs)

    def _against(self, n: int) -> list[Evidence]:
        evidence = obstructions.obstructions(self.k, self.g, n)
        record = self._findings.exhaustions.get(n)
        if record and IMPORTED_FROM in record:
            statement = (
                f"{record[IMPORTED_FROM]} reports a search that found no graph; check it with `{record['command']}`"
            )
            # A graph outweighs someone's word.
            evidence += [] if self._exists(n) else [Evidence("cited", statement)]
        elif record:
            note = resumption_note(record)
            statement = f"our exhaustive search finished and found no graph{note}; repeat it with `{record['command']}`"
            evidence.append(Evidence("computed", statement))
            if certificate := record.get(CERTIFICATE):
                statement = (
                    f"an independent checker accepted its certificate ({certificate['bytes']} bytes, "
                    f"{certificate['seconds']} core-seconds, SHA-256 {certificate['sha256']}){note}; "
                    f"repeat it with `{certificate['command']}`"
                )
                evidence.append(Evidence("certified", statement))
        return evidence + ([self._cited_holes[n]] if n in self._cited_holes else [])

    @cached_property
    def _existing(self) -> Closure:
        """The sums of our orders and the cited ones."""
        cited = [(n, n) for n in self._cited if n <= USEFUL_MULTIPLE * self._least and n not in self._supply]
        return self._supply.closure.extended(cited) if cited else self._supply.closure

    @cached_property
    def _listing(self) -> tuple[list[Run], int]:
        start = min(self._existing.all_from or self.built_from(), self.built_from(), sauer_bound(self.k, self.g))
        runs = self._existing.runs[: bisect(self._existing.runs, (start,))]
        return (runs[:-1], runs[-1][0]) if runs and runs[-1][1] + self._step >= start else (runs, start)

    @cached_property
    def _open_runs(self) -> list[Run]:
        return gaps(self._listing[0] + self.runs("impossible"), self._moore, self.all_from(), self._step)

    def _exists(self, n: int) -> bool:
        if n % self._step or n < self._least:
            return False
        if n in self._cited or n >= sauer_bound(self.k, self.g) or n in self._supply:
            return True
        return n >= 2 * self._least and n in self._existing

    def _in_favour(self, n: int) -> list[Evidence]:
        cited = [self._cited[n]] if n in self._cited else []
        if n in self._supply:
            return [Evidence("witness", self._supply.describe(n)), *cited]
        if not cited and n >= sauer_bound(self.k, self.g):
            return [self._by_sauer()]
        needed = [a for a in sorted(self._cited) if a < n and a not in self._supply and self._exists(n - a)]
        return cited or [
            Evidence(
                "cited", f"a sum of orders that needs {brief(a)}: {self._cited[a].statement}", self._cited[a].reference
            )
            for a in needed[:1] or [min(self._cited)]
        ]

    def _by_sauer(self) -> Evidence:
        statement = (
            f"Sauer's bound is {brief(sauer_bound(self.k, self.g))}; that every order from there on has a "
            "connected graph of girth exactly g rests only on the restatement in arXiv:2503.06466"
        )
        return Evidence("cited", statement, "Sau")

    def _tried(self, n: int) -> list[Evidence]:
        spent: dict[str, float] = {}
        for (order, _, method), seconds in self._findings.effort.items():
            if order == n:
                spent[method] = spent.get(method, 0) + seconds
        listing = ", ".join(f"{method} for {seconds:.0f} s" for method, seconds in sorted(spent.items()))
        damage = [Evidence("tried", self._findings.damaged[n])] if n in self._findings.damaged else []
        return [*damage, Evidence("tried", f"{listing}, without result" if spent else "nothing so far")]


def restore(k: int, g: int, graphs: list[Any], exhaustions: Any, effort: Any, neighbours: Any = ()) -> Spectrum:
    """Unpickle. Users' pickles name this function and its arguments, so both must stay."""
    witnesses = [Witness.of(graph) if isinstance(graph, KGGraph) else graph for graph in graphs]
    return Spectrum(k, g, Findings(witnesses, exhaustions, effort), neighbours)
