"""Graphs as arrays: their girth, their codes, and walks in them."""
