BindGlobal("KG_WithoutEdges", function(lists, edges, newVertices)
  local edge;
  lists := Concatenation(List(lists, ShallowCopy), List([1 .. newVertices], v -> []));
  for edge in edges do
    RemoveSet(lists[edge[1]], edge[2]);
    RemoveSet(lists[edge[2]], edge[1]);
  od;
  return lists;
end);

BindGlobal("KG_ExciseEach", function(gamma, sets, girth)
  local lists;
  lists := KGAdjacency(gamma);
  return KG_Results(sets, function(set)
    local kept, number;
    kept := Difference([1 .. Length(lists)], set);
    number := [];
    number{kept} := [1 .. Length(kept)];
    return List(lists{kept}, row -> number{Difference(row, set)});
  end, KG_Degree(gamma), girth);
end);

InstallGlobalFunction(KGDeleteEdgesAddVertices, function(gamma, edges, vertices, girth)
  local lists;
  gamma := KG_AsGrape(gamma);
  KG_RequireInteger("edges", edges, 1);
  KG_RequireInteger("vertices", vertices, 0);
  lists := KGAdjacency(gamma);
  return KG_Results(KGEdgeSetOrbits(gamma, edges), set -> KG_WithoutEdges(lists, set, vertices),
                    KG_Degree(gamma), girth);
end);

InstallGlobalFunction(KGDeleteVertices, function(gamma, vertices, girth)
  gamma := KG_AsGrape(gamma);
  KG_RequireInteger("vertices", vertices, 1);
  return KG_ExciseEach(gamma, KGVertexSetOrbits(gamma, vertices), girth);
end);

InstallGlobalFunction(KGExcise, function(gamma, set, girth)
  gamma := KG_AsGrape(gamma);
  KG_RequireSimple(gamma);
  if not IsSubset([1 .. gamma.order], set) then
    ErrorNoReturn("<set> must consist of vertices of <gamma>");
  fi;
  return KG_ExciseEach(gamma, [Set(set)], girth);
end);

InstallGlobalFunction(KGBiggsTreeSize, function(g)
  KG_RequireInteger("g", g, 4);
  if g mod 4 < 2 then
    return 2 ^ (QuoInt(g, 4) + 1) - 2;
  fi;
  return 3 * 2 ^ QuoInt(g, 4) - 2;
end);

InstallGlobalFunction(KGRemoveBiggsTree, function(gamma, size...)
  gamma := KG_AsGrape(gamma);
  if size = [] then
    if KG_Degree(gamma) <> 3 then
      ErrorNoReturn("<gamma> must be cubic unless <size> is given");
    fi;
    size := [KGBiggsTreeSize(Girth(gamma))];
  fi;
  return KG_ExciseEach(gamma, KGSubtreeOrbits(gamma, size[1]), Girth(gamma) - 1);
end);
