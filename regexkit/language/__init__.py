"""Patterns and automata as sets of strings."""
