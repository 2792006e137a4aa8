"""Patterns as text and as trees. Nothing here knows of automata or of matching."""
