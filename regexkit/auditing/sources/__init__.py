"""Find the patterns that Python source gives to `re`. The source is parsed, and never run.

Each module builds on those before it:

    files, notebooks   one file's tree, and the places in it
    scopes             which bindings of a name reach a place, within one file
    project            the files together: what an import means, and who mentions a word
    names              from a name to its definitions in any file, and back
    library            the functions that are known to take a pattern
    values             what an expression can be; with operations, changes and arguments
    callers            the calls of a function
    methods            how a compiled pattern is used
    calls              the result: each pattern, with its place, flags and methods
"""
