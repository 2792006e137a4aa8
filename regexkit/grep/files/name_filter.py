"""`--include`, `--exclude`, `--exclude-from` and `--exclude-dir`."""

from __future__ import annotations

from regexkit.grep.files.globs import Glob
from regexkit.grep.files.paths import ENTRY_DIRECTORY, with_slashes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.options import Options


class NameFilter:
    def __init__(self, options: Options) -> None:
        # As in GNU grep, a line of an --exclude-from file loses its trailing blanks.
        globs = [
            (kind, glob.rstrip(" \t\r\f\v") if kind == "exclude-from" else glob)
            for kind, glob in options.file_globs
        ]
        # The last glob that matches decides. With none, a file is kept unless --include came first.
        self._files = [(Glob(with_slashes(glob), False), kind == "include") for kind, glob in globs]
        self._keeps_others = not (self._files and self._files[0][1])
        self._directories = [
            Glob(with_slashes(glob).rstrip("/") or glob, False)
            for _, glob in options.directory_globs
        ]

    def keep(self, names: list[str], kinds: dict[str, int]) -> list[str]:
        """The entries of a directory that are not skipped, given as by `list_directory`."""
        is_kept: dict[str, bool] = {}
        for glob, includes in self._files:
            is_kept.update(dict.fromkeys(glob.matching(names), includes))
        directories = [name for name, kind in kinds.items() if kind == ENTRY_DIRECTORY]
        is_kept.update(dict.fromkeys(directories, True))
        for glob in self._directories:
            is_kept.update(dict.fromkeys(glob.matching(directories), False))
        return [name for name in names if is_kept.get(name, self._keeps_others)]

    def keeps_operand(self, path: str, is_directory: bool) -> bool:
        """For the operand "a/b/c", the globs see "a/b/c", "b/c" and "c"."""
        path = with_slashes(path)
        parts = path.split("/")
        ends = [path, *["/".join(parts[index:]) for index in range(1, len(parts)) if parts[index]]]
        if is_directory:
            return not any(glob.matching(ends) for glob in self._directories)
        verdicts = (includes for glob, includes in reversed(self._files) if glob.matching(ends))
        return next(verdicts, self._keeps_others)
