"""`--include`, `--exclude`, `--exclude-from` and `--exclude-dir`."""

from __future__ import annotations

import re
from fnmatch import fnmatchcase

from regexkit.grep.patterns import read_list

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.options import Options


def _for_fnmatch(glob: str) -> str:
    """Python's globs have no backslash, and negate a set with "!" alone."""

    def respell(found: re.Match[str]) -> str:
        if found[1] is None:
            return "[!" + found[0][2:] if found[0][1] == "^" else found[0]
        return f"[{found[1]}]" if found[1] in "*?[" else found[1]

    return re.sub(r"(?s)\\(.)|\[[!^]?+.[^\]]*\]", respell, glob)


class Globs:
    def __init__(self, options: Options) -> None:
        # The last glob that matches decides, so they are kept last first.
        self._files = [
            (_for_fnmatch(glob), option != "include")
            for option, value in options.file_globs
            for glob in (read_list(value, options) if option == "exclude-from" else [value])
        ][::-1]
        self._skips_other_files = bool(self._files) and not self._files[-1][1]
        self._directories = [
            _for_fnmatch(glob.rstrip("/") or glob) for _, glob in options.directory_globs
        ]

    def skip(self, name: str, is_directory: bool) -> bool:
        """For what is found in a directory, globs see the base name."""
        return self._skip([name], is_directory)

    def skip_operand(self, path: str, is_directory: bool) -> bool:
        """For the operand "a/b/c", they see "a/b/c", "b/c" and "c"."""
        parts = path.split("/")
        ends = ["/".join(parts[index:]) for index in range(1, len(parts)) if parts[index]]
        return self._skip([path, *ends], is_directory)

    def _skip(self, names: list[str], is_directory: bool) -> bool:
        if is_directory:
            return any(fnmatchcase(name, glob) for glob in self._directories for name in names)
        for glob, excludes in self._files:
            for name in names:
                if fnmatchcase(name, glob):
                    return excludes
        return self._skips_other_files
