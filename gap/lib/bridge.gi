DeclareGlobalFunction("KG_AppendJson");
InstallGlobalFunction(KG_AppendJson, function(text, list)
  local item;
  Add(text, '[');
  for item in list do
    if IsInt(item) then
      Append(text, STRING_INT(item));
    else
      KG_AppendJson(text, item);
    fi;
    Add(text, ',');
  od;
  if Length(list) > 0 then
    Remove(text);
  fi;
  Add(text, ']');
end);

BindGlobal("KG_Json", function(value)
  local text;
  if IsInt(value) then
    return String(value);
  fi;
  text := EmptyString(0);
  KG_AppendJson(text, value);
  return text;
end);

BindGlobal("KG_Graph", lists -> KGGraphFromAdjacency(List(lists, row -> List(row, v -> v + 1))));
BindGlobal("KG_Lists", gamma -> List(KGAdjacency(gamma), row -> List(row, v -> v - 1)));
BindGlobal("KG_Permutations", images -> List(images, row -> PermList(List(row, v -> v + 1))));

# A group is named by its SmallGroup id, or by a list of generating permutations.
BindGlobal("KG_Group", function(name)
  if name <> [] and IsInt(name[1]) then
    return SmallGroup(name);
  fi;
  return Group(KG_Permutations(name), ());
end);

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

BindGlobal("KG_Services", rec(
  use_dreadnaut := function(bytes)
    GRAPE_DREADNAUT_EXE := CopyToStringRep(List(bytes, CharInt));
    return 0;
  end,
  number_of_groups := function(order)
    if SmallGroupsAvailable(order) then
      return NumberSmallGroups(order);
    fi;
    return 0;
  end,
  regular_generators := name -> KG_RegularGenerators(KG_Group(name)),
  permutation_form := name -> KG_PermutationForm(KG_Group(name)),
  stabiliser_chain := name -> KG_StabiliserChain(KG_OnFewPoints(KG_Group(name))),
  catalogue_group := {names, twisted} -> KG_StabiliserChain(KG_Product(names, twisted)),
  library_groups := KG_LibraryGroups,
  subgroups := {name, largest} -> KG_SubgroupTables(KG_Group(name), largest),
  group_automorphisms := name -> KG_AutomorphismTable(KG_Group(name)),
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

InstallGlobalFunction(KG_Call, function(name, arguments)
  if not IsBound(KG_Services.(name)) then
    ErrorNoReturn("<name> must name a service: ", name);
  fi;
  return CopyToStringRep(KG_Json(CallFuncList(KG_Services.(name), arguments)));
end);
