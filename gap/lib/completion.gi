# Calls <visit> on each completion of <lists> until it returns true.
BindGlobal("KG_Complete", function(lists, k, g, visit)
  local extend;
  extend := function(u, last)
    local near, w, stop;
    while u <= Length(lists) and Length(lists[u]) = k do
      u := u + 1;
      last := u;
    od;
    if u > Length(lists) then
      return visit(lists);
    fi;
    near := KG_Ball(lists, [u], g - 2);
    for w in Difference([last + 1 .. Length(lists)], near) do
      if Length(lists[w]) < k then
        Add(lists[u], w);
        Add(lists[w], u);
        stop := extend(u, w);
        Remove(lists[u]);
        Remove(lists[w]);
        if stop then
          return true;
        fi;
      fi;
    od;
    return false;
  end;
  return extend(1, 1);
end);

# The (k,g)-graphs that complete <cut>(item) for the items of <iterator>: the
# first one, or with the option `all` every one up to isomorphism.
BindGlobal("KG_Results", function(iterator, cut, k, g)
  local all, found, visit, item;
  KG_RequirePair(k, g);
  all := ValueOption("all") = true;
  found := [];
  visit := function(lists)
    local gamma;
    gamma := KGGraphFromAdjacency(lists);
    if IsKGGraph(gamma, k, g) then
      Add(found, gamma);
    fi;
    return found <> [] and not all;
  end;
  for item in iterator do
    Info(InfoKGSpectra, 2, "trying ", item);
    if KG_Complete(cut(item), k, g, visit) then
      return found[1];
    fi;
  od;
  if all then
    return KG_UpToIsomorphism(found);
  fi;
  return fail;
end);

InstallGlobalFunction(KGCompletions, function(gamma, k, g)
  gamma := KG_AsGrape(gamma);
  KG_RequirePair(k, g);
  if ForAny(KGAdjacency(gamma), row -> Length(row) > k) then
    ErrorNoReturn("<gamma> must have no degree above <k>");
  fi;
  return KG_Results([gamma], KGAdjacency, k, g : all);
end);
