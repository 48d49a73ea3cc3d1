"""`python -m epilib`."""

from epilib.cli import main

main(prog_name="epilib")
