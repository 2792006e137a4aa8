"""The exceptions, and warnings that point at the user's line."""

from __future__ import annotations

import sys

from regexkit.late_imports import late_import

_OUR_PACKAGES = ("regexkit", "re")

TYPE_CHECKING = False
if TYPE_CHECKING:
    from re import error as error

    class LimitError(error): ...

else:

    def __getattr__(name: str) -> type:
        """The exceptions need `re`, which is slow to import, so they are made on first use.

        A module that matching needs therefore says `errors.LimitError` where it raises one.
        """
        if name == "error":
            # The very class, so that one `except` serves code that mixes the two modules.
            with late_import():
                from re import error as found
        elif name == "LimitError":
            about = {"__doc__": "A stated limit was passed. The message names it."}
            found = type(name, (__getattr__("error"),), about | {"__module__": "regexkit"})
        else:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, found)


def warn(message: str, category: type[Warning]) -> None:
    """Issue a warning from the nearest frame outside this package and, for `install`, `re`."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and str(frame.f_globals.get("__package__")).split(".")[0] in _OUR_PACKAGES:
        frame = frame.f_back
        level += 1
    with late_import():
        import warnings
    warnings.warn(message, category, stacklevel=level)
