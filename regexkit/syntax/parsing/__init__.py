"""From the text of a pattern in Python's syntax to its tree. Start with `parser`."""
