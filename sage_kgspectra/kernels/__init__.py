"""Compiled loops on plain integer arrays. Nothing here imports Sage."""
