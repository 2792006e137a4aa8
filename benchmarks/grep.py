"""Time `regexkit grep` beside ripgrep and GNU grep, and print tables in Markdown.

    benchmarks/run grep TEXT

TEXT is English in UTF-8, and is repeated to size in a scratch file. The tree is made of copies of
Python's standard library, the site-packages is a real one, and the lists are generated. The
`regexkit` that is timed is the one installed beside this interpreter. Each time is that of a whole
process, with its output read from a pipe, and counts only if the output is the same as the peer's.
"""

import argparse
import os
import platform
import random
import shutil
import string
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median
from typing import IO

# Each pattern means the same in all three syntaxes.
FILE_ROWS = [
    ("literal", [], "Sherlock Holmes"),
    ("case-insensitive literal", ["-i"], "Sherlock Holmes"),
    ("alternation", [], "Sherlock|Watson|Irene Adler|Lestrade|Moriarty"),
    ("inner literal", [], r"\w+\s+Holmes\s+\w+"),
    ("class repeat", [], "[A-Za-z]{16,}"),
    ("many printed lines", ["-n"], "the"),
]
TREE_ROWS = [
    ("rare literal", ["-n"], "getrefcount"),
    ("pattern", ["-n"], r"def [a-z_]+_cache\("),
    ("lines from most files", ["-n"], "import"),
    ("names of files", ["-li"], "todo|fixme"),
]
# The first pattern, the flag, and the second: rare and common words in each order.
CONDITION_ROWS = [
    ("Holmes", "--and", "the"),
    ("the", "--and", "Holmes"),
    ("you", "--and", "the"),
    ("Holmes", "--not", "Sherlock"),
    ("you", "--not", "the"),
]
TREE_FILES = 15_000

# Our flags, and ripgrep's.
EVERY_FILE = [], ["--no-ignore"]
UNIGNORED_FILES = ["--gitignore"], ["--glob=!.git"]

# Rules of the usual kinds, for the top of the tree and for each copy in it.
TOP_RULES = """
__pycache__/ *.py[cod] *.so *.o *.a *.log *.tmp *.bak *.swp *~ .#* .DS_Store *.egg *.egg-info/
/build/ /dist/ /env/ .venv/ .env .env.* .tox/ .cache/ .coverage .coverage.* htmlcov/ .mypy_cache/
.pytest_cache/ .idea/ .vscode/* !.vscode/settings.json docs/_build/ **/generated/** node_modules/
*.whl *.zip *.tar.gz MANIFEST tags TAGS core.[0-9]* *.orig *.rej
"""
NESTED_RULES = "/config-*/ *.decTest !abs.decTest test/**/*.pem"

ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8"}

Commands = dict[str, list[str]]


def find_tools(with_gnu: bool) -> Commands:
    regexkit = shutil.which("regexkit", path=sysconfig.get_path("scripts"))
    ripgrep = shutil.which("rg")
    if not regexkit or not ripgrep:
        sys.exit("this needs regexkit installed for this interpreter, and rg on the path")
    found = {"regexkit": [regexkit, "grep"], "ripgrep": [ripgrep, "--no-config"]}
    if with_gnu and (grep := shutil.which("grep")):
        found["GNU grep"] = [grep]
    return found


