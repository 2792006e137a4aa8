"""The limits past which regexkit raises `LimitError`, each with its reason."""

# `re` gives out between 450 and 900 levels. Some passes are quadratic in the depth.
MAX_NESTING = 1_000

# A pattern of this length compiles in seconds.
MAX_PATTERN_LENGTH = 1_000_000

# Counted with repeats written out, because the work per character of text grows with that.
MAX_NFA_STATES = 2_000_000

# Different bracketed sets in one pattern. Each may hold most of Unicode, in a thousand ranges.
MAX_DIFFERENT_SETS = 10_000

# The native engines number the classes of characters that a pattern tells apart in 16 bits.
MAX_CHARACTER_CLASSES = 60_000

# One bit says whether a class is in a set; this keeps the table within 32 MB.
MAX_SETS_TIMES_CLASSES = 1 << 28

# Backtracking's stack and memo together, in one call. Fits beside the text in a 2 GB process.
MAX_BACKTRACKING_BYTES = 1 << 30

# Steps for one search with backreferences or conditionals: a few seconds of the native engine,
# plus an allowance for each character, so that a long text alone never passes it.
BASE_STEPS = 2_000_000_000
STEPS_PER_CHARACTER = 1_000

# A step in Python takes about this many times longer, so the Python engine's base is smaller.
PYTHON_STEP_COST = 250
