"""`--include`, `--exclude`, `--exclude-from` and `--exclude-dir`."""

from __future__ import annotations

from regexkit.grep.files.globs import Glob

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.options import Options


class NameFilter:
    def __init__(self, options: Options) -> None:
        # The last glob that matches decides, so they are kept last first.
        self._files = [(Glob(glob, False), kind != "include") for kind, glob in options.file_globs]
        self._files.reverse()
        self._skips_other_files = bool(self._files) and not self._files[-1][1]
        self._directories = [
            (Glob(glob.rstrip("/") or glob, False), True) for _, glob in options.directory_globs
        ]

    def skips(self, names: list[str], is_directory: bool) -> bool:
        """Whether what goes by these names is skipped. In a directory, that is its base name."""
        for glob, excludes in self._directories if is_directory else self._files:
            for name in names:
                if glob.matches(name):
                    return excludes
        return self._skips_other_files and not is_directory

    def skips_operand(self, path: str, is_directory: bool) -> bool:
        """The operand "a/b/c" goes by "a/b/c", "b/c" and "c"."""
        parts = path.split("/")
        ends = ["/".join(parts[index:]) for index in range(1, len(parts)) if parts[index]]
        return self.skips([path, *ends], is_directory)
