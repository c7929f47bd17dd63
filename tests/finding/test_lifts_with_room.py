"""Lifts that are sieved to have places for new vertices, and the runs that fill those places."""

from random import Random

import networkx
import pytest
from support import as_networkx, attempted, parameters

from sage_kgspectra import generalised_polygon, search
from sage_kgspectra.constructions.steps.exchange import after_steps
from sage_kgspectra.finding.goal import Attempt, Goal
from sage_kgspectra.finding.methods.lifts_with_room import places_in, plans_within, probe, turning_walks
from sage_kgspectra.finding.shared.frobenius_sieve import Prospect, Quotient, covers_of, sieve
from sage_kgspectra.graphs.arrays import ints, rows_of
from sage_kgspectra.graphs.base_graph import Base
from sage_kgspectra.kernels.exchange.inserting import insert_at
from sage_kgspectra.kernels.voltages.linear_sieve import LinearSieve
from sage_kgspectra.upkeep.independent_runs import fault_of_run

CUBIC = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1,), (3,)]
QUARTIC = [(0, 1), (0, 1), (1, 2), (0, 2), (0, 2), (2,), (1,)]
QUINTIC, SEXTIC = [(0, 0), (0, 0), (0,)], [(0, 0), (0, 1), (0, 1), (0, 1), (1, 1), (1,), (0,)]
CASES = [
    (CUBIC, 13, 4, False, range(1200, 1600)),
    (QUARTIC, 9, 4, False, range(900, 1300)),
    (QUARTIC, 10, 6, True, range(1400, 2200)),
    (QUINTIC, 7, 8, False, range(800, 1400)),
    (SEXTIC, 7, 6, False, range(1200, 1800)),
]


@pytest.mark.parametrize(("edges", "g", "turn_order", "two_sides", "orders"), CASES)
def test_networkx_finds_room_at_a_place_of_each_lift(edges, g, turn_order, two_sides, orders):
    base, random, found = Base.of(edges), Random(0), 0
    for plan in plans_within(Quotient(base, two_sides, turn_order), orders):
        _, lifted = sieve(Attempt(Goal(base.k, g, 0)), random, plan, 10**7, Prospect())
        if lifted and lifted[0].order() == plan.order and (found := found + 1) <= 2:
            graph, ends = as_networkx(lifted[0]), random.choice(random.choice(places_in(plan, lifted[1]))).tolist()
            new = ["x"] if turn_order == base.k else ["x", "y"]
            graph.remove_edges_from(zip(ends, ends[turn_order // 2 :], strict=False))
            graph.add_edges_from([*networkx.utils.pairwise(new), *zip(new * turn_order, ends, strict=False)])
            assert {degree for _, degree in graph.degree} == {base.k} and networkx.girth(graph) >= g
            assert not two_sides or networkx.is_bipartite(graph)
    assert found


@pytest.mark.parametrize(("edges", "g", "turn_order"), [(CUBIC, 17, 4), (QUARTIC, 12, 4), (SEXTIC, 8, 6)])
def test_the_estimate_of_the_further_walks(edges, g, turn_order):
    base = Base.of(edges)
    plain, turned = (covers_of(Quotient(base, False, order), g).walks.count for order in (0, turn_order))
    assert (turned - plain) * base.order == pytest.approx(turning_walks(base.k, g, turn_order, False), rel=0.3)


@pytest.mark.parametrize(("k", "g", "n"), [(3, 13, 1500), (4, 9, 1200)])
def test_a_probe_gives_a_sound_run(k, g, n):
    attempts = (attempted(probe, (k, g, n), seed, 10**7, n=n, wanted=range(700, 3000)) for seed in range(40))
    run = next(run for attempt in attempts for run in attempt.runs)
    assert len(run.orders()) >= 10 and fault_of_run(run) is None
    assert parameters(run.graph(last := run.orders()[-1])) == (k, g, last)


def test_a_place_that_closes_a_short_cycle_or_has_no_edges_is_passed_over():
    host = generalised_polygon(3, 8)
    graph, rows = after_steps(host, [], 90), rows_of(host)
    places = ints([[0, v, rows[0, 0], rows[v, 1]] for v in range(1, 80)] + [[0, 1, 2, 3], [0, 1, 99, -1]])
    assert insert_at(graph, 8, places) == [] and graph.n == 80
    assert len(insert_at(graph, 5, places)) == 1 and graph.n == 81
    with pytest.raises(ValueError, match="cannot have 2 vertices"):
        insert_at(graph, 8, ints([[0, 1]]))


def test_a_rotation_needs_a_semi_edge_and_a_group_that_has_it():
    with pytest.raises(ValueError, match="needs a semi-edge"):
        covers_of(Quotient(Base.of([(0, 1)] * 4), False, 4), 8)
    with pytest.raises(ValueError, match="must divide the period"):
        LinearSieve(covers_of(Quotient(Base.of(QUARTIC), False, 4), 8), (11, 10, 2), None, 0)


@pytest.mark.slow
def test_a_search_by_this_method_alone():
    graphs = search(5, 9, range(4000, 4011), methods="lifts with room", from_scratch=True, time=200, seed=1, jobs=1)
    assert list(map(parameters, graphs)) == [(5, 9, n) for n in range(4000, 4011, 2)]
