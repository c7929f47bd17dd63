"""Graphs that change a few vertices and edges at a time: edge exchange, and factors of a host."""
