"""A graph on coset spaces as a GAP program that needs only GRAPE."""

import operator
import textwrap
from collections.abc import Sequence
from typing import Any

PROGRAM = """LoadPackage("grape");;
G := Group({generators});;
# The vertices are the right cosets of these subgroups.
stabilisers := [
{stabilisers}];;
# [i, j, x] joins the subgroup i to the coset of x modulo the subgroup j, and G does the rest.
edges := [
{edges}];;
actions := List(stabilisers, H -> FactorCosetAction(G, H));;
sizes := List(stabilisers, H -> Index(G, H));;
offsets := List([1 .. Length(sizes)], i -> Sum(sizes{{[1 .. i - 1]}}));;
onVertices := x -> PermList(Concatenation(List([1 .. Length(sizes)],
  i -> offsets[i] + ListPerm(Image(actions[i], x), sizes[i]))));;
gamma := NullGraph(Group(List(GeneratorsOfGroup(G), onVertices)), Sum(sizes));;
for edge in edges do
  ends := [offsets[edge[1]] + 1, offsets[edge[2]] + 1 ^ Image(actions[edge[2]], edge[3])];
  AddEdgeOrbit(gamma, ends);
  AddEdgeOrbit(gamma, Reversed(ends));
od;
component := ConnectedComponent(gamma, 1);;
if Length(component) < OrderGraph(gamma) then
  gamma := InducedSubgraph(gamma, component, Stabilizer(gamma.group, component, OnSets));
fi;
Print("order ", OrderGraph(gamma), ", degrees ", VertexDegrees(gamma), ", girth ", Girth(gamma), "\\n");
"""


def coset_program(_: Any, generators: Any, stabilisers: Any, edges: Any) -> str:
    """The arguments are those of the rule. Only integers go into the text."""
    return PROGRAM.format(
        generators=listed(generators),
        stabilisers=",\n".join(f"  Subgroup(G, {listed(each)})" for each in stabilisers),
        edges=",\n".join(f"  [{operator.index(i) + 1}, {operator.index(j) + 1}, {cycles(d)}^-1]" for i, j, d in edges),
    )


def listed(permutations: Sequence[Sequence[int]]) -> str:
    return "[" + ",\n    ".join(map(cycles, permutations)) + "]"


def cycles(images: Sequence[int]) -> str:
    parts, seen = [], set()
    for first in range(len(images)):
        cycle, point = [], first
        while point not in seen:
            seen.add(point)
            cycle.append(str(point + 1))
            point = operator.index(images[point])
        parts += [f"({', '.join(cycle)})"] * (len(cycle) > 1)
    return "\n    ".join(textwrap.wrap("".join(parts), 110, break_long_words=False)) or "()"
