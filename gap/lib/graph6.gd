# nauty's graph6 format.

# KGGraph6String(gamma) and KGGraphFromGraph6(string) convert one graph.
DeclareGlobalFunction("KGGraph6String");
DeclareGlobalFunction("KGGraphFromGraph6");

# KGReadGraph6(filename) and KGWriteGraph6(filename, graphs) use one line per graph.
DeclareGlobalFunction("KGReadGraph6");
DeclareGlobalFunction("KGWriteGraph6");
