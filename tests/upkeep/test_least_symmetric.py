"""A merge does not lose the least graph with a symmetry because something else gives its order."""

import networkx
import pytest

from sage_kgspectra import KGGraph
from sage_kgspectra.requirements.table import Requirements
from sage_kgspectra.spectra.library import Library
from sage_kgspectra.storage.atlas import Atlas
from sage_kgspectra.storage.findings import Findings
from sage_kgspectra.storage.witness import Witness
from sage_kgspectra.upkeep.essentials import essentials


def petersen_witness(n, step):
    graph = networkx.cycle_graph(n)
    graph.add_edges_from(edge for v in range(n) for edge in [(v, n + v), (n + v, n + (v + step) % n)])
    return Witness.of(KGGraph(networkx.to_graph6_bytes(graph, header=False).decode().strip()))


def shipped_least(k, g, symmetry):
    asked = Requirements.of({"symmetry": symmetry})
    n = Library([Atlas()]).restricted(k, g, asked).least_at_hand()
    return next(w for w in Atlas().findings(k, g).witnesses if w.n == n and asked.is_met_by(w.checked()))


@pytest.mark.parametrize("is_shipped", [True, False])
def test_the_least_cayley_graph_stays_though_its_order_is_a_sum(is_shipped):
    cayley = Witness.of(KGGraph(shipped_least(3, 5, "cayley").checked().sparse6()))
    sides = [Findings([cayley]), Findings()][:: 1 if is_shipped else -1]
    kept = essentials(3, 5, *sides, [])
    assert kept.witnesses == [cayley] and essentials(3, 5, kept, Findings(), []) == kept


def test_a_graph_goes_if_a_smaller_one_has_its_symmetries():
    # The Petersen graph is arc-transitive like the dodecahedron; GP(11,2) has none of the symmetries.
    spare = [petersen_witness(10, 2), petersen_witness(11, 2)]
    assert essentials(3, 5, Findings(), Findings(spare), []).witnesses == []


def test_the_least_cayley_graph_stays_beside_a_run_through_its_order():
    shipped, cayley = Atlas().findings(4, 11), shipped_least(4, 11, "cayley")
    unmarked = Witness.of(KGGraph(cayley.checked().sparse6()))
    shipped = Findings([w for w in shipped.witnesses if w.n != cayley.n] + [unmarked], runs=shipped.runs)
    assert unmarked in essentials(4, 11, shipped, Findings(), Library([Atlas()]).neighbours(4, 11)).witnesses
