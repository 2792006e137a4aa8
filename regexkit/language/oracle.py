"""Ask `re.fullmatch` for a second opinion, in a process that can be ended.

`re` may backtrack for years, and only the main thread of a POSIX process could interrupt it here.
"""

from __future__ import annotations

import locale
import marshal
import subprocess
from collections.abc import Sequence

from regexkit.child_python import run_python

# A pattern and its flags.
Spelling = tuple[str | bytes, int]

# Time for `re` to compile and answer. It compiles about 100,000 characters in a second.
_SECONDS = 3.0
_SECONDS_PER_PATTERN_CHARACTER = 2e-5

_PROGRAM = """
import marshal, os, re, sys
locale_name, patterns, texts = marshal.loads(sys.stdin.buffer.read())
if locale_name:
    import locale
    locale.setlocale(locale.LC_CTYPE, locale_name)
sys.setrecursionlimit(20_000)

def compile_first(spellings):
    for pattern, flags in spellings[:-1]:
        try:
            return re.compile(pattern, flags)
        except re.error:
            pass
    return re.compile(*spellings[-1])

compiled = [compile_first(spellings) for spellings in patterns]
for text in texts:
    os.write(1, bytes([48 + (pattern.fullmatch(text) is not None) for pattern in compiled]))
"""


def verdicts(
    patterns: Sequence[Sequence[Spelling]], texts: Sequence[str | bytes]
) -> list[list[bool]]:
    """For each text in turn, until time runs out, whether each pattern fully matches it.

    A pattern is given in one or more spellings, of which the first that `re` accepts is used.
    """
    uses_bytes = isinstance(patterns[0][0][0], bytes)
    locale_name = locale.setlocale(locale.LC_CTYPE) if uses_bytes else ""
    request = marshal.dumps((locale_name, [list(p) for p in patterns], list(texts)))
    size = sum([len(spellings[0][0]) for spellings in patterns])
    try:
        finished = run_python(_PROGRAM, request, _SECONDS + _SECONDS_PER_PATTERN_CHARACTER * size)
    except subprocess.TimeoutExpired as expired:
        answer = expired.stdout or b""
    else:
        answer = finished.stdout
        if finished.returncode:
            last_words = finished.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise ChildProcessError(f"the check under re.fullmatch failed to run: {last_words}")
    width = len(patterns)
    return [[bit == 49 for bit in answer[at : at + width]] for at in range(0, len(answer), width)]
