gap> describe := gamma -> Concatenation(KGParameters(gamma), [gamma.order]);;
gap> describe(KGSubdivideTwoEdges(KGGraphFromGraph6("IheA@GUAo")));
[ 3, 5, 12 ]
gap> describe(KGSubdivideThreeEdges(KGGeneralisedPolygon(2, 6)));
[ 3, 6, 18 ]
gap> describe(KGSubdivideTetravalent(KGGeneralisedPolygon(3, 8), 5));
[ 4, 5, 81 ]
gap> KGSubdivideTwoEdges(KGGeneralisedPolygon(2, 8));
fail
gap> KGSubdivideTetravalent(KGGeneralisedPolygon(2, 6));
Error, <gamma> must have degree 4
