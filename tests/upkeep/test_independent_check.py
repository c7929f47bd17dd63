from random import Random

import networkx
import numpy
from support import as_networkx

from sage_kgspectra import SimpleGraph, cage, double_cover
from sage_kgspectra.graphs.simple_graph import Hinted
from sage_kgspectra.upkeep.independent_check import fault_of


def test_it_agrees_with_networkx_whatever_the_hints_say():
    random, girths = Random(1), set()
    for parent in (cage(3, 12), cage(4, 8), cage(3, 7), double_cover(cage(3, 7)), cage(3, 11)):
        n, k = parent.order(), parent.degree()
        for seed in range(25):
            graph = networkx.double_edge_swap(as_networkx(parent), 1, seed=seed) if seed else as_networkx(parent)
            changed = SimpleGraph(graph)
            shuffled = numpy.array(random.sample(range(n), n))
            hints = [
                Hinted(None, (), [parent], numpy.arange(n)),
                Hinted(None, (), [parent], shuffled),
                Hinted(None, [shuffled]),
            ]
            object.__setattr__(changed, "_hints", hints[seed % 3])
            girths.add(g := networkx.girth(graph))
            assert fault_of(changed, k, g, n, networkx.is_bipartite(graph)) is None
            assert fault_of(changed, k, g + 1, n, None) == f"has girth below {g + 1}"
            assert fault_of(changed, k, g - 1, n, None) == f"has girth above {g - 1}"
    assert len(girths) > 5


def test_other_faults():
    assert fault_of(double_cover(cage(3, 6)), 3, 6, 28, None) == "is not connected"
    assert fault_of(cage(3, 6), 3, 6, 14, False) == "is bipartite"
    assert fault_of(cage(3, 6), 4, 6, 14, None) == "has 14 vertices of degree 3"
