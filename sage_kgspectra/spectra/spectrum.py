"""The spectrum of one pair, as users see it."""

from collections.abc import Iterator, Sequence
from itertools import chain, count, islice
from typing import Any

from .. import arguments
from ..arguments import brief
from ..errors import InputError, OpenOrderError
from ..graphs.kg_graph import KGGraph
from ..pictures.spectrum_picture import spectra_figure
from ..pictures.strip import Strip
from ..storage.findings import Findings
from ..storage.witness import Witness
from ..theory.bounds import moore_order
from ..theory.paper import OPEN_IN_PAPER, PAPER
from . import families
from .derivation import Derivation
from .notation import Notation, latex, one_line, short_line
from .runs import Run, runs_of
from .supply import Kept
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

    def __init__(self, k: int, g: int, findings: Findings, neighbours: Sequence[Kept] = ()) -> None:
        self.k, self.g, self._step = k, g, 1 + k % 2
        self._derived = Derivation(k, g, findings, neighbours)

    def __reduce__(self) -> tuple[Any, ...]:
        found = self._derived.findings
        evidence = found.witnesses, found.exhaustions, found.effort, self._derived.neighbours
        return restore, (self.k, self.g, *evidence, found.runs, found.range_effort, found.empty_kinds)

    def __eq__(self, other: object) -> bool:
        return self.as_dict() == other.as_dict() if isinstance(other, Spectrum) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.k, self.g))

    def __contains__(self, n: Any) -> bool:
        """An open order raises ``OpenOrderError``: neither answer would be true."""
        n = arguments.integer("the order n", n)
        if n >= 0 and self.status(n) == "open":
            raise OpenOrderError(f"whether a ({self.k},{self.g})-graph of order {brief(n)} exists is open")
        return self._derived.exists(n)

    def __iter__(self) -> Iterator[int]:
        """Iterate, without end, over the orders known to exist."""
        return chain(self._expand(self.runs("exists")), count(self.all_from(), self._step))

    def __repr__(self) -> str:
        return short_line(self._notation())

    def _latex_(self) -> str:
        return latex(self._notation())

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def status(self, n: Any) -> Status:
        """Return ``"exists"``, ``"impossible"`` or ``"open"``."""
        n = arguments.order(n)
        if self._derived.exists(n):
            return "exists"
        return "impossible" if n < self._derived.moore or n % self._step or n in self._derived.impossible else "open"

    def why(self, n: Any) -> Verdict:
        """Return the verdict on an order, with its evidence."""
        n = arguments.order(n)
        status = self.status(n)
        evidence = {
            "exists": self._derived.in_favour,
            "impossible": self._derived.against,
            "open": self._derived.tried,
        }[status](n)
        return Verdict(self.k, self.g, n, status, tuple(evidence))

    def has_witness(self, n: Any) -> bool:
        """Return whether the order rests on the package's own graphs, and not on a citation."""
        return arguments.order(n) in self._derived.supply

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
            self._derived.require_undamaged(n)
            advice = f"; search({self.k}, {self.g}, [{n}]) looks for one" if n <= arguments.MAX_LIFT_ORDER else ""
            raise OpenOrderError(f"{self.why(n)}\nNo graph is at hand{advice}.")
        return self._derived.supply.build(n)

    def all_from(self) -> int:
        """Return the least order from which every admissible order is known to exist."""
        return self._derived.listing[1]

    def least_at_hand(self) -> int:
        """Return the least order that has a witness, the size limit aside."""
        return self._derived.supply.least

    def built_from(self) -> int:
        """Return the order from which every admissible one has a witness, the size limit aside."""
        return self._derived.built_from

    def runs(self, status: Status) -> list[Run]:
        """Return the admissible orders with this status, from the Moore bound to ``all_from()``, as inclusive runs.

        Above ten million the sums can be too many to list. The open runs beyond
        ``as_dict()["listed_to"]`` then hold orders that ``status`` knows to exist.
        """
        if status not in STATUSES:
            raise InputError(f"the status must be 'exists', 'impossible' or 'open', not {status!r}")
        if status == "impossible":
            return runs_of(self._derived.impossible, self._step)
        return list(self._derived.listing[0] if status == "exists" else self._derived.open_runs)

    def generators(self) -> list[int]:
        """Return the orders at hand that are not sums of smaller ones."""
        return list(self._derived.supply.closure.minimal)

    def holes(self) -> list[int]:
        """Return the impossible admissible orders above an order that exists."""
        return sorted(n for n in self._derived.impossible if n > self._derived.least)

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
        return Bounds(
            next(n for n in count(self._derived.moore, self._step) if n not in self._derived.impossible),
            self._derived.least,
        )

    def threshold(self) -> Bounds:
        """Return N(k,g), from which every admissible order exists, or bounds on it."""
        return Bounds(
            max(self._derived.impossible, default=self._derived.moore - self._step) + self._step, self.all_from()
        )

    def smallest_non_bipartite(self) -> KGGraph | None:
        """Return the smallest non-bipartite graph at hand, if there is one."""
        if self.g % 2 and arguments.is_buildable(self.k, self._derived.supply.least):
            return self.graph(self._derived.supply.least)
        witnesses = sorted(
            (w for w in self._derived.findings.witnesses if not w.bipartite), key=lambda witness: witness.n
        )
        graphs = [witness.checked() for witness in witnesses[:1]]
        if built := families.smallest_non_bipartite(self.k, self.g):
            graphs.append(built)
        return min(graphs, key=KGGraph.order, default=None)

    def as_dict(self) -> dict[str, Any]:
        """Return what ``kgspectra spectrum --json`` prints."""
        runs = {str(status): [list(run) for run in self.runs(status)] for status in STATUSES}
        cut_short = (
            {"listed_to": self._derived.existing.listed_to}
            if self._derived.existing.listed_to < self.all_from()
            else {}
        )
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
        return spectra_figure([strip_of(self)])

    def show(self) -> None:
        """Show the picture that :meth:`plot` gives."""
        self.plot().show()

    def _notation(self) -> Notation:
        return Notation(self.k, self.g, self.runs("exists"), self.runs("open"), self.all_from())

    def _expand(self, runs: list[Run]) -> Iterator[int]:
        return chain.from_iterable(range(low, high + 1, self._step) for low, high in runs)


def in_set_notation(known: Spectrum) -> str:
    return one_line(known._notation())


def derivation_of(known: Spectrum) -> Derivation:
    return known._derived


def strip_of(known: Spectrum) -> Strip:
    k, g = known.k, known.g
    settled = [n for n in OPEN_IN_PAPER.get((k, g), ()) if known.status(n) == "exists"]
    runs = {str(status): known.runs(status) for status in STATUSES}
    return Strip(f"({k},{g})", moore_order(k, g), 1 + k % 2, known.all_from(), runs, settled, PAPER)


def restore(
    k: int,
    g: int,
    graphs: list[Any],
    exhaustions: Any,
    effort: Any,
    neighbours: Any = (),
    runs: Any = (),
    ranges: Any = (),
    empty_kinds: Any = (),
) -> Spectrum:
    """Unpickle. Users' pickles name this function and its arguments, so both must stay."""
    witnesses = [Witness.of(graph) if isinstance(graph, KGGraph) else graph for graph in graphs]
    return Spectrum(
        k, g, Findings(witnesses, exhaustions, effort, {}, list(runs), dict(ranges), dict(empty_kinds)), neighbours
    )