@contextmanager
def output_of(pipeline: Sequence[list[str]]) -> Iterator[IO[bytes]]:
    with ExitStack() as stack:
        pipe = None
        for command in pipeline:
            streams = {"stdin": pipe, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
            process = subprocess.Popen(command, **streams, bufsize=0, env=ENVIRONMENT)
            pipe = stack.enter_context(process).stdout
        yield pipe


def seconds(*pipeline: list[str]) -> float:
    room = bytearray(1 << 16)
    start = time.perf_counter()
    with output_of(pipeline) as pipe:
        while pipe.readinto(room):
            pass
    return time.perf_counter() - start


def print_row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |", flush=True)


class Table:
    """Rows of times, each with regexkit's ratio to one peer."""

    def __init__(self, title: str, peer: str, runs: int, in_order: bool = True) -> None:
        self.peer, self.runs, self.in_order = peer, runs, in_order
        self.ratios: list[float] = []
        print()
        print_row(title, "Arguments", "Lines", "regexkit (ms)", f"{peer} (ms)", "Ratio")
        print_row("---", "---", *["---:"] * 4)

    def add(self, name: str, shown: list[str], ours: list[str], *theirs: list[str]) -> None:
        """Several commands of the peer's are joined by pipes."""
        outputs = []
        for pipeline in [ours], theirs:
            with output_of(pipeline) as pipe:
                outputs.append(pipe.read())
        lines = outputs[0].count(b"\n")
        if not self.in_order:
            outputs = [sorted(output.splitlines()) for output in outputs]
        if outputs[0] != outputs[1] or not lines:
            sys.exit(f"{self.peer} prints other lines, or there are none: {ours}")
        turns = [(seconds(ours), seconds(*theirs)) for _ in range(self.runs)]
        times = [median(column) for column in zip(*turns, strict=True)]
        self.ratios.append(times[0] / times[1])
        milliseconds = [f"{each * 1000:,.0f}" for each in times]
        print_row(
            name, f"`{' '.join(shown)}`", f"{lines:,}", *milliseconds, f"{self.ratios[-1]:.2f}"
        )

    def finish(self) -> None:
        print_row("**median**", *[""] * 4, f"**{median(self.ratios):.2f}**")


def make_file(folder: Path, arguments: argparse.Namespace) -> Path:
    text, path = arguments.text.read_bytes().removesuffix(b"\n") + b"\n", folder / "text"
    with path.open("wb") as file:
        file.writelines([text] * max(1, round(arguments.megabytes * 1e6 / len(text))))
        file.flush()
        os.fsync(file.fileno())  # or the disk would be busy during the first rows
    return path


def time_file(tools: Commands, folder: Path, arguments: argparse.Namespace) -> None:
    path = make_file(folder, arguments)
    table = Table(f"A file of {arguments.megabytes} MB", "ripgrep", arguments.runs)
    for name, flags, pattern in FILE_ROWS:
        shown = [*flags, pattern]
        table.add(
            name, shown, *[[*tools[tool], *shown, str(path)] for tool in ("regexkit", "ripgrep")]
        )
    table.finish()


def time_conditions(tools: Commands, folder: Path, arguments: argparse.Namespace) -> None:
    path, ripgrep = str(make_file(folder, arguments)), tools["ripgrep"]
    table = Table(f"Two patterns on {arguments.megabytes} MB", "two ripgreps", arguments.runs)
    for first, flag, second in CONDITION_ROWS:
        shown, inverts = [first, flag, second], ["-v"] * (flag == "--not")
        pipeline = [*ripgrep, first, path], [*ripgrep, *inverts, second]
        table.add(flag[2:], shown, [*tools["regexkit"], *shown, path], *pipeline)
    table.finish()


def make_tree(tree: Path) -> None:
    (tree / ".git").mkdir(parents=True)
    (tree / ".gitignore").write_text("\n".join(TOP_RULES.split()))
    left_out = shutil.ignore_patterns("site-packages", "__pycache__", "*.a", "*.so")
    copies = 0
    while sum(1 for _ in tree.rglob("*.py")) < TREE_FILES:
        copy = tree / f"copy{(copies := copies + 1)}"
        shutil.copytree(sysconfig.get_path("stdlib"), copy, ignore=left_out)
        (copy / ".gitignore").write_text("\n".join(NESTED_RULES.split()))
    os.sync()


def time_tree(tools: Commands, folder: Path, arguments: argparse.Namespace) -> None:
    tree = arguments.tree or folder / "tree"
    if not arguments.tree:
        make_tree(tree)
    time_folder(tools, "A tree", tree, [EVERY_FILE, UNIGNORED_FILES], arguments.runs)


def time_packages(tools: Commands, folder: Path, arguments: argparse.Namespace) -> None:
    time_folder(tools, "A site-packages", arguments.packages, [EVERY_FILE], arguments.runs)


def time_folder(
    tools: Commands, title: str, tree: Path, filters: list[tuple[list[str], list[str]]], runs: int
) -> None:
    files = sum(len(names) for _, _, names in os.walk(tree))
    table = Table(f"{title} of {files:,} files", "ripgrep", 2 * runs + 1, in_order=False)
    # Both read hidden files, and pass over binary ones.
    for ours, theirs in filters:
        for name, flags, pattern in TREE_ROWS:
            search = [*flags, pattern, str(tree)]
            table.add(
                name,
                ["-rI", *ours, *search[:-1]],
                [*tools["regexkit"], "-rI", *ours, *search],
                [*tools["ripgrep"], "--hidden", *theirs, *search],
            )
    table.finish()


def time_lists(tools: Commands, folder: Path, arguments: argparse.Namespace) -> None:
    chance = random.Random(0)

    def word() -> str:
        return "".join(chance.choices(string.ascii_lowercase, k=chance.randint(6, 14)))

    domains = [f"{word()}.{chance.choice(['com', 'net', 'org', 'io'])}" for _ in range(80_000)]
    escaped = [domain.replace(".", r"\.") for domain in domains]
    names = [f"user{number:07}" for number in range(1_000_000)]
    words = [word() for _ in range(100_000)]
    log = folder / "log"
    found = [*domains[:100], *words[:100], *names[:100], *[word() + ".com" for _ in range(20_000)]]
    log.write_text("".join(f"GET http://{each}/index.html 200\n" for each in found))
    table = Table("A list of patterns", "GNU grep", min(arguments.runs, 3))
    for name, flag, patterns in [
        ("50,000 domains, dots escaped", "-f", escaped[:50_000]),
        ("80,000 domains, dots escaped", "-f", escaped),
        ("100,000 random words", "-Ff", words),
        ("1,000,000 numbered names", "-Ff", names),
    ]:
        (folder / "list").write_text("\n".join(patterns))
        search = [flag, str(folder / "list"), str(log)]
        table.add(name, [flag, "list"], tools["regexkit"] + search, tools["GNU grep"] + search)


PARTS = {
    "file": time_file,
    "conditions": time_conditions,
    "tree": time_tree,
    "packages": time_packages,
    "lists": time_lists,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("text", type=Path, help="a file of English text")
    parser.add_argument("--megabytes", type=int, default=500)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--tree", type=Path, help="search this folder instead")
    parser.add_argument(
        "--packages",
        type=Path,
        default=Path(sysconfig.get_path("purelib")),
        help="a site-packages to search (default: this interpreter's)",
    )
    parser.add_argument("--only", choices=PARTS, action="append")
    parser.add_argument("--skip-gnu", action="store_true", help="leave out the lists")
    arguments = parser.parse_args()
    tools = find_tools(not arguments.skip_gnu)
    for command in tools.values():
        version = subprocess.run(
            [*command, "--version"], capture_output=True, text=True, check=True
        )
        print(version.stdout.splitlines()[0], end="; ")
    print(f"Python {platform.python_version()}; {os.cpu_count()} cores")
    for part in arguments.only or PARTS:
        if part != "lists" or "GNU grep" in tools:
            with tempfile.TemporaryDirectory() as folder:
                PARTS[part](tools, Path(folder), arguments)


if __name__ == "__main__":
    main()
