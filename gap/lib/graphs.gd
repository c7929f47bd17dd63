#! @Chapter Regular graphs of given girth
#! @Section Graphs
#! A (k,g)-graph is a connected k-regular graph of girth exactly g. Graphs are those of
#! GRAPE. An object of the package Digraphs is taken too, if it is symmetric.
#! @BeginExampleSession
#! gap> petersen := ComplementGraph(JohnsonGraph(5, 2));;
#! gap> [KGParameters(petersen), IsKGGraph(petersen, 3, 4)];
#! [ [ 3, 5 ], false ]
#! gap> Size(KGAutomorphismGroup(KGGraphFromAdjacency(KGAdjacency(petersen))));
#! 120
#! @EndExampleSession

DeclareInfoClass("InfoKGSpectra");

#! @Arguments gamma, k, g
#! @Returns true or false
#! @Description
#! Whether the graph <A>gamma</A> is connected, regular of degree <A>k</A> and of girth
#! exactly <A>g</A>. Both numbers are at least 3.
#! @BeginExampleSession
#! gap> [IsKGGraph(KGAtlasGraph(3, 5), 3, 5), IsKGGraph(KGAtlasGraph(3, 5), 3, 4)];
#! [ true, false ]
#! @EndExampleSession
DeclareGlobalFunction("IsKGGraph");

#! @Arguments gamma
#! @Returns a pair or fail
#! @Description
#! The degree and the girth of the graph <A>gamma</A>, or <K>fail</K> unless it is
#! simple, connected and regular and has a cycle.
#! @BeginExampleSession
#! gap> KGParameters(CompleteGraph(SymmetricGroup(5)));
#! [ 4, 3 ]
#! @EndExampleSession
DeclareGlobalFunction("KGParameters");

#! @Arguments lists[, names]
#! @Returns a graph
#! @Description
#! The simple graph in which vertex i has the neighbours <A>lists</A>[i]. Each edge must
#! be listed at both ends. The list <A>names</A> gives the vertex names.
#! @BeginExampleSession
#! gap> KGParameters(KGGraphFromAdjacency([[2, 3], [1, 3], [1, 2]]));
#! [ 2, 3 ]
#! @EndExampleSession
DeclareGlobalFunction("KGGraphFromAdjacency");

#! @Arguments gamma
#! @Returns a list of sets
#! @Description
#! The set of neighbours of each vertex of the simple graph <A>gamma</A>.
#! @BeginExampleSession
#! gap> KGAdjacency(CompleteGraph(SymmetricGroup(3)));
#! [ [ 2, 3 ], [ 1, 3 ], [ 1, 2 ] ]
#! @EndExampleSession
DeclareGlobalFunction("KGAdjacency");

#! @Arguments gamma
#! @Returns a permutation group
#! @Description
#! The automorphism group of the simple graph <A>gamma</A>. It is GRAPE's
#! <C>AutGroupGraph</C>, after nauty has been looked for on the PATH if GRAPE has no
#! copy.
#! @BeginExampleSession
#! gap> Size(KGAutomorphismGroup(KGGeneralisedPolygon(2, 6)));
#! 336
#! @EndExampleSession
DeclareGlobalFunction("KGAutomorphismGroup");
