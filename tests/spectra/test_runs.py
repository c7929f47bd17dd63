"""Runs of graphs: found, checked, stored, handed over and passed on."""

import json
import pickle
import shutil
import time
from dataclasses import replace

import networkx
import pytest
from support import ROOT, as_networkx, engine_for, execute, long, parameters

from sage_kgspectra import (
    ContradictionError,
    ExecutorError,
    FormatError,
    StoreWarning,
    export_store,
    import_graphs,
    search,
    spectrum,
    stored_graphs,
)
from sage_kgspectra.constructions.steps.exchange import after_steps
from sage_kgspectra.finding.goal import Attempt
from sage_kgspectra.finding.methods import contracted_factors, exchange, factors
from sage_kgspectra.graphs.simple_graph import rule_of
from sage_kgspectra.kernels.exchange.exchange import Exchange
from sage_kgspectra.kernels.exchange.steps import DIGITS
from sage_kgspectra.running.executors import InlineExecutor
from sage_kgspectra.storage.atlas import Atlas
from sage_kgspectra.storage.graph_run import GraphRun
from sage_kgspectra.storage.store import Store
from sage_kgspectra.upkeep.essentials import shortened
from sage_kgspectra.upkeep.independent_runs import fault_of_run

PINNED = [json.loads(line) for line in (ROOT / "tests" / "data" / "runs-3.jsonl").read_text().splitlines()]


def pinned(name):
    entry = next(entry for entry in PINNED if entry["name"] == name)
    return GraphRun.from_entry(entry["k"], entry["g"], entry, "a test")


def found_by(module, k, g, orders):
    engine = engine_for(k, g, orders, from_scratch=False, methods=[module.METHOD])
    engine.run(InlineExecutor(), time.monotonic() + 300, lambda: None)
    assert [parameters(graph) for graph in engine.aim.result()] == [(k, g, n) for n in orders]
    return [run for pair in Store().pairs() for run in Store().findings(*pair).runs]


