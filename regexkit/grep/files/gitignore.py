"""`--gitignore`: the rules of gitignore(5), and which are in force in each directory of a walk.

An entry is ignored if the last rule that matches it is not negated. The walk does not enter an
ignored directory, so a rule is only ever compared with an entry itself, never with its parents.

git compares bytes: `?` does not match "é". So rules and names are held here with one character for
each of their bytes.
"""

from __future__ import annotations

import errno
import os

from regexkit.grep.files.git_repository import global_ignore_file, own_ignore_file
from regexkit.grep.files.globs import Glob
from regexkit.grep.files.paths import ENTRY_DIRECTORY, read_if_there, with_slashes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    # Is told of a file of rules that cannot be read.
    Report = Callable[[str, OSError], None]

_NO_FOLLOW = getattr(os, "O_NOFOLLOW", 0)


def _as_bytes(text: str) -> str:
    return text if text.isascii() else os.fsencode(text).decode("latin-1")


class Rule:
    """`base` is the length of its own directory's path. A higher `rank` overrules a lower."""

    __slots__ = ("base", "glob", "ignores", "is_for_directories", "is_for_paths", "rank")

    def __init__(self, line: str, base: int, rank: int) -> None:
        self.base, self.rank = base, rank
        self.ignores = not line.startswith("!")
        self.is_for_directories = line.endswith("/")
        glob = line.removeprefix("!").removesuffix("/")
        if glob.startswith("**/") and "/" not in glob[3:]:
            glob = glob[3:]  # which means the same, and is quicker
        self.is_for_paths = "/" in glob
        self.glob = Glob(glob.removeprefix("/"), is_git=True)

    def matching(self, folder: str, names: list[str]) -> list[str]:
        if not self.is_for_paths:
            return self.glob.matching(names)
        start, prefix = self.glob.literals[0], folder[self.base :]
        if not (prefix.startswith(start) or start.startswith(prefix)):
            return []
        return [
            path[len(prefix) :] for path in self.glob.matching([prefix + name for name in names])
        ]


def _lines(content: bytes) -> list[str]:
    lines = []
    for line in content.removeprefix(b"\xef\xbb\xbf").decode("latin-1").split("\n"):
        line = line.removesuffix("\r").partition("\0")[0]
        kept = line.rstrip(" ")
        if (len(kept) - len(kept.rstrip("\\"))) % 2:
            kept = line[: len(kept) + 1]  # its first trailing space is escaped
        if kept and not kept.startswith("#"):
            lines.append(kept)
    return lines


class Rules:
    """The rules in force in a directory, indexed so that an entry is compared with few of them.

    A `prefix` is a directory's path as the walk spells it, with a slash or else empty. `root` is
    that of the walk's root, and `above` is the root's path from the top of its repository.
    """

    def __init__(self, root: str, above: str, report: Report) -> None:
        self._root, self._above, self._report = root, above, report
        self._count = 0
        self._by_name: dict[str, tuple[Rule, ...]] = {}
        self._by_extension: dict[str, tuple[Rule, ...]] = {}
        self._others: list[tuple[str, Rule]] = []  # each with some text that a match must hold

    @classmethod
    def above(cls, root: str, report: Report) -> Rules:
        """Those from the top of the repository, if there is one, down to the root's parent."""
        top = path = with_slashes(os.path.realpath(root or ".")).rstrip("/") + "/"
        while not os.path.exists(top + ".git"):
            if "/" not in top[:-1]:
                return cls(root, "", report)
            top = top[: top.rindex("/", 0, -1) + 1]
        rules = cls(root, _as_bytes(path[len(top) :]), report)
        if top != path:
            rules._add_repository(top, 0)
        for end in range(len(top), len(path)):
            if path[end - 1] == "/":
                rules._add(
                    path[:end] + ".gitignore", len(_as_bytes(path[len(top) : end])), _NO_FOLLOW
                )
        return rules

    def inside(self, prefix: str, names: list[str]) -> Rules:
        """The rules in the directory `prefix`, whose entries are `names`. These are above it."""
        if ".git" not in names and ".gitignore" not in names:
            return self
        rules, base = Rules(self._root, self._above, self._report), len(self._folder(prefix))
        if ".git" in names:  # a repository inside another is not bound by the outer one's rules
            rules._add_repository(prefix, base)
        else:
            rules._count, rules._others = self._count, self._others.copy()
            rules._by_name, rules._by_extension = self._by_name.copy(), self._by_extension.copy()
        rules._add(prefix + ".gitignore", base, _NO_FOLLOW)
        return rules

    def _folder(self, prefix: str) -> str:
        return self._above + _as_bytes(with_slashes(prefix[len(self._root) :]))

    def _add_repository(self, top: str, base: int) -> None:
        paths = []
        try:
            paths.append(own_ignore_file(top))
            paths.append(global_ignore_file(top, paths[0]))
        except OSError as problem:
            self._report(top + ".git", problem)
        for path in reversed(paths):
            self._add(path, base, 0)

    def _add(self, path: str, base: int, flags: int) -> None:
        try:
            content = read_if_there(path, flags)
        except OSError as problem:
            if problem.errno != errno.ELOOP:  # git does not follow a link to a .gitignore either
                self._report(path, problem)
            return
        for line in _lines(content):
            self._count += 1
            self._index(Rule(line, base, self._count))

    def _index(self, rule: Rule) -> None:
        literals = rule.glob.literals
        _, slash, ending = literals[-1].rpartition("/")
        if slash or len(literals) == 1:
            index, key = self._by_name, ending
        elif "." in ending:
            index, key = self._by_extension, ending.rpartition(".")[2]
        else:
            self._others.append((max("/".join(literals).split("/"), key=len), rule))
            return
        index[key] = (*index.get(key, ()), rule)

    def keep(self, prefix: str, names: list[str], kinds: dict[str, int]) -> list[str]:
        """The entries of a directory that are not ignored, given as by `list_directory`."""
        joined = "/".join(names)
        if not joined.isascii():
            own_names = {_as_bytes(name): name for name in names}
            kinds = {_as_bytes(name): kind for name, kind in kinds.items()}
            kept = self._keep(self._folder(prefix), list(own_names), kinds, _as_bytes(joined))
            return [own_names[name] for name in kept]
        return self._keep(self._folder(prefix), names, kinds, joined)

    def _keep(self, folder: str, names: list[str], kinds: dict[str, int], joined: str) -> list[str]:
        winners: dict[str, Rule] = {}
        for rule, suspects in self._possible_matches(folder, names, joined):
            for name in rule.matching(folder, suspects):
                applies = not rule.is_for_directories or kinds.get(name) == ENTRY_DIRECTORY
                if applies and rule.rank >= winners.get(name, rule).rank:
                    winners[name] = rule
        if not winners and ".git" not in joined:
            return names
        ignored = {name for name, rule in winners.items() if rule.ignores} | {".git"}
        return [name for name in names if name not in ignored]

    def _possible_matches(
        self, folder: str, names: list[str], joined: str
    ) -> list[tuple[Rule, list[str]]]:
        """The rules that may match in this directory, each with the names that it may match."""
        found = [
            (rule, names)
            for text, rule in self._others
            if text in joined or (rule.is_for_paths and text in folder)
        ]
        for name in filter(self._by_name.__contains__, names):
            found += [(rule, [name]) for rule in self._by_name[name]]
        for extension in self._by_extension.keys() & {name.rpartition(".")[2] for name in names}:
            found += [(rule, names) for rule in self._by_extension[extension]]
        return found
