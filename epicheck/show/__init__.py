"""Displays of claims and verdicts."""
