"""Where a repository's rules are, besides its `.gitignore` files."""

from __future__ import annotations

import os

from regexkit.grep.files.paths import read_if_there


def own_ignore_file(top: str) -> str:
    """The path of `info/exclude`. `top` is the repository's folder, with a slash or else empty.

    In a worktree or a submodule, `.git` is a file that names the real folder. A worktree's folder
    names another in turn, which all the worktrees share.
    """
    folder = top + ".git"
    if os.path.isfile(folder):
        folder = os.path.join(top, _first_line(folder).removeprefix("gitdir: "))
    return os.path.join(folder, _first_line(folder + "/commondir"), "info/exclude")


def global_ignore_file(top: str, own_file: str) -> str:
    """The path that `core.excludesFile` gives, or its default.

    The settings have includes, conditions and overrides, so git itself is asked for the value.
    Starting it takes longer than a small search, and is spared if no settings could name a file.
    """
    environment = os.environ
    home = os.path.expanduser("~")
    user_folder = environment.get("XDG_CONFIG_HOME") or home + "/.config"
    settings = [
        environment.get("GIT_CONFIG_SYSTEM", "/etc/gitconfig"),
        environment.get("GIT_CONFIG_GLOBAL", home + "/.gitconfig"),
        user_folder + "/git/config",
        own_file.removesuffix("info/exclude") + "config",
    ]
    text = b"".join([read_if_there(path) for path in settings if os.access(path, os.R_OK)]).lower()
    is_named = b"excludesfile" in text
    may_be_named = (
        b"[include" in text or b"worktreeconfig" in text or "GIT_CONFIG_COUNT" in environment
    )
    if is_named or may_be_named or "GIT_CONFIG_PARAMETERS" in environment:
        import subprocess

        command = ["git", "-C", top or ".", "config", "-z", "--path", "--get", "core.excludesFile"]
        try:
            answer = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).stdout
        except OSError:
            if is_named:
                raise OSError("cannot run git to learn core.excludesFile") from None
        else:
            if answer:
                return os.path.join(top, os.fsdecode(answer[:-1])) if answer[:-1] else os.devnull
    return user_folder + "/git/ignore"


def _first_line(path: str) -> str:
    return os.fsdecode(read_if_there(path).partition(b"\n")[0].removesuffix(b"\r"))
