# GRAPE graphs as (k,g)-graphs.

DeclareInfoClass("InfoKGSpectra");

# KGGraphFromAdjacency(lists[, names]): the simple graph with these neighbours.
DeclareGlobalFunction("KGGraphFromAdjacency");

# KGAdjacency(gamma): the neighbours of every vertex.
DeclareGlobalFunction("KGAdjacency");

# KGParameters(gamma): [k, g] of a connected regular graph with a cycle, or fail.
DeclareGlobalFunction("KGParameters");

# IsKGGraph(gamma, k, g): whether gamma is connected, k-regular and of girth exactly g.
DeclareGlobalFunction("IsKGGraph");

# KGAutomorphismGroup(gamma): GRAPE's AutGroupGraph, once nauty has been located.
DeclareGlobalFunction("KGAutomorphismGroup");
