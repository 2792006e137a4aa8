"""Paths on any system: spell them, open them and list them, even where they are very long."""

from __future__ import annotations

import errno
import os
import stat

from regexkit.matching.backend import list_directory as _list_natively

TYPE_CHECKING = False
if TYPE_CHECKING:
    Listing = tuple[tuple[int, int], list[str], dict[str, int]]

_READING = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NOCTTY", 0)

# A long path is opened about so many characters at a time: a length that every system takes.
_STEP = 255

# What an entry of a directory is.
ENTRY_FILE, ENTRY_DIRECTORY, ENTRY_LINK, ENTRY_DEVICE = range(4)


def with_slashes(path: str) -> str:
    """Windows takes either separator. Globs and ignore rules know only the slash."""
    return path.replace(os.sep, "/")


def as_prefix(folder: str) -> str:
    """What its entries' paths start with. It goes on with the separator that the user wrote."""
    if folder and os.path.splitdrive(folder) == (folder, "") and folder.endswith(":"):
        return folder  # "C:" is that drive's current folder, and "C:/" its root
    return folder.rstrip("/" + os.sep) + (os.sep if os.sep in folder else "/")


def expand_wildcards(operands: list[str]) -> list[str]:
    """On Windows the shell leaves `*` and `?` to the program. One that matches nothing stays."""
    if os.name != "nt":
        return operands
    import glob

    paths = []
    for operand in operands:
        has_wildcard = "*" in operand or "?" in operand.removeprefix("\\\\?\\")
        # Brackets are common in names, and Windows' own programs take them as they are.
        found = has_wildcard and glob.glob(operand.replace("[", "[[]"), include_hidden=True)
        paths += sorted(found or [operand])
    return paths


def open_path(path: str, flags: int) -> int:
    try:
        return os.open(path, _READING | flags)
    except OSError as problem:
        if problem.errno != errno.ENAMETOOLONG:
            raise
    parent, start = None, 0
    try:
        while (slash := path.find("/", start + _STEP)) > 0:
            step = os.open(path[start:slash], _READING | os.O_DIRECTORY, dir_fd=parent)
            if parent is not None:
                os.close(parent)
            parent, start = step, slash + 1
        return os.open(path[start:], _READING | flags, dir_fd=parent)
    finally:
        if parent is not None:
            os.close(parent)


def read_if_there(path: str, flags: int = 0) -> bytes:
    """A regular file's content. Nothing for a device or a FIFO, which might never end."""
    try:
        file = open_path(path, flags | getattr(os, "O_NONBLOCK", 0))
    except (FileNotFoundError, NotADirectoryError):
        return b""
    try:
        status = os.fstat(file)
        return os.read(file, status.st_size) if stat.S_ISREG(status.st_mode) else b""
    finally:
        os.close(file)


def list_directory(path: str, follows_links: bool) -> Listing:
    """Its device and inode; its entries' names; and the kinds of those that are not files."""
    listing: Listing | None = _list_natively and _list_natively(path, follows_links)
    if listing is not None:
        return listing
    handle = open_path(path, os.O_DIRECTORY) if os.scandir in os.supports_fd else None
    try:
        status = os.stat(path if handle is None else handle)
        with os.scandir(path if handle is None else handle) as entries:
            kinds = {entry.name: _kind(entry, follows_links) for entry in entries}
    finally:
        if handle is not None:
            os.close(handle)
    others = {name: kind for name, kind in kinds.items() if kind != ENTRY_FILE}
    return (status.st_dev, status.st_ino), list(kinds), others


def _kind(entry: os.DirEntry[str], follows_links: bool) -> int:
    try:
        if entry.is_file(follow_symlinks=follows_links):
            return ENTRY_FILE
        if entry.is_dir(follow_symlinks=follows_links):
            return ENTRY_DIRECTORY
        if not follows_links:
            return ENTRY_LINK if entry.is_symlink() else ENTRY_DEVICE
        entry.stat()
    except OSError:
        return ENTRY_FILE  # opening it will say what is wrong
    return ENTRY_DEVICE
