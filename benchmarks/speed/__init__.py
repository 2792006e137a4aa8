"""regexkit beside `re` and the other engines that a Python program can install."""
