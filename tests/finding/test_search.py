from functools import partial
from random import Random

import networkx
import pytest
from support import as_networkx, attempted, engine_for, from_graph6, long, parameters

from sage_kgspectra import ExecutorError, InputError, cage, double_cover, import_graphs, search, spectrum
from sage_kgspectra.finding.goal import Attempt
from sage_kgspectra.finding.methods.exhaustive import exhaust
from sage_kgspectra.finding.methods.recipes import follow_recipes
from sage_kgspectra.finding.methods.surgery import on_parent
from sage_kgspectra.finding.pool import Parent
from sage_kgspectra.storage.store import Store
from sage_kgspectra.storage.witness import Witness


@pytest.mark.parametrize(
    ("k", "g", "smallest", "holes"),
    [(3, 5, 10, []), (3, 6, 14, []), (3, 7, 24, []), (3, 8, 30, [32]), (3, 9, 58, []), (4, 4, 8, [9]), (4, 5, 19, []),
     (5, 6, 42, [44])],
)  # fmt: skip
def test_complete_spectra_from_nothing(k, g, smallest, holes):
    found = search(k, g, from_scratch=True, time=600, seed=1)
    assert found.open == [] and all(parameters(graph)[:2] == (k, g) for graph in found)
    known = spectrum(k, g, atlas=False)
    assert known.is_complete() and (known.cage_order(), known.holes()) == (smallest, holes)
    assert all(known.has_witness(n) for n in range(smallest, 4 * smallest, 1 + k % 2) if n not in holes)


@pytest.mark.parametrize(
    "case",
    [(5, 5, 34), (4, 6, 37), (3, 10, 76), (3, 10, 78), long((5, 7, 346)), long((4, 9, 270)), long((3, 13, 272))],
    ids=str,
)
def test_orders_from_scratch(case, cli):
    status, output, _ = cli("search", *case, "--from-scratch", "--time", 800, "--seed", 1)
    assert status == 0 and parameters(from_graph6(output)) == case
    assert spectrum(*case[:2], atlas=False).has_witness(case[2])


@pytest.mark.long
def test_4_8_131_once_it_has_the_4_7_cage(monkeypatch, tmp_path):
    import_graphs(cage(4, 7))
    monkeypatch.setattr("sage_kgspectra.storage.atlas.SHIPPED_ATLAS", tmp_path)
    [graph] = search(4, 8, 131, time=800, seed=1)
    assert parameters(graph) == (4, 8, 131)


def test_surgery_cuts_down_a_double_cover():
    parent = Parent(Witness.of(spectrum(5, 7).graph(174)), cover=True)
    [graph] = attempted(on_parent, (5, 7, 346), 1, 10**10, parent=parent).graphs[-1:]
    assert parameters(graph) == (5, 7, 346) and "double cover" in repr(graph.provenance())


@pytest.mark.parametrize(
    ("goal", "parent", "method"),
    [
        ((3, 7, 26), lambda: cage(3, 7), "two-edge subdivision"),
        ((3, 7, 24), lambda: cage(3, 8), "tree excision"),
        ((4, 7, 79), lambda: cage(4, 8), "tree excision"),
        ((3, 6, 20), lambda: cage(3, 6), "Moore-tree doubling"),
        ((4, 6, 42), lambda: cage(5, 6), "perfect matching removal"),
        ((3, 8, 48), lambda: double_cover(cage(3, 7)), "the canonical double cover"),
        ((3, 8, 42), lambda: None, "Cayley search"),
    ],
)
def test_the_papers_constructions_are_among_the_methods(goal, parent, method):
    attempt = attempted(follow_recipes, goal, start=parent() and Parent(Witness.of(parent())))
    assert parameters(attempt.graphs[-1]) == goal and attempt.graphs[-1].provenance().method == method


def test_a_task_is_repeatable():
    first, second = (engine_for(3, 8, [48], seed=7).next_task() for _ in range(2))
    assert first.run()[1] == second.run()[1] != []


@pytest.mark.parametrize("bipartite", [True, False])
def test_a_requirement_on_bipartiteness(bipartite):
    [graph] = search(3, 6, 20, bipartite=bipartite, from_scratch=True, seed=1)
    assert networkx.is_bipartite(as_networkx(graph)) == bipartite


def test_a_search_from_scratch_takes_no_parent_from_a_rule():
    run = engine_for(6, 5, [40])
    assert spectrum(6, 5, atlas=False).least_at_hand() == 40
    assert run.pool.random_parent(run.aim.goal(40), Random(0)) is None
    run.aim.review()
    assert run.aim.wanted == [40]


def test_a_wanted_graph_counts_though_its_like_serves_as_a_parent():
    run, witness = engine_for(6, 5, [40]), Witness.of(cage(6, 5))
    run.pool.add(witness)
    run.absorb([(run.next_task(), (Attempt(run.aim.goal(40)), [witness]))])
    assert not run.aim.shares and run.aim.result() == [cage(6, 5)]


def test_a_requirement_that_cannot_be_met():
    assert search(3, 5, 20, bipartite=True).impossible == [20]
    assert search(3, 6, 14, bipartite=False).impossible == [14]


def test_a_time_out_proves_nothing(cli):
    status, output, message = cli("search", 3, 13, 204, "--time", 3, "--jobs", 1)
    assert (status, output) == (3, "") and "not found: 204" in message
    assert spectrum(3, 13).status(204) == "open"
    assert not attempted(partial(exhaust, budget=10**6), (3, 10, 74)).exhausted


def test_ruling_out_one_kind_is_no_evidence_on_the_order():
    assert not attempted(partial(exhaust, budget=10**9), (3, 6, 14, False)).met
    assert search(3, 8, 36, bipartite=False, time=600).impossible == [36]
    assert not Store().findings(3, 8).exhaustions and spectrum(3, 8, atlas=False).status(36) != "impossible"


def test_an_impossible_order_exits_with_1(cli):
    assert cli("search", 3, 8, 32)[:2] == (1, "")


def test_what_workers_send_is_checked():
    run = engine_for(3, 6, [16])
    forged = Witness(3, 6, 16, False, spectrum(3, 5).graph(16).sparse6(), '{"method": "x"}')
    with pytest.raises(ExecutorError, match="wrong graph"):
        run.absorb([(run.next_task(), (Attempt(run.aim.goal(16)), [forged]))])
    assert Store().pairs() == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"time": 0}, "positive"), ({"jobs": 0}, "at least 1"), ({"orders": 10**7}, "limit of 1000000")],
)
def test_bad_arguments(options, cause):
    with pytest.raises(InputError, match=cause):
        search(3, 8, **options)
