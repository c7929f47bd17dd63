gap> describe := gamma -> Concatenation(KGParameters(gamma), [gamma.order]);;
gap> heawood := KGGeneralisedPolygon(2, 6);;
gap> describe(KGDeleteEdgesAddVertices(heawood, 3, 2, 6));
[ 3, 6, 16 ]
gap> List(KGDeleteVertices(heawood, 2, 5 : all), describe);
[ [ 3, 5, 12 ] ]
gap> List(KGDeleteVertices(heawood, 2, 5 : all, symmetry := false), describe);
[ [ 3, 5, 12 ] ]
gap> KGDeleteVertices(heawood, 2, 6);
fail
gap> describe(KGRemoveBiggsTree(KGGeneralisedPolygon(2, 8)));
[ 3, 7, 24 ]
gap> describe(KGExcise(heawood, Union([1], Adjacency(heawood, 1)), 5));
[ 3, 5, 10 ]
gap> List([6, 8, 11, 12], KGBiggsTreeSize);
[ 4, 6, 10, 14 ]
gap> KGDeleteVertices(KGGraphFromAdjacency([[2], [1, 3], [2]]), 1, 3);
Error, <gamma> must be regular
