"""How many paths a backtracking matcher can try on one text. Start with `degrees`."""
