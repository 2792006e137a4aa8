"""From a DFA back to a pattern that a person can read."""
