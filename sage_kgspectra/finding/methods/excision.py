"""Excision under a random subgroup of a region's stabiliser, and smaller cuts for the orders above."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from ...constructions.algebraic.excised_polygons import explicit_cut
from ...constructions.excision.cut import Cut, repaired
from ...constructions.excision.growth import grow, shrink
from ...constructions.excision.model import Region
from ...constructions.excision.rings import model_for
from ...graphs.arrays import Array
from ...graphs.kg_graph import KGGraph
from ...groups.subgroups import RandomElements, orbit_sizes, random_subgroup
from ...storage.witness import compact, rule_in
from .regions import Site, host_of, prepared

# Fewer orbits of possible edges make a quick try; more of them leave room for a larger cut.
FEWEST_VARIABLES, MOST_VARIABLES = 40, 4000
SUBGROUPS_DRAWN = 30
CONFLICTS, WORK = 300, 1_500_000
# A cut of this share of the best is worth more work, and a look under smaller groups.
PROMISING, CLOSE = 0.75, 0.9
MOST_DESCENTS = 3


@dataclass(frozen=True)
class Excision:
    """``group_seed`` alone fixes the subgroup, so that a good one can be tried again with more ``effort``.

    Cuts that give one of the ``gaps``, the open orders above the least, are kept on the way.
    """

    site: Site
    g: int
    below: int
    group_seed: int
    seed: int
    effort: int = 1
    gaps: frozenset[int] = frozenset()

    def graphs(self) -> Iterator[KGGraph | int]:
        if (ready := prepared(self.site)) is None:
            return
        (region, generators), random = ready, Random(self.seed)
        host, generators = region.host, self.subgroup(*ready)
        record, best, orbit = host.order() - self.below, None, 1
        fillers: dict[int, Cut] = {}
        for _ in range(MOST_DESCENTS):
            model = model_for(region, self.g, generators, self.seed)
            model.wanted = {host.order() - n for n in self.gaps} - fillers.keys()
            cut = grow(
                model, random, self.effort * CONFLICTS, self.effort * (WORK + model.work), int(PROMISING * record), best
            )
            fillers |= model.by_size
            if cut is not None and len(cut.removed) > (len(best.removed) if best else 0):
                best, orbit = cut, max(orbit_sizes(generators))
            if best is None or len(best.removed) < CLOSE * record or max(orbit_sizes(generators)) == 1:
                break
            generators = smaller(generators, random)
            if len(region.pairs) > self.effort * MOST_VARIABLES * max(orbit_sizes(generators)):
                break
        for cut in fillers.values():
            yield from repaired(host, self.g, cut, region=self.site.shape, seed=self.seed)
        if best is not None and len(best.removed) <= record:
            yield host.order() - len(best.removed)
        elif best is not None:
            yield from repaired(host, self.g, best, region=self.site.shape, longest_orbit=orbit, seed=self.seed)

    def subgroup(self, region: Region, generators: list[Array]) -> list[Array]:
        random, pairs = Random(self.group_seed), len(region.pairs)
        for _ in range(SUBGROUPS_DRAWN):
            variables = FEWEST_VARIABLES * (min(MOST_VARIABLES, 2 * pairs) / FEWEST_VARIABLES) ** random.random()
            subgroup = random_subgroup(generators, region.vertices, 1 + int(pairs / variables), random)
            if pairs <= MOST_VARIABLES * max(orbit_sizes(subgroup)):
                break
        return subgroup


def smaller(generators: list[Array], random: Random) -> list[Array]:
    elements, longest = RandomElements(generators, random), max(orbit_sizes(generators))
    options = [[elements.draw_power() for _ in range(count)] for count in (1, 1, 1, 2, 2)]
    return max((x for x in [[], *options] if max(orbit_sizes(x)) < longest), key=lambda x: max(orbit_sizes(x)))


@dataclass(frozen=True)
class Filling:
    """Put vertices back into the cut of a stored graph, for the ``orders`` above it."""

    code: str
    g: int
    orders: frozenset[int]
    seed: int

    def graphs(self) -> Iterator[KGGraph | int]:
        name, first, second = rule_in(self.code)
        if name == "cut":
            host, cut = host_of(compact(first)), Cut.from_code(second)
        else:
            host, cut = host_of(compact(("polygon", first, second + 1))), explicit_cut(first, second + 1)
        least = host.order() - max(self.orders)
        for smaller_cut in shrink(host, self.g, cut, least, Random(self.seed), CONFLICTS, 2 * WORK):
            if host.order() - len(smaller_cut.removed) in self.orders:
                yield from repaired(host, self.g, smaller_cut, seed=self.seed)
