"""From the operands to the inputs, in the order in which GNU grep visits them."""

from __future__ import annotations

import os
import stat

from regexkit.grep.files.paths import ENTRY_DEVICE, ENTRY_DIRECTORY, as_prefix, list_directory

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.grep.files.gitignore import Rules
    from regexkit.grep.options import Options

    # A directory being walked: its identity, what its entries' paths start with, the entries still
    # to come, the kinds of those that are not files, and what git ignores there.
    Level = tuple[tuple[int, int], str, Iterator[str], dict[str, int], Rules | None]


class Special:
    """An input that is not a regular file: standard input, a FIFO or a device."""

    def __init__(self, name: str, is_standard_input: bool = False) -> None:
        self.name = name
        self.is_standard_input = is_standard_input


class Fault:
    def __init__(self, name: str, problem: OSError, is_error: bool = True) -> None:
        self.name = name
        self.problem = problem
        self.is_error = is_error


class Walk:
    """Yields regular files' paths a list at a time, and whatever else it meets between them."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._faults: list[Fault] = []
        self._filter = None
        if options.file_globs or options.directory_globs:
            from regexkit.grep.files.name_filter import NameFilter

            self._filter = NameFilter(options)

    def __iter__(self) -> Iterator[list[str] | Special | Fault]:
        options = self._options
        if not options.operands and options.directories == "recurse":
            yield from self._descend(".", "")
            return
        for operand in options.operands or ["-"]:
            if operand == "-":
                yield Special(options.label, is_standard_input=True)
            else:
                yield from self._operand(operand)

    def _operand(self, path: str) -> Iterator[list[str] | Special | Fault]:
        options = self._options
        try:
            mode = os.stat(path).st_mode
        except OSError as problem:
            yield Fault(path, problem)
            return
        if self._filter and not self._filter.keeps_operand(path, stat.S_ISDIR(mode)):
            return
        if stat.S_ISREG(mode):
            yield [path]
        elif not stat.S_ISDIR(mode):
            if options.devices != "skip":
                yield Special(path)
        elif options.directories == "recurse":
            yield from self._descend(path, as_prefix(path))
        elif options.directories == "read":
            yield Special(path)  # reading it fails with "Is a directory"

    def _descend(self, root: str, prefix: str) -> Iterator[list[str] | Special | Fault]:
        options = self._options
        reads_devices = options.devices == "read" or (options.follows_links and not options.devices)
        separator = os.sep if prefix.endswith(os.sep) else "/"
        rules = None
        if options.gitignore:
            from regexkit.grep.files.gitignore import Rules

            rules = Rules.above(prefix, lambda *fault: self._faults.append(Fault(*fault)))
        levels: list[Level] = []
        ancestors: set[tuple[int, int]] = set()
        self._enter(root, prefix, rules, levels, ancestors)
        while levels or self._faults:
            if self._faults:
                yield self._faults.pop(0)
                continue
            identity, prefix, names, kinds, rules = levels[-1]
            files, kind = [], None
            for name in names:
                if kind := kinds.get(name):
                    break
                files.append(prefix + name)
            if files:
                yield files
            if kind is None:
                ancestors.remove(identity)
                levels.pop()
            elif kind == ENTRY_DIRECTORY:
                self._enter(prefix + name, prefix + name + separator, rules, levels, ancestors)
            elif kind == ENTRY_DEVICE and reads_devices:
                yield Special(prefix + name)

    def _enter(
        self,
        path: str,
        prefix: str,
        rules: Rules | None,
        levels: list[Level],
        ancestors: set[tuple[int, int]],
    ) -> None:
        try:
            identity, names, kinds = list_directory(path, self._options.follows_links)
        except OSError as problem:
            self._faults.append(Fault(path, problem))
            return
        if identity in ancestors:
            self._faults.append(Fault(path, OSError("warning: recursive directory loop"), False))
            return
        if rules is not None:
            rules = rules.inside(prefix, names)
            names = rules.keep(prefix, names, kinds)
        if self._filter is not None:
            names = self._filter.keep(names, kinds)
        ancestors.add(identity)
        levels.append((identity, prefix, iter(names), kinds, rules))
