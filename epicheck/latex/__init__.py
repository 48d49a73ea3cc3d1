"""LaTeX, rewritten in the plain notation of a paper file."""
