"""Streams and sets: `benchmarks/run streams`."""
