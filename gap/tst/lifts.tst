gap> x := (1, 2, 3, 4, 5);;
gap> petersen := KGVoltageLift(Group(x), [[1, 1, x], [1, 2, ()], [2, 2, x ^ 2]]);;
gap> [KGParameters(petersen), KGParameters(KGDoubleCover(petersen))];
[ [ 3, 5 ], [ 3, 6 ] ]
gap> KGParameters(KGVoltageLift(SymmetricGroup(3), [[1, (1, 2)], [1, (1, 3)], [1, (2, 3)]]));
[ 3, 4 ]
gap> KGParameters(KGCosetGraph(SymmetricGroup(5), Group((1, 2), (3, 4), (3, 4, 5)), [(1, 3)(2, 4)]));
[ 3, 5 ]
gap> KGVoltageLift(Group(x), [[1, x]]);
Error, <edges> has a semi-edge whose voltage is no involution: (1,2,3,4,5)
