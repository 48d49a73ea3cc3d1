"""Set what a paper prints beside what a notebook computes, and show the verdict."""

from epilib.compare.agreement import agrees, movements
from epilib.compare.claims import Claims, confirm
from epilib.compare.printed import as_printed

__all__ = ["Claims", "agrees", "as_printed", "confirm", "movements"]
