InstallGlobalFunction(KGVoltageLift, function(group, edges)
  local elements, m, size, lists, edge, voltage, i, a, b;
  KG_RequireFiniteGroup(group);
  elements := AsSSortedList(group);
  m := Length(elements);
  if edges = [] or not ForAll(edges, e -> Length(e) in [2, 3] and ForAll(e{[1 .. Length(e) - 1]}, IsPosInt)) then
    ErrorNoReturn("<edges> must be a non-empty list of [u, v, voltage] and [u, voltage]");
  fi;
  size := Maximum(List(edges, e -> Maximum(e[1], e[Length(e) - 1])));
  lists := List([1 .. size * m], v -> []);
  for edge in edges do
    voltage := Last(edge);
    if not voltage in group then
      ErrorNoReturn("<edges> has a voltage outside <group>: ", voltage);
    elif Length(edge) = 2 and Order(voltage) <> 2 then
      ErrorNoReturn("<edges> has a semi-edge whose voltage is no involution: ", voltage);
    fi;
    for i in [1 .. m] do
      a := (edge[1] - 1) * m + i;
      b := (edge[Length(edge) - 1] - 1) * m + PositionSorted(elements, elements[i] * voltage);
      Add(lists[a], b);
      if Length(edge) = 3 then
        Add(lists[b], a);
      fi;
      if not (IsDuplicateFreeList(lists[a]) and IsDuplicateFreeList(lists[b])) then
        ErrorNoReturn("<edges> lifts to a loop or a repeated edge at ", edge);
      fi;
    od;
  od;
  return KGGraphFromAdjacency(lists, Cartesian([1 .. size], elements));
end);

InstallGlobalFunction(KGDoubleCover, function(gamma)
  local lists, n;
  gamma := KG_AsGrape(gamma);
  lists := KGAdjacency(gamma);
  n := gamma.order;
  return KGGraphFromAdjacency(Concatenation(List(lists, row -> row + n), lists),
    Concatenation(List([0, 1], sheet -> List(VertexNames(gamma), name -> [name, sheet]))));
end);

InstallGlobalFunction(KGCosetGraph, function(group, subgroup, elements)
  local action;
  KG_RequireFiniteGroup(group);
  if not IsSubgroup(group, subgroup) then
    ErrorNoReturn("<subgroup> must be a subgroup of <group>");
  elif not ForAll(elements, a -> a in group and not a in subgroup) then
    ErrorNoReturn("<elements> must lie in <group> but not in <subgroup>");
  fi;
  # The first coset of a right transversal is the subgroup itself.
  action := ActionHomomorphism(group, RightTransversal(group, subgroup), OnRight, "surjective");
  return EdgeOrbitsGraph(Image(action),
    Concatenation(List(elements, a -> [[1, 1 ^ Image(action, a)], [1 ^ Image(action, a), 1]])),
    Index(group, subgroup));
end);
