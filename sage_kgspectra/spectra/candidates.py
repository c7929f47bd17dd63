"""The graphs at hand that are worth testing for some requirements, one order at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from random import Random

from ..constructions.steps.girth_lowering import lower_girth
from ..constructions.steps.mixing import mixed
from ..constructions.steps.splice import most_lost
from ..graphs.budget import Budget
from ..graphs.kg_graph import KGGraph
from ..requirements.table import SOUGHT_FOR, Requirements
from ..storage.witness import Witness
from . import families
from .supply import Supply

Builder = Callable[[], KGGraph]

OFFERS_PER_ORDER, TWISTS_TRIED = 4, 3
# A sum is a chain. Mixed, it may be well connected or lose its two sides; these shares of its edges are moved.
MIXING_SHARES, LARGEST_MIXED = (0.02, 0.1, 1, 1), 200_000
# Among so few vertices even a rare property may come by chance.
LARGEST_ALWAYS_MIXED = 20
MIXING_WORK_PER_EDGE, MOST_MIXING_WORK = 20_000, 150_000_000


class Candidates:
    """``witnesses`` are all that are stored for the pair, and not only the first of each order."""

    def __init__(self, supply: Supply, witnesses: Sequence[Witness], requirements: Requirements) -> None:
        self.k, self.g, self._supply, self._requirements = supply.k, supply.g, supply, requirements
        self._bipartite = requirements.bipartite(self.k, self.g)
        self._needs_symmetry = any(part.excludes_sums for part in requirements.parts)
        self.stored: dict[int, list[Witness]] = defaultdict(list)
        for witness in witnesses:
            if self._bipartite in (None, witness.bipartite):
                self.stored[witness.n].append(witness)

        own = (source for source in supply.sources if (source.k, source.g) == (self.k, self.g) and source.fits)
        self._with_odd_cycles = [source for source in own if not source.bipartite and source.n not in self.stored]

    def promising_orders(self) -> set[int]:
        """Those of the stored graphs, and of the constructions that are made to have an odd cycle if one is needed."""
        if self._bipartite is not False or self.g % 2:
            return set(self.stored)
        return {*self.stored, *(source.n for source in self._with_odd_cycles), *self._twisted_orders()[:TWISTS_TRIED]}

    def symmetric_orders(self) -> set[int]:
        """If symmetry is asked for, those of the algebraic constructions and of the double covers of single graphs."""
        if not self._needs_symmetry:
            return set()
        return {offer.n for offer in self._supply.derived_offers if offer.keeps_symmetry}

    def _twisted_orders(self) -> range:
        """Of a splice of the least graph with itself, in which each loses two vertices or more."""
        if not self._supply.offers:
            return range(0)
        return range(2 * self._supply.least - most_lost(self.k, self.g), 2 * self._supply.least - 2, 2)

    def single(self, n: int) -> Iterator[Builder]:
        """The stored graphs, those that were sought for a requirement first, and then those that a rule gives."""
        k, g = self.k, self.g
        yield from (w.checked for w in sorted(self.stored.get(n, ()), key=lambda witness: not was_sought(witness)))
        if family := families.family_of(k, g, n):
            yield partial(family.build, k, g, n)
        # The plain spectrum has no use for the blown-up pentagons of even order.
        if g == 4 and 2 * n == 5 * k and (pentagon := families.smallest_non_bipartite(k, g)):
            yield lambda: pentagon
        if self._bipartite is False:
            yield from (partial(with_girth, source.build, g) for source in self._with_odd_cycles if source.n == n)
            if n in self._twisted_orders():
                least = self._supply.least
                yield partial(with_girth, partial(self._supply.spliced, least, least, n, twisted=True), g)
        offers = [offer for offer in self._supply.derived_offers if n in offer.orders]
        offers.sort(key=lambda offer: self._needs_symmetry and not offer.keeps_symmetry)
        yield from (partial(with_girth, partial(offer.graph, n), g) for offer in offers[:OFFERS_PER_ORDER])

    def changed(self, n: int, account: Budget | None = None) -> Iterator[Builder]:
        """The plain spectrum's sum or splice; with an ``account`` to charge, its graph after random exchanges too."""
        parts, start = self._requirements.parts, cache(partial(self._supply.build, n))
        is_single = n in self._supply.offers or families.family_of(self.k, self.g, n)
        if not is_single and not self._needs_symmetry:
            yield start
        has_chance = n <= LARGEST_ALWAYS_MIXED or all(part.comes_by_chance for part in parts)
        random, work = Random(n), min(MOST_MIXING_WORK, MIXING_WORK_PER_EDGE * n * self.k // 2)
        forbidden = self._requirements.forbidden_lengths(self.k, self.g)

        def mix(share: float) -> KGGraph:
            return mixed(start(), self.g, random, bool(self._bipartite), share, forbidden, work, account)

        for share in MIXING_SHARES if account and has_chance and n <= LARGEST_MIXED else ():
            yield partial(mix, share)


def with_girth(build: Builder, g: int) -> KGGraph:
    return lower_girth(build(), g)


def was_sought(witness: Witness) -> bool:
    return SOUGHT_FOR in witness.history().details
