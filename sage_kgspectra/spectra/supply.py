"""Every graph of one pair that the package can hand over, and how."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property, partial

from ..arguments import MAX_ORDER, brief, is_buildable
from ..constructions.amalgamation import amalgamate_in_ring
from ..constructions.steps import insertion
from ..constructions.steps.girth_lowering import lower_girth
from ..errors import ContradictionError
from ..graphs.kg_graph import KGGraph
from ..storage.witness import Witness
from ..theory.bounds import moore_order
from . import families, flows
from .closure import Closure
from .families import Source
from .flows import Offer
from .runs import Run

# A graph beyond this multiple of the least order adds next to nothing to the sums.
USEFUL_MULTIPLE = 100


class Supply:
    """``witnesses`` are those of the pair, and ``neighbours`` those of pairs that may give it orders."""

    def __init__(self, k: int, g: int, witnesses: Sequence[Witness], neighbours: Sequence[Witness] = ()) -> None:
        self.k, self.g, self._step = k, g, 1 + k % 2
        self.stored = {witness.n: witness for witness in reversed(witnesses)}
        self.sources = [*map(Source.of, [*witnesses, *neighbours]), *algebraic_sources(k, g)]
        self.offers = {n: Offer(n, "a stored graph", witness.checked) for n, witness in self.stored.items()}
        for n in families.first_orders(k, g):
            self.offers.setdefault(n, self._family_offer(n))
        self._add_flows()

    def _add_flows(self) -> None:
        k, g = self.k, self.g
        least = min([*self.offers, *(source.n for source in self.sources if source.k == k and source.g >= g)])
        # The nearer a source is to the pair, the less there is to do.
        self.sources = sorted(
            (source for source in self.sources if source.n <= USEFUL_MULTIPLE * least),
            key=lambda source: (source.k, abs(source.g - g), source.n),
        )
        for offer in flows.offers(k, g, self.sources):
            if offer.fits or not is_buildable(k, offer.n):
                self.offers.setdefault(offer.n, offer)
        for offer in flows.tried_matchings(k, g, self.sources, lambda n: n in self.offers or n >= 2 * least):
            self.offers[offer.n] = offer

    @cached_property
    def least(self) -> int:
        return min(self.offers)

    @cached_property
    def _filler(self) -> Run | None:
        first = insertion.copies_needed(self.k) * self.least
        return first, first + self._step * insertion.room(self.k, self.g, self.least)

    @cached_property
    def closure(self) -> Closure:
        return Closure([(n, n) for n in self.offers], self._step, self._filler)

    def __contains__(self, n: int) -> bool:
        return n in self.offers or (bool(self.offers) and n >= 2 * self.least and n in self.closure)

    def describe(self, n: int) -> str:
        if n in self.stored:
            return repr(self.stored[n].history())
        if offer := self._single(n):
            return f"{offer.name}, built and checked on demand"
        if n > MAX_ORDER:
            return "amalgamation of graphs at hand, with vertices inserted between them where needed"
        parts = sorted(Counter(self.closure.summands(n)).items())
        terms = " + ".join(str(order) if copies == 1 else f"{copies}*{order}" for order, copies in parts)
        return f"amalgamation of graphs at hand, of orders {terms}"

    def method(self, n: int) -> str:
        """A few words on an order of ``offers``."""
        return self.stored[n].history().method if n in self.stored else self.offers[n].name

    def build(self, n: int) -> KGGraph:
        if offer := self._single(n):
            graph = offer.build()
        else:
            summands = self.closure.summands(n)
            pieces = {order: self.build(order) for order in set(summands)}
            graph = amalgamate_in_ring([pieces[order] for order in summands])
        if (graph.degree(), graph.order()) != (self.k, n) or graph.girth() < self.g:
            raise ContradictionError(f"the rule for a ({self.k},{self.g})-graph of order {brief(n)} gave a {graph}")
        return lower_girth(graph, self.g)

    def _single(self, n: int) -> Offer | None:
        """How to build an order in one piece, if that is the simplest way."""
        if n in self.offers:
            return self.offers[n]
        if families.family_of(self.k, self.g, n):
            return self._family_offer(n)
        low, high = self._filler or (0, 0)
        if low < n <= high and (n > MAX_ORDER or self.closure.summands(n) == [n]):
            name = f"vertices inserted between copies of the graph of order {brief(self.least)}"
            return Offer(n, name, lambda: insertion.insert_vertices(self.build(self.least), (n - low) // self._step))
        return None

    def _family_offer(self, n: int) -> Offer:
        family = families.family_of(self.k, self.g, n)
        assert family is not None
        return Offer(n, family.name, partial(family.build, self.k, self.g, n))


class PlainSupply(Supply):
    """For a search from scratch: what it has found, the paper's starting graphs, and sums of those."""

    def __init__(self, k: int, g: int, witnesses: Sequence[Witness], limit: int) -> None:
        super().__init__(k, g, witnesses)
        self._limit = limit

    @cached_property
    def closure(self) -> Closure:
        """Only up to the limit: a few orders with a common factor have millions of separate sums."""
        return Closure([(n, n) for n in self.offers], self._step, limit=self._limit)

    def _add_flows(self) -> None:
        for source in self.sources:
            if (source.k, source.g, source.n) == (self.k, self.g, moore_order(self.k, self.g)):
                self.offers.setdefault(source.n, Offer(source.n, source.name, source.build))

    @cached_property
    def _filler(self) -> Run | None:
        return None


def algebraic_sources(k: int, g: int) -> list[Source]:
    # Girths 3 and 4 have a graph for every possible order as it is.
    return list(families.algebraic_sources(k, g - 1 + g % 2)) if g > 4 else []


def may_supply(k: int, g: int, pair: tuple[int, int]) -> bool:
    return g > 4 and pair != (k, g) and pair[0] >= k and pair[1] >= g - 1 + g % 2
