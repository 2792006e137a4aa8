"""`--gitignore`: which files' rules are in force in a directory. `pathspec` applies them."""

from __future__ import annotations

import os
from pathlib import Path

from pathspec import GitIgnoreSpec

from regexkit.grep.files.paths import open_path
from regexkit.grep.printing.output import describe

# One file's rules, and how a path of the walk becomes one that starts from that file's directory:
# so many characters come off its front, and this text goes on.
Layer = tuple[GitIgnoreSpec, int, str]

_REPOSITORY_RULES = ".git/info/exclude"


class Rules:
    def __init__(self, layers: list[Layer], faults: list[tuple[str, str]]) -> None:
        self._layers = layers  # later ones overrule earlier ones
        self._faults = faults

    def inside(self, prefix: str, names: list[str]) -> Rules:
        """The rules in the directory that has these entries, whose paths start with `prefix`."""
        # A repository inside another is not bound by the outer one's rules.
        rules = Rules([] if ".git" in names else list(self._layers), self._faults)
        if ".git" in names:
            rules.add(prefix + _REPOSITORY_RULES, len(prefix), "")
        if ".gitignore" in names:
            rules.add(prefix + ".gitignore", len(prefix), "")
        return rules

    def add(self, path: str, cut: int, front: str) -> None:
        try:
            with open(open_path(path, getattr(os, "O_NONBLOCK", 0)), "rb") as file:
                lines = os.fsdecode(file.read() or b"").removeprefix("\ufeff").splitlines()
        except (FileNotFoundError, NotADirectoryError):
            return
        except OSError as problem:
            self._faults.append((path, describe(problem)))
            return
        self._layers.append((GitIgnoreSpec.from_lines(filter(_is_valid, lines)), cut, front))

    def take_faults(self) -> list[tuple[str, str]]:
        """The files of rules that could not be read, and why."""
        faults, self._faults[:] = list(self._faults), []
        return faults

    def ignore(self, path: str, is_directory: bool) -> bool:
        if path.rpartition("/")[2] == ".git":
            return True
        for spec, cut, front in reversed(self._layers):
            verdict = spec.check_file(front + path[cut:] + "/" * is_directory).include
            if verdict is not None:
                return verdict
        return False


def _is_valid(line: str) -> bool:
    """Git passes over a malformed rule, where `pathspec` would refuse the whole file."""
    try:
        GitIgnoreSpec.from_lines([line])
    except Exception:  # a ValueError of its own, or an error from `re`
        return False
    return True


def rules_above(root: str, prefix: str) -> Rules:
    """The rules from the top of the repository, if there is one, down to the root's parent."""
    rules = Rules([], [])
    start = Path(root).resolve()
    top = next((folder for folder in start.parents if os.path.exists(folder / ".git")), None)
    for folder in reversed(start.parents):
        if top is not None and folder.is_relative_to(top):
            front = start.relative_to(folder).as_posix() + "/"
            if folder == top:
                rules.add(str(folder / _REPOSITORY_RULES), len(prefix), front)
            rules.add(str(folder / ".gitignore"), len(prefix), front)
    return rules
