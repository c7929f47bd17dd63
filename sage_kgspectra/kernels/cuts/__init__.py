"""Cutting vertices out of a graph, and the cycles that a repair would close."""
