# KGGeneralisedPolygon(q, g): the incidence graph of the projective plane (g = 6),
# the symplectic quadrangle (8) or the split Cayley hexagon (12) over GF(q).
# It is a (q+1, g)-cage.
DeclareGlobalFunction("KGGeneralisedPolygon");
