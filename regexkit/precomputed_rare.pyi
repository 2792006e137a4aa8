# The build writes this module, in the form of `precomputed`.

SOURCES: str
TABLES: dict[str, dict[str, bytes]]
