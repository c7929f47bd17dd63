"""The spectrum of the (k,g)-graphs that meet some requirements."""

from collections.abc import Sequence
from functools import cached_property
from itertools import count
from typing import Any

from .. import arguments
from ..errors import ContradictionError, InputError, OpenOrderError
from ..graphs.kg_graph import KGGraph
from ..requirements.table import Requirements
from ..storage.witness import Witness
from ..theory.bounds import moore_order
from ..theory.evidence import Evidence
from .kinds import SupplyOfKind
from .notation import LONGEST_LINE, listing
from .runs import Run, runs_of
from .spectrum import Spectrum, derivation_of
from .supply import Supply
from .verdict import STATUSES, Status, Verdict

# So many orders are listed at most, or looked through for one that is not ruled out.
MOST_ORDERS = 20_000


class RestrictedSpectrum:
    """The orders of the (k,g)-graphs with further properties. :func:`spectrum` gives one if it gets a requirement.

    EXAMPLES::

        sage: from sage_kgspectra import spectrum
        sage: S = spectrum(3, 6, bipartite=False); S
        (3,6)-spectrum of a graph that is not bipartite: {18, 20, 22, ...}
        sage: S.status(16), S.least_at_hand(), S.lower_bound(), S.graph(100).is_bipartite()
        ('impossible', 18, 18, False)
    """

    def __init__(
        self, plain: Spectrum, witnesses: Sequence[Witness], requirements: Requirements, supply: Supply | None = None
    ) -> None:
        self.k, self.g, self._step = plain.k, plain.g, 1 + plain.k % 2
        self._plain, self._witnesses, self._requirements = plain, witnesses, requirements
        self._supply = SupplyOfKind(supply or derivation_of(plain).supply, witnesses, requirements)

    def __reduce__(self) -> tuple[Any, ...]:
        return restore, (self._plain, self._witnesses, self._requirements.named().key(), self._requirements.where)

    def __contains__(self, n: Any) -> bool:
        if self.status(n) == "open":
            raise OpenOrderError(
                f"whether a ({self.k},{self.g})-graph of order {n} {self._requirements} exists is open"
            )
        return self.status(n) == "exists"

    def __repr__(self) -> str:
        if len(text := self._in_set_notation()) <= LONGEST_LINE:
            return text
        outline = f"least order at hand {least}" if (least := self.least_at_hand()) else "no graph at hand"
        return f"({self.k},{self.g})-spectrum of a graph {self._requirements}: {outline}"

    def _in_set_notation(self) -> str:
        step, start = (2 if self._requirements.bipartite else self._step), self.all_from()
        terms = listing(self.runs("exists"), self._step, "...", str)
        terms += [*(str(start + i * step) for i in range(3)), "..."] if start else []
        unknown = listing(self.runs("open"), self._step, "...", str)
        unknown += [] if start or self._is_finite else [f"some above {self._last}"]
        text = f"({self.k},{self.g})-spectrum of a graph {self._requirements}: {{{', '.join(terms)}}}"
        return text + f", open: {{{', '.join(unknown)}}}" * bool(unknown)

    def status(self, n: Any) -> Status:
        """Return ``"exists"``, ``"impossible"`` or ``"open"``."""
        n = arguments.order(n)
        if self._plain.status(n) == "impossible" or self._requirements.rule_out(self.k, self.g, n):
            return "impossible"
        exists = self._plain.status(n) == "exists" if self._is_automatic(n) else n in self._supply
        if exists and self._searched_in_vain(n):
            raise ContradictionError(f"a graph of order {n} is at hand, against this: {self._searched_in_vain(n)[0]}")
        return "exists" if exists else "impossible" if self._searched_in_vain(n) else "open"

    def why(self, n: Any) -> Verdict:
        """Return the verdict on an order, with its evidence."""
        n, status = arguments.order(n), self.status(n)
        plain = self._plain.why(n)
        if status == "impossible":
            evidence = [*self._requirements.rule_out(self.k, self.g, n), *self._searched_in_vain(n)]
            evidence = [*plain.evidence, *evidence] if plain.status == "impossible" else evidence
        elif self._is_automatic(n):
            evidence = [*plain.evidence, Evidence("theorem", "every graph of this girth and order has the property")]
        elif status == "open":
            evidence = [Evidence("tried", f"no graph at hand has the property; {self._advice(n)}")]
        elif (parts := self._supply.parts(n)) and not (n <= self._supply.listed_to and self._supply.single(n)):
            evidence = [
                Evidence(
                    "witness", "amalgamation of graphs of orders {} and {}, which keeps the property".format(*parts)
                )
            ]
        else:
            evidence = [Evidence("witness", repr(self.graph(n).provenance()))]
        return Verdict(self.k, self.g, n, status, tuple(evidence), str(self._requirements))

    def has_witness(self, n: Any) -> bool:
        """Return whether the order rests on the package's own graphs."""
        return self.status(n) == "exists" and arguments.order(n) in self._supply

    def graph(self, n: Any) -> KGGraph:
        """Return a checked graph of order n with the properties; the errors are those of :meth:`Spectrum.graph`.

        For an open order it also tries a few random changes to the graph of the plain spectrum.
        """
        n = arguments.order(n)
        if self.status(n) == "impossible":
            from ..bridges.sage_imports import EmptySetError

            raise EmptySetError(repr(self.why(n)))
        arguments.require_buildable(self.k, n)
        if graph := next(self._supply.graphs(n), None):
            return graph
        raise OpenOrderError(
            f"no ({self.k},{self.g})-graph of order {n} {self._requirements} is at hand; {self._advice(n)}"
        )

    def least_at_hand(self) -> int | None:
        """Return the least order that has a graph with the properties, or ``None``."""
        automatic = self._is_automatic(least := self._plain.least_at_hand())
        return min([*self._supply.orders, *[least] * automatic], default=None)

    def lower_bound(self) -> int | None:
        """Return the least order that is not impossible; ``None`` if all that were looked at are."""
        orders = zip(range(MOST_ORDERS), count(self._plain.cage_order().lower, self._step))
        return next((n for _, n in orders if not is_impossible(self, n)), None)

    def all_from(self) -> int | None:
        """Return the order from which every admissible one exists, or ``None``. Bipartite graphs have even orders."""
        start, step = self._supply.all_from(), 2 if self._requirements.bipartite else self._step
        while start and start - step <= self._supply.listed_to + MOST_ORDERS and self.status(start - step) == "exists":
            start -= step
        return start

    def runs(self, status: Status) -> list[Run]:
        """Return the admissible orders with this status, from the Moore bound to ``as_dict()["listed_to"]``."""
        if status not in STATUSES:
            raise InputError(f"the status must be 'exists', 'impossible' or 'open', not {status!r}")
        return runs_of((n for n, own in self._statuses.items() if own == status), self._step)

    def open_orders(self) -> list[int]:
        """Return the open orders among those listed."""
        return [n for n, status in self._statuses.items() if status == "open"]

    def as_dict(self) -> dict[str, Any]:
        """Return what ``kgspectra spectrum --json`` prints."""
        runs = {str(status): [list(run) for run in self.runs(status)] for status in STATUSES}
        heading = {"k": self.k, "g": self.g, "requirements": self._requirements.keywords()}
        return heading | runs | {"all_from": self.all_from(), "listed_to": self._last}

    @cached_property
    def _last(self) -> int:
        last = self._supply.listed_to
        return start - 1 if (start := self.all_from()) and start <= last + MOST_ORDERS else last

    @cached_property
    def _statuses(self) -> dict[int, Status]:
        first = moore_order(self.k, self.g)
        return {n: self.status(n) for n in range(first, min(self._last, first + 5 * MOST_ORDERS) + 1, self._step)}

    @property
    def _is_finite(self) -> bool:
        diameter = self._requirements.keywords().get("diameter")
        return diameter is not None and moore_order(self.k, 2 * min(diameter, 40) + 1) <= self._last

    def _is_automatic(self, n: int) -> bool:
        return self._requirements.are_automatic(self.k, self.g, n)

    def _searched_in_vain(self, n: int) -> list[Evidence]:
        command = f"kgspectra enumerate {self.k} {self.g} {n} --count"
        return [
            Evidence(
                "computed", f"our exhaustive search found no graph {kind}; repeat it with `{command} {kind.options()}`"
            )
            for order, key in derivation_of(self._plain).findings.empty_kinds
            if order == n and self._requirements.implies(kind := Requirements.from_key(key))
        ]

    def _advice(self, n: int) -> str:
        keywords = "".join(f", {name}={value!r}" for name, value in self._requirements.keywords().items())
        keywords += ", where=..." * (self._requirements.where is not None)
        return f"search({self.k}, {self.g}, [{n}]{keywords}) looks for one"


def is_impossible(known: Spectrum | RestrictedSpectrum, n: int) -> bool:
    """Without building a graph to test."""
    if isinstance(known, Spectrum):
        return known.status(n) == "impossible"
    is_counted_out = known._requirements.rule_out(known.k, known.g, n)
    return bool(known._plain.status(n) == "impossible" or is_counted_out or known._searched_in_vain(n))


def kind_in_set_notation(known: RestrictedSpectrum) -> str:
    return known._in_set_notation()


def supply_of(known: RestrictedSpectrum) -> SupplyOfKind:
    return known._supply


def restore(plain: Spectrum, witnesses: Sequence[Witness], key: str, where: Any) -> RestrictedSpectrum:
    """Unpickle. Users' pickles name this function and its arguments, so both must stay."""
    return RestrictedSpectrum(plain, witnesses, Requirements(Requirements.from_key(key).parts, where))
