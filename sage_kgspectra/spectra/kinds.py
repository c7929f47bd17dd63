"""The graphs at hand that meet some requirements."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random

from ..arguments import is_buildable
from ..constructions.amalgamation import amalgamate_in_ring, join_keeping_girth
from ..constructions.steps.girth_lowering import lower_girth
from ..constructions.steps.mixing import mixed
from ..errors import ContradictionError
from ..graphs.kg_graph import KGGraph
from ..requirements.table import Requirements
from ..storage.witness import Witness
from .closure import Closure
from .supply import Supply

# Whether a step keeps a requirement is seldom a theorem, so graphs are built and tested, up to so many edges in all.
EDGES_TESTED = 400_000
OFFERS_PER_ORDER = 3
# A sum is a chain. Mixed, it may be well connected or lose its two sides; these shares of its edges are moved.
MIXING_SHARES, LARGEST_MIXED = (0.02, 0.1, 1, 1), 200_000


class SupplyOfKind:
    """``witnesses`` are all that are stored for the pair, and not only the first of each order."""

    def __init__(self, supply: Supply, witnesses: Sequence[Witness], requirements: Requirements) -> None:
        self.k, self.g, self.supply, self.requirements = supply.k, supply.g, supply, requirements
        self._step, self._witnesses = 1 + supply.k % 2, witnesses
        self._tested: dict[int, KGGraph | None] = {}

    def singles(self, n: int) -> Iterator[KGGraph]:
        """Those of order n that are stored, or that a rule gives."""
        kind, k, g = self.requirements.bipartite, self.k, self.g
        if self.requirements.rule_out(k, g, n) or not is_buildable(k, n):
            return
        stored = (w.checked() for w in self._witnesses if w.n == n and kind in (None, w.bipartite))
        yield from filter(self.requirements.is_met_by, stored)
        offers = [offer for offer in self.supply.every_offer if n in offer.orders and offer.name != "a stored graph"]
        built = (lower_girth(offer.graph(n), g) for offer in offers[:OFFERS_PER_ORDER])
        yield from filter(self.requirements.is_met_by, built)
        yield from filter(self.requirements.is_met_by, other_kinds(k, g, n) if kind is not True else ())
        if n in self.supply and not offers and self.requirements.is_met_by(graph := self.supply.build(n)):
            yield graph

    def single(self, n: int) -> KGGraph | None:
        if n not in self._tested:
            self._tested[n] = next(self.singles(n), None)
        return self._tested[n]

    @cached_property
    def _listed(self) -> tuple[list[int], int]:
        """The orders of single graphs, and how far all were looked at. Stored graphs are looked at beyond that."""
        least = self.supply.least if self.supply.offers else 0
        orders, n, edges, last = [], least, 0, 4 * least + 20
        while least and n <= last and (edges := edges + n * self.k // 2) <= EDGES_TESTED:
            orders += [n] * (self.single(n) is not None)
            if self.requirements.are_kept_by_sums(self.g) and orders:
                last = max(last, 3 * orders[0])
            n += self._step
        beyond = sorted({w.n for w in self._witnesses if w.n >= n and w.n * self.k <= 2 * EDGES_TESTED})
        return [*orders, *filter(self.single, beyond)], n - self._step

    @property
    def orders(self) -> list[int]:
        return self._listed[0]

    @property
    def listed_to(self) -> int:
        return self._listed[1]

    @cached_property
    def sums(self) -> Closure | None:
        is_closed = self.orders and self.requirements.are_kept_by_sums(self.g)
        return Closure([(n, n) for n in self.orders], self._step) if is_closed else None

    @property
    def takes_any_summand(self) -> bool:
        """One odd cycle is enough."""
        return self.requirements.keywords() == {"bipartite": False} and self.requirements.where is None

    def parts(self, n: int) -> tuple[int, int] | None:
        """A single graph's order and the rest, if n is a sum that meets the requirements."""
        rests = self.supply if self.takes_any_summand else self.sums
        return next(((a, n - a) for a in self.orders if rests is not None and a < n and n - a in rests), None)

    def __contains__(self, n: int) -> bool:
        if self.requirements.are_automatic(self.k, self.g, n):
            return n in self.supply
        return self.parts(n) is not None or (n * self.k <= 2 * EDGES_TESTED and self.single(n) is not None)

    def all_from(self) -> int | None:
        """From there on every admissible order has a graph; of bipartite graphs, every even order."""
        starts = [self.sums.all_from if self.sums else None]
        if self.requirements.bipartite and self.sums and self._step == 1:
            starts = [Closure(self.sums.generators, 2).all_from]
        if self.takes_any_summand and self.orders and self.supply.closure.all_from:
            starts.append(self.orders[0] + self.supply.closure.all_from)
        if self.takes_any_summand and self.g % 2:
            starts.append(self.supply.closure.all_from)
        return min(filter(None, starts), default=None)

    def graphs(self, n: int, mixing: bool = True) -> Iterator[KGGraph]:
        """Single graphs, a sum, and then mixed ones. Some may be isomorphic."""
        if self.requirements.rule_out(self.k, self.g, n):
            return
        yield from self.singles(n)
        if self.requirements.are_kept_by_sums(self.g) and (parts := self.parts(n)):
            yield self._sum(*parts)
        random = Random(n)
        for share in MIXING_SHARES if mixing and n <= LARGEST_MIXED and n in self.supply else ():
            graph = mixed(self.supply.build(n), self.g, random, bool(self.requirements.bipartite), share)
            yield from filter(self.requirements.is_met_by, [graph])

    def _sum(self, first: int, rest: int) -> KGGraph:
        if self.takes_any_summand:
            other = self.supply.at_least(rest)
        else:
            assert self.sums is not None
            pieces = [self._tested[n] for n in self.sums.summands(rest)]
            other = amalgamate_in_ring(pieces) if len(pieces) > 1 else pieces[0]  # type: ignore[arg-type, assignment]
        graph = join_keeping_girth(self._tested[first], other)  # type: ignore[arg-type]
        if graph.girth() != self.g or not self.requirements.is_met_by(graph):
            raise ContradictionError(f"a sum of graphs {self.requirements} gave a {graph} that is not so")
        return graph


def other_kinds(k: int, g: int, n: int) -> Iterator[KGGraph]:
    """The blown-up pentagons, which the plain spectrum has no use for."""
    from .families import smallest_non_bipartite

    if g == 4 and 2 * n == 5 * k and (graph := smallest_non_bipartite(k, g)):
        yield graph
