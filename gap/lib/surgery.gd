# The paper's Algorithms 1 to 3. Each takes a regular graph, connected or not,
# and returns a graph or fail. With the option `all` it returns every result up
# to isomorphism; `symmetry := false` tries every set instead of one per orbit.

# KGDeleteEdgesAddVertices(gamma, edges, vertices, girth)
DeclareGlobalFunction("KGDeleteEdgesAddVertices");

# KGDeleteVertices(gamma, vertices, girth)
DeclareGlobalFunction("KGDeleteVertices");

# KGRemoveBiggsTree(gamma[, size]): lowers the girth by one.
DeclareGlobalFunction("KGRemoveBiggsTree");

# KGExcise(gamma, set, girth): cuts out one given set of vertices.
DeclareGlobalFunction("KGExcise");

# KGBiggsTreeSize(g): the order of Biggs's tree in a cubic graph of girth g.
DeclareGlobalFunction("KGBiggsTreeSize");
