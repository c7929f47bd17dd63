"""The findings on all pairs, from which each spectrum draws."""

from collections.abc import Sequence

from ..requirements.table import Requirements
from ..storage.atlas import Atlas
from ..storage.findings import Findings
from ..storage.store import EVERY, Store
from ..storage.witness import Witness
from ..theory.bounds import moore_order
from .restricted import RestrictedSpectrum
from .spectrum import Spectrum
from .supply import USEFUL_MULTIPLE, Kept, Supply, may_supply, most_excised

# Below this least order, the sums take no time to find.
SMALL_ORDER = 1000


class Library:
    """Each pair is read from the ``shelves`` once, when it is first needed."""

    def __init__(self, shelves: Sequence[Atlas | Store]) -> None:
        self._shelves = shelves
        self._findings: dict[tuple[int, int], Findings] = {}
        self._shelved = {pair for shelf in shelves for pair in shelf.pairs()}

    def pairs(self) -> list[tuple[int, int]]:
        return sorted(self._shelved.union(pair for pair, found in self._findings.items() if found.at_hand))

    def findings(self, k: int, g: int) -> Findings:
        """The caller may add to them."""
        if (k, g) not in self._findings:
            shelves = self._shelves if (k, g) in self._shelved else ()
            self._findings[k, g] = Findings.union(shelf.findings(k, g) for shelf in shelves)
        return self._findings[k, g]

    def read(self) -> list[Findings]:
        return list(self._findings.values())

    def neighbours(self, k: int, g: int) -> list[Kept]:
        alone = Supply(k, g, self.findings(k, g).at_hand)
        # Where sums already give every order early on, larger graphs need not even be read.
        bound = USEFUL_MULTIPLE * alone.least
        if alone.least < SMALL_ORDER:
            bound = min(bound, alone.closure.all_from or bound)
        bounds = {pair: bound + most_excised(k, g, pair[1]) for pair in self.pairs() if may_supply(k, g, pair)}
        pairs = [pair for pair in bounds if moore_order(*pair) < bounds[pair]]
        return [kept for pair in pairs for kept in self.findings(*pair).at_hand if kept.n < bounds[pair]]

    def every_witness(self, k: int, g: int) -> list[Witness]:
        """A store's further graphs of each order too."""
        more = (w for shelf in self._shelves if isinstance(shelf, Store) for w in shelf.findings(k, g, EVERY).witnesses)
        return list(dict.fromkeys([*self.findings(k, g).witnesses, *more]))

    def restricted(self, k: int, g: int, requirements: Requirements) -> RestrictedSpectrum:
        return RestrictedSpectrum(self.spectrum(k, g), self.every_witness(k, g), requirements)

    def spectrum(self, k: int, g: int) -> Spectrum:
        return Spectrum(k, g, self.findings(k, g), self.neighbours(k, g))
