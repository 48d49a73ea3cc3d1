"""From the text of a paper file to its models and scenarios."""
