# The services for Python that need GRAPE.

BindGlobal("KG_Graph", lists -> KGGraphFromAdjacency(List(lists, row -> List(row, v -> v + 1))));
BindGlobal("KG_Lists", gamma -> List(KGAdjacency(gamma), row -> List(row, v -> v - 1)));

BindGlobal("KG_OpenIterators", rec());

BindGlobal("KG_Open", function(handle, iterator)
  KG_OpenIterators.(handle) := iterator;
  return 0;
end);

# GRAPE takes a group stored with the graph instead of starting nauty.
BindGlobal("KG_GraphWithGroup", function(lists, generators)
  local gamma;
  gamma := KG_Graph(lists);
  gamma.autGroup := KG_Group(generators);
  return gamma;
end);

BindGlobal("KG_GraphServices", rec(
  has_grape := {} -> 1,
  use_dreadnaut := function(bytes)
    GRAPE_DREADNAUT_EXE := CopyToStringRep(List(bytes, CharInt));
    return 0;
  end,
  connection_sets := function(name, k, g)
    local group;
    group := KG_Group(name);
    return List(CallFuncList(KGConnectionSets, Concatenation([group, k], g)), set -> KG_Numbers(group, set));
  end,
  coset_graph := {name, subgroup, elements} ->
    KG_Lists(KGCosetGraph(KG_Group(name), KG_Group(subgroup), KG_Permutations(elements))),
  open_vertex_sets := {handle, lists, generators, size} ->
    KG_Open(handle, KGVertexSetOrbits(KG_GraphWithGroup(lists, generators), size)),
  open_edge_sets := {handle, lists, generators, size, distance} ->
    KG_Open(handle, KGEdgeSetOrbits(KG_GraphWithGroup(lists, generators), size, distance)),
  open_subtrees := {handle, lists, generators, size} ->
    KG_Open(handle, KGSubtreeOrbits(KG_GraphWithGroup(lists, generators), size)),
  next_sets := function(handle, count)
    local sets;
    sets := [];
    while Length(sets) < count and not IsDoneIterator(KG_OpenIterators.(handle)) do
      Add(sets, NextIterator(KG_OpenIterators.(handle)) - 1);
    od;
    return sets;
  end,
  close := function(handle)
    Unbind(KG_OpenIterators.(handle));
    return 0;
  end));

Perform(RecNames(KG_GraphServices), function(name) KG_Services.(name) := KG_GraphServices.(name); end);
