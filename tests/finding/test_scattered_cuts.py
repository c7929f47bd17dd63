"""Cutting many small pieces out of a host with few shortest cycles."""

from collections import Counter
from itertools import combinations

import networkx
import numpy
import pytest
from support import as_networkx, attempted, engine_for, parameters

from sage_kgspectra import spectrum
from sage_kgspectra.constructions.excision.scattered import Pieces
from sage_kgspectra.finding.methods import scattered_cuts
from sage_kgspectra.graphs.arrays import ints
from sage_kgspectra.graphs.simple_graph import rule_of
from sage_kgspectra.storage.witness import compact

NO_TREE = ints([])


def code_of(graph):
    return compact(rule_of(graph))


@pytest.mark.parametrize("k", range(3, 9))
def test_each_path_of_length_two_belongs_to_one_piece(k):
    pieces = Pieces(spectrum(k, 4).graph(2 * k + 2))
    paths = Counter(frozenset(pair) for piece in pieces.numbers for pair in pieces.shortcuts(piece).tolist())
    stars = (range(k * v, k * v + k) for v in range(2 * k + 2))
    assert paths == Counter(frozenset(pair) for star in stars for pair in combinations(star, 2))


@pytest.mark.parametrize(("k", "g", "n"), [(3, 9, 60), (3, 10, 80), (4, 6, 40), (5, 5, 40)])
def test_the_corners_are_those_of_networkx(k, g, n):
    host = spectrum(k, g).graph(n)
    darts, cycles = Pieces(host).darts, list(networkx.simple_cycles(as_networkx(host), g))
    corners = [[(c[i], *sorted((c[i - 1], c[(i + 1) % g]))) for i in range(g)] for c in cycles]
    v, a, b = chosen = corners[0][0]
    back, ahead = darts.corners_of_cycles(*(k * v + list(darts.rows[v]).index(w) for w in (a, b)), g)
    heads = darts.rows.ravel()
    found = Counter((x // k, *sorted((heads[x], heads[y]))) for x, y in zip(back, ahead, strict=True))
    assert found == Counter(each for cycle in corners if chosen in cycle for each in cycle if each != chosen)


@pytest.mark.parametrize(
    ("k", "g", "n", "tree_size", "least_cut"),
    [(3, 14, 620, 0, 10), (3, 15, 702, 6, 8), (4, 8, 600, 0, 5), (5, 5, 300, 2, 4)],
)
def test_a_cut_keeps_the_girth(k, g, n, tree_size, least_cut):
    host = spectrum(k, g + 1).graph(n)
    settings = {"code": code_of(host), "tree_size": tree_size, "largest": n - least_cut}
    [graph] = attempted(scattered_cuts.scattered_cut, (k, g, 0), 0, 10**7, **settings).graphs
    assert parameters(graph) == (k, g, graph.order()) and graph.order() <= n - least_cut
    assert graph.provenance().replay() == graph


def test_pieces_that_shorten_a_cycle_too_much_are_left_out():
    pieces = Pieces(host := spectrum(3, 15).graph(620))
    apart = networkx.maximal_independent_set(networkx.power(as_networkx(host), 5), seed=0)
    chosen = [3 * v for v in apart]
    girths = []
    for removed, added in pieces.cut(NO_TREE, chosen), pieces.sound_cut(NO_TREE, chosen):
        graph = as_networkx(host)
        graph.remove_nodes_from(removed)
        graph.add_edges_from(numpy.asarray(added))
        girths.append(parameters(graph)[1])
    assert girths[0] < 14 == girths[1]


def test_a_hunt_takes_the_sparse_host_of_the_next_girth():
    job = engine_for(3, 21, from_scratch=False, methods=[scattered_cuts.METHOD]).next_task().job
    assert scattered_cuts.pieces_of(job.keywords["code"]).host.order() == 16206
