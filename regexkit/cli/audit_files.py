"""Which files `regexkit audit` audits, and which others it reads for what they define."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from regexkit.auditing.settings import project_root
from regexkit.grep.files.gitignore import Rule
from regexkit.grep.files.paths import expand_wildcards, with_slashes
from regexkit.grep.files.walk import Fault, Walk
from regexkit.grep.options import Options
from regexkit.limits import MAX_AUDIT_CONTEXT_FILES

_NEVER_SOURCE = (".ipynb_checkpoints",)
_OTHER_PEOPLES = ("site-packages", "dist-packages", "node_modules", ".git")


class Exclusions:
    """Globs as in a .gitignore that lies in `folder`."""

    def __init__(self, globs: list[str], folder: Path) -> None:
        self._folder = folder
        self._rules = [Rule(self._anchored(glob), 0, 0) for glob in globs if glob]

    def _anchored(self, glob: str) -> str:
        if Path(glob).is_relative_to(self._folder):
            glob = "/" + os.path.relpath(glob, self._folder)
        glob = with_slashes(glob)
        return glob[1:] if glob.startswith("./") else glob

    def cover(self, name: str) -> bool:
        path = Path(os.path.abspath(name))
        is_inside = path.is_relative_to(self._folder)
        parts = path.relative_to(self._folder).parts if is_inside else Path(name).parts
        for depth, part in enumerate(parts if self._rules else ()):
            above, is_file = "".join([p + "/" for p in parts[:depth]]), depth == len(parts) - 1
            rules = [r for r in self._rules if not (is_file and r.is_for_directories)]
            matching = [rule for rule in rules if rule.matching(above, [part])]
            if matching and matching[-1].ignores:
                return True
        return False


def files_to_audit(paths: list[str], faults: list[tuple[str, str]]) -> list[str]:
    """The files that are named, and each folder's Python files that git does not ignore."""
    found: list[str] = []
    for path in expand_wildcards(paths):
        if not os.path.isdir(path):
            found.append(path)
            continue
        inside = _walk(path, _NEVER_SOURCE, faults)
        found += sorted([n[2:].lstrip("/") if with_slashes(n)[:2] == "./" else n for n in inside])
    return list({os.path.abspath(path): path for path in found}.values())


def files_around(names: Iterable[str], paths: list[str]) -> list[str]:
    """The rest of the project that each path is in; failing that, of its package or folder."""
    found: list[str] = []
    walked: dict[Path, list[str]] = {}

    def under(folder: Path | None) -> list[str]:
        if folder and folder not in walked:
            files = _walk(str(folder), _NEVER_SOURCE + _OTHER_PEOPLES, [])
            walked[folder] = list(islice(files, MAX_AUDIT_CONTEXT_FILES + 1))
        return walked[folder] if folder and len(walked[folder]) <= MAX_AUDIT_CONTEXT_FILES else []

    for folder in dict.fromkeys([folder_of(path) for path in paths if os.path.exists(path)]):
        package = None
        for each in (folder, *folder.parents):
            if not (each / "__init__.py").is_file():
                break
            package = each
        beside = [str(path) for path in islice(folder.glob("*.py"), MAX_AUDIT_CONTEXT_FILES)]
        found += under(project_root(folder)) or under(package) or filter(os.path.isfile, beside)
    audited = set(map(os.path.abspath, names))
    return [name for name in dict.fromkeys(found) if name not in audited]


def folder_of(path: str) -> Path:
    whole = Path(os.path.abspath(path))
    return whole if os.path.isdir(whole) else whole.parent


def _walk(folder: str, left_out: tuple[str, ...], faults: list[tuple[str, str]]) -> Iterator[str]:
    options = Options()
    options.operands, options.directories, options.gitignore = [folder], "recurse", True
    options.file_globs = [("include", glob) for glob in ("*.py", "*.pyw", "*.ipynb")]
    options.directory_globs = [("exclude-dir", name) for name in left_out]
    for item in Walk(options):
        if isinstance(item, list):
            yield from item
        elif isinstance(item, Fault) and item.is_error:
            faults.append((item.name, item.problem.strerror or str(item.problem)))
