import signal
import sqlite3
from contextlib import closing
from functools import partial
from itertools import islice
from random import Random

import networkx
import psutil
import pytest
from support import KGSPECTRA, as_networkx, attempted, engine_for, from_graph6, parameters, start

from sage_kgspectra import ExecutorError, InputError, enumerate_graphs, search, smallest_graph, spectrum
from sage_kgspectra.constructions.algebraic.amalgams import amalgam
from sage_kgspectra.finding.goal import Attempt, Goal
from sage_kgspectra.finding.method import Experience, Target
from sage_kgspectra.finding.methods.amalgams import amalgam_search
from sage_kgspectra.finding.methods.cosets import coset_search
from sage_kgspectra.finding.methods.exchange import Walk, plans_before, walk_from_amalgam
from sage_kgspectra.finding.methods.excision import Excision, refill
from sage_kgspectra.finding.methods.subgraphs import subgraph_search
from sage_kgspectra.finding.methods.table import named
from sage_kgspectra.finding.pool import Pool
from sage_kgspectra.finding.shared.gaps import Front
from sage_kgspectra.finding.shared.inserts import find_inserts, plans_within
from sage_kgspectra.finding.shared.regions import RegionName, Shape
from sage_kgspectra.requirements.table import Requirements
from sage_kgspectra.storage.findings import SMALLEST
from sage_kgspectra.storage.store import Store
from sage_kgspectra.storage.witness import Witness


def first_graph(job, k, g, **settings):
    return next(graph for seed in range(200) for graph in attempted(job, (k, g, 0), seed, **settings).graphs)


@pytest.mark.slow
def test_the_command_prints_each_improvement_until_ctrl_c():
    with start(*KGSPECTRA, "search", 6, 7, "--smallest", "--from-scratch", "--seed", 1, "--time", 800) as process:
        orders = [312]
        while orders[-1] >= 294:
            k, g, n = parameters(from_graph6(process.stdout.readline()))
            assert (k, g) == (6, 7) and n < orders[-1]
            assert f"order {n}" in (message := process.stderr.readline()) and message.endswith(
                "of 8 November 2026 is 294\n"
            )
            orders.append(n)
        workers = psutil.Process(process.pid).children()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130 and not psutil.wait_procs(workers, 10)[1]
    assert spectrum(6, 7, atlas=False).least_at_hand() <= orders[-1]


@pytest.mark.slow
def test_a_hunt_resumes_and_proves_nothing(cli):
    for _ in range(2):
        before = Store().next_tasks(3, 13, 7).get(SMALLEST, 0)
        assert engine_for(3, 13, from_scratch=False, seed=7).next_task().number == before
        assert cli("search", 3, 13, "--smallest", "--time", 3, "--seed", 7, "--jobs", 1)[:2] == (3, "")
    assert Store().findings(3, 13).witnesses == [] and Store().findings(3, 13).exhaustions == {}
    assert spectrum(3, 13).status(270) == "open" and Store().next_tasks(3, 13, 7)[SMALLEST] > 0


def test_below_a_cage_there_is_nothing_to_hunt(cli):
    status, output, message = cli("search", 3, 8, "--smallest", "--time", 800)
    assert (status, output) == (0, "") and "no graph below order 30 exists" in message
    with pytest.raises(InputError, match="neither orders"):
        search(3, 8, [30], smallest=True)


def test_a_search_keeps_no_useless_graph():
    engine, (first, second) = engine_for(3, 7, [26]), islice(enumerate_graphs(3, 7, 28), 2)
    for graph in first, second, spectrum(3, 7).graph(26):
        engine.absorb([(task := engine.next_task(), (Attempt(task.goal), [Witness.of(graph)]))])
    assert sorted(witness.n for witness in Store().witnesses()) == [26, 28]


