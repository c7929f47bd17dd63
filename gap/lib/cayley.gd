# KGConnectionSets(group, k[, g]): the inverse-closed generating sets of size k
# without the identity, one per orbit of Aut(group); with g, those whose Cayley
# graph has girth exactly g.
DeclareGlobalFunction("KGConnectionSets");

# KGCayleyGraphs(group or order, k, g): the Cayley (k,g)-graphs up to isomorphism.
DeclareGlobalFunction("KGCayleyGraphs");
