"""What a claim means: one explicit statement for each standard convention. Start at `reading.py`."""
