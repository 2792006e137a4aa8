"""The NFA that Thompson's construction makes, with its priorities, tags and assertions."""
