"""--gitignore keeps the files that git keeps."""

import os
import random
import shutil
import subprocess
import sys

import pytest

from tests.grep.running import grep, posix_only

pytestmark = posix_only
needs_git = pytest.mark.skipif(not shutil.which("git"), reason="needs git")

NAMES = [
    "a",
    "b",
    "ab",
    "a.c",
    "b.c",
    ".c",
    "d",
    "a b",
    "a ",
    "#a",
    "!a",
    "[a]",
    "a*",
    "a\\",
    "-",
    "A",
]
NAMES += ["]", "é", "a\r", "a\nb"] + ["\udce9"] * (sys.platform == "linux")
PIECES = [
    *[
        "*",
        "*",
        "*",
        "?",
        "??",
        "a",
        "b",
        ".c",
        "*.c",
        "d",
        "é",
        " ",
        "\\ ",
        "\\*",
        "\\a",
        "\\\\",
        "\\",
    ],
    *[
        "[ab]",
        "[!a]",
        "[^a]",
        "[a-c]",
        "[b-a]",
        "[]a]",
        "[a-]",
        "[\\]]",
        "[a\\-c]",
        "[+-\\]]",
        "[",
        "[/]",
    ],
    *[
        "[[:space:]]",
        "[[:upper:]]",
        "[![:alpha:]]",
        "[[:punct:]-a]",
        "[[:nope:]]",
        "[[:a]",
        "[é]",
        "\\[",
    ],
    *["\\#", "\\!", "#", "!", "\f", "\x85"],
]


def git(*arguments):
    return subprocess.run(["git", *arguments], capture_output=True, check=True).stdout


def kept_by_git(folder):
    return sorted(git("-C", folder, "ls-files", "-zo", "--exclude-standard").split(b"\0")[:-1])


def kept(folder):
    status, out, err = grep("-rlZU", "--gitignore", "", folder)
    assert status < 2 and err == b""
    return sorted(name[len(os.fsencode(folder)) + 1 :] for name in out.split(b"\0")[:-1])


def random_component(chance):
    if chance.random() < 0.6:
        return chance.choice([*NAMES[:7], "*", "**", "**", "***", chance.choice(NAMES)])
    glob = "".join(chance.choices(PIECES, k=chance.choice([1, 1, 2, 2, 3])))
    return glob.replace("**", "*?")  # versions of git differ on `a**/b`


def random_rules(chance):
    lines = []
    for _ in range(chance.randint(1, 6)):
        glob = "/".join(random_component(chance) for _ in range(chance.choice([1, 1, 1, 2, 2, 3])))
        start = chance.choice(["", "", "!"]) + chance.choice(["", "", "", "/"])
        end = chance.choice(["", "", "", "/"]) + chance.choice(["", "", "", "", "  ", "\t"])
        lines.append(
            start + glob + end + chance.choice(["\n"] * 6 + ["\r\n", "\r\n", "\r", "\r\r\n"])
        )
    text = chance.choice(["", "", "", "\ufeff"]) + "".join(lines)
    return os.fsencode(text.removesuffix(chance.choice(["", "\n"])))


def random_tree(chance, write, folder, depth):
    """Returns its folders."""
    folders = [folder]
    for name in (
        sorted({*chance.sample(NAMES[:7], 4), *chance.sample(NAMES, 4)}) if depth else NAMES[:5]
    ):
        if depth and chance.random() < 0.3:
            folders += random_tree(chance, write, f"{folder}/{name}", depth - 1)
        else:
            write(f"{folder}/{name}", "x\n")
    return folders


@needs_git
@pytest.mark.parametrize("seed", range(3))
def test_random_rules_in_random_trees(write, seed):
    chance = random.Random(seed)
    folders = random_tree(chance, write, "repo", 3)
    git("init", "-q", "repo")
    outcomes = set()
    for _ in range(int(os.environ.get("REGEXKIT_GREP_CASES", 100)) // 4):
        places = [
            f"{folder}/.gitignore" for folder in sorted({"repo", *chance.choices(folders, k=4)})
        ]
        places += chance.sample(["repo/.git/info/exclude", "settings/git/ignore"], 1)
        rules = {place: random_rules(chance) for place in places}
        for place, content in rules.items():
            write(place, content)
        expected = kept_by_git("repo")
        assert kept("repo") == expected, rules
        outcomes.add(len(expected))
        for place in places:
            os.remove(place)
    assert len(outcomes) > 5


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ("*\n!*/\n!*.c", "src/a.c src/sub/b.c"),
        ("d/**\n!d/keep\nsrc", "d/keep"),
        ("src/**/\nd", "src/a.c"),
        ("*[[:space:]]*\nsrc", "d/keep"),
        ("s**/b.c\nd", "src/a.c"),
    ],
)
def test_usual_rules(write, rules, expected):
    for name in "src/a.c", "src/sub/b.c", "d/keep", "d/a b":
        write(f"repo/{name}", "x")
    write("repo/.git/info/exclude", rules)
    assert kept("repo") == expected.encode().split()


