"""Matching text that is still arriving: `Stream` and `Replacer`.

`partial` says what it is for a path to wait, `python_reader` what one chunk settles, and `feeding`
how the time stays linear when much is held.
"""
