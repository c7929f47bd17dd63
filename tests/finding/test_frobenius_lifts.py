"""Lifts over Frobenius groups, and the sieve that finds their voltages."""

from collections import Counter
from itertools import product
from math import gcd, inf
from random import Random

import networkx
import pytest
from support import attempted, parameters
from sympy.combinatorics import Permutation, PermutationGroup

from sage_kgspectra import search
from sage_kgspectra.finding.methods.frobenius_lifts import best_plan, probe
from sage_kgspectra.finding.shared.frobenius_sieve import MOST_EXPECTED, Plan, Prospect, Quotient, covers_of, stay_with
from sage_kgspectra.graphs.base_graph import Base
from sage_kgspectra.groups.frobenius import shapes_of
from sage_kgspectra.kernels.outcome import Outcome
from sage_kgspectra.kernels.voltages.linear_sieve import LinearSieve

DIPOLE = [(0, 1)] * 4


def lift(base, group, pairs):
    """Built here from the definition, with any loops and parallel edges."""
    (n, m, r), given, graph = group, dict(zip(base.free_darts(), pairs, strict=True)), networkx.MultiGraph()
    for (dart, ends), a, b in product(base.edges(), range(n), range(m)):
        c, d = given.get(dart, (0, 0))
        here, there = (ends[0], a, b), (ends[-1], (a + r**b * c) % n, (b + d) % m)
        if len(ends) == 2 or here <= there:
            graph.add_edge(here, there)
    return graph


def girth(graph):
    simple = networkx.Graph(graph)
    return 2 if networkx.number_of_selfloops(graph) or simple.size() < graph.size() else networkx.girth(simple)


@pytest.mark.parametrize("order", [110, 136, 180, 210])
def test_sympy_finds_the_order_and_the_classes_of_each_shape(order):
    assert shapes_of(order)
    for shape in shapes_of(order):
        generators = shape.random_group(Random(0)).as_permutations().generators
        group = PermutationGroup([Permutation(list(each)) for each in generators])
        assert (group.order(), len(group.conjugacy_classes())) == (order, round(shape.classes * order**0.5))


@pytest.mark.parametrize(
    ("edges", "g", "group", "two_sides"),
    [
        (DIPOLE, 8, (13, 12, 2), True),
        (DIPOLE, 8, (35, 6, 19), True),
        (DIPOLE, 8, (27, 6, 8), True),
        ([(0, 0)] * 3, 6, (21, 6, 5), True),
        ([(0, 0), (0, 0), (0,)], 7, (61, 20, 8), False),
        ([(0, 0), (0, 0), (0,)], 6, (65, 6, 4), False),
        ([(0, 1), (0, 1), (0, 2), (1, 2), (2,)], 9, (11, 10, 2), False),
        ([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)], 11, (19, 9, 4), False),
    ],
)
def test_each_lift_of_the_sieve_has_the_girth(edges, g, group, two_sides):
    base, found = Base.of(edges), 0
    kernel = LinearSieve(covers_of(Quotient(base, False), g), group, Quotient(base, two_sides).parities(), 1)
    for _ in range(500):
        if found < 4 and kernel.draw(2) < inf and kernel.run(10**5) is Outcome.FOUND:
            graph, found = lift(base, group, kernel.voltages()), found + 1
            assert {degree for _, degree in graph.degree} == {base.k} and girth(graph) >= g
            assert not two_sides or networkx.is_bipartite(graph)
    assert found == 4


@pytest.mark.parametrize("group", [(11, 10, 2), (15, 4, 2), (9, 12, 2)])
def test_the_sieve_misses_no_value_of_the_last_unknown(group):
    base, outcomes = Base.of(DIPOLE), Counter()
    kernel = LinearSieve(covers_of(Quotient(base, False), 8), group, None, 2)
    for _ in range(60):
        if kernel.draw(0) < inf and outcomes[outcome := kernel.run(10**9)] < 3:
            outcomes[outcome] += 1
            pairs = kernel.voltages()
            # The first parts are 0, 1 and the last unknown, in an order that depends on the second parts.
            fixed = min(range(3), key=lambda j: gcd(1 - group[2] ** pairs[j][1], group[0]))
            firsts = [{0: (0, x, 1), 1: (1, 0, x), 2: (1, x, 0)}[fixed] for x in range(group[0])]
            lifts = (lift(base, group, [(a, b) for a, (_, b) in zip(each, pairs, strict=True)]) for each in firsts)
            assert any(girth(graph) >= 8 for graph in lifts) == (outcome is Outcome.FOUND)
    assert set(outcomes) == {Outcome.FOUND, Outcome.NONE_EXISTS}


@pytest.mark.parametrize(
    ("edges", "group", "parities", "message"),
    [
        (DIPOLE, (13, 5, 2), None, "no metacyclic group"),
        (DIPOLE, (20011, 2, 20010), None, "of a size that the sieve takes"),
        (DIPOLE, (13, 12, 2), [1], "a parity for each"),
        ([(0, 0), (0,)], (7, 3, 2), None, "need an even period"),
    ],
)
def test_the_sieve_refuses_what_it_cannot_take(edges, group, parities, message):
    with pytest.raises(ValueError, match=message):
        LinearSieve(covers_of(Quotient(Base.of(edges), False), 6), group, parities, 0)


@pytest.mark.parametrize(("k", "g", "orders"), [(3, 14, range(900, 1100, 2)), (4, 9, range(701, 900))])
def test_probes_give_several_orders(k, g, orders):
    graphs = [x for seed in range(3) for x in attempted(probe, (k, g, 0), seed, budget=10**7, orders=orders).graphs]
    assert len({graph.order() for graph in graphs}.intersection(orders)) >= 3
    for graph in graphs[:3]:
        degree, girth, _ = parameters(graph)
        assert degree == k and girth >= g and graph.provenance().replay() == graph


def test_a_plan_is_dropped_when_it_has_given_a_lift_or_should_have():
    plan = Plan(Quotient(Base.of(DIPOLE), True), next(shape for shape in shapes_of(156) if shape.m == 12))
    attempt = attempted(stay_with, (4, 8, 312), plan=plan, prospect=Prospect(10**6, 0.1))
    assert attempt.met and best_plan(attempt.report, {312}) is None
    assert best_plan({plan: Prospect(10**6, MOST_EXPECTED)}, {312}) is None
    assert best_plan({plan: Prospect(10**6, 0.1)}, {312}) == plan


@pytest.mark.slow
def test_a_search_finds_a_published_order_by_these_lifts_alone():
    [graph] = search(3, 18, 4680, methods="Frobenius lifts", from_scratch=True, time=120, seed=1, jobs=1)
    assert parameters(graph) == (3, 18, 4680)
