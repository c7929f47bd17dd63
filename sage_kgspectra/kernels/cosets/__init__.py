"""Graphs on a few coset spaces of a permutation group with up to some millions of elements."""
