"""Stability by the linear terms, and the direction of the bifurcation at R0 = 1."""
