"""The automatic checker: it reads a paper file, and gives each claim a verdict. It is built on `epilib`.

Its public names are offered by `epilib`, `epilib.show` and `epilib.sbml`. Start at `report.py`.
"""
