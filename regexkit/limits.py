"""The limits past which regexkit raises `LimitError`, each with its reason."""

# ---- Patterns

# `re` gives out between 450 and 900 levels. Some passes are quadratic in the depth.
MAX_NESTING = 1_000

# A word list of this length compiles in some tens of seconds at most, and within 2 GB.
MAX_PATTERN_LENGTH = 6_000_000

# The states that writing out repeats may add. Past it `compile` uses counters instead, which give
# up linear time. `Language` has no counters, and refuses a pattern with more states than this.
MAX_NFA_STATES = 2_000_000

# Different bracketed sets in one pattern. Each may hold most of Unicode, in a thousand ranges.
MAX_DIFFERENT_SETS = 10_000

# The native engines number the classes of characters that a pattern tells apart in 16 bits.
MAX_CHARACTER_CLASSES = 60_000

# One bit says whether a class is in a set; this keeps the table within 32 MB.
MAX_SETS_TIMES_CLASSES = 1 << 28

# ---- Matching

# The caches of all patterns in the process together, unless REGEXKIT_CACHE_MB says otherwise. It is
# enough for a DFA of some hundred thousand states. Passing it costs only speed.
CACHE_MEGABYTES = 64

# Backtracking's stack and memo together, in one call. Fits beside the text in a 2 GB process.
MAX_BACKTRACKING_BYTES = 1 << 30

# Steps for one search that is not linear: a few seconds of the native engine,
# plus an allowance for each character, so that a long text alone never passes it.
BASE_STEPS = 2_000_000_000
STEPS_PER_CHARACTER = 1_000

# A step in Python takes about this many times longer, so the Python engine's base is smaller.
PYTHON_STEP_COST = 250

# The default of `max_held`, in characters: the text that a stream may keep undecided. Far more than
# any token or key, and at most 64 MB.
MAX_HELD = 1 << 24

# ---- grep

# An -f file. Ten million identifiers fit, and an endless input is refused before memory runs out.
MAX_LIST_BYTES = 256 << 20

# A count in braces under -E or -G: GNU's RE_DUP_MAX, so that both greps take the same patterns.
MAX_POSIX_COUNT = 32_767

# ---- Whole automata

# A construction reaches this many states in about a second.
MAX_DFA_STATES = 100_000

# Few states can still be dear, if each is a large set or has many moves. So for each state that
# the limit allows, a construction may also handle this many members of sets and moves.
# What a release answered must stay answered, so no construction may come to charge more steps for
# the same input. tests/language/test_released_limits.py holds them to that.
STEPS_PER_STATE = 180

# What is read back from a DFA can be parsed again in a second or two.
MAX_REGEX_LENGTH = 1_000_000

# `re` must accept what is read back, and it gives out at about 450 levels.
MAX_REGEX_NESTING = 400

# Work on how fast one pattern that is read back can grow under `re`: about two seconds. Past it,
# a pattern that needs no such proof is written instead.
MAX_GROWTH_STEPS = 4_000_000

# The textbook's syntax has no ranges, so it lists a set's symbols. Any script's letters fit.
MAX_LISTED_SYMBOLS = 1_000

# Pairs of a set and a class inside it, when the alphabet is cut into classes: seconds, and 200 MB.
MAX_PARTITION_SIZE = 10_000_000

# ---- Drawings, tables and files

# Graphviz's layout grows much faster than the graph, and nobody can read a larger drawing.
MAX_DRAWN_EDGES = 500
MAX_DRAWING_SECONDS = 10

# DOT source is not laid out. This much of it takes some seconds to write.
MAX_DOT_EDGES = 250_000

# A table is held whole while it is laid out, with every cell padded to its column's width.
MAX_TABLE_CELLS = 500_000
MAX_TABLE_CHARACTERS = 50_000_000

# The parsed form of a file can take twenty times its size.
MAX_FILE_BYTES = 50_000_000

# The members of all the sets in a table that is read. Each takes about 200 bytes.
MAX_TABLE_MOVES = 5_000_000

# The words and signs of a DOT file that is read: up to half a minute of pydot. That parses what is
# inside braces again and again, so each inner pair triples the count of what it holds.
MAX_DOT_TOKENS = 200_000

# The railroad library recurses, a few calls for each level. Nobody reads a larger diagram.
MAX_RAILROAD_NODES = 10_000
MAX_RAILROAD_DEPTH = 100

# A JFLAP label of n characters becomes n - 1 more states, so a file's size alone is no bound.
MAX_JFLAP_STATES = 1_000_000

# ---- The audit

# "Linear" promises that no text of up to this length takes `re` more than this many steps for each
# character, and one more for each character of the pattern, which a list of words needs. That keeps
# the worst such text to about a second, and lets through bounded patterns for e-mail addresses.
LINEAR_TEXT_LENGTH = 10_000
LINEAR_STEPS = 5_000

# Work on one pattern's growth: a second. If that does not settle it, the search for a witness gets
# as much again, past which the verdict is "unknown".
MAX_AUDIT_STEPS = 1_000_000

# Work on finding and proving a rewrite of one slow pattern: a few seconds. Past it, the best so far
# is offered.
MAX_REWRITE_STEPS = 4_000_000

# An audited pattern's NFA. Past it, smaller and smaller counts are taken for loops.
MAX_AUDIT_STATES = 30_000

# A pattern put together from constants in source code: its length, and how many values it may have.
MAX_AUDIT_CONSTANT = 1_000_000
MAX_AUDIT_VALUES = 200

# Following a pattern through a project's functions multiplies the work at each call. These bound
# the wrappers around one call of `re`, and the expressions that are worked out for all their calls.
MAX_AUDIT_CALL_DEPTH = 6
MAX_AUDIT_EXPRESSIONS = 100_000

# The project's other files that are read along with those to audit. Past it, an audit of one file
# would take as long as one of all, and only its own package or folder is read.
MAX_AUDIT_CONTEXT_FILES = 5_000
