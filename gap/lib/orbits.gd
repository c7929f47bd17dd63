#! @Chapter Regular graphs of given girth
#! @Section Sets up to symmetry
#! These iterators give one set for each orbit of the automorphism group. The option
#! <C>symmetry := false</C> uses the trivial group instead.
#! @BeginExampleSession
#! gap> heawood := KGGeneralisedPolygon(2, 6);; distances := [];;
#! gap> for pair in KGVertexSetOrbits(heawood, 2) do
#! >      AddSet(distances, Distance(heawood, pair[1], pair[2]));
#! >    od;
#! gap> distances;
#! [ 1, 2, 3 ]
#! @EndExampleSession

#! @Arguments gamma, size
#! @Returns an iterator
#! @Description
#! One set of <A>size</A> vertices of <A>gamma</A> from each orbit of such sets.
#! @BeginExampleSession
#! gap> Length(NextIterator(KGVertexSetOrbits(KGGeneralisedPolygon(2, 6), 3)));
#! 3
#! @EndExampleSession
DeclareGlobalFunction("KGVertexSetOrbits");

#! @Arguments gamma, size[, distance]
#! @Returns an iterator
#! @Description
#! One set of <A>size</A> edges of <A>gamma</A> from each orbit. With <A>distance</A>,
#! only sets in which any two edges have at least this <Ref Func="KGEdgeDistance"/>.
#! @BeginExampleSession
#! gap> IsDoneIterator(KGEdgeSetOrbits(KGGeneralisedPolygon(2, 6), 2, 4));
#! true
#! @EndExampleSession
DeclareGlobalFunction("KGEdgeSetOrbits");

#! @Arguments gamma, size
#! @Returns an iterator
#! @Description
#! One set of <A>size</A> vertices that induces a tree in <A>gamma</A>, from each orbit.
#! A breadth-first tree comes first.
#! @BeginExampleSession
#! gap> Length(NextIterator(KGSubtreeOrbits(KGGeneralisedPolygon(2, 6), 4)));
#! 4
#! @EndExampleSession
DeclareGlobalFunction("KGSubtreeOrbits");

#! @Arguments gamma, e, f
#! @Returns an integer
#! @Description
#! One more than the distance between the nearest ends of the edges <A>e</A> and <A>f</A>
#! of <A>gamma</A>, each a pair of vertices.
#! @BeginExampleSession
#! gap> KGEdgeDistance(CompleteGraph(SymmetricGroup(4)), [1, 2], [3, 4]);
#! 2
#! @EndExampleSession
DeclareGlobalFunction("KGEdgeDistance");
