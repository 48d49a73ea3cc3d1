"""The command `epilib`, which belongs to the checker."""

from epicheck.cli import main

__all__ = ["main"]
