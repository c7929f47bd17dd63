"""Spectra, derived from the evidence in the atlas, the store and the theory."""
