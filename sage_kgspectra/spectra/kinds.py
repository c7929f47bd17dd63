"""Graphs that must, or must not, be bipartite."""

from collections.abc import Iterator

from ..constructions.amalgamation import amalgamate_in_ring
from ..graphs.kg_graph import KGGraph
from .closure import Closure
from .flows import Offer
from .spectrum import Spectrum, derivation_of


def graph_of_kind(known: Spectrum, n: int, bipartite: bool) -> KGGraph | None:
    """Whether a step keeps bipartiteness and the girth is not always a theorem, so each candidate is built."""
    fitting = (graph for graph in candidates(known, n, bipartite) if graph.is_bipartite() == bipartite)
    return next((graph for graph in fitting if graph.girth() == known.g), None)


def candidates(known: Spectrum, n: int, bipartite: bool) -> Iterator[KGGraph]:
    own = [
        s
        for s in derivation_of(known).supply.sources
        if (s.k, s.g, s.bipartite) == (known.k, known.g, bipartite) and s.fits
    ]
    yield from (source.build() for source in own if source.n == n)
    for source in derivation_of(known).supply.series:
        if (source.k, source.g, source.bipartite) == (known.k, known.g, bipartite) and n in Offer.of(source).orders:
            yield Offer.of(source).graph(n)
    if known.has_witness(n):
        yield known.graph(n)
    if not bipartite:
        odd = known.smallest_non_bipartite()
        if odd is not None and odd.order() == n:
            yield odd
        if odd is not None and n > odd.order() and known.has_witness(n - odd.order()):
            yield amalgamate_in_ring([odd, known.graph(n - odd.order())])
    elif own and n in (sums := Closure([(source.n, source.n) for source in own], 2)):
        summands = sums.summands(n)
        pieces = {order: next(source for source in own if source.n == order).build() for order in set(summands)}
        yield amalgamate_in_ring([pieces[order] for order in summands])
