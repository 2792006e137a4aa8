"""`compare`: whether two patterns find the same things in every text.

What a pattern finds is a function of the text. Read from left to right, the matcher's preferred
path depends on text that is yet to come, so a *run* guesses each choice, and takes on an
*obligation*: that the paths of higher priority will all fail. On any text, only the right guesses
meet their obligations. The runs of two patterns then go through all texts side by side.

    pair.py          the two patterns as one NFA
    captures.py      a group inside a lookaround becomes one outside it
    sharing.py       which of the NFA's states succeed on the same texts
    obligations.py   what the rest of the text must be like, and how a symbol changes that
    implications.py  a quick proof that an obligation cannot be met
    runs.py          one pattern's guesses at a position, and the spans that they write
    difference.py    the search for a shortest text on which two runs write different spans
    visited.py       the two ways in which that search skips what it has seen before
    compare.py       the public function and its result
"""
