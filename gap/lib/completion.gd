#! @Chapter Regular graphs of given girth
#! @Section Completion
#! Edges are added until the graph is regular.
#! @BeginExampleSession
#! gap> cycle := CayleyGraph(CyclicGroup(IsPermGroup, 14));;
#! gap> List(KGCompletions(cycle, 3, 6), KGParameters);
#! [ [ 3, 6 ] ]
#! @EndExampleSession

#! @Arguments gamma, k, g
#! @Returns a list of graphs
#! @Description
#! The graphs of degree <A>k</A> and girth <A>g</A> that arise from <A>gamma</A> by
#! adding edges, up to isomorphism.
#! @BeginExampleSession
#! gap> Length(KGCompletions(NullGraph(Group(()), 6), 3, 4));
#! 1
#! @EndExampleSession
DeclareGlobalFunction("KGCompletions");
