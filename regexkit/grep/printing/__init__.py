"""From selected lines to standard output: their look, their context and their order."""
