#! @Chapter Regular graphs of given girth
#! @Section Cayley graphs
#! A connection set is an inverse-closed generating set without the identity.
#! @BeginExampleSession
#! gap> Length(KGConnectionSets(SymmetricGroup(3), 3));
#! 2
#! gap> List(KGCayleyGraphs(14, 3, 6), OrderGraph);
#! [ 14 ]
#! @EndExampleSession

#! @Arguments group, k[, g]
#! @Returns a list of sets
#! @Description
#! One connection set of size <A>k</A> in the finite group <A>group</A>, for each orbit
#! of its automorphisms. With <A>g</A>, only those whose Cayley graph has girth exactly
#! <A>g</A>.
#! @BeginExampleSession
#! gap> Length(KGConnectionSets(DihedralGroup(14), 3, 6));
#! 1
#! @EndExampleSession
DeclareGlobalFunction("KGConnectionSets");

#! @Arguments group, k, g
#! @Returns a list of graphs
#! @Description
#! The Cayley graphs of <A>group</A> that have degree <A>k</A> and girth <A>g</A>, up to
#! isomorphism. An order in place of the group stands for all groups of that order.
#! @BeginExampleSession
#! gap> KGCayleyGraphs(10, 3, 5);
#! [  ]
#! @EndExampleSession
DeclareGlobalFunction("KGCayleyGraphs");
