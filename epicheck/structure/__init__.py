"""What the checker asks of a model beyond the library: its totals, its other splits, its doubtful flows."""
