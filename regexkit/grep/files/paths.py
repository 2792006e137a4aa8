"""Open files and list directories, even where the path is longer than the system takes whole."""

from __future__ import annotations

import errno
import os

_READING = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NOCTTY", 0)

# A long path is opened about so many characters at a time: a length that every system takes.
_STEP = 255

# What an entry of a directory is.
FILE, DIRECTORY, LINK, DEVICE = range(4)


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


def list_directory(path: str, follows_links: bool) -> tuple[tuple[int, int], list[tuple[str, int]]]:
    """The directory's device and inode, and the name and kind of each entry."""
    handle = open_path(path, os.O_DIRECTORY) if os.scandir in os.supports_fd else None
    try:
        status = os.stat(path if handle is None else handle)
        with os.scandir(path if handle is None else handle) as entries:
            kinds = [(entry.name, _kind(entry, follows_links)) for entry in entries]
    finally:
        if handle is not None:
            os.close(handle)
    return (status.st_dev, status.st_ino), kinds


def _kind(entry: os.DirEntry[str], follows_links: bool) -> int:
    try:
        if entry.is_file(follow_symlinks=follows_links):
            return FILE
        if entry.is_dir(follow_symlinks=follows_links):
            return DIRECTORY
        if not follows_links:
            return LINK if entry.is_symlink() else DEVICE
        entry.stat()
    except OSError:
        return FILE  # opening it will say what is wrong
    return DEVICE
