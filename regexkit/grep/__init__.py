"""The search behind `regexkit grep`. Imports inside it point one way; see `pyproject.toml`.

`search` takes the inputs that `files/` finds, in order. `file_batch` has the C search many small
ones at a time. Any other goes to `file_search`, as blocks of whole lines from `reading/`.
`selector` marks a block's selected lines, on several threads, and `printing/` writes them.
`lines/` has the loops over a block, and turns `patterns` into what those loops run.
Where a match may span lines, `multiline_search` takes each input instead, with `passages`.
"""
