"""Spectra as users read them: evidence, tables, pictures and files for GAP."""
