"""The analysis of one pattern. Start with `verdict`."""
