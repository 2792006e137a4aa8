"""Real packages, each run whole in a fresh process, with `re` and under `regexkit.install()`."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

from speed import documents
from speed.processes import Finished, command, compare, python
from speed.tables import Table

SMALL, LARGE = 3_000, 240_000
_COLD_PAIRS, _WARM_PAIRS = 101, 7


@dataclass(frozen=True)
class Program:
    """`code` defines `work`, from the text of a document to the output."""

    name: str
    piece: documents.Piece
    code: str

    @contextmanager
    def input_file(self, size: int) -> Iterator[Path]:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "input")
            path.write_text(documents.document(self.piece, size), "utf-8")
            yield path


PROGRAMS = [
    Program(
        "Pygments",
        documents.python_source,
        """
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer
def work(text):
    return highlight(text, PythonLexer(), HtmlFormatter())
""",
    ),
    Program(
        "Markdown",
        documents.markdown,
        """
import markdown
def work(text):
    return markdown.markdown(text, extensions=["fenced_code", "tables"])
""",
    ),
    Program(
        "mistune",
        documents.markdown,
        """
import mistune
work = mistune.html
""",
    ),
    Program(
        "sqlparse",
        documents.sql,
        """
import sqlparse
def work(text):
    return sqlparse.format(text, keyword_case="upper", strip_comments=True)
""",
    ),
    Program(
        "Jinja2",
        documents.template,
        """
import jinja2
def work(text):
    return jinja2.Environment().from_string(text).render(title="a title", items=["a", "<b>", "c"])
""",
    ),
    Program(
        "packaging",
        documents.requirement,
        r"""
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
def work(text):
    lines = []
    for line in text.splitlines():
        wanted, version = line.split("\t")
        wanted = Requirement(wanted)
        lines.append(f"{canonicalize_name(wanted.name)} {wanted} {version in wanted.specifier}")
    return "\n".join(lines)
""",
    ),
]

_PROLOGUES = {"re": "", "regexkit": "import regexkit; regexkit.install()"}

RUN_ONCE = """
import sys
with open(sys.argv[1]) as file:
    text = file.read()
print(work(text))
"""

_RUN_FOR_EACH_LINE = """
import sys, time, zlib
with open(sys.argv[1]) as file:
    text = file.read()
for _ in sys.stdin:
    started = time.process_time()
    output = work(text)
    print(time.process_time() - started, zlib.crc32(output.encode()), flush=True)
"""


def _cold(program: Program) -> tuple[float, float]:
    """The whole process, from its start to its exit."""
    with program.input_file(SMALL) as path:
        return compare(
            lambda engine: python(_PROLOGUES[engine] + program.code + RUN_ONCE, path), _COLD_PAIRS
        )


def _warm(program: Program) -> tuple[float, float]:
    """One more pass over the input, in a process that has made one already."""
    with program.input_file(LARGE) as path, ExitStack() as stack:
        processes = {
            engine: stack.enter_context(
                subprocess.Popen(
                    command(prologue + program.code + _RUN_FOR_EACH_LINE, path),
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    text=True,
                )
            )
            for engine, prologue in _PROLOGUES.items()
        }

        def one_pass(engine: str) -> Finished:
            print(file=processes[engine].stdin, flush=True)
            seconds, checksum = processes[engine].stdout.readline().split()
            return Finished(checksum, float(seconds))

        return compare(one_pass, _WARM_PAIRS)


def _table(name: str, results: dict[str, tuple[float, float]]) -> Table:
    lines = [[program, 1000 * seconds, speedup] for program, (seconds, speedup) in results.items()]
    speedups = {program: speedup for program, (_, speedup) in results.items()}
    lines += [
        ["**median**", "", median(speedups.values())],
        ["geometric mean", "", geometric_mean(speedups.values())],
    ]
    return Table(name, ["Program", "With `re` (ms)", "Speedup"], lines, speedups)


def cold_table(programs: list[Program]) -> Table:
    return _table("cold programs", {program.name: _cold(program) for program in programs})


def warm_table(programs: list[Program]) -> Table:
    return _table("warm programs", {program.name: _warm(program) for program in programs})
