#! @Chapter Regular graphs of given girth
#! @Section Bounds
#! Bounds on the least order of a (k,g)-graph.
#! @BeginExampleSession
#! gap> [KGMooreBound(3, 5), KGSauerBound(3, 5), KGErdosSachsBound(3, 5)];
#! [ 10, 16, 56 ]
#! @EndExampleSession

#! @Arguments k, g
#! @Returns an integer
#! @Description
#! The order of the Moore tree for degree <A>k</A> and girth <A>g</A>. No
#! (<A>k</A>,<A>g</A>)-graph has fewer vertices.
#! @BeginExampleSession
#! gap> KGMooreBound(57, 5);
#! 3250
#! @EndExampleSession
DeclareGlobalFunction("KGMooreBound");

#! @Arguments k, g
#! @Returns an integer
#! @Description
#! The upper bound of Erdos and Sachs on the least order for degree <A>k</A> and girth
#! <A>g</A>.
#! @BeginExampleSession
#! gap> KGErdosSachsBound(3, 5);
#! 56
#! @EndExampleSession
DeclareGlobalFunction("KGErdosSachsBound");

#! @Arguments k, g
#! @Returns an integer
#! @Description
#! Sauer's upper bound on the least order for degree <A>k</A> and girth <A>g</A>.
#! @BeginExampleSession
#! gap> KGSauerBound(3, 5);
#! 16
#! @EndExampleSession
DeclareGlobalFunction("KGSauerBound");
