"""The likely cause of each discrepancy. Start at `search.py`."""
