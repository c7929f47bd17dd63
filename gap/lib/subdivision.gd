#! @Chapter Regular graphs of given girth
#! @Section Subdivision
#! These take the options of surgery. The girth defaults to that of the graph.
#! @BeginExampleSession
#! gap> OrderGraph(KGSubdivideThreeEdges(KGGeneralisedPolygon(2, 6)));
#! 18
#! @EndExampleSession

#! @Arguments gamma[, girth]
#! @Returns a graph or fail
#! @Description
#! Subdivides two edges of the cubic graph <A>gamma</A> and joins the two new vertices,
#! so that the result has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> OrderGraph(KGSubdivideTwoEdges(KGAtlasGraph(3, 5)));
#! 12
#! @EndExampleSession
DeclareGlobalFunction("KGSubdivideTwoEdges");

#! @Arguments gamma[, girth]
#! @Returns a graph or fail
#! @Description
#! Subdivides three edges of the cubic graph <A>gamma</A> and joins the new vertices to a
#! fourth, so that the result has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> OrderGraph(KGSubdivideThreeEdges(KGGeneralisedPolygon(2, 6), 6));
#! 18
#! @EndExampleSession
DeclareGlobalFunction("KGSubdivideThreeEdges");

#! @Arguments gamma[, girth]
#! @Returns a graph or fail
#! @Description
#! Subdivides two edges of the 4-regular graph <A>gamma</A> with one shared new vertex,
#! so that the result has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> OrderGraph(KGSubdivideTetravalent(CompleteGraph(SymmetricGroup(5))));
#! 6
#! @EndExampleSession
DeclareGlobalFunction("KGSubdivideTetravalent");
