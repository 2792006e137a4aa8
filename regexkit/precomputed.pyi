# The build writes this module: see `syntax/precompute.py`.

# A digest of what the tables were made from.
SOURCES: str

# Marshalled tables, by interpreter and by name.
TABLES: dict[str, dict[str, bytes]]
