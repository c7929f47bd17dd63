"""The theorems that give whole ranges of orders."""

import zlib
from itertools import combinations, permutations
from random import Random

import pytest
from support import attempted, parameters

from sage_kgspectra import InputError, smallest_graph, spectrum
from sage_kgspectra.constructions.algebraic.girth_six import extended_plane, punctured_plane, ruler_graph
from sage_kgspectra.constructions.algebraic.semiplane import semiplane
from sage_kgspectra.constructions.amalgamation import connected
from sage_kgspectra.constructions.steps.splice import most_lost, splice
from sage_kgspectra.finding.methods.rulers import difference_sets, moduli_for, ruler_search
from sage_kgspectra.spectra.families import LONGEST_RULER, girth_six_series
from sage_kgspectra.spectra.flows import Offer
from sage_kgspectra.spectra.splices import Splices
from sage_kgspectra.theory.golomb import golomb_ruler


@pytest.mark.parametrize(
    "pair", [(3, 5), (3, 6), (3, 8), (3, 9), (3, 12), (4, 5), (4, 6), (4, 7), (4, 8), (5, 6), (6, 5), (6, 6)], ids=str
)
def test_every_splice_keeps_the_girth(pair):
    (k, g), first = pair, smallest_graph(*pair)
    second = spectrum(k, g).graph(spectrum(k, g).built_from())
    for lost in range(1 + k % 2, most_lost(k, g) + 1, 1 + k % 2):
        graph = connected(splice(first, second, lost))
        degree, girth, n = parameters(graph)
        assert (degree, n) == (k, first.order() + second.order() - lost) and girth >= g
    assert graph.provenance().replay() == graph
    with pytest.raises(InputError, match="cannot lose"):
        splice(first, second, most_lost(k, g) + 2)


@pytest.mark.parametrize(("orders", "step", "slack"), [([50, 52, 54, 61, 90], 1, 4), ([30, 34, 70, 200], 2, 12)])
def test_the_orders_of_splices_are_those_of_a_plain_count(orders, step, slack):
    splices, level, expected = Splices(orders, step, slack), set(orders), set()
    for _ in range(3):
        level = {a + b - lost for a in orders for b in level for lost in range(0, slack + 1, step)}
        expected |= level
    assert {n for n in range(0, 1000, step) if n in splices} == expected
    for n in expected:
        a, b = splices.parts(n)
        assert a in orders and (b in orders or b in expected) and 0 <= a + b - n <= slack


@pytest.mark.parametrize(("q", "k"), [(3, 3), (4, 3), (4, 4), (5, 3), (7, 5), (8, 7), (9, 4)])
def test_extended_planes_have_every_even_order(q, k):
    for n in range(2 * k * q, 2 * q * (q + 1) + 1, 2):
        degree, girth, order = parameters(extended_plane(q, k, n))
        assert (degree, order) == (k, n) and girth >= 6
    with pytest.raises(InputError, match="gives no"):
        extended_plane(q, k, 2 * k * q - 2)


@pytest.mark.parametrize("k", range(3, LONGEST_RULER + 1))
def test_rulers_are_golomb_rulers(k):
    marks = golomb_ruler(k)
    assert len({b - a for a, b in combinations(marks, 2)}) == k * (k - 1) // 2 and marks[0] == 0 and marks[-1] < k * k
    assert k > 8 or parameters(ruler_graph(marks, 4 * marks[-1] + 2))[::2] == (k, 4 * marks[-1] + 2)


@pytest.mark.parametrize("k", [LONGEST_RULER + 1, 33, 48, 54])
def test_beyond_the_longest_ruler_the_planes_leave_it_nothing(k):
    orders = sorted(n for source in girth_six_series(k) for n in Offer.of(source).orders)
    assert set(range(4 * golomb_ruler(k)[-1] + 2, orders[-1], 2)) <= set(orders)


@pytest.mark.parametrize(
    "case", [(8, 6, 140), (8, 6, 227), (21, 6, 1000), (26, 6, 2601), (22, 5, 1011), (9, 9, 0)], ids=str
)
def test_orders_that_need_no_search(case):
    k, g, n = case
    known = spectrum(k, g, atlas=False)
    n = n or 2 * known.least_at_hand() - most_lost(k, g)
    graph = known.graph(n)
    assert (graph.degree(), graph.girth(), graph.order()) == (k, g, n) and (n > 1100 or parameters(graph) == case)


@pytest.mark.parametrize("q", [3, 4, 5, 7, 8, 9, 11, 13, 16])
@pytest.mark.slow
def test_punctured_planes_of_every_degree(q):
    for k, lost in [(k, 1) for k in range(3, q + 1)] + [(k, 2) for k in range(3, q)]:
        graph = punctured_plane(q, k, lost)
        degree, girth, order = parameters(graph)
        assert (degree, order) == (k, 2 * (k * q - lost)) and girth >= 6 and graph.is_bipartite()
    with pytest.raises(InputError, match="gives no"):
        punctured_plane(q, q, 2)


@pytest.mark.parametrize(
    ("k", "v"), [(12, 154), (13, 207), (14, 223), (15, 238), (17, 322), (18, 340), (19, 436), (20, 459)]
)
def test_the_configurations_of_balbuena_are_at_hand(k, v):
    assert parameters(spectrum(k, 6).graph(2 * v)) == (k, 6, 2 * v)


def test_the_semiplane_is_at_hand_with_its_credit():
    known = spectrum(12, 6, atlas=False)
    assert parameters(known.graph(270)) == (12, 6, 270) and "Mathon" in str(known.why(270))


def test_stored_cuts_can_rely_on_the_numbering_of_the_semiplane():
    assert zlib.crc32(semiplane().sparse6().encode()) == 1610450721


def test_the_moduli_of_a_ruler_are_those_of_a_plain_count():
    random = Random(0)
    for _ in range(200):
        marks = sorted(random.sample(range(3, 40), 4))
        moduli = range(marks[-1] - marks[0] + 1, 90)
        expected = [v for v in moduli if len({(a - b) % v for a, b in permutations(marks, 2)}) == 12]
        assert moduli_for(marks, range(1, 90)) == expected


@pytest.mark.parametrize("q", [4, 7, 9])
def test_the_difference_sets_are_modular_rulers(q):
    for modulus, marks in difference_sets(q):
        assert (
            len({(a - b) % modulus for a, b in permutations(marks, 2)})
            == len(marks) * (len(marks) - 1)
            >= (q - 1) * (q - 2)
        )


def test_a_search_finds_modular_rulers():
    graphs = attempted(ruler_search, (13, 6, 0), moduli=[199, 201, 203, 205], budget=10**8).graphs
    assert graphs and all(parameters(graph)[:2] == (13, 6) and graph.order() in range(398, 411, 4) for graph in graphs)
