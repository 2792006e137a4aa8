"""Which files are searched: the walk through directories, globs and git's ignore rules."""
