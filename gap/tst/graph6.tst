gap> KGParameters(KGGraphFromGraph6(">>graph6<<IheA@GUAo"));
[ 3, 5 ]
gap> KGGraph6String(KGGraphFromGraph6("IheA@GUAo"));
"IheA@GUAo"
gap> cycles := List([62, 63, 67], n -> CayleyGraph(CyclicGroup(IsPermGroup, n)));;
gap> file := Filename(DirectoryTemporary(), "cycles.g6");;
gap> KGWriteGraph6(file, cycles);
gap> List(KGReadGraph6(file), KGAdjacency) = List(cycles, KGAdjacency);
true
gap> KGGraphFromGraph6("IheA@GU!o");
Error, <string> must consist of the graph6 characters ? to ~
gap> KGGraphFromGraph6("IheA@GU");
Error, <string> has the wrong length for 10 vertices
gap> List([":CcKI", ">>sparse6<<:CcKI~"], code -> KGAdjacency(KGGraphFromGraph6(code))[4]);
[ [ 1, 2, 3 ], [ 1, 2, 3 ] ]
gap> KGGraphFromGraph6(":B~??");
Error, <string> names a vertex beyond its order, 3
