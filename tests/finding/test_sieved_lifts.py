"""Backtracking over voltages with a sieve, and the groups that it draws."""

from itertools import product
from random import Random

import networkx
import pytest
from support import attempted, engine_for, parameters

from sage_kgspectra.bridges.sage_imports import libgap
from sage_kgspectra.finding.learning import Trial
from sage_kgspectra.finding.methods import sieved_lifts
from sage_kgspectra.graphs.base_cycles import stages
from sage_kgspectra.graphs.base_graph import Base
from sage_kgspectra.groups import catalogue, metabelian
from sage_kgspectra.groups.members import PSL, SMALL, single
from sage_kgspectra.groups.stabilisers import with_stabilisers
from sage_kgspectra.kernels.cosets.cyclic_rows import CyclicRows
from sage_kgspectra.kernels.cosets.voltage_sieve import VoltageSieve

BASES = {
    "loops": [(0, 0), (0, 0)],
    "a semi-edge": [(0, 0), (0,)],
    "semi-edges only": [(0,), (0,), (0,)],
    "parallel edges": [(0, 1)] * 3,
    "a bridge between two cycles": [(0, 0), (1, 1), (0, 1)],
    "a tree first": [(0, 1), (0, 1), (0,), (1,)],
}


def small(order, number):
    return single(order, f"SmallGroup({order},{number})", SMALL, order, number)


def lift_girth(group, edges, voltages):
    graph = networkx.MultiGraph()
    for (ends, voltage), x in product(zip(edges, voltages, strict=True), range(group.order)):
        if len(ends) == 2 or x <= group.multiply(x, voltage):
            graph.add_edge((ends[0], x), (ends[-1], group.multiply(x, voltage)))
    simple = networkx.Graph(graph)
    return 2 if networkx.number_of_selfloops(graph) or simple.size() < graph.size() else networkx.girth(simple)


@pytest.mark.parametrize("member", [small(1, 1), small(63, 1), small(128, 1), single(168, "", PSL, 2, 7)])
def test_the_rows_multiply_as_the_group_does(member):
    (given, rows), random = sieved_lifts.in_rows(member), Random(0)
    pairs = [(random.randrange(member.order), random.randrange(member.order)) for _ in range(200)]
    assert [rows.product(*pair) for pair in pairs] == [given.group.multiply(*pair) for pair in pairs]


@pytest.mark.parametrize("member", [small(20, 3), small(21, 1), small(24, 12)], ids=lambda member: member.name)
@pytest.mark.parametrize("base", BASES)
def test_the_sieve_reaches_the_girth_that_trying_everything_does(member, base):
    (given, rows), edges = sieved_lifts.in_rows(member), BASES[base]
    everything = range(member.order)
    involutions = [x for x in everything[1:] if given.group.multiply(x, x) == 0]
    choices = [involutions if len(ends) == 1 else everything for ends in edges]
    if (0, 1) in edges:
        choices[edges.index((0, 1))] = [0]
    best = max((lift_girth(given.group, edges, voltages) for voltages in product(*choices)), default=0)
    for radius in range(1, 6):
        voltages = VoltageSieve(rows, edges, radius, 0).run(10**6)
        assert (voltages is not None) == (best > 2 * radius)
        assert voltages is None or lift_girth(given.group, edges, voltages) > 2 * radius


def test_the_kernels_refuse_what_they_cannot_hold():
    given, rows = sieved_lifts.in_rows(small(21, 1))
    with pytest.raises(ValueError, match="do not generate"):
        CyclicRows(given.group, [], 0)
    with pytest.raises(ValueError, match="edges and a radius"):
        VoltageSieve(rows, [], 2, 0)
    with pytest.raises(IndexError):
        VoltageSieve(rows, [(0, 99)], 2, 0)


def test_the_stages_count_the_short_cycles_of_a_graph():
    found = stages(Base.of(list(networkx.petersen_graph().edges())), 6)
    assert sum(stage.walks for stage in found) == pytest.approx(12 + 10) and len(found) == 15


@pytest.mark.parametrize(("k", "g", "top"), [(3, 13, 600), (4, 9, 600), (5, 8, 700), (8, 5, 250)])
def test_a_hunt_finds_a_lift(k, g, top):
    sought = sieved_lifts.Sought(range(int(0.6 * top) + 1, top + 1), is_hunt=True)
    [graph] = attempted(sieved_lifts.sieve_lifts, (k, g, 0), 1, 10**10, ideas=[], sought=sought).graphs
    degree, girth, n = parameters(graph)
    assert degree == k and girth >= g and n <= top and graph.provenance().replay() == graph


@pytest.mark.parametrize(("k", "g", "orders"), [(3, 13, range(500, 700, 6)), (4, 9, range(501, 700, 3))])
def test_in_a_gap_a_lift_has_one_of_the_open_orders(k, g, orders):
    sought = sieved_lifts.Sought(orders, is_hunt=False)
    attempt = attempted(sieved_lifts.sieve_lifts, (k, g, orders[0]), 1, 10**10, ideas=[], sought=sought)
    degree, girth, n = parameters(attempt.graphs[0])
    assert degree == k and girth >= g and n in orders
    assert (attempt.worked_on[0], attempt.worked_on[-1]) == (orders[0], orders[-1])


def test_a_plan_is_dropped_when_it_is_too_large_or_worn_out():
    engine = engine_for(5, 9, from_scratch=False, methods=[sieved_lifts.METHOD])
    edges = tuple(stages(Base.of([(0, 0), (0, 0), (0,)]), 8))
    good, large, worn = (sieved_lifts.Plan(small(n, 1), edges, 100) for n in (1000, 2000, 1002))
    task = engine.next_task()
    attempt = attempted(lambda *_: None, (5, 9, 0))
    attempt.trials += [Trial(good, 0, 9, 99), Trial(large, 1, 1, 0), Trial(worn, 2, 1, 100)]
    engine.absorb([(task, (attempt, []))])
    assert {engine.next_task().job.keywords["ideas"] for _ in range(20)} == {(good,)}


@pytest.mark.parametrize(("m", "fields"), [(36, (7, 37)), (15, (4, 11)), (12, (5, 5, 9)), (14, (8,))])
def test_a_metabelian_group_has_the_order_and_classes_claimed(m, fields):
    for member in metabelian.groups_on(m, fields):
        generators = with_stabilisers(member, 1).generators
        group = libgap.Group([libgap.PermList([x + 1 for x in images]) for images in generators])
        assert (group.Size(), group.DerivedLength()) == (member.order, 2)
        assert group.NrConjugacyClasses() == metabelian.class_count(m, fields)


def test_small_groups_are_drawn_from_those_with_few_classes():
    counts = [int(group.NrConjugacyClasses()) for group in libgap.AllSmallGroups(96)]
    drawn = {catalogue.small_group(96, Random(seed)).factors[0][2] for seed in range(30)}
    assert len(drawn) > 5 and all(counts[i - 1] <= sorted(counts)[catalogue.FEW_CLASSES_KEPT - 1] for i in drawn)
