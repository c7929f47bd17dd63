"""Girth 7 from the q-regular subgraphs of a quadrangle of even order."""

import hashlib
from dataclasses import replace

import numpy
import pytest
from support import attempted, parameters

from sage_kgspectra import ContradictionError, InputError, generalised_polygon, spectrum
from sage_kgspectra.constructions.algebraic.elation_cuts import elation, elation_cut, orders_from
from sage_kgspectra.constructions.excision.cut import Cut, cut_graph
from sage_kgspectra.finding.methods import elation_cuts
from sage_kgspectra.graphs.arrays import distances_from, ints, rows_of
from sage_kgspectra.graphs.simple_graph import rule_of
from sage_kgspectra.storage.witness import compact
from sage_kgspectra.upkeep.independent_runs import fault_of_run


def affine_host(q):
    quadrangle = generalised_polygon(q, 8)
    near = numpy.flatnonzero(distances_from(quadrangle, [0, rows_of(quadrangle)[0, 0]], 2) >= 0)
    return cut_graph(quadrangle, Cut(near, ints([]).reshape(0, 2)), "excision")


@pytest.mark.parametrize("centre", [0, 17, 85, 169])
def test_an_elation_is_an_involution_that_fixes_the_ball_of_its_centre(centre):
    quadrangle = generalised_polygon(4, 8)
    rows, images = rows_of(quadrangle), [elation(4, centre, scalar) for scalar in (1, 2, 3)]
    assert len({each.tobytes() for each in images}) == 3
    for each in images:
        assert (numpy.sort(each[rows]) == rows[each]).all() and (each[each] == numpy.arange(170)).all()
        assert ((each == numpy.arange(170)) == (distances_from(quadrangle, [centre], 2) >= 0)).all()


@pytest.mark.parametrize("q", [4, 8])
def test_every_order_down_to_the_largest_cut_has_girth_seven(q):
    host = affine_host(q)
    assert orders_from(host) == range(2 * q**3 - q * (q - 1), 2 * q**3)
    for n in orders_from(host)[:: q - 3]:
        assert parameters(graph := elation_cut(host, n)) == (q, 7, n)
    assert graph.provenance().replay() == graph


def test_the_numbering_stays():
    assert hashlib.sha256(elation_cut(affine_host(4), 120).sparse6().encode()).hexdigest()[:16] == "1b7bc0747df5c8ae"


def test_other_hosts_and_orders_are_refused():
    with pytest.raises(InputError, match="q-regular induced subgraph"):
        elation_cut(generalised_polygon(4, 8), 169)
    with pytest.raises(InputError, match="the order"):
        elation_cut(affine_host(4), 115)


def test_both_checks_pass_the_run_and_refuse_a_damaged_one():
    host = compact(rule_of(affine_host(4)))
    attempt = attempted(elation_cuts.cut_along_elations, (4, 7, 0), host=host, stored=None)
    [graph], [run] = attempt.graphs, attempt.runs
    run.check()
    assert graph.order() == run.n == 116 and fault_of_run(run) is None
    for damaged in (
        replace(run, g=8),
        replace(run, k=5),
        replace(run, bipartite=True),
        replace(run, spans=((99, 127, 1),)),
    ):
        assert fault_of_run(damaged)
        with pytest.raises(ContradictionError, match="damaged"):
            damaged.check()


def test_the_evidence_on_the_record_names_the_hunt_for_its_host():
    assert "search 16 8 --smallest" in repr(spectrum(16, 7).why(7807))
