BindGlobal("KG_RequireFiniteGroup", function(group)
  if not (IsGroup(group) and IsFinite(group)) then
    ErrorNoReturn("<group> must be a finite group");
  fi;
end);

# The girth of the Cayley graph of the subgroup that the inverse-closed <set> generates.
BindGlobal("KG_CayleyGirth", function(set)
  local inner, layer, next, radius;
  inner := [];
  layer := [One(set[1])];
  radius := 0;
  while layer <> [] do
    next := Filtered(Concatenation(List(layer, x -> x * set)), x -> not x in inner);
    if ForAny(next, x -> x in layer) then
      return 2 * radius + 1;
    elif not IsDuplicateFreeList(next) then
      return 2 * radius + 2;
    fi;
    inner := layer;
    layer := Set(next);
    radius := radius + 1;
  od;
  return infinity;
end);

InstallGlobalFunction(KGConnectionSets, function(group, k, g...)
  local elements, symmetries, pairs, sets, size, set, pair, larger;
  KG_RequireFiniteGroup(group);
  KG_RequireInteger("k", k, 1);
  Perform(g, function(value) KG_RequireInteger("g", value, 3); end);
  elements := Difference(AsList(group), [One(group)]);
  symmetries := Group(List(GeneratorsOfGroup(AutomorphismGroup(group)),
    map -> PermList(List(elements, x -> PositionSorted(elements, ImagesRepresentative(map, x))))), ());
  pairs := Set(elements, x -> Set([x, x ^ -1], y -> PositionSorted(elements, y)));
  # sets[size + 1] holds the representatives of that size.
  sets := Concatenation([[[]]], List([1 .. k], size -> []));
  for size in [0 .. k - 1] do
    for set in sets[size + 1] do
      for pair in Filtered(pairs, p -> not p[1] in set and size + Length(p) <= k) do
        larger := Union(set, pair);
        if g = [] or KG_CayleyGirth(elements{larger}) >= g[1] then
          AddSet(sets[Length(larger) + 1], SmallestImageSet(symmetries, larger));
        fi;
      od;
    od;
  od;
  return Filtered(List(sets[k + 1], set -> elements{set}),
    set -> (g = [] or KG_CayleyGirth(set) = g[1]) and Size(Subgroup(group, set)) = Size(group));
end);

InstallGlobalFunction(KGCayleyGraphs, function(source, k, g)
  local groups;
  KG_RequirePair(k, g);
  groups := [source];
  if IsPosInt(source) then
    groups := AllSmallGroups(source);
  fi;
  return KG_UpToIsomorphism(Concatenation(List(groups,
    group -> List(KGConnectionSets(group, k, g), set -> CayleyGraph(group, set)))));
end);
