"""Finite automata, and the constructions on them, one to a file."""
