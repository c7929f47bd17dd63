"""Further properties that a graph may be asked to have. Each is one small class, named in ``table``."""
