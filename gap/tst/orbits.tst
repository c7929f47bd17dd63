gap> petersen := KGGraphFromGraph6("IheA@GUAo");;
gap> tally := function(iterator) local n, x; n := 0; for x in iterator do n := n + 1; od; return n; end;;
gap> List([0 .. 5], size -> tally(KGVertexSetOrbits(petersen, size)));
[ 1, 1, 2, 4, 6, 6 ]
gap> tally(KGVertexSetOrbits(petersen, 3 : symmetry := false));
120
gap> List([1 .. 4], distance -> tally(KGEdgeSetOrbits(petersen, 2, distance)));
[ 3, 2, 1, 0 ]
gap> List([1 .. 4], size -> tally(KGSubtreeOrbits(petersen, size)));
[ 1, 1, 1, 2 ]
gap> KGEdgeDistance(petersen, [1, 2], [3, 4]);
2
