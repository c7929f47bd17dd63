# Bounds on the order of a (k,g)-graph; each takes (k, g).

DeclareGlobalFunction("KGMooreBound");
DeclareGlobalFunction("KGErdosSachsBound");
DeclareGlobalFunction("KGSauerBound");
