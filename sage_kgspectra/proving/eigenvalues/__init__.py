"""Lower bounds on n(k,g) from the fact that eigenvalues are algebraic integers."""
