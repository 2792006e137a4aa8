"""Time `regexkit grep` beside ripgrep and GNU grep, and print a table in Markdown.

    python benchmarks/grep.py TEXT

TEXT is English in UTF-8, and is repeated to size in a scratch file. The `regexkit` that is timed
is the one installed beside this interpreter. Each time is that of a whole process, with its output
read from a pipe, and counts only if the output is the same as ripgrep's.
"""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path
from statistics import median

# Each pattern means the same in all three syntaxes.
ROWS = [
    ("literal", [], "Sherlock Holmes"),
    ("case-insensitive literal", ["-i"], "Sherlock Holmes"),
    ("alternation", [], "Sherlock|Watson|Irene Adler|Lestrade|Moriarty"),
    ("inner literal", [], r"\w+\s+Holmes\s+\w+"),
    ("class repeat", [], "[A-Za-z]{16,}"),
    ("many printed lines", ["-n"], "the"),
]
TREE_PATTERN = r"def [a-z_]+_cache\("

ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8"}


def commands(with_gnu: bool) -> dict[str, list[str]]:
    regexkit = shutil.which("regexkit", path=sysconfig.get_path("scripts"))
    ripgrep = shutil.which("rg")
    if not regexkit or not ripgrep:
        sys.exit("this needs regexkit installed for this interpreter, and rg on the path")
    found = {"regexkit": [regexkit, "grep"], "ripgrep": [ripgrep, "--no-config"]}
    if with_gnu and (grep := shutil.which("grep")):
        found["GNU grep"] = [grep, "-E"]
    return found


def seconds(command: list[str]) -> float:
    room = bytearray(1 << 16)
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, bufsize=0, env=ENVIRONMENT) as process:
        while process.stdout.readinto(room):
            pass
    return time.perf_counter() - start


def measure(row: dict[str, list[str]], runs: int, in_order: bool) -> tuple[int, dict[str, float]]:
    """The number of lines printed, and each tool's median time. The tools take turns."""
    outputs = {}
    for tool, command in row.items():
        output = subprocess.run(
            command, stdout=subprocess.PIPE, env=ENVIRONMENT, check=False
        ).stdout
        outputs[tool] = output if in_order else b"".join(sorted(output.splitlines(True)))
    for tool, output in outputs.items():
        if output != outputs["ripgrep"]:
            sys.exit(f"{tool} and ripgrep print different lines: {row[tool]}")
    times = {tool: [] for tool in row}
    for _ in range(runs):
        for tool, command in row.items():
            times[tool].append(seconds(command))
    return outputs["ripgrep"].count(b"\n"), {tool: median(each) for tool, each in times.items()}


def print_row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |", flush=True)


def report(name: str, shown: str, lines: int, times: dict[str, float]) -> dict[str, float]:
    ratios = {tool: each / times["ripgrep"] for tool, each in times.items() if tool != "ripgrep"}
    milliseconds = [f"{each * 1000:,.0f}" for each in times.values()]
    print_row(
        name, f"`{shown}`", f"{lines:,}", *milliseconds, *[f"{r:.2f}" for r in ratios.values()]
    )
    return ratios


def time_text(tools: dict[str, list[str]], text: bytes, megabytes: int, runs: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "text")
        with open(path, "wb") as file:
            for _ in range(max(1, round(megabytes * 1e6 / len(text)))):
                file.write(text)
            file.flush()
            os.fsync(file.fileno())  # or the disk would be busy during the first rows
        ratios = []
        for name, flags, pattern in ROWS:
            row = {tool: [*command, *flags, pattern, path] for tool, command in tools.items()}
            ratios.append(report(name, " ".join([*flags, pattern]), *measure(row, runs, True)))
    medians = [f"**{median(row[tool] for row in ratios):.2f}**" for tool in ratios[0]]
    print_row("**median**", *[""] * (2 + len(tools)), *medians)


def time_tree(tools: dict[str, list[str]], runs: int) -> None:
    # All three read every file, and print nothing from a binary one.
    flags = {"ripgrep": ["--no-ignore", "--hidden", "--glob=!site-packages"]}
    usual = ["-rI", "--exclude-dir=site-packages"]
    tree = sysconfig.get_path("stdlib")
    row = {
        tool: [*command, *flags.get(tool, usual), "-n", TREE_PATTERN, tree]
        for tool, command in tools.items()
    }
    report("standard library's tree", f"-rnI {TREE_PATTERN}", *measure(row, runs, False))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("text", type=Path, help="a file of English text")
    parser.add_argument("--megabytes", type=int, default=500)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--skip-gnu", action="store_true", help="GNU grep takes most of the time")
    arguments = parser.parse_args()
    tools = commands(not arguments.skip_gnu)
    for command in tools.values():
        version = subprocess.run(
            [*command, "--version"], capture_output=True, text=True, check=True
        )
        print(version.stdout.splitlines()[0], end="; ")
    print(f"Python {platform.python_version()}; {os.cpu_count()} cores; {arguments.megabytes} MB\n")
    ratios = [f"{tool} ÷ ripgrep" for tool in tools if tool != "ripgrep"]
    print_row("Search", "Arguments", "Lines", *[f"{tool} (ms)" for tool in tools], *ratios)
    print_row("---", "---", *["---:"] * (1 + len(tools) + len(ratios)))
    text = arguments.text.read_bytes().removesuffix(b"\n") + b"\n"
    time_text(tools, text, arguments.megabytes, arguments.runs)
    time_tree(tools, arguments.runs)


if __name__ == "__main__":
    main()
