gap> List([3 .. 8], g -> KGMooreBound(3, g));
[ 4, 6, 10, 14, 22, 30 ]
gap> [KGErdosSachsBound(3, 5), KGSauerBound(3, 5), KGSauerBound(3, 8)];
[ 56, 16, 128 ]
gap> KGMooreBound(3, 2);
Error, <g> must be an integer of at least 3
