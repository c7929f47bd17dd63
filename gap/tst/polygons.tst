gap> ForAll([[2, 6], [4, 6], [9, 6], [3, 8], [4, 8], [2, 12]], function(case)
>      local gamma;
>      gamma := KGGeneralisedPolygon(case[1], case[2]);
>      return IsKGGraph(gamma, case[1] + 1, case[2]) and gamma.order = KGMooreBound(case[1] + 1, case[2]);
>    end);
true
gap> KGGeneralisedPolygon(6, 6);
Error, <q> must be a prime power
