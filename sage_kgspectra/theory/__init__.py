"""Bounds, obstructions and results from the literature."""
