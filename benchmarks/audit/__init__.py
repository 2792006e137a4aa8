"""The audit of real patterns, beside its peers."""
