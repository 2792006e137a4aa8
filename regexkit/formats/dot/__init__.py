"""Automata from Graphviz's DOT. `automata/notation/drawing.py` writes it."""
