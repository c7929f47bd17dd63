"""What the graphs of other pairs give a pair, known without building any of them.

Each step keeps the girth at least g by a theorem. A graph that comes out
disconnected, or with a larger girth, is then mended at the same order.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from ..arguments import is_buildable
from ..constructions.amalgamation import connected
from ..constructions.steps.factor import NoMatching, regular_factor
from ..constructions.steps.tree_cut import cut_tree, tree_sizes
from ..constructions.voltage_lift import double_cover
from ..graphs.kg_graph import KGGraph
from .families import Source

# The graphs are built while the spectrum is derived, which must stay quick.
EDGES_MATCHED_IN_ALL = 100_000
# Of the trees that a host can lose, the largest so many are offered.
# Each makes the sums slower to find, so a large host offers few.
MOST_TREES, LARGE_HOST, MOST_TREES_OF_LARGE_HOST = 200, 40_000, 2
# A graph that is not bipartite must show its matchings before they are claimed, which takes time.
MOST_EDGES_MATCHED = 20_000
MOST_MATCHINGS_TRIED = 2


class Offer(NamedTuple):
    """``build`` gives a connected graph of order n, the degree asked for, and at least the girth.

    With a ``stride`` there are ``length`` orders, as in a source. ``keeps_symmetry`` says that the graph is a
    single source or its double cover, with no edge moved or deleted.
    """

    n: int
    name: str
    build: Callable[..., KGGraph]
    fits: bool = True
    length: int = 1
    stride: int = 0
    is_exchange: bool = False
    keeps_symmetry: bool = False

    @staticmethod
    def of(source: Source) -> "Offer":
        offer = Offer(source.n, source.name, source.build, source.fits, source.length, source.stride)
        return offer._replace(is_exchange=source.is_exchange, keeps_symmetry=not source.stride)

    def then(self, step: str, build: Callable[..., KGGraph]) -> "Offer":
        """After a step that moves or deletes edges."""
        return self._replace(name=f"{self.name}, then {step}", build=build, keeps_symmetry=False)

    @property
    def orders(self) -> range:
        return range(self.n, self.n + self.length * (self.stride or 1), self.stride or 1)

    def graph(self, n: int) -> KGGraph:
        return self.build((n - self.n) // self.stride) if self.stride else self.build()


def offers(k: int, g: int, sources: Iterable[Source]) -> Iterator[Offer]:
    """The sources have degree k or more, and girth g or more; for even g, also g - 1."""
    for source in sources:
        if source.k > k:
            if source.bipartite or source.g % 2:
                yield from with_girth(g, source.g + source.g % 2, k, matched(k, source))
            continue
        direct = Offer.of(source)
        yield from with_girth(g, source.g, k, direct)
        if g % 2 == 0:
            below = with_girth(g - 1, source.g, k, direct)
            yield from (covered(offer, k) for offer in below if source.g < g or offer.n < source.n)


def with_girth(g: int, girth: int, k: int, offer: Offer) -> Iterator[Offer]:
    if girth >= g:
        yield offer if girth == g else offer.then("a lowering of the girth", offer.build)._replace(is_exchange=False)
    most = MOST_TREES if offer.n < LARGE_HOST else MOST_TREES_OF_LARGE_HOST
    # A range of hosts gives the orders between those of two trees as well.
    apart = max(1, 2 * offer.length // (k - 1)) if offer.stride == 2 else 1
    bounds = (2, girth - g + 1) if girth > g else ()
    for size in dict.fromkeys(
        size for edges in bounds for size in tree_sizes(k, girth, g, edges)[::-1][:most][::apart]
    ):
        yield offer.then("the excision of a tree", partial(without_tree, offer, size))._replace(n=offer.n - size)


def without_tree(offer: Offer, size: int, *place: int) -> KGGraph:
    return connected(cut_tree(offer.build(*place), size))


def covered(offer: Offer, k: int) -> Offer:
    fits = offer.fits and is_buildable(k, 2 * offer.n)
    name, build = f"{offer.name}, then the bipartite double cover", partial(cover_of, offer)
    return Offer(2 * offer.n, name, build, fits, offer.length, 2 * offer.stride, keeps_symmetry=offer.keeps_symmetry)


def cover_of(offer: Offer, *place: int) -> KGGraph:
    return connected(double_cover(offer.build(*place)))


def matched(k: int, source: Source) -> Offer:
    """A regular bipartite graph has a perfect matching; any other graph is covered first."""
    offer = Offer.of(source)
    offer = offer if source.bipartite else covered(offer, source.k)
    return without_matchings(offer, source.k - k, k)


def without_matchings(offer: Offer, count: int, k: int) -> Offer:
    step = f"the deletion of {'a perfect matching' if count == 1 else f'{count} perfect matchings'}"
    return offer.then(step, partial(factor_of, offer.build, k))._replace(is_exchange=False)


def factor_of(build: Callable[..., KGGraph], k: int, *place: int) -> KGGraph:
    return connected(regular_factor(build(*place), k))


def tried_matchings(k: int, g: int, sources: Iterable[Source], is_known: Callable[[int], bool]) -> Iterator[Offer]:
    """For graphs that are not bipartite no theorem promises a matching, so it is found before the claim."""
    edges_left = EDGES_MATCHED_IN_ALL
    for source in sources:
        fits = source.n % 2 == 0 and source.n * source.k <= 2 * min(MOST_EDGES_MATCHED, edges_left) and source.g >= g
        if fits and not source.bipartite and 0 < source.k - k <= MOST_MATCHINGS_TRIED and not is_known(source.n):
            edges_left -= source.n * source.k // 2
            try:
                factor_of(source.build, k)
            except NoMatching:
                continue
            yield without_matchings(Offer(source.n, source.name, source.build), source.k - k, k)
