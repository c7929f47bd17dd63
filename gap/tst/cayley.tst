gap> Length(KGConnectionSets(SymmetricGroup(3), 3));
2
gap> List(KGCayleyGraphs(DirectProduct(SymmetricGroup(3), CyclicGroup(IsPermGroup, 7)), 3, 8), KGParameters);
[ [ 3, 8 ] ]
gap> KGCayleyGraphs(10, 3, 5);
[  ]
gap> KGConnectionSets(FreeGroup(2), 4);
Error, <group> must be a finite group
