"""The whole programs' patterns: the time to compile and use each once, and the memory held."""

import pickle
import tempfile
from pathlib import Path
from typing import Any

from speed.documents import document, python_source
from speed.processes import Finished, compare, python
from speed.programs import RUN_ONCE, SMALL, Program
from speed.tables import Table

# A pattern, its flags, and the first call made on it: the method, its arguments and its keywords.
Use = tuple[str | bytes, int, str, tuple[Any, ...], dict[str, Any]]

_PAIRS = 7

_START_RECORDING = """
import pickle, re
first_calls, compile_plainly = {}, re._compile

class Recorder:
    def __init__(self, compiled):
        self.compiled = compiled

    def __getattr__(self, name):
        value = getattr(self.compiled, name)
        def record(*arguments, **keywords):
            key = self.compiled.pattern, int(self.compiled.flags & ~re.UNICODE)
            # A function that makes replacements cannot be stored.
            storable = tuple(key[0][:0] if callable(each) else each for each in arguments)
            first_calls.setdefault(key, (*key, name, storable, keywords))
            return value(*arguments, **keywords)
        return record if callable(value) else value

def compile_recorder(pattern, flags):
    return pattern if isinstance(pattern, Recorder) else Recorder(compile_plainly(pattern, flags))
re._compile = compile_recorder
"""

_FINISH_RECORDING = """
with open(sys.argv[2], "wb") as file:
    pickle.dump(list(first_calls.values()), file)
"""

# Each measurement has a process of its own, so that no cache has seen the patterns.
_PREPARE = r"""
import gc, pickle, sys, time, tracemalloc
engine = __import__(sys.argv[1])
with open(sys.argv[2], "rb") as file:
    uses = pickle.load(file)
# What a process loads only once is not the patterns' cost. The cold programs pay for it.
engine.search(r"(?i)(\w+)\s\d|[bж]", "a 1").groups()
engine.findall(r"(\w+)\s(\d)", "enough work to load the optimizer 1 " * 20_000)
engine.sub("(c)", r"\1", "c")

def use_each():
    for source, flags, method, arguments, keywords in uses:
        compiled = engine.compile(source, flags)
        result = getattr(compiled, method)(*arguments, **keywords)
        if method == "finditer":
            result = next(result, None)
        yield compiled, result.groups() if hasattr(result, "groups") else result
"""

_TIME = """
started = time.process_time()
results = list(use_each())
print(time.process_time() - started)
print([result for _, result in results if isinstance(result, str | bytes | list | tuple | None)])
"""

_MEMORY = """
def print_memory():
    gc.collect()
    print(tracemalloc.get_traced_memory()[0])

tracemalloc.start()
patterns = [compiled for compiled, _ in use_each()]
print_memory()
for compiled in patterns:
    compiled.search(sys.argv[3] if isinstance(compiled.pattern, str) else sys.argv[3].encode())
print_memory()
"""


_LEXERS = "bash c cpp css go html java javascript json php python ruby rust sql typescript yaml"

_RECORD_LEXERS = f"""
import pickle, re, sys
from pygments.lexers import get_lexer_by_name
uses, compile_plainly = {{}}, re._compile
def compile_and_record(pattern, flags):
    uses[pattern, flags] = pattern, int(flags), "match", (sys.argv[2],), {{}}
    return compile_plainly(pattern, flags)
re._compile = compile_and_record
for name in {_LEXERS.split()}:
    get_lexer_by_name(name)
with open(sys.argv[1], "wb") as file:
    pickle.dump(list(uses.values()), file)
"""


def _rules_of_lexers(text: str) -> list[Use]:
    """Every pattern that some of Pygments' lexers compile, each to be matched on the text."""
    with tempfile.TemporaryDirectory() as folder:
        uses = Path(folder, "uses")
        python(_RECORD_LEXERS, uses, text)
        return pickle.loads(uses.read_bytes())


def record(program: Program) -> list[Use]:
    """The patterns that the program uses on its small input, the standard library's among them."""
    with program.input_file(SMALL) as path:
        uses = path.with_name("uses")
        python(_START_RECORDING + program.code + RUN_ONCE + _FINISH_RECORDING, path, uses)
        return pickle.loads(uses.read_bytes())


def _figures(uses: list[Use], text: str) -> list[object]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "uses")
        path.write_bytes(pickle.dumps(uses))

        def timed(engine: str) -> Finished:
            seconds, results = python(_PREPARE + _TIME, engine, path).output.split("\n", 1)
            return Finished(results, float(seconds))

        def memory(engine: str) -> list[int]:
            return [*map(int, python(_PREPARE + _MEMORY, engine, path, text).output.split())]

        _, speedup = compare(timed, _PAIRS)
        theirs, ours = memory("re"), memory("regexkit")
    return [
        len(uses),
        speedup,
        theirs[0] / len(uses) / 1000,
        ours[0] / theirs[0],
        ours[1] / theirs[1],
    ]


def table(programs: list[Program]) -> Table:
    uses = {program.name: record(program) for program in programs}
    texts = {program.name: document(program.piece, SMALL) for program in programs}
    lines = [[name, *_figures(uses[name], texts[name])] for name in uses]
    if len(programs) > 1:
        together = {use[:2]: use for each in uses.values() for use in each}
        lines.append(["**all together**", *_figures([*together.values()], texts[programs[0].name])])
        code = document(python_source, SMALL)
        name = f"the rules of {len(_LEXERS.split())} lexers"
        lines.append([name, *_figures(_rules_of_lexers(code), code)])
    columns = [
        "Speedup of first use",
        "`re` holds (KB each)",
        "Memory ÷ `re`'s",
        "The same after a search",
    ]
    speedups = {name: speedup for name, _, speedup, *_ in lines if name in uses}
    return Table("first use of patterns", ["Program", "Patterns", *columns], lines, speedups)
