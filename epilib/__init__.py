"""Computed verdicts on the claims of papers about compartmental disease models."""