@pytest.mark.parametrize(
    ("module", "k", "g", "orders"),
    [(exchange, 8, 5, [105]), (exchange, 7, 5, [80]), (exchange, 4, 8, [141]), (exchange, 5, 8, [300]),
     (exchange, 3, 11, [200]), (factors, 5, 8, [290]), (factors, 6, 7, [701]), long(factors, 4, 12, [2400]),
     (contracted_factors, 14, 6, [695])],
    ids=lambda value: getattr(value, "__name__", str(value)).rpartition(".")[2],
)  # fmt: skip
def test_a_run_is_found_and_each_of_its_graphs_is_sound(module, k, g, orders, no_atlas):
    assert not any(map(spectrum(k, g).has_witness, orders))
    runs = found_by(module, k, g, orders)
    assert runs and [fault_of_run(run) for run in runs] == [None] * len(runs)
    for run in runs[:2]:
        for n in run.orders()[:: 1 + len(run.orders()) // 3]:
            graph = spectrum(k, run.g).graph(n)
            assert parameters(graph) == (k, run.g, n) and graph.provenance().replay() == graph
            assert not run.bipartite or networkx.is_bipartite(as_networkx(run.graph(n)))


@pytest.mark.parametrize("entry", PINNED, ids=lambda entry: entry["name"])
def test_a_run_builds_the_same_labelled_graphs_for_ever(entry):
    run = pinned(entry["name"])
    run.check()
    assert {n: digest(run.graph(int(n))) for n in entry["digests"]} == entry["digests"]


def digest(graph):
    import hashlib

    return hashlib.sha256(graph.sparse6().encode()).hexdigest()[:16]


def test_a_run_flows_to_the_neighbouring_pairs(no_atlas):
    run, cases = pinned("peeled"), [(6, 8, 700), (6, 7, 700), (6, 7, 699), (5, 8, 700), (5, 7, 700)]
    odd = pinned("exchange at odd girth")
    cases += [(8, 6, 2 * odd.n), (7, 6, 2 * odd.n)]
    assert not spectrum(6, 8).has_witness(700) and not spectrum(6, 7).has_witness(699)
    Store().add_graphs([], runs=[run, odd])
    assert [parameters(spectrum(k, g).graph(n)) for k, g, n in cases] == cases
    assert "found by taking regular factors" in repr(spectrum(6, 7).why(699))
    assert pickle.loads(pickle.dumps(spectrum(6, 7))).graph(699) == spectrum(6, 7).graph(699)


def test_a_run_that_turns_back_keeps_its_orders_when_it_is_shortened():
    start = spectrum(3, 5).graph(40)
    kernel = Exchange(after_steps(start, [], 50), 5, 1)
    words = [kernel.step(change, 1000) for change in (2, 4, -2, 4)]
    run = GraphRun.of(3, 5, [42, 46, 44, 48], False, ("exchange", rule_of(start), " ".join(words)), start.provenance())
    assert shortened(run, {42, 44, 46}).orders() == [42, 44, 46]


def damaged_copies(run):
    first, last, stride = run.spans[0]
    yield replace(run, g=run.g + 2)
    yield replace(run, k=run.k + 1)
    yield replace(run, spans=((first - 200, last, stride),))
    if run.is_exchange:
        name, start, steps = run.rule()
        yield replace(run, bipartite=True)
        yield replace(run, code=json.dumps([name, start, steps[:-3]]))
        for place in range(1, 6):
            other = DIGITS[(DIGITS.index(steps[place]) + 7) % 64]
            yield replace(run, code=json.dumps([name, start, steps[:place] + other + steps[place + 1 :]]))


@pytest.mark.parametrize("name", ["exchange at odd girth", "peeled", "contracted", "chosen factors"])
def test_both_checks_refuse_a_damaged_run(name):
    for run in damaged_copies(pinned(name)):
        with pytest.raises(ContradictionError, match="damaged"):
            run.check()
        try:
            assert fault_of_run(run)
        except (ContradictionError, ValueError, LookupError):
            continue


@pytest.mark.parametrize("entry", PINNED, ids=lambda entry: entry["name"])
def test_a_claim_of_countless_orders_is_refused_without_listing_them(entry):
    run = pinned(entry["name"])
    with pytest.raises(ContradictionError, match="damaged"):
        replace(run, spans=((run.n, 10**15, 2),)).check()


def test_both_checks_see_a_short_cycle_in_a_later_graph():
    run = replace(pinned("exchange from a larger girth"), g=8)
    assert "cycle shorter than 8" in fault_of_run(run)
    with pytest.raises(ContradictionError, match="cycle shorter than 8"):
        run.check()


def test_a_wrong_run_is_believed_from_nowhere(store_path, tmp_path, cli, no_atlas):
    run = pinned("exchange from a larger girth")
    wrong, engine = replace(run, g=8), engine_for(5, 7, [run.n])
    task = engine.next_task()
    with pytest.raises(ExecutorError, match="wrong graph"):
        engine.absorb([(task, (Attempt(task.goal, runs=[wrong]), []))])
    Store().add_run(run)
    export_store(tmp_path / "export")
    (tmp_path / "wrong").write_text((tmp_path / "export").read_text().replace('"g":7', '"g":8'))
    with pytest.raises(FormatError, match="nothing was imported"):
        import_graphs(tmp_path / "wrong", store=tmp_path / "other")
    shutil.copy(tmp_path / "wrong", tmp_path / "atlas" / "k5g8.jsonl")
    with pytest.raises(ContradictionError, match="contradicts itself"):
        spectrum(5, 8).graph(run.n)
    (tmp_path / "atlas" / "k5g8.jsonl").unlink()
    execute(store_path, "UPDATE graph_runs SET g = 8")
    with pytest.warns(StoreWarning, match="left out"):
        assert not spectrum(5, 8).has_witness(run.n)


def test_verify_covers_runs(tmp_path, cli, monkeypatch, no_atlas):
    monkeypatch.setattr("sage_kgspectra.upkeep.verification.PAIRS", [])
    monkeypatch.setattr("sage_kgspectra.upkeep.verification.LARGEST_BUILT_ORDER", 0)
    run = pinned("exchange from a larger girth")
    Store().add_run(run)
    assert f"{len(run.orders())} graphs in runs" in cli("verify")[1]
    Store().add_run(replace(run, g=8))
    status, output, _ = cli("verify")
    assert status == 1 and "has a cycle shorter than 8" in output


def test_runs_are_exported_listed_and_merged(tmp_path, cli, no_atlas):
    run, other = pinned("exchange at odd girth"), tmp_path / "other"
    Store().add_run(run)
    export_store(tmp_path / "export")
    assert [import_graphs(tmp_path / "export", store=other) for _ in range(2)] == [len(run.orders()), 0]
    assert [graph.order() for graph in stored_graphs(store=other)] == run.orders()
    assert f"a run of {len(run.orders())} orders" in cli("list", "--store", other)[1]
    assert cli("merge", "--store", other)[1] == "updated nothing\n"
    assert [cli("merge")[1] for _ in range(2)] == ["updated (8,5)\n", "updated nothing\n"]
    assert Atlas().findings(8, 5).runs and spectrum(8, 5, store=tmp_path / "none") == spectrum(8, 5)


@pytest.mark.long
def test_a_search_on_a_pair_outside_the_atlas_reports_its_runs_and_its_effort():
    before = spectrum(23, 5).open_orders()
    result = search(23, 5, time=8, seed=1)
    known = spectrum(23, 5)
    settled = {n for low, high in result.also_settled[23, 5] for n in range(low, high + 1, 2)}
    assert settled | {graph.order() for graph in result} == set(before) - set(known.open_orders()) != set()
    assert "edge exchange for" in repr(known.why(known.open_orders()[-1]))
