"""Searching for lifts on the base graph."""
