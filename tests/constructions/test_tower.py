import json
import zlib
from itertools import product
from random import Random

import pytest
from support import ROOT, parameters

from sage_kgspectra import InputError
from sage_kgspectra.bridges.sage_imports import libgap
from sage_kgspectra.constructions.algebraic.tower import extensions, tower
from sage_kgspectra.constructions.recorded.rules import follow
from sage_kgspectra.finding.methods.towers import random_character, short_walks
from sage_kgspectra.graphs.base_graph import Base
from sage_kgspectra.kernels.voltages.short_walks import ShortWalks
from sage_kgspectra.kernels.voltages.voltage_group import VoltageGroup

THETA = Base.of([(0, 1)] * 3)
K4 = Base.of([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])
STAR = Base.of([(0,)] * 3)
MIXED = Base.of([(0, 0), (0, 1), (0,), (1, 1), (1,)])


def random_tower(base, g, fields, seed):
    random = Random(seed)
    for _ in range(200):
        group, storeys = VoltageGroup.trivial(short_walks(base, g)), []
        for q in fields:
            scalars = random_character(group, q, False, random)
            if not scalars or not (solutions := extensions(group, q, scalars, random.getrandbits(32))).dimension:
                break
            closed = solutions.descend(random.random() < 0.5)
            group = solutions.extended()
            assert group.closed_count == closed
            storeys.append([q, scalars, solutions.coordinates()])
        else:
            return group, storeys
    pytest.fail("no tower has these fields")


def in_gap(group):
    return libgap.Group([libgap.PermList([x + 1 for x in images]) for images in group.voltages()])


def test_the_short_walks_of_a_simple_graph_are_its_short_cycles():
    assert [ShortWalks(3, g, K4.reverse, K4.free_darts()).count for g in (3, 4, 5, 6)] == [0, 4, 7, 7]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("base", "fields"),
    [(THETA, (3, 4, 2)), (THETA, (2, 2, 2, 9)), (K4, (3, 7, 2)), (STAR, (2, 3, 2, 5)), (MIXED, (2, 2, 3, 3))],
)
def test_the_group_is_regular_and_its_abelian_image_is_as_gap_says(base, fields, seed):
    group, _ = random_tower(base, 6, fields, seed)
    theirs, rows = in_gap(group), group.abelian_relations()
    assert theirs.Size() == group.order and theirs.IsTransitive(list(range(1, group.order + 1)))
    diagonal = libgap(rows).ElementaryDivisorsMat().sage()
    assert libgap.AbelianInvariantsOfList(diagonal) == theirs.AbelianInvariants()


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("base", [THETA, K4])
def test_every_central_extension_is_found(base, seed):
    """For a free group of rank r, they form a space of dimension r plus the rank of the Schur multiplier."""
    group, _ = random_tower(base, 6, (2, 2, 2, 2), seed)
    expected = group.walks.generators + len(in_gap(group).AbelianInvariantsMultiplier())
    assert extensions(group, 2, [1] * group.walks.generators).dimension == expected


@pytest.mark.parametrize(("base", "fields"), [(THETA, (3, 4, 2, 2)), (K4, (3, 13)), (STAR, (2, 2, 3, 5, 2))])
def test_no_walk_stays_closed_exactly_if_the_girth_is_reached(base, fields):
    outcomes = set()
    for g, seed in product((5, 7, 9), range(8)):
        group, storeys = random_tower(base, g, fields, seed)
        try:
            graph = tower(*base, storeys)
            girth = parameters(graph)[1]
        except InputError:
            girth = 2
        assert (group.closed_count == 0) == (girth >= g)
        outcomes.add(girth >= g)
    assert outcomes == {True, False}


def test_stored_towers_keep_their_numbering():
    graphs = [follow(json.loads(rule)) for rule in (ROOT / "tests" / "data" / "towers.jsonl").read_text().splitlines()]
    assert list(map(parameters, graphs)) == [(3, 18, 2560), (5, 10, 1296)]
    assert zlib.crc32("".join(graph.sparse6() for graph in graphs).encode()) == 966884197


@pytest.mark.parametrize(
    ("storeys", "cause"),
    [
        ([[6, [1, 1], [1, 1]]], "prime powers"),
        ([[257, [1, 1], [1, 1]]], "size of a field"),
        ([[7, [1], [1, 3]]], "each generator"),
        ([[7, [1, 1], [1]]], "2 elements"),
        ([[7, [1, 1], [0, 0]]], "falls apart"),
        ([[7, [2, 1], []]], "falls apart"),
        ([[251, [1, 1], [1, 3]]] * 3, "number of edges"),
    ],
)
def test_a_damaged_rule_is_refused(storeys, cause):
    with pytest.raises(ValueError, match=cause):
        tower(*THETA, storeys)
