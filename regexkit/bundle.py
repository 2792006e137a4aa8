"""Load the modules that every search needs from one file of bytecode, which the build writes.

Finding, opening and reading thirty small `.pyc` files takes as long as running them. The import
system still does the importing, so its locks and hooks work as ever. A module that has been edited
since the build is read from its source, and so are all of them if there is no bundle.

`tools/make_bundle.py` writes the file: Python's magic number, and then some chunks. A chunk is its
length in four bytes, and a marshalled dict from the names of modules to an `Entry` for each.
"""

import _imp
import marshal
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import FileFinder, ModuleSpec, SourceFileLoader
    from importlib.util import MAGIC_NUMBER
    from types import CodeType, ModuleType

    # The source's path inside the package, its size, its time of modification, and its code.
    # Installing a wheel changes the times, so a wheel's entries have None.
    Entry = tuple[str, int, int | None, CodeType]

    def _get_supported_file_loaders() -> list[tuple[type[SourceFileLoader], list[str]]]: ...

else:
    # `importlib` has the same objects, but takes a millisecond to import.
    from _frozen_importlib import ModuleSpec
    from _frozen_importlib_external import (
        MAGIC_NUMBER,
        FileFinder,
        SourceFileLoader,
        _get_supported_file_loaders,
    )

FILE_NAME = f"startup.{sys.implementation.cache_tag}.bundle"

_PACKAGE = os.path.dirname(__file__)
_BUNDLE = _PACKAGE + os.sep + FILE_NAME

# The modules that have not been imported yet.
_entries: "dict[str, Entry]" = {}

# When the bundle was last written. A wheel's source that is newer, by more than this, was edited.
_installed = 0.0
_SECONDS_TO_INSTALL = 0.5


class _Loader(SourceFileLoader):
    def create_module(self, spec: ModuleSpec) -> "ModuleType":
        """`importlib` would add these names too, but only after an AttributeError for each."""
        module = type(sys)(spec.name)
        vars(module).update(__file__=self.path, __cached__=_BUNDLE)
        return module

    def get_code(self, fullname: str) -> "CodeType | None":
        entry = _entries.pop(fullname, None)
        if entry is None:  # a tool is asking, after the import
            return super().get_code(fullname)
        _imp._fix_co_filename(entry[3], self.path)  # type: ignore[attr-defined]
        return entry[3]


class _Finder(FileFinder):
    """For one folder of this package."""

    def find_spec(self, fullname: str, target: "ModuleType | None" = None) -> ModuleSpec | None:
        entry = _entries.get(fullname)
        if entry is None or not _is_fresh(path := _PACKAGE + os.sep + entry[0], entry):
            return super().find_spec(fullname, target)
        spec = ModuleSpec(fullname, _Loader(fullname, path), origin=path)
        spec.has_location, spec.cached = True, _BUNDLE
        folder, _, file = path.rpartition(os.sep)
        if file == "__init__.py":
            spec.submodule_search_locations = [folder]
            _serve(folder)
        return spec


def _is_fresh(path: str, entry: "Entry") -> bool:
    try:
        status = os.stat(path)
    except OSError:
        return False
    _, size, modified, _ = entry
    if modified is None:
        return status.st_size == size and status.st_mtime < _installed + _SECONDS_TO_INSTALL
    return status.st_size == size and status.st_mtime_ns == modified


def _serve(folder: str) -> None:
    sys.path_importer_cache[folder] = _Finder(folder, *_get_supported_file_loaders())


def _open_bundle() -> None:
    global _installed
    try:
        with open(_BUNDLE, "rb", buffering=0) as file:
            if file.read(len(MAGIC_NUMBER)) != MAGIC_NUMBER:
                return
            _installed = os.fstat(file.fileno()).st_mtime
            while length := int.from_bytes(file.read(4), "little"):
                _entries.update(marshal.loads(file.read(length)))
    except (OSError, EOFError, ValueError):  # it was never built, or is cut short
        return
    _serve(_PACKAGE)


# In a zip file or a frozen program, the package's modules are another finder's to find.
if __spec__ and isinstance(__spec__.loader, SourceFileLoader):
    _open_bundle()
