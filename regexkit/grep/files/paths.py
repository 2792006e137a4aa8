"""Open files and list directories, even where the path is longer than the system takes whole."""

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
