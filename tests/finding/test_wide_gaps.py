"""Edge exchange in the wide gaps of the larger pairs."""

import networkx
import pytest
from support import as_networkx

from sage_kgspectra import cage, spectrum
from sage_kgspectra.constructions.amalgamation import amalgamate_in_ring
from sage_kgspectra.constructions.steps.exchange import after_steps, exchanged
from sage_kgspectra.finding.shared.gaps import Front, has_room
from sage_kgspectra.kernels.exchange.exchange import Exchange
from sage_kgspectra.spectra.spectrum import derivation_of


@pytest.mark.parametrize(
    ("k", "g", "copies", "two_sides", "change"),
    [(4, 8, 2, False, 1), (6, 6, 3, False, 1), (3, 12, 2, False, 2), (4, 8, 3, True, 2), (5, 6, 4, True, 2)],
)
def test_subdividing_keeps_the_degree_and_the_girth(k, g, copies, two_sides, change):
    start = amalgamate_in_ring([cage(k, g)] * copies)
    kernel = Exchange(after_steps(start, [], start.order() + 100), g, 1, two_sides)
    words = [word for _ in range(10) if (word := kernel.subdivide(change, 100))]
    graph = as_networkx(exchanged(start, " ".join(words)))
    assert len(words) >= 3 and len(graph) == start.order() + change * len(words)
    assert {degree for _, degree in graph.degree} == {k} and networkx.girth(graph) >= g
    assert not two_sides or networkx.is_bipartite(graph)


@pytest.mark.parametrize(("k", "g", "change"), [(3, 11, 2), (4, 11, 1), (5, 7, 2), (6, 7, 1), (4, 9, 1)])
def test_bypasses_keep_the_degree_and_the_girth(k, g, change):
    start = cage(k, 8 if g == 7 else 12)
    kernel = Exchange(after_steps(start, []), g, 1)
    words = [word for _ in range(8) if (word := kernel.bypass(500))]
    graph = as_networkx(exchanged(start, " ".join(words)))
    assert words and len(graph) == start.order() - change * len(words)
    assert {degree for _, degree in graph.degree} == {k} and networkx.girth(graph) >= g


def test_a_cage_has_no_far_edges_and_stays_as_it_was():
    kernel = Exchange(graph := after_steps(cage(4, 8), [], 82), 8, 1)
    assert kernel.subdivide(1, 50) is None and graph.n == 80
    assert kernel.bypass(50) is None and graph.n == 80
    with pytest.raises(ValueError, match="cannot grow by 3"):
        kernel.subdivide(3, 50)


def test_only_fronts_beside_sums_and_larger_girths_have_room():
    hexagon, excised = (derivation_of(spectrum(6, g)).supply for g in (12, 11))
    fronts = [Front(7814, 1), Front(15490, -1), Front(15626, 1), Front(23517, 1)]
    assert [has_room(hexagon, front) for front in fronts] == [False, True, False, True]
    assert has_room(excised, Front(7775, -1))
