"""A project's files together. One is parsed only when a word in it is asked for."""

from __future__ import annotations

import ast
import os
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from regexkit.auditing.sources.files import SourceFile
from regexkit.auditing.sources.notebooks import Notebook
from regexkit.auditing.sources.scopes import Scopes

# Makes a space of each byte that cannot be in an ASCII identifier.
_WORDS_ONLY = bytes([c if bytes([c]).isalnum() or c == ord("_") else 32 for c in range(256)])


@dataclass(frozen=True)
class Local:
    """A module or package of the project, by its absolute path without a suffix."""

    path: Path


class Project:
    def __init__(self) -> None:
        self.scopes = Scopes()
        self.contents: dict[Path, bytes] = {}
        self.with_starred_import: set[Path] = set()
        self._files: dict[Path, SourceFile | SyntaxError] = {}
        self._paths: dict[ast.AST, Path] = {}
        self._mentions: dict[bytes, dict[Path, None]] = defaultdict(dict)  # ordered sets
        self._modules: dict[str, set[Path]] = defaultdict(set)  # by the last part of the name

    def add(self, name: str, content: bytes) -> Path:
        """Every file must be added before any question is asked."""
        path = Path(os.path.abspath(name))
        if path not in self.contents:
            self.contents[path] = content
            if path.suffix == ".ipynb":
                content = content.replace(b"\0", b"").replace(b"\\n", b" ").replace(b"\\t", b" ")
            for word in set(content.translate(_WORDS_ONLY).split()):
                self._mentions[word][path] = None
            if b"import *" in content:
                self.with_starred_import.add(path)
            for module in (path.parent / path.stem, *path.parents):
                self._modules[module.name].add(module)
        return path

    def mentioning(self, word: str) -> Collection[Path]:
        if not word.isascii():
            return self.contents  # its bytes depend on the encoding
        return self._mentions.get(word.encode(), {})

    def may_import(self, importer: Path, module: Path) -> bool:
        if module.name != "__init__.py":
            return importer in self.mentioning(module.stem)
        # `from . import name` does not name the package.
        is_inside = str(importer).startswith(str(module).removesuffix(module.name))
        return is_inside or importer in self.mentioning(module.parent.name)

    def load(self, path: Path) -> SourceFile | SyntaxError:
        if path not in self._files:
            self._files[path] = file = self.read(path)
            if isinstance(file, SourceFile):
                self._paths[file.tree] = path
                self.scopes.add(file.tree)
        return self._files[path]

    def read(self, path: Path) -> SourceFile | SyntaxError:
        """Like `load`, but nothing is kept."""
        if path in self._files:
            return self._files[path]
        try:
            return (Notebook if path.suffix == ".ipynb" else SourceFile)(self.contents[path])
        except SyntaxError as problem:
            return problem

    def path_of(self, node: ast.AST) -> Path:
        return self._paths[self.scopes.module_of(node)]

    def file_of(self, node: ast.AST) -> SourceFile:
        file = self._files[self.path_of(node)]
        assert isinstance(file, SourceFile)
        return file

    def tree(self, module: Local) -> ast.Module | None:
        for path in (module.path / "__init__.py", Path(f"{module.path}.py")):
            if path in self.contents and isinstance(file := self.load(path), SourceFile):
                return file.tree
        return None

    def inside(self, package: Local, name: str) -> Local | None:
        path = package.path / name
        return Local(path) if path in self._modules.get(name, ()) else None

    def top_level(self, name: str, importer: Path) -> Local | None:
        """What `import name` finds: of those that are in no package, the nearest."""
        found = [
            path
            for path in self._modules.get(name, ())
            if path.parent / "__init__.py" not in self.contents
        ]

        def rank(path: Path) -> tuple[bool, int, Path]:
            has_code = any(p in self.contents for p in (path / "__init__.py", Path(f"{path}.py")))
            return has_code, sum(map(importer.is_relative_to, path.parents)), path

        return Local(max(found, key=rank)) if found else None