def test_an_excision_task_repeats_and_is_stored_as_a_rule(store_path):
    region = RegionName('["polygon",7,8]', Shape("subpolygon", without_corners=True), 0)
    graphs = [first_graph(lambda a, r: Excision(region, r.getrandbits(32), 767)(a, r), 8, 7) for _ in range(2)]
    assert graphs[0] == graphs[1] and parameters(graphs[0])[:2] == (8, 7) and graphs[0].order() < 768
    Store().add_graphs(graphs)
    with closing(sqlite3.connect(store_path)) as connection:
        [(size,)] = connection.execute("SELECT length(sparse6) FROM graphs")
    assert size < len(graphs[0].sparse6()) / 5 and spectrum(8, 7, atlas=False).graph(graphs[0].order()) == graphs[0]


def test_smaller_cuts_fill_the_orders_above():
    graphs = attempted(refill, (5, 7, 0), 1, code='["excised polygon",4,7]', orders=frozenset(range(154, 170))).graphs
    assert list(map(parameters, graphs)) == [(5, 7, n) for n in range(154, 170, 2)]


@pytest.mark.long
def test_amalgams():
    assert parameters(first_graph(amalgam_search, 9, 5, orders=range(98))) == (9, 5, 96)


def test_an_amalgam_may_lose_a_whole_class():
    [plan] = plans_within(13, range(226, 227))
    inserts = next(filter(None, (find_inserts(plan, Random(seed), 30_000) for seed in range(50))))
    assert parameters(amalgam(plan.q, plan.cyclic, plan.classes, *inserts)) == (13, 5, 226)


def test_edge_exchange_goes_on_from_a_new_amalgam():
    front = Front(57, 1)
    [plan] = [plan for plan in plans_before(6, front) if (plan.n, plan.q) == (56, 7)]
    walk_from = partial(Walk, front=front, gap=range(57, 58), stop=57, work_per_order=10**8)
    [run] = attempted(walk_from_amalgam, (6, 5, 57), plan=plan, walk_from=walk_from).runs
    assert parameters(run.graph(57)) == (6, 5, 57) and "amalgamation into" in " ".join(run.history().story())
    assert not plans_before(6, Front(20, 1)) and all(plan.n > 57 for plan in plans_before(6, Front(57, -1)))


def test_a_regular_subgraph_smaller_than_the_affine_part():
    graph = first_graph(subgraph_search, 4, 8, code='["polygon",5,8]', orders=range(2 * 4 * 5**2))
    k, g, n = parameters(graph)
    assert (k, g) == (4, 8) and n < 200 and graph.provenance().replay() == graph


def test_cosets():
    k, g, n = parameters(first_graph(coset_search, 3, 14, orders=range(254, 700)))
    assert k == 3 and g >= 14 and n < 700


def test_what_workers_send_is_checked():
    hunt, graph = engine_for(6, 7), smallest_graph(6, 6)
    task, forged = hunt.next_task(), Witness(6, 7, 62, True, graph.sparse6(), '{"method": "x"}')
    with pytest.raises(ExecutorError, match="wrong graph"):
        hunt.absorb([(task, (Attempt(task.goal), [forged]))])
    assert Store().pairs() == []


def test_shrinking_goes_below_the_splices_and_keeps_the_requirement():
    """Without the atlas, the least non-bipartite (11,6)-graph is a splice with 458 vertices."""
    shrinking, goal = named("shrinking"), Goal(11, 6, 456, Requirements.of({"bipartite": False}))
    pool, experience = Pool(None), Experience()
    least = pool.restricted(goal, goal.requirements).least_at_hand()
    target = Target(0, 0, goal, range(260, least, 2), is_hunt=True)
    assert not shrinking.fits(target._replace(is_hunt=False), pool, experience)
    attempt, setting = Attempt(goal), next(iter(shrinking.fits(target, pool, experience)))
    shrinking.propose(target, pool, experience, setting, Random(1))(attempt, Random(1))
    [found] = attempt.graphs
    graph = as_networkx(found)
    assert len(graph) <= least - 10 and networkx.girth(graph) == 6 and not networkx.is_bipartite(graph)
    assert {degree for _, degree in graph.degree} == {11}
    assert found.provenance().replay() == found
