"""The engine in plain Python: what runs without a compiler, and what the C is tested against."""
