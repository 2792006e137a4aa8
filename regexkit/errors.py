"""The exceptions, and warnings that point at the user's line."""

from __future__ import annotations

import os
import re
import sys

# The very class, so that one `except` serves code that mixes the two modules.
error = re.error

_PACKAGE_FOLDER = os.path.dirname(__file__) + os.sep


class LimitError(error):
    """A stated limit was passed. The message names it."""

    __module__ = "regexkit"


def warn(message: str, category: type[Warning]) -> None:
    """Issue a warning from the nearest frame outside this package."""
    import warnings

    level = 1
    frame = sys._getframe()
    while frame.f_back is not None and frame.f_code.co_filename.startswith(_PACKAGE_FOLDER):
        frame = frame.f_back
        level += 1
    warnings.warn(message, category, stacklevel=level)
