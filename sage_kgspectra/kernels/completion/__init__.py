"""Adding orbits of edges to a partial graph until it is regular."""
