"""The search behind `regexkit grep`. Imports inside it point one way; see `pyproject.toml`.

`search` takes the inputs that `files/` finds, in order, and `file_search` takes each input's blocks
of whole lines, which `reading/` supplies. `selector` marks a block's selected lines, on the threads
of `pool`, and `printing/` writes them. `lines/` has the loops over a block, and turns the patterns
into what those loops run. `options` holds what the user asked for.
"""
