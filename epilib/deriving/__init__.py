"""What follows from a model's equations: flows, equilibria, R0 and eigenvalues."""
