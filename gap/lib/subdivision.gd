# The three subdivisions. Each takes (gamma[, girth]) and the options of surgery.gd;
# the girth defaults to that of gamma.

# Cubic: subdivide two edges and join the new vertices.
DeclareGlobalFunction("KGSubdivideTwoEdges");

# Cubic: subdivide three edges and join the new vertices to a fourth.
DeclareGlobalFunction("KGSubdivideThreeEdges");

# Tetravalent: subdivide two edges with one shared vertex.
DeclareGlobalFunction("KGSubdivideTetravalent");
