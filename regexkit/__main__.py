"""`python -m regexkit`."""

import sys

from regexkit.cli import main

sys.exit(main())
