BindGlobal("KG_Symmetries", function(gamma)
  KG_RequireSimple(gamma);
  if ValueOption("symmetry") = false then
    return Group(());
  fi;
  return KGAutomorphismGroup(gamma);
end);

# An iterator from a function that returns the next item, and fail at the end.
BindGlobal("KG_Iterator", function(produce)
  local isDone;
  isDone := function(iterator)
    if not IsBound(iterator!.waiting) then
      iterator!.waiting := produce();
    fi;
    return iterator!.waiting = fail;
  end;
  return IteratorByFunctions(rec(
    IsDoneIterator := isDone,
    NextIterator := function(iterator)
      local item;
      if isDone(iterator) then
        ErrorNoReturn("<iterator> is exhausted");
      fi;
      item := iterator!.waiting;
      Unbind(iterator!.waiting);
      return item;
    end,
    ShallowCopy := function(iterator)
      ErrorNoReturn("<iterator> cannot be copied");
    end));
end);

# A function that gives the least image of a non-empty set. That image starts with the least
# point of an orbit, so while stabilisers are small it is quickest to try all the ways there.
BindGlobal("KG_LeastImage", function(group, points)
  local orbits, least, movers, orbit, moversOf;
  orbits := OrbitsDomain(group, [1 .. points]);
  if IsTrivial(group) then
    return IdFunc;
  elif Size(group) > 400 * Minimum(List(orbits, Length)) then
    return set -> SmallestImageSet(group, set);
  fi;
  least := [];
  for orbit in orbits do
    least{orbit} := ListWithIdenticalEntries(Length(orbit), Minimum(orbit));
  od;
  movers := [];
  moversOf := function(x)
    if not IsBound(movers[least[x]]) then
      movers[least[x]] := AsList(Stabilizer(group, least[x]));
    fi;
    if not IsBound(movers[x]) then
      movers[x] := RepresentativeAction(group, x, least[x]) * movers[least[x]];
    fi;
    return movers[x];
  end;
  return function(set)
    local best, first, x, p, image;
    best := set;
    first := MinimumList(least{set});
    for x in set do
      if least[x] = first then
        for p in moversOf(x) do
          image := OnSets(set, p);
          if image < best then
            best := image;
          fi;
        od;
      fi;
    od;
    return best;
  end;
end);

# Orderly generation: the least set of an orbit stays least without its last point.
# <partners>(x) is the set of points that may share a set with x.
BindGlobal("KG_LeastSets", function(group, points, size, partners)
  local leastImage, frame, stack;
  leastImage := KG_LeastImage(group, points);
  # <fixer> fixes <set> pointwise, so a least set goes on with the least point of one of its orbits.
  frame := function(set, pool, fixer)
    local choices;
    choices := pool;
    if not IsTrivial(fixer) then
      choices := Intersection(pool, List(Orbits(fixer, pool), Minimum));
    fi;
    return rec(set := set, pool := pool, fixer := fixer, choices := choices, position := 0);
  end;
  stack := [frame([], [1 .. points], group)];
  return function()
    local top, x, set;
    while stack <> [] do
      top := Last(stack);
      if size = 0 then
        return Remove(stack).set;
      elif top.position = Length(top.choices) then
        Remove(stack);
        continue;
      fi;
      top.position := top.position + 1;
      x := top.choices[top.position];
      set := Concatenation(top.set, [x]);
      if Length(set) = 1 or leastImage(set) = set then
        if Length(set) = size then
          return set;
        fi;
        Add(stack, frame(set, Intersection(Filtered(top.pool, y -> y > x), partners(x)),
                         Stabilizer(top.fixer, x)));
      fi;
    od;
    return fail;
  end;
end);

# The vertices within <radius> of the set <centre>.
BindGlobal("KG_Ball", function(lists, centre, radius)
  local ball, layer, step;
  ball := Set(centre);
  layer := ball;
  for step in [1 .. radius] do
    layer := Difference(Concatenation(lists{layer}), ball);
    ball := Union(ball, layer);
  od;
  return ball;
end);

InstallGlobalFunction(KGVertexSetOrbits, function(gamma, size)
  gamma := KG_AsGrape(gamma);
  KG_RequireInteger("size", size, 0);
  return KG_Iterator(KG_LeastSets(KG_Symmetries(gamma), gamma.order, size, x -> [1 .. gamma.order]));
end);

InstallGlobalFunction(KGEdgeSetOrbits, function(gamma, size, distance...)
  local lists, edges, group, far, partners, produce;
  gamma := KG_AsGrape(gamma);
  KG_RequireInteger("size", size, 0);
  distance := Concatenation(distance, [1])[1];
  KG_RequireInteger("distance", distance, 0);
  lists := KGAdjacency(gamma);
  edges := Set(KG_Edges(lists));
  group := Action(KG_Symmetries(gamma), edges, OnSets);
  far := [];
  partners := function(x)
    local ball;
    if distance <= 1 then
      return [1 .. Length(edges)];
    elif not IsBound(far[x]) then
      ball := KG_Ball(lists, edges[x], distance - 2);
      far[x] := PositionsProperty(edges, edge -> not (edge[1] in ball or edge[2] in ball));
    fi;
    return far[x];
  end;
  produce := KG_LeastSets(group, Length(edges), size, partners);
  return KG_Iterator(function()
    local set;
    set := produce();
    if set = fail then
      return fail;
    fi;
    return edges{set};
  end);
end);

InstallGlobalFunction(KGSubtreeOrbits, function(gamma, size)
  local lists, group, leastImage, seen, stack;
  gamma := KG_AsGrape(gamma);
  KG_RequireInteger("size", size, 1);
  lists := KGAdjacency(gamma);
  group := KG_Symmetries(gamma);
  leastImage := KG_LeastImage(group, gamma.order);
  seen := [];
  stack := List(Reversed(Set(Orbits(group, [1 .. gamma.order]), Minimum)), v -> [v]);
  return KG_Iterator(function()
    local tree, image, rim;
    while stack <> [] do
      tree := Remove(stack);
      image := leastImage(Set(tree));
      if not image in seen then
        AddSet(seen, Immutable(image));
        if Length(tree) = size then
          return Set(tree);
        fi;
        rim := Concatenation(lists{tree});
        rim := Filtered(rim, v -> not v in tree and Number(rim, w -> w = v) = 1);
        Append(stack, List(Reversed(rim), v -> Concatenation(tree, [v])));
      fi;
    od;
    return fail;
  end);
end);

InstallGlobalFunction(KGEdgeDistance, function(gamma, e, f)
  local distance;
  gamma := KG_AsGrape(gamma);
  KG_RequireSimple(gamma);
  if not (IsEdge(gamma, e) and IsEdge(gamma, f)) then
    ErrorNoReturn("<e> and <f> must be edges of <gamma>");
  fi;
  distance := Distance(gamma, Set(e), Set(f));
  if distance < 0 then
    return infinity;
  fi;
  return distance + 1;
end);
