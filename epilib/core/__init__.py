"""The types, limits and arithmetic that every other part shares."""
