"""The verdict on a claim, its effect, and the warnings about a paper."""
