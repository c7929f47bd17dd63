"""Edge-transitive graphs from the polyhedral subgroups of PGL(2,q)."""

from random import Random

import pytest
from support import attempted, engine_for, parameters

from sage_kgspectra.bridges.sage_imports import libgap
from sage_kgspectra.finding.methods import polyhedral_amalgams
from sage_kgspectra.finding.methods.polyhedral_amalgams import Amalgam, Tree, amalgams, graph_of, outer_elements
from sage_kgspectra.groups.polyhedral import ProjectiveGroup, polyhedral_groups


def in_gap(group, elements):
    return libgap.Group([libgap.PermList((group.permutation(x) + 1).tolist()) for x in elements])


@pytest.mark.parametrize("q", [11, 19])
@pytest.mark.parametrize("k", [3, 4, 5, 6])
def test_the_subgroups_and_their_normalisers_are_those_of_gap(q, k):
    group = ProjectiveGroup(q)
    whole = in_gap(group, [(1, 1, 0, 1), (0, 1, 1, 0), *((1, 0, 0, x) for x in range(2, q))])
    assert whole.Size() == q**3 - q
    for kind in polyhedral_groups(k):
        found = list(group.embeddings(kind))
        exists = {"A4": True, "S4": True, "A5": q % 5 in (1, 4)}.get(
            kind.name, any((q + x) % kind.product_order == 0 for x in (1, -1))
        )
        assert bool(found) == exists
        for generators in found:
            vertex_group = in_gap(group, generators)
            assert str(vertex_group.StructureDescription()) == {"D6": "S3"}.get(kind.name, kind.name)
            classes = group.subgroup_classes(group.generated(*generators), kind.order // k)
            sizes = [each.Representative().Size() for each in vertex_group.ConjugacyClassesSubgroups()]
            assert len(classes) == sizes.count(kind.order // k)
            for each in classes:
                assert len(group.normaliser(each)) == whole.Normalizer(in_gap(group, each)).Size()


@pytest.mark.parametrize(("k", "q"), [(3, 13), (4, 17), (5, 19), (6, 13), (7, 13)])
def test_the_walks_tell_the_girth_of_the_graph(k, q):
    group, girths = ProjectiveGroup(q), []
    kind = polyhedral_groups(k)[-1]
    generators = next(group.embeddings(kind))
    vertex_group = group.generated(*generators)
    edge_group = group.generated(generators[0])
    tree = Tree(group, vertex_group, edge_group, Random(0))
    for t in outer_elements(group, vertex_group, edge_group):
        for is_arc_transitive in (True, False) if group.times(t, t) in edge_group else (False,):
            if tree.has_girth(t, 3, is_arc_transitive):
                degree, girth, _ = parameters(graph_of(group, Amalgam(0, "", generators, t, is_arc_transitive)))
                assert degree == k and tree.has_girth(t, girth, is_arc_transitive)
                assert not tree.has_girth(t, girth + 1, is_arc_transitive)
                girths.append(girth)
    assert len(girths) > 2


@pytest.mark.parametrize(("k", "g", "q", "n"), [(3, 9, 17, 102), (3, 15, 31, 620), (3, 19, 47, 4324)])
def test_a_prime_gives_its_least_graph(k, g, q, n):
    """The first is the Biggs-Smith graph."""
    [graph] = attempted(polyhedral_amalgams.search_prime, (k, g, 0), q=q, top=10**6, entry="").graphs
    assert parameters(graph) == (k, g, n) and graph.provenance().replay() == graph
    assert not list(amalgams(ProjectiveGroup(q), k, g, n - 1, Random(0)))


def test_each_prime_is_handed_out_once():
    engine = engine_for(5, 13, from_scratch=False, methods=[polyhedral_amalgams.METHOD])
    primes = [task.job.keywords["q"] for task in iter(engine.next_task, None)]
    assert len(primes) > 20 and primes == sorted(set(primes))
