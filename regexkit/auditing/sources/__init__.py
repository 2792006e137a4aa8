"""Find the patterns that Python source gives to `re`. The source is parsed, and never run."""
