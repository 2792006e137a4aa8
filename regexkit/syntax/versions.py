"""Where `re` differs between versions of Python. regexkit follows the one that is running."""

import sys

# Loosely written group names and numbers are errors, where before they gave a warning.
STRICT_GROUP_NAMES = sys.version_info >= (3, 12)

# Passing `count`, `maxsplit` or `flags` to `sub`, `subn` or `split` by position gives a warning.
WARNS_OF_POSITIONAL_COUNT = sys.version_info >= (3, 13)

# \z is another name for \Z.
HAS_LOWER_Z_ANCHOR = sys.version_info >= (3, 14)

# \B holds in the empty text.
NON_BOUNDARY_IN_EMPTY_TEXT = sys.version_info >= (3, 14)

# A phrase of a `Scanner` may have capturing groups.
SCANNER_TAKES_GROUPS = sys.version_info < (3, 15)
