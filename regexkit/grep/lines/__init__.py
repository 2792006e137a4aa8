"""Matching line by line in blocks of UTF-8, for grep.

`query` turns patterns into a `LineScanner`, which selects a block's lines and prints them by a
`Layout`. The scanner is C, or its twin in the `python_` modules.
"""
