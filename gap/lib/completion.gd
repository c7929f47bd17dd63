# KGCompletions(gamma, k, g): the (k,g)-graphs that contain gamma on the same
# vertices, up to isomorphism.
DeclareGlobalFunction("KGCompletions");
