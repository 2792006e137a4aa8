"""Automata as people write and read them: labels, lists of transitions, drawings."""
