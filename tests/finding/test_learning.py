from collections import Counter
from math import inf
from random import Random
from typing import NamedTuple

import pytest
from support import long, parameters

from sage_kgspectra import search
from sage_kgspectra.finding.bandit import Bandit, Trial
from sage_kgspectra.finding.goal import Attempt, Goal
from sage_kgspectra.finding.hunting.tower_hunt import TowerHunt
from sage_kgspectra.finding.methods.symmetric import size_trait, symmetric_search
from sage_kgspectra.finding.methods.tower_designs import random_design, varied
from sage_kgspectra.finding.tasks import TOWERS, SearchTask
from sage_kgspectra.finding.yields import Play, Yields


class Idea(NamedTuple):
    family: str
    variant: int = 0


def favourite(bandit):
    return Counter(idea for seed in range(50) for idea in bandit.suggest(Random(seed))).most_common(1)[0][0]


def test_the_bandit_follows_a_lead_until_its_family_has_had_its_share():
    bandit = Bandit()
    bandit.learn([Trial(Idea("failed"), inf, 1)])
    assert bandit.suggest(Random(0)) == ()
    bandit.learn([Trial(Idea("near", 1), 3, 0), Trial(Idea("near", 2), 2, 0), Trial(Idea("far"), 6, 0)])
    assert favourite(bandit) == Idea("near", 2)
    bandit.learn(Trial(Idea("near", variant), 2, 10**9) for variant in range(100))
    assert favourite(bandit) == Idea("far")


def test_a_trait_rises_with_its_graphs_and_sinks_with_its_work():
    yields = Yields()
    yields.learn([Play(("a",), 10, False), Play(("b",), 100, False)])
    assert not yields.factors()
    yields.learn([Play(("a",), 1, True)])
    assert yields.factors()["a"] > 3 > 1 / 3 > yields.factors()["b"]
    yields.learn([Play(("a",), 10**5, False)])
    assert yields.factors()["a"] == pytest.approx(yields.factors()["b"], rel=0.01)


def test_the_symmetric_search_goes_where_the_factors_point():
    attempt, favoured = Attempt(Goal(4, 8, 96), 20_000_000), size_trait(96, 48, True)
    symmetric_search(attempt, Random(0), {favoured: 10**9})
    assert {play.traits[0] for play in attempt.plays} == {favoured}
    assert sum(play.work for play in attempt.plays) == attempt.work


@pytest.mark.parametrize(("k", "orders"), [(3, range(960, 961)), (4, range(700, 900)), (5, range(1000, 1400, 2))])
def test_designs_have_the_orders_asked_for(k, orders):
    goal, random = Goal(k, 10, orders[-1]), Random(0)
    designs = list(filter(None, (random_design(goal, orders, random) for _ in range(100))))
    others = list(filter(None, (varied(design, goal, orders, random) for design in designs)))
    assert len(others) > 20 and all(each.order in orders and each.base.is_connected() for each in designs + others)


@pytest.mark.parametrize("bipartite", [True, False])
def test_a_tower_is_found_and_replayed(bipartite):
    [*_, graph] = SearchTask(0, 0, Goal(3, 12, 384, bipartite), TOWERS, 1, 10**10).run().graphs
    assert parameters(graph) == (3, 12, 384) and graph.is_bipartite() == bipartite
    assert graph.provenance().replay() == graph


def test_a_hunt_by_towers_goes_below_the_order_to_beat():
    *trials, graph = TowerHunt(4, 9, 1000, 0, ()).graphs()
    k, g, n = parameters(graph)
    assert trials and k == 4 and g >= 9 and n < 1000


@pytest.mark.parametrize("case", [(3, 14, 1536), long((3, 18, 2560)), long((5, 10, 1296))])
def test_the_search_reaches_orders_with_many_factors(case):
    [graph] = search(*case, from_scratch=True, seed=0, time=600)
    assert parameters(graph) == case
