#! @Chapter Regular graphs of given girth
#! @Section Lifts
#! Graphs on which a given group acts.
#! @BeginExampleSession
#! gap> x := (1, 2, 3, 4, 5);;
#! gap> lift := KGVoltageLift(Group(x), [[1, 1, x], [1, 2, ()], [2, 2, x ^ 2]]);;
#! gap> [KGParameters(lift), KGParameters(KGDoubleCover(lift))];
#! [ [ 3, 5 ], [ 3, 6 ] ]
#! @EndExampleSession

#! @Arguments group, edges
#! @Returns a graph
#! @Description
#! The lift of a base graph on the vertices 1, 2, ... with voltages in <A>group</A>. In
#! the list <A>edges</A>, an edge is <C>[u, v, voltage]</C>, a loop <C>[u, u,
#! voltage]</C>, and a semi-edge <C>[u, involution]</C>. The vertex names of the lift are
#! the pairs <C>[u, element]</C>.
#! @BeginExampleSession
#! gap> x := (1, 2, 3, 4, 5, 6, 7);;
#! gap> KGParameters(KGVoltageLift(Group(x), List([0, 1, 3], i -> [1, 2, x ^ i])));
#! [ 3, 6 ]
#! @EndExampleSession
DeclareGlobalFunction("KGVoltageLift");

#! @Arguments gamma
#! @Returns a graph
#! @Description
#! The canonical double cover of <A>gamma</A>, with vertex names <C>[name, 0]</C> and
#! <C>[name, 1]</C>.
#! @BeginExampleSession
#! gap> KGParameters(KGDoubleCover(KGAtlasGraph(3, 5)));
#! [ 3, 6 ]
#! @EndExampleSession
DeclareGlobalFunction("KGDoubleCover");

#! @Arguments group, subgroup, elements
#! @Returns a graph
#! @Description
#! The graph on the right cosets of <A>subgroup</A> H in <A>group</A>. Hx and Hy are
#! adjacent if y/x lies in HaH for an a in the list <A>elements</A>, or for its inverse.
#! @BeginExampleSession
#! gap> KGParameters(KGCosetGraph(SymmetricGroup(4), SymmetricGroup(3), [(1, 4)]));
#! [ 3, 3 ]
#! @EndExampleSession
DeclareGlobalFunction("KGCosetGraph");