def test_a_glob_that_hangs_a_backtracker(write):
    glob, name = "*a" * 10 + "*[b]", "a" * 60
    write(f"repo/{name}", "x")
    write(f"repo/{name}b", "x")
    assert grep("-rl", f"--exclude={glob}", "x", "repo").out == f"repo/{name}\n".encode()
    write("repo/.git/info/exclude", glob)
    assert kept("repo") == [name.encode()]


def test_nested_repositories_and_starting_points(write, monkeypatch):
    write("repo/.git/info/exclude", "*.mine\n")
    write("repo/.gitignore", "\ufeff*.log\r\nbuild/\n/top\nsrc/made\n!\n[z-a]\n")
    write("repo/src/.gitignore", "!kept.log\n")
    write("repo/inner/.git", "gitdir: elsewhere\n")
    kept = ["a", "inner/own.log", "src/build", "src/kept.log", "src/top"]
    for name in (
        *kept,
        ".git/config",
        "a.log",
        "build/a",
        "top",
        "src/b.log",
        "src/made",
        "src/x.mine",
    ):
        write(f"repo/{name}", "cat\n")

    def found(*operands):
        status, out, err = grep("-rl", "--gitignore", "cat", *operands)
        assert (status, err) == (0, b"")
        return sorted(out.decode().split())

    assert found("repo") == [f"repo/{name}" for name in kept]
    assert found("repo/a.log") == ["repo/a.log"]
    monkeypatch.chdir("repo/src")
    assert found() == ["build", "kept.log", "top"]


@needs_git
def test_a_worktree_has_the_rules_of_its_repository(write):
    git("init", "-q", "repo")
    git(
        "-C",
        "repo",
        "-c",
        "user.name=a",
        "-c",
        "user.email=a@example.com",
        "commit",
        "--allow-empty",
        "-mm",
    )
    git("-C", "repo", "worktree", "add", "../tree")
    write("repo/.git/info/exclude", "*.log\n/sub/b\n")
    for name in "a", "a.log", "sub/b", "sub/c":
        write(f"tree/{name}", "x")
    assert kept("tree") == kept_by_git("tree") == [b"a", b"sub/c"]
    assert kept("tree/sub") == [b"c"]


@needs_git
def test_the_global_file_is_the_one_that_git_would_read(write, tmp_path, monkeypatch):
    git("init", "-q", "repo")
    for name in "abc":
        write(f"repo/{name}", "x")
        write(f"{name}.rules", name)
    monkeypatch.setenv("HOME", str(tmp_path))
    write("settings/git/ignore", "a")
    assert kept("repo") == kept_by_git("repo") == [b"b", b"c"]
    write("settings/git/config", "[include]\npath = more\n")
    write("settings/git/more", '[Core]\nExcludesFile = "~/b.rules" # mine\n')
    assert kept("repo") == kept_by_git("repo") == [b"a", b"c"]
    git("-C", "repo", "config", "core.excludesFile", "../c.rules")
    assert kept("repo") == kept_by_git("repo") == [b"a", b"b"]
    write("repo/.git/info/exclude", "a")
    monkeypatch.setenv("PATH", "")
    status, out, err = grep("-rl", "--gitignore", "x", "repo")
    assert (status, sorted(out.split())) == (2, [b"repo/b", b"repo/c"]) and b"cannot run git" in err


@needs_git
def test_a_link_or_a_folder_named_gitignore_has_no_rules(write):
    git("init", "-q", "repo")
    write("repo/one/.gitignore/a", "a")
    write("repo/a", "a")
    os.symlink("a", "repo/.gitignore")
    assert kept("repo") == [b"a", b"one/.gitignore/a"] == kept_by_git("repo")[1:]
