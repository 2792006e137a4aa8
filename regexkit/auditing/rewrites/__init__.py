"""A pattern that finds the same as a slow one, and is faster in `re`. Start with `search`."""
