"""Models as SBML, and runs in libRoadRunner."""
