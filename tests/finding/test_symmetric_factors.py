"""Factors on dense parts of a polygon: the annealing, the test by a flow, the growth, and the runs."""

import json
from dataclasses import replace
from random import Random

import networkx
import numpy
import pytest
from support import as_networkx, attempted, parameters

from sage_kgspectra import ContradictionError, InputError, generalised_polygon, search, spectrum
from sage_kgspectra.constructions.packing import packed
from sage_kgspectra.constructions.steps.chosen_factors import Choices, chosen_factor, code_of, peeling_on
from sage_kgspectra.constructions.steps.peeling import sides_of
from sage_kgspectra.finding.methods.symmetric_factors import has_factor, one_sided_orbits, seek
from sage_kgspectra.finding.shared.regions import host_of, symmetries
from sage_kgspectra.graphs.arrays import ints, rows_of
from sage_kgspectra.kernels.cuts.dense_unions import DenseUnions
from sage_kgspectra.upkeep.independent_runs import fault_of_run

QUADRANGLE = '["polygon",7,8]'


def annealed(k, order, seed):
    orbits = one_sided_orbits(host_of(QUADRANGLE), symmetries(QUADRANGLE), 30, 150, Random(seed))
    kernel = DenseUnions(ints(orbits.rows), ints(orbits.sizes), ints(orbits.sides), k, seed)
    start = numpy.ones(len(orbits.sizes), numpy.uint8)
    codes = {code for _ in range(10) for code in kernel.anneal(start, order, 300, 0.7)}
    return [(orbits, numpy.frombuffer(code, bool)) for code in sorted(codes)[:8]]


def networkx_finds_factor(host, is_chosen, k):
    network, sides = networkx.DiGraph(), sides_of(host)
    for v in numpy.flatnonzero(is_chosen).tolist():
        network.add_edge(*((v, "sink") if sides[v] else ("source", v)), capacity=k)
        network.add_edges_from([(v, w) for w in rows_of(host)[v].tolist() if is_chosen[w] and sides[w]], capacity=1)
    return 2 * networkx.maximum_flow_value(network, "source", "sink") == k * is_chosen.sum()


def test_the_unions_are_dense_and_the_flow_between_orbits_agrees_with_networkx():
    host, answers = host_of(QUADRANGLE), set()
    for orbits, union in (each for seed in range(5) for each in annealed(6, 590, seed)):
        is_chosen = union[orbits.of_vertex]
        assert is_chosen[rows_of(host)[is_chosen]].sum(1).min() >= 6
        assert 2 * sides_of(host)[is_chosen].sum() == is_chosen.sum()
        answers.add(answer := has_factor(orbits, union, 6))
        assert answer == networkx_finds_factor(host, is_chosen, 6)
    assert answers == {True, False}


def runs_for(k, g, q, wanted, seeds=4):
    code = json.dumps(["polygon", q, g])
    attempts = (attempted(seek, (k, g, wanted[0]), seed, 10**7, code=code, wanted=wanted) for seed in range(seeds))
    return next(attempt.runs for attempt in attempts if any(len(run.orders()) > 3 for run in attempt.runs))


@pytest.mark.parametrize(
    ("k", "g", "q", "wanted"),
    [(6, 8, 7, range(540, 620, 2)), (3, 12, 3, range(400, 560, 2)), (7, 6, 9, range(120, 150, 2))],
)
def test_each_graph_of_a_run_is_sound(k, g, q, wanted):
    run = max(runs_for(k, g, q, wanted), key=lambda run: len(run.orders()))
    assert fault_of_run(run) is None and not set(wanted).isdisjoint(run.orders())
    for n in run.orders()[:: 1 + len(run.orders()) // 4]:
        graph = as_networkx(run.graph(n))
        assert (len(graph), {degree for _, degree in graph.degree}) == (n, {k})
        assert networkx.girth(graph) >= g and networkx.is_connected(graph) and networkx.is_bipartite(graph)


def test_a_step_that_leaves_no_factor_is_taken_back():
    host = generalised_polygon(3, 8)
    peeling, neighbours = peeling_on(host, 3, numpy.ones(80, bool)), rows_of(host)[0].tolist()
    before = peeling.masks()
    for step in ([0], neighbours[:1], [*neighbours[:2], 1, 2]):
        assert not peeling.toggle(step) and (peeling.n, peeling.masks()) == (80, before)
    assert peeling.toggle([0, neighbours[0]]) and peeling.n == 78
    assert not peeling.toggle([0]) and not peeling.toggle(neighbours[:1])
    assert peeling.toggle([0, neighbours[0]]) and peeling.n == 80
    with pytest.raises(ValueError, match="no 3-regular factor"):
        Choices(numpy.ones(80, bool), [[0]]).check(host, 3)


def test_damaged_sets_and_steps_are_refused():
    run = max(runs_for(6, 8, 7, range(540, 620, 2)), key=lambda run: len(run.orders()))
    *start, first, _ = run.rule()
    for steps in ([], [3, 1], [2, 1, 1], [2, 1, 800]):
        with pytest.raises(ContradictionError, match="damaged"):
            replace(run, code=json.dumps([*start, first, packed(numpy.array(steps, int))])).check()
    with pytest.raises(InputError, match="does not belong to"):
        chosen_factor(generalised_polygon(5, 8), 4, first)
    with pytest.raises(InputError, match="have no 6-regular factor"):
        chosen_factor(host_of(QUADRANGLE), 6, code_of(numpy.arange(800) < 700))


@pytest.mark.parametrize(("k", "g", "n"), [(6, 8, 570), (6, 7, 567)])
def test_a_search_by_this_method_alone(k, g, n, no_atlas):
    assert not spectrum(k, g).has_witness(n)
    [graph] = search(k, g, n, methods="symmetric factors", time=120, seed=1, jobs=1)
    assert parameters(graph) == (k, g, n) and graph.provenance().replay() == graph


@pytest.mark.parametrize(("g", "sought"), [(11, "the graph that it is cut from"), (12, "such a graph")])
def test_the_evidence_on_a_record_names_this_method(g, sought):
    known = spectrum(7, g)
    hunt = f"search 7 12 --smallest --from-scratch --method 'symmetric factors' --time 600` hunts for {sought}"
    assert hunt in " ".join(repr(known.why(known.least_at_hand())).split())
