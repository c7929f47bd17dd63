"""The completion kernel against brute force."""

import threading
from itertools import combinations
from random import Random

import networkx
import pytest
from support import as_networkx, long, parameters

from sage_kgspectra.groups.library import GroupName, group_table, number_of_groups
from sage_kgspectra.kernels.completion.action import Action, GroupTable
from sage_kgspectra.kernels.completion.climbing import Climb
from sage_kgspectra.kernels.completion.completion import ORDERINGS, Completion
from sage_kgspectra.kernels.completion.sampling import OrbitSampler
from sage_kgspectra.kernels.outcome import Outcome


def edge_set(adjacency):
    return frozenset((v, w) for v, row in enumerate(adjacency) for w in row if v < w)


def all_completions(kernel, budget=10**9):
    found = []
    while (outcome := kernel.run(budget)) is not Outcome.NONE_EXISTS:
        if outcome is Outcome.FOUND:
            found.append(edge_set(kernel.adjacency()))
    return found


def brute_force(k, g, n, orbits, start):
    """Take or leave each orbit of pairs, and let networkx judge the result."""
    found = []

    def extend(index, edges, degrees):
        if max(degrees) > k:
            return
        if min(degrees) == k:
            graph = networkx.Graph(list(edges))
            if networkx.is_connected(graph) and networkx.girth(graph) >= g:
                found.append(frozenset(edges))
        elif index < len(orbits) and min(degrees[: min(orbits[index])[0]], default=k) == k:
            extend(index + 1, edges, degrees)
            more = [degree + sum(v in edge for edge in orbits[index]) for v, degree in enumerate(degrees)]
            extend(index + 1, edges | orbits[index], more)

    extend(0, start, [sum(v in edge for edge in start) for v in range(n)])
    return found


def random_case(seed):
    random = Random(seed)
    while True:
        order = random.choice([1, 2, 2, 3, 4, 4, 5, 6, 8, 12])
        group = group_table(GroupName(order, random.randint(1, number_of_groups(order))), True)
        action = Action.on_cosets(group, [random.choice([0, random.randrange(len(group.subgroups))])
                                          for _ in range(random.randint(1, 7))])  # fmt: skip
        if 5 <= action.n <= 6 + 2 * min(order, 5) - 1:
            break
    k, g, n = random.choice([3, 3, 4]), random.choice([3, 4, 4, 5]), action.n
    elements = [action.permutation(element) for element in range(order)]
    pairs = combinations(range(n), 2)
    orbits = sorted({frozenset(tuple(sorted((p[v], p[w]))) for p in elements) for v, w in pairs}, key=min)
    start = frozenset()
    for orbit in random.sample(orbits, min(len(orbits), random.randint(0, 3))):
        graph = networkx.Graph(list(start | orbit))
        if max(dict(graph.degree).values()) <= k and networkx.girth(graph) >= g:
            start |= orbit
    lists = [[sum(edge) - v for edge in start if v in edge] for v in range(n)]
    return (k, g, action, lists), brute_force(k, g, n, [orbit for orbit in orbits if not orbit <= start], start)


@pytest.mark.parametrize("batch", [0, long(1), *range(2, 6)])
def test_completions_are_exactly_those_of_brute_force(batch):
    outcomes = set()
    for seed in range(40 * batch, 40 * batch + 40):
        case, expected = random_case(seed)
        options = {"seed": seed, "ordering": ORDERINGS[seed % len(ORDERINGS)]}
        found = all_completions(Completion(*case, twins=False, **options), budget=500)
        assert len(found) == len(expected) and set(found) == set(expected), seed
        reduced = all_completions(Completion(*case, **options))
        assert set(reduced) <= set(expected)
        classes = [networkx.Graph(list(edges)) for edges in reduced]
        for edges in expected[:: 1 + len(expected) // 5]:
            assert any(networkx.is_isomorphic(networkx.Graph(list(edges)), graph) for graph in classes), seed
        climb = Climb(*case[:3], seed=seed)
        if climb.run(200_000) is Outcome.FOUND:
            degree, girth, _ = parameters(climb.adjacency())
            assert degree == case[0] and girth >= case[1]
        outcomes.add(bool(expected))
    assert outcomes == {True, False}


def test_a_spent_budget_is_not_a_proof():
    kernel = Completion(3, 6, Action.trivial(12))
    assert kernel.run(10) is Outcome.BUDGET_SPENT
    assert kernel.run(10**9) is Outcome.NONE_EXISTS


def test_a_seed_repeats_the_run():
    def graph(seed):
        kernel = Completion(3, 6, Action.trivial(30), seed=seed)
        assert kernel.run(10**9) is Outcome.FOUND
        return kernel.adjacency(), kernel.work

    assert graph(1) == graph(1) != graph(2)


@pytest.mark.parametrize(("k", "g", "n"), [(3, 5, 1500), (70, 3, 140)])
def test_no_fixed_limit_on_order_or_degree(k, g, n):
    kernel = Climb(k, g, Action.trivial(n), seed=1)
    assert kernel.run(10**11) is Outcome.FOUND
    degree, girth, order = parameters(kernel.adjacency())
    assert (degree, order) == (k, n) and girth >= g


def test_python_runs_while_the_kernel_does():
    kernel = Completion(3, 10, Action.trivial(68))
    thread, seen = threading.Thread(target=kernel.run, args=(200_000_000,)), set()
    thread.start()
    while thread.is_alive():
        seen.add(kernel.work)
    assert len(seen) > 3


@pytest.mark.parametrize(
    ("start", "cause"),
    [
        ([[1, 2], [0, 2], [0, 1], [], [], []], "shorter"),
        ([[1], [], [], [], [], []], "not simple"),
        ([[1], [0], [], [], [], []], "does not preserve"),
        ([[], []], "2 vertices"),
    ],
)
def test_a_bad_start_is_refused(start, cause):
    with pytest.raises(ValueError, match=cause):
        Completion(3, 4, Action.on_cosets(GroupTable(3, [[1, 2, 0]]), [0, 0]), start)


def test_sampled_actions_have_the_order_and_the_sides_asked_for():
    group, found = group_table(GroupName(12, 4), True), 0
    sampler = OrbitSampler(group, 3, 38, 1)
    for orbits in filter(None, (sampler.draw(True) for _ in range(300))):
        action = Action.on_cosets(group, *orbits)
        assert action.n == 38
        kernel = Completion(3, 4, action)
        if kernel.run(100_000) is Outcome.FOUND:
            assert networkx.is_bipartite(as_networkx(kernel.adjacency()))
            found += 1
    assert found
