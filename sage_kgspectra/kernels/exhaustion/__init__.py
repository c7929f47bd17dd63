"""Generating every graph, with or without a free action."""
