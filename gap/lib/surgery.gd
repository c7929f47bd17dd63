#! @Chapter Regular graphs of given girth
#! @Section Surgery
#! Algorithms 1 to 3 of arXiv:2503.06466 take a regular graph, connected or not. With
#! the option <C>all</C> they return every result up to isomorphism; with <C>symmetry
#! := false</C> they try every set, and not one for each orbit.
#! @BeginExampleSession
#! gap> mcgee := KGRemoveBiggsTree(KGGeneralisedPolygon(2, 8));;
#! gap> [KGParameters(mcgee), OrderGraph(mcgee)];
#! [ [ 3, 7 ], 24 ]
#! gap> Length(KGDeleteVertices(KGGeneralisedPolygon(2, 6), 2, 5 : all));
#! 1
#! @EndExampleSession

#! @Arguments gamma, edges, vertices, girth
#! @Returns a graph or fail
#! @Description
#! Deletes <A>edges</A> edges of <A>gamma</A>, adds <A>vertices</A> vertices, and adds
#! edges until the graph is regular again and has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> OrderGraph(KGDeleteEdgesAddVertices(KGAtlasGraph(3, 5), 2, 2, 5));
#! 12
#! @EndExampleSession
DeclareGlobalFunction("KGDeleteEdgesAddVertices");

#! @Arguments gamma, vertices, girth
#! @Returns a graph or fail
#! @Description
#! Deletes <A>vertices</A> vertices of <A>gamma</A>, and adds edges until the graph is
#! regular again and has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> OrderGraph(KGDeleteVertices(KGGeneralisedPolygon(2, 6), 2, 5));
#! 12
#! @EndExampleSession
DeclareGlobalFunction("KGDeleteVertices");

#! @Arguments gamma[, size]
#! @Returns a graph or fail
#! @Description
#! Cuts a tree of <A>size</A> vertices out of <A>gamma</A> and rejoins its neighbours, so
#! that the girth falls by one. For a cubic graph <A>size</A> is by default that of
#! Biggs's tree.
#! @BeginExampleSession
#! gap> OrderGraph(KGRemoveBiggsTree(KGGeneralisedPolygon(2, 8)));
#! 24
#! @EndExampleSession
DeclareGlobalFunction("KGRemoveBiggsTree");

#! @Arguments gamma, set, girth
#! @Returns a graph or fail
#! @Description
#! Deletes the vertices of <A>gamma</A> in the list <A>set</A>, and adds edges until the
#! graph is regular again and has girth <A>girth</A>.
#! @BeginExampleSession
#! gap> heawood := KGGeneralisedPolygon(2, 6);;
#! gap> OrderGraph(KGExcise(heawood, [1, Adjacency(heawood, 1)[1]], 5));
#! 12
#! @EndExampleSession
DeclareGlobalFunction("KGExcise");

#! @Arguments g
#! @Returns an integer
#! @Description
#! The number of vertices that Biggs's argument cuts out of a cubic graph of girth
#! <A>g</A>.
#! @BeginExampleSession
#! gap> KGBiggsTreeSize(12);
#! 14
#! @EndExampleSession
DeclareGlobalFunction("KGBiggsTreeSize");
