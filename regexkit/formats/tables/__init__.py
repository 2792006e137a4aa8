"""Tables of automata. `writing` makes them and `styles` lays them out; `grids` and `reading` undo
that. `names` has what both directions agree on.
"""
