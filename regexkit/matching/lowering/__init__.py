"""A plan in the flat form that the native engines run."""
