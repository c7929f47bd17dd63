"""The requirements of symmetry, against Sage, the enumeration of all graphs, and the census."""

from random import Random

import pytest
from support import ROOT, forms, long, parameters, shared

from sage_kgspectra import KGGraph, count_graphs, enumerate_graphs, search, smallest_graph, spectrum
from sage_kgspectra.bridges.sage_imports import graphs
from sage_kgspectra.finding.goal import Attempt, Goal
from sage_kgspectra.finding.methods.transitive import search_tables
from sage_kgspectra.graphs import transitivity
from sage_kgspectra.groups.library import groups_of_order
from sage_kgspectra.requirements.table import Requirements
from sage_kgspectra.storage.store import Store

QUICK = {"time": 600, "jobs": 1, "seed": 1, "from_scratch": True}
IN_SAGE = {
    "vertex-transitive": "is_vertex_transitive",
    "cayley": "is_cayley",
    "edge-transitive": "is_edge_transitive",
    "arc-transitive": "is_arc_transitive",
}


def has_in_sage(graph, symmetry):
    return getattr(graph.graph(), IN_SAGE[symmetry])()


@pytest.mark.parametrize(
    "name", ["Petersen", "Coxeter", "Gray", "Holt", "Folkman", "Dodecahedral", "McGee", "Nauru", "Desargues", "Clebsch"]
)
def test_named_graphs(name):
    graph = KGGraph(getattr(graphs, f"{name}Graph")())
    assert {x: Requirements.of({"symmetry": x}).test(graph) for x in IN_SAGE} == {
        x: has_in_sage(graph, x) for x in IN_SAGE
    }


def test_a_sample_of_a_stabiliser_never_rules_out_a_cayley_graph(monkeypatch):
    monkeypatch.setattr(transitivity, "LARGEST_STABILISER_LISTED", 1)
    cayley = Requirements.of({"symmetry": "cayley"})
    assert cayley.test(KGGraph(graphs.PetersenGraph())) is None
    assert cayley.test(KGGraph(graphs.CompleteBipartiteGraph(9, 9)))


@pytest.mark.parametrize(("k", "n"), [(3, 24), (3, 32), (3, 42), (4, 16), (4, 21), (5, 12), long(3, 96), long(4, 48)])
def test_the_search_lists_the_cayley_graphs_that_the_enumeration_does(k, n):
    total = 0
    for g in range(3, 9):
        attempt = Attempt(Goal(k, g, n, Requirements.of({"symmetry": "cayley"}), 10**6))
        search_tables(attempt, Random(g), groups_of_order(n), 10**15)
        expected = forms(enumerate_graphs(k, g, n, group_order=n, jobs=1))
        assert sorted(set(forms(attempt.graphs))) == expected and attempt.exhausted == (not expected)
        total += len(expected)
    assert total


@pytest.mark.parametrize(
    ("case", "symmetry"),
    [
        ((3, 7, 28), "vertex-transitive"),
        ((3, 5, 20), "arc-transitive"),
        ((3, 3, 30), "vertex-transitive"),
        ((4, 5, 27), "edge-transitive"),
        ((3, 8, 54), "edge-transitive"),
        ((5, 6, 48), "cayley"),
        long((3, 9, 102), "arc-transitive"),
    ],
    ids=str,
)
@pytest.mark.slow
def test_the_symmetry_steers_the_search(case, symmetry, cli):
    [graph] = search(*case, symmetry=symmetry, **QUICK)
    assert parameters(graph) == case and has_in_sage(graph, symmetry) and graph.provenance().replay() == graph
    assert cli("spectrum", *case, f"--{symmetry}", "--no-atlas")[0] == 0


@pytest.mark.slow
def test_a_hunt_for_the_least_cayley_graph(cli):
    assert parameters(search(3, 5, smallest=True, symmetry="cayley", **QUICK)[0]) == (3, 5, 50)
    known = spectrum(3, 5, symmetry="cayley", atlas=False)
    assert known.lower_bound() == known.least_at_hand() == 50


@pytest.mark.slow
def test_no_cayley_graph_is_stored_only_after_every_group(cli):
    status, _, message = cli("search", 3, 8, 42, "--cayley", "--group", "cyclic:42", "--jobs", 1)
    assert status == 3 and "other groups were not tried: 42" in message and "no Cayley graph" not in message
    assert count_graphs(3, 8, 42, group=graphs.CycleGraph(21).automorphism_group(), symmetry="cayley") == 0
    assert not Store().findings(3, 8).empty_kinds and spectrum(3, 8, symmetry="cayley").status(42) == "exists"
    for _ in range(2):
        assert (
            repr(search(3, 8, [36], symmetry="cayley", time=600, jobs=1, from_scratch=True))
            == "[]; no Cayley graph: 36"
        )
    verdict = spectrum(3, 8, symmetry="cayley", atlas=False).why(36)
    assert cli(*verdict.evidence[0].statement.split("`")[1].split()[1:])[:2] == (0, "0\n")
    assert spectrum(3, 8, symmetry="vertex-transitive", atlas=False).status(36) == "open"
    assert count_graphs(3, 8, 38, symmetry="cayley") == 0
    assert spectrum(3, 8, symmetry="cayley", atlas=False).status(38) == "impossible"


def census():
    rows = (line.split("\t") for line in shared("reference/vertex-transitive.tsv").read_text().splitlines()[1:])
    return {int(g): set(map(int, orders.split(","))) for g, orders in rows}


@pytest.mark.parametrize(("last", "most_missing"), [(100, 0), long(500, 964 - 915)])
def test_the_atlas_against_the_census(last, most_missing):
    missing = 0
    for g in range(3, 17):
        known, expected = spectrum(3, g, symmetry="vertex-transitive"), census().get(g, set())
        for n in range(4, last + 1, 2):
            assert known.status(n) != ("impossible" if n in expected else "exists"), (g, n)
            missing += n in expected and not known.has_witness(n)
    assert missing <= most_missing


@pytest.mark.slow
def test_the_manual_counts_the_census_rightly():
    spectra = {g: spectrum(3, g, symmetry="vertex-transitive") for g in census()}
    found = [spectra[g].has_witness(n) for g, orders in census().items() for n in orders]
    assert f"at {sum(found)} of the {len(found)} pairs" in (ROOT / "README.md").read_text()
    assert f"at {sum(found)} of them" in (ROOT / "doc/results.rst").read_text()


@pytest.mark.parametrize("symmetry", ["vertex-transitive", "cayley"])
@pytest.mark.parametrize("pair", [(3, 7), (3, 9), (4, 5), (4, 7), (5, 5), long((5, 6))], ids=str)
def test_the_least_symmetric_graphs_that_are_shipped(pair, symmetry):
    graph = smallest_graph(*pair, symmetry=symmetry)
    assert parameters(graph)[:2] == pair and has_in_sage(graph, symmetry)


@pytest.mark.slow
def test_a_summary_finds_the_double_cover_of_a_neighbouring_pairs_graph():
    known = spectrum(4, 12, symmetry="cayley")
    assert (n := known.least_at_hand()) <= 2 * spectrum(4, 11, symmetry="cayley").least_at_hand()
    assert parameters(graph := known.graph(n)) == (4, 12, n) and has_in_sage(graph, "vertex-transitive")
