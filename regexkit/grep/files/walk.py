"""From the operands to the inputs, in the order in which GNU grep visits them."""

from __future__ import annotations

import os
import stat

from regexkit.grep.files.paths import DEVICE, DIRECTORY, FILE, list_directory
from regexkit.grep.printing.output import describe

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.grep.files.gitignore import Rules
    from regexkit.grep.options import Options

    # A directory being walked: its identity, what its entries' paths start with, the entries
    # still to come, and what git ignores there.
    Level = tuple[tuple[int, int], str, Iterator[tuple[str, int]], Rules | None]


class Input:
    __slots__ = ("is_regular", "is_standard_input", "name", "shows_name")

    def __init__(
        self, name: str, shows_name: bool, is_regular: bool, is_standard_input: bool = False
    ) -> None:
        self.name = name
        self.shows_name = shows_name
        self.is_regular = is_regular
        self.is_standard_input = is_standard_input


class Fault:
    __slots__ = ("is_error", "message", "name")

    def __init__(self, name: str, message: str, is_error: bool = True) -> None:
        self.name = name
        self.message = message
        self.is_error = is_error


class Walk:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._globs = None
        if options.file_globs or options.directory_globs:
            from regexkit.grep.files.globs import Globs

            self._globs = Globs(options)

    def __iter__(self) -> Iterator[Input | Fault]:
        options = self._options
        if not options.operands and options.directories == "recurse":
            yield from self._descend(".", "")
            return
        shows_name = len(options.operands) > 1 if options.shows_name is None else options.shows_name
        for operand in options.operands or ["-"]:
            if operand == "-":
                yield Input(options.label, shows_name, False, is_standard_input=True)
            else:
                yield from self._operand(operand, shows_name)

    def _operand(self, path: str, shows_name: bool) -> Iterator[Input | Fault]:
        options = self._options
        try:
            mode = os.stat(path).st_mode
        except OSError as problem:
            yield Fault(path, describe(problem))
            return
        if self._globs and self._globs.skip_operand(path, stat.S_ISDIR(mode)):
            return
        if not stat.S_ISDIR(mode):
            if stat.S_ISREG(mode) or options.devices != "skip":
                yield Input(path, shows_name, stat.S_ISREG(mode))
        elif options.directories == "recurse":
            yield from self._descend(path, path.rstrip("/") + "/")
        elif options.directories == "read":
            yield Input(path, shows_name, False)  # reading it fails with "Is a directory"

    def _descend(self, root: str, prefix: str) -> Iterator[Input | Fault]:
        options, globs = self._options, self._globs
        shows_name = options.shows_name is not False
        reads_devices = options.devices == "read" or (options.follows_links and not options.devices)
        levels: list[Level] = []
        ancestors: set[tuple[int, int]] = set()

        def enter(path: str, prefix: str, rules: Rules | None) -> Iterator[Fault]:
            try:
                identity, entries = list_directory(path, options.follows_links)
            except OSError as problem:
                yield Fault(path, describe(problem))
                return
            if identity in ancestors:
                yield Fault(path, "warning: recursive directory loop", is_error=False)
                return
            if rules is not None:
                rules = rules.inside(prefix, [name for name, _ in entries])
                yield from [Fault(*fault) for fault in rules.take_faults()]
            ancestors.add(identity)
            levels.append((identity, prefix, iter(entries), rules))

        rules = None
        if options.gitignore:
            from regexkit.grep.files.gitignore import rules_above

            rules = rules_above(root, prefix)
        yield from enter(root, prefix, rules)
        while levels:
            identity, prefix, entries, rules = levels[-1]
            for name, kind in entries:
                path, is_directory = prefix + name, kind == DIRECTORY
                if (globs and globs.skip(name, is_directory)) or (
                    rules and rules.ignore(path, is_directory)
                ):
                    continue
                if is_directory:
                    yield from enter(path, path + "/", rules)
                    break
                if kind == FILE or (kind == DEVICE and reads_devices):
                    yield Input(path, shows_name, kind == FILE)
            else:
                ancestors.remove(identity)
                levels.pop()
