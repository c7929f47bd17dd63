# KGVoltageLift(group, edges): the lift of a base graph on the vertices 1, 2, ...
# An edge is [u, v, voltage], a loop [u, u, voltage], a semi-edge [u, involution].
# The vertex names of the lift are the pairs [u, element].
DeclareGlobalFunction("KGVoltageLift");

# KGDoubleCover(gamma): the canonical double cover, with vertex names [name, 0 or 1].
DeclareGlobalFunction("KGDoubleCover");

# KGCosetGraph(group, subgroup, elements): right cosets Hx and Hy are adjacent
# if y/x lies in HaH for some a in <elements> or for its inverse.
DeclareGlobalFunction("KGCosetGraph");
