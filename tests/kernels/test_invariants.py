import math
from random import Random

import networkx
import pytest

from sage_kgspectra.kernels.invariants import FlatGraph
from sage_kgspectra.kernels.nauty_codes import decode_graph6, decode_sparse6, encode_graph6, encode_sparse6


def lists(graph):
    return [sorted(graph[v]) for v in range(len(graph))]


def test_girth_components_and_colouring_agree_with_networkx():
    random, girths = Random(1), set()
    for seed in range(1500):
        n = random.randint(1, 40)
        graph = networkx.gnm_random_graph(n, random.randint(0, n + 4), seed)
        flat = FlatGraph(lists(graph))
        assert (flat.girth() or math.inf) == networkx.girth(graph)
        expected = networkx.number_connected_components(graph), networkx.is_bipartite(graph)
        assert flat.components_and_bipartite() == expected
        girths.add(flat.girth())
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
