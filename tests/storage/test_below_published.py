"""Sage, networkx and GAP each confirm every graph that the results page calls smaller than the published one.

Their own girth functions take hours on the largest. In a k-regular graph the girth
is at least 2r+1 exactly if the ball of radius r around each vertex is as large as
a tree's; it is enough to look at one end of every edge. Each tool measures those balls.
The girth is then 2r+1 if an edge joins two vertices on a ball's rim. In a bipartite graph it is
at least 2r+2, and exactly that if two vertices on a rim have a common neighbour outside.
"""

import re
import shlex

import networkx
import pytest
from support import PROGRAMS, as_networkx, from_graph6, run

from sage_kgspectra import export_to_gap, moore_bound, records, smallest_graph, spectrum
from sage_kgspectra.finding.methods.table import named
from sage_kgspectra.spectra.record_hunts import METHOD_OF_STEP

BELOW = [row for row in records(store="/nonexistent/store") if row.is_below_published() and row.ours]
CASES = [
    pytest.param(row, marks=[pytest.mark.long] * (row.ours > 800), id=f"{row.k}-{row.g}-{row.ours}") for row in BELOW
]

pytestmark = pytest.mark.timeout(3600)


def vertex_cover(graph):
    independent = set()
    for v, row in enumerate(graph.adjacency()):
        if independent.isdisjoint(row):
            independent.add(v)
    return [v for v in range(graph.order()) if v not in independent]


def closes_cycle(rim, neighbours, row):
    if row.g % 2:
        return any(x in rim for w in rim for x in neighbours(w))
    # In a tree each vertex on the rim has k - 1 neighbours of its own, and shares one with k - 2 others.
    return len({x for w in rim for x in neighbours(w)}) < len(rim) * (row.k - 1) + len(rim) // (row.k - 1)


def test_none_is_lost():
    assert len(BELOW) >= 18


def commands_in_evidence(row):
    return [shlex.split(command) for command in re.findall("`(.+?)`", repr(spectrum(row.k, row.g).why(row.ours)))]


def test_the_evidence_on_a_record_that_was_searched_for_has_its_commands():
    assert all(named(name).name == name for name in METHOD_OF_STEP.values())
    for row in BELOW:
        evidence = repr(spectrum(row.k, row.g).why(row.ours))
        is_by_formula = "on demand" in evidence and "a stored" not in evidence
        assert [words[1] for words in commands_in_evidence(row)] == ([] if is_by_formula else ["search", "replay"])


@pytest.mark.long
def test_the_hunt_in_the_evidence_goes_below_the_published_order(tmp_path):
    [row] = [row for row in BELOW if (row.k, row.g) == (6, 7)]
    (program, *hunt), (_, *replay) = commands_in_evidence(row)
    found = run(PROGRAMS / program, *hunt, "--time", 90, "--store", tmp_path / "store")
    assert min(len(from_graph6(line)) for line in found.stdout.split()) < row.published
    assert len(from_graph6(run(PROGRAMS / program, *replay).stdout.strip())) == row.ours


@pytest.mark.parametrize("row", CASES)
def test_networkx(row):
    graph = smallest_graph(row.k, row.g)
    other, radius, has_cycle = as_networkx(graph), (row.g - 1) // 2, False
    assert len(other) == row.ours and {d for _, d in other.degree} == {row.k} and networkx.is_connected(other)
    for v in vertex_cover(graph):
        ball = networkx.single_source_shortest_path_length(other, v, radius)
        assert len(ball) == moore_bound(row.k, 2 * radius + 1)
        has_cycle = has_cycle or closes_cycle({w for w in ball if ball[w] == radius}, other.neighbors, row)
    assert has_cycle and (row.g % 2 or networkx.is_bipartite(other))


@pytest.mark.parametrize("row", CASES)
def test_sage(row):
    other, radius = smallest_graph(row.k, row.g).graph(), (row.g - 1) // 2
    assert other.order() == row.ours and other.is_regular(row.k) and other.is_connected()
    share = other.distances_distribution()[radius]
    assert share * (row.ours - 1) == row.k * (row.k - 1) ** (radius - 1)
    rims = (
        {w for w, d in other.breadth_first_search(v, distance=radius, report_distance=True) if d == radius}
        for v in other
    )
    assert any(closes_cycle(rim, other.neighbors, row) for rim in rims) and (row.g % 2 or other.is_bipartite())


@pytest.mark.parametrize("row", CASES)
def test_grape(row, tmp_path, cli):
    export_to_gap(smallest_graph(row.k, row.g), tmp_path / "graph.g")
    script = f"""
        Read("{tmp_path}/graph.g"); Unbind(gamma.isSimple);
        lists := List(Vertices(gamma), v -> Adjacency(gamma, v));;
        isTree := function(v)
          local ball, layer, before, step, further;
          ball := BlistList([1 .. gamma.order], [v]);
          layer := [v];
          before := [];
          for step in [1 .. {(row.g - 1) // 2}] do
            further := Difference(Concatenation(lists{{layer}}), before);
            before := layer;
            layer := further;
            UniteBlistList([1 .. gamma.order], ball, layer);
          od;
          return SizeBlist(ball) = {moore_bound(row.k, row.g - 1 + row.g % 2)};
        end;;
        Print([gamma.order, IsSimpleGraph(gamma), VertexDegrees(gamma), IsConnectedGraph(gamma)], " ");
        Print(ForAll(Vertices(gamma), isTree) and (IsOddInt({row.g}) or IsBipartite(gamma)), " ");
        Print(ForAny(Vertices(gamma), v -> LocalInfo(gamma, v).localGirth = {row.g}), "\\n");
    """
    result = run(PROGRAMS / "sage", "-gap", "-q", "--quitonbreak", input=cli("gap-load")[1] + script, timeout=3600)
    assert result.stdout.splitlines()[-1].replace(" ", "") == f"[{row.ours},true,[{row.k}],true]truetrue", result.stderr
