"""The symbols that automata read: which edges share them, and which make good examples."""
