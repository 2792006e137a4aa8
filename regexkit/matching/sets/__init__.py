"""Many patterns at once: `PatternSet`, and the index of literals that picks which to search."""
