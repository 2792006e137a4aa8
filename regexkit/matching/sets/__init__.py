"""Many patterns at once: `PatternSet`, and what spares it from trying each of them everywhere."""
