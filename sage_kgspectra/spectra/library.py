"""The findings on all pairs, from which each spectrum draws."""

from collections.abc import Mapping, Sequence

from ..storage.atlas import Atlas
from ..storage.findings import Findings
from ..storage.store import Store
from ..storage.witness import Witness
from ..theory.bounds import moore_order
from .spectrum import Spectrum
from .supply import USEFUL_MULTIPLE, Supply, may_supply

# Below this least order, the sums take no time to find.
SMALL_ORDER = 1000


class Library:
    """Each pair is read from the ``shelves`` once, when first needed. A store's ``ignored`` findings are left out."""

    def __init__(
        self, shelves: Sequence[Atlas | Store], ignored: Mapping[tuple[int, int], Findings] | None = None
    ) -> None:
        self._shelves, self._ignored = shelves, ignored or {}
        self._findings: dict[tuple[int, int], Findings] = {}
        self._shelved = {pair for shelf in shelves for pair in shelf.pairs()}

    def pairs(self) -> list[tuple[int, int]]:
        return sorted(self._shelved.union(pair for pair, found in self._findings.items() if found.witnesses))

    def findings(self, k: int, g: int) -> Findings:
        """The caller may add to them."""
        if (k, g) not in self._findings:
            shelves = self._shelves if (k, g) in self._shelved else ()
            self._findings[k, g] = Findings.union(
                shelf.findings(k, g).without(self._ignored.get((k, g)) if isinstance(shelf, Store) else None)
                for shelf in shelves
            )
        return self._findings[k, g]

    def neighbours(self, k: int, g: int) -> list[Witness]:
        alone = Supply(k, g, self.findings(k, g).witnesses)
        # Where sums already give every order early on, larger graphs need not even be read.
        bound = USEFUL_MULTIPLE * alone.least
        if alone.least < SMALL_ORDER:
            bound = min(bound, alone.closure.all_from or bound)
        pairs = [pair for pair in self.pairs() if may_supply(k, g, pair) and moore_order(*pair) < bound]
        return [witness for pair in pairs for witness in self.findings(*pair).witnesses if witness.n < bound]

    def spectrum(self, k: int, g: int) -> Spectrum:
        return Spectrum(k, g, self.findings(k, g), self.neighbours(k, g))
