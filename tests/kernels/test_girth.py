import math
from array import array
from random import Random

import networkx
import pytest

from sage_kgspectra.kernels.graphs.flat_graph import FlatGraph
from sage_kgspectra.kernels.graphs.girth import girth
from sage_kgspectra.kernels.graphs.nauty_codes import decode_graph6, decode_sparse6, encode_graph6, encode_sparse6


def lists(graph):
    return [sorted(graph[v]) for v in range(len(graph))]


def test_girth_components_and_colouring_agree_with_networkx():
    random, girths = Random(1), set()
    for seed in range(1500):
        n = random.randint(1, 40)
        graph = networkx.gnm_random_graph(n, random.randint(0, n + 4), seed)
        flat = FlatGraph(lists(graph))
        assert (girth(flat) or math.inf) == networkx.girth(graph)
        expected = networkx.number_connected_components(graph), networkx.is_bipartite(graph)
        assert flat.components_and_bipartite() == expected
        girths.add(girth(flat))
    assert {None, 3, 4, 5, 6, 7, 8} <= girths


@pytest.mark.parametrize("n", [1, 2, 4, 8, 16, 17, 62, 63, 64, 67, 300])
def test_codes_agree_with_networkx(n):
    for seed in range(20):
        graph = networkx.gnm_random_graph(n, Random(seed).randint(0, 2 * n), seed)
        graph6 = networkx.to_graph6_bytes(graph, header=False).strip()
        sparse6 = networkx.to_sparse6_bytes(graph, header=False).strip()
        assert encode_graph6(lists(graph)).encode() == graph6
        assert lists(networkx.from_sparse6_bytes(encode_sparse6(lists(graph)).encode())) == lists(graph)
        assert list(map(sorted, decode_graph6(graph6, n))) == lists(graph)
        assert list(map(sorted, decode_sparse6(sparse6, n))) == lists(graph)


def test_no_origin_however_wrong_changes_the_girth():
    random = Random(2)
    parents = [networkx.heawood_graph(), networkx.LCF_graph(30, [-13, -9, 7, -7, 9, 13], 5)]
    hints = [(FlatGraph(lists(parent)), networkx.girth(parent)) for parent in parents]
    for _ in range(1000):
        graph = networkx.disjoint_union_all([*parents, parents[0]])
        origin = array("i", [*range(44), *range(14)])
        graph.remove_edges_from(random.sample(list(graph.edges), random.choice([0, 3, 30])))
        graph.add_edges_from(random.sample(range(58), 2) for _ in range(random.randrange(3)))
        # Twins fold two edges onto one.
        for _ in range(random.randrange(2)):
            v = random.randrange(58)
            graph.add_node(len(origin))
            graph.add_edges_from((len(origin), w) for w in list(graph[v]))
            origin.append(origin[v])
        for _ in range(random.randrange(3)):
            origin[random.randrange(58)] = random.randrange(-1, 44)
        assert (girth(lists(graph), (), hints, origin) or math.inf) == networkx.girth(graph)


def test_automorphisms_are_verified_and_change_nothing():
    for n in range(7, 40):
        for jump in range(2, n // 2):
            graph = networkx.generalized_petersen_graph(n, jump)
            turn = array("i", [v // n * n + (v + 1) % n for v in range(2 * n)])
            assert girth(lists(graph), [turn]) == networkx.girth(graph)
    turn[0], turn[1] = turn[1], turn[0]
    with pytest.raises(ValueError, match="does not keep the edge"):
        girth(lists(graph), [turn])
    with pytest.raises(ValueError, match="permutation"):
        girth(lists(graph), [array("i", [0] * len(graph))])
