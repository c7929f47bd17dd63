# Lazy enumeration of vertex and edge sets, one per orbit of the automorphism group.
# The option `symmetry := false` uses the trivial group instead.

# KGVertexSetOrbits(gamma, size): an iterator of sets of vertices.
DeclareGlobalFunction("KGVertexSetOrbits");

# KGEdgeSetOrbits(gamma, size[, distance]): an iterator of sets of edges,
# any two of them at an edge distance of at least <distance>.
DeclareGlobalFunction("KGEdgeSetOrbits");

# KGSubtreeOrbits(gamma, size): an iterator of the vertex sets that induce a
# tree, starting with a breadth-first one.
DeclareGlobalFunction("KGSubtreeOrbits");

# KGEdgeDistance(gamma, e, f): one more than the distance between the nearest ends.
DeclareGlobalFunction("KGEdgeDistance");
