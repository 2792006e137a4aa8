"""From an open file to blocks of whole lines in UTF-8. Start at `reader`."""
