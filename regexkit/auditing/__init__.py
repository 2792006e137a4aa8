"""Which patterns make the backtracking matcher of `re` slow. Start with `analysis/verdict.py`.

The package is not named `audit`, since importing it would then replace the function of that name.
"""
