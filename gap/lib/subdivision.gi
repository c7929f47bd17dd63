# Edge i is subdivided by new vertex <places>[i]; <links> are the edges among the new vertices.
BindGlobal("KG_Subdivision", function(k, places, links, shortcut)
  return function(gamma, girth...)
    local lists, n, cut;
    gamma := KG_AsGrape(gamma);
    if KG_Degree(gamma) <> k then
      ErrorNoReturn("<gamma> must have degree ", k);
    fi;
    girth := Concatenation(girth, [Girth(gamma)])[1];
    KG_RequireInteger("girth", girth, 3);
    lists := KGAdjacency(gamma);
    n := gamma.order;
    cut := function(edges)
      local result, edge;
      result := KG_WithoutEdges(lists, edges, Maximum(Flat([places, links])));
      for edge in Concatenation(links + n,
          List(Cartesian([1 .. Length(places)], [1, 2]), p -> [edges[p[1]][p[2]], n + places[p[1]]])) do
        Add(result[edge[1]], edge[2]);
        Add(result[edge[2]], edge[1]);
      od;
      return result;
    end;
    return KG_Results(KGEdgeSetOrbits(gamma, Length(places), girth - shortcut), cut, k, girth);
  end;
end);

InstallGlobalFunction(KGSubdivideTwoEdges, KG_Subdivision(3, [1, 2], [[1, 2]], 2));
InstallGlobalFunction(KGSubdivideThreeEdges, KG_Subdivision(3, [1, 2, 3], [[1, 4], [2, 4], [3, 4]], 3));
InstallGlobalFunction(KGSubdivideTetravalent, KG_Subdivision(4, [1, 1], [], 1));
