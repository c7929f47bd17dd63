#! @Chapter Regular graphs of given girth
#! @Section Generalised polygons
#! The cages of girth 6, 8 and 12.
#! @BeginExampleSession
#! gap> OrderGraph(KGGeneralisedPolygon(3, 8));
#! 80
#! @EndExampleSession

#! @Arguments q, g
#! @Returns a graph
#! @Description
#! The incidence graph of the projective plane (<A>g</A> = 6), the symplectic quadrangle
#! (8) or the split Cayley hexagon (12) over the field with <A>q</A> elements. Its degree
#! is <A>q</A> + 1.
#! @BeginExampleSession
#! gap> KGParameters(KGGeneralisedPolygon(3, 6));
#! [ 4, 6 ]
#! @EndExampleSession
DeclareGlobalFunction("KGGeneralisedPolygon");
