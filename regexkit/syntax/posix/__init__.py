"""POSIX's basic and extended syntaxes, and fixed strings, for grep."""
