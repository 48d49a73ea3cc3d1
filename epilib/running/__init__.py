"""Simulation: fixed steps, the adaptive reference, and sweeps."""
