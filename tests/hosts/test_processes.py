"""Odd hosts: the end of a process, forks, subinterpreters, zip files and frozen programs."""

import importlib.util
import os
import subprocess
import zipfile

import pytest

import regexkit
from tests.hosts.processes import PACKAGE, output_of, python

# Enough words for the native engine to call its optimizer.
LONG = 300_000 if regexkit.BACKEND == "native" else 1

# Each line is the first of its kind in the process.
FIRST_USES = r"""
def first_uses():
    print(match.group(1), pattern.sub(r"<\1>", "ab"), pattern.search("é b").span())
    print(regexkit.search(r"(\w+)@", "x É@", regexkit.I)[1], regexkit.findall(rb"(?L)\w", b"a"))
    print(regexkit.findall(r"\N{DIGIT ONE}\p{Han}\X", "1中e", regexkit.PERL))
    print(regexkit.PatternSet(["ab"]).matching("ab"))
    try:
        regexkit.compile("(")
    except regexkit.error as problem:
        print(problem.msg)
    try:
        regexkit.compile("(" * 5000 + ")" * 5000)
    except regexkit.LimitError:
        print("refused")

import regexkit
pattern = regexkit.compile("(b+)")
match = pattern.search("abb")
"""
PRINTED = """\
bb a<b> (2, 3)
É [b'a']
['1中e']
[0]
missing ), unterminated subpattern
refused
"""


def test_del_at_exit():
    code = f"""{FIRST_USES}
class Last:
    def __del__(self):
        first_uses()
last = Last()
"""
    assert output_of(code) == PRINTED


@pytest.mark.parametrize("owner", ["os", "sys"])
def test_del_after_the_modules_are_emptied(owner):
    """Python empties `os` after the modules that came later, and `sys` last of all. By then the
    functions of `re` fail, but its compiled patterns work."""
    code = rf"""
import os, regexkit, sys
from os import write
pattern = regexkit.compile(r"(\w+)@(\w+)")
text = "to " * {LONG} + "ann@host"
class Last:
    def __del__(self):
        write(1, pattern.search(text)[2].encode())
{owner}.last = Last()
sys.keeps_alive = os
"""
    assert output_of(code) == "host"


def test_every_stage_works_after_the_modules_are_emptied():
    """A module that is still referred to gets emptied. So a match's modules import names from each
    other, never whole modules, and this holds the rest of the package to that too."""
    code = rf"""
import os, pkgutil, regexkit, sys
from os import write
for found in pkgutil.walk_packages(regexkit.__path__, "regexkit."):
    try:
        if not found.name.endswith("__main__"):
            __import__(found.name)
    except ModuleNotFoundError as error:
        assert error.name == "nanoarrow"  # which is an extra
sources = r"(\w+)@(ab|ac|ad)\b$", r"(?i)(?=(a*)*n)(\w)\w*\2", r"(?:\d{{2000}}|)(n+|.z)@(?<!x@)"
text = "to " * {LONG} + "ann@ab"
def search_all(patterns, text=text):
    return repr([(each.search(text).regs, each.sub(r"\1\n", text)[-9:]) for each in patterns])
fresh = [regexkit.compile(source) for source in sources]
regexkit.purge()
optimized = [regexkit.compile(source) for source in sources]
for each in optimized:
    each.search(text)
regexkit.purge()
expected = search_all(map(regexkit.compile, sources))
class Last:
    def __del__(self):
        write(1, repr([search_all(fresh) == expected, search_all(optimized) == expected]).encode())
os.last = Last()
sys.keeps_alive = os
"""
    assert output_of(code) == "[True, True]"


def test_a_later_exit_handler_imports_the_same_package():
    code = """
import atexit
@atexit.register
def last():
    import regexkit as again, regexkit.limits as limits
    print(again is regexkit, limits is regexkit.limits)
import regexkit
"""
    assert output_of(code) == "True True\n"


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_fork_lets_a_late_import_finish():
    code = """
import os, signal, sys, threading, time, warnings, regexkit
warnings.simplefilter("ignore", DeprecationWarning)
inside = threading.Event()
def linger(frame, event, _):
    if frame.f_code.co_filename.endswith("pattern_set.py") and not inside.is_set():
        inside.set()
        time.sleep(0.2)
threading.setprofile(linger)
threading.Thread(target=lambda: regexkit.PatternSet).start()
inside.wait()
if not (child := os.fork()):
    signal.alarm(10)
    os._exit(regexkit.PatternSet(["a"]).matching("a")[0])
print(os.waitpid(child, 0)[1])
"""
    assert output_of(code) == "0\n"


def test_the_extension_raises_limit_error_at_exit():
    code = r"""
import regexkit, regexkit.limits
regexkit.limits.BASE_STEPS = 1000
class Last:
    def __del__(self):
        try:
            regexkit.match(r"(a+)+\1b", "a" * 40 + "cb")
        except regexkit.LimitError:
            print("refused")
last = Last()
"""
    assert output_of(code) == "refused\n"


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_fork_while_another_thread_builds_a_pattern():
    """The thread stops for a fork in each file that it enters, those that it is importing too."""
    code = (
        f"repeats = {LONG // 10 + 1}"
        + r"""
import os, signal, sys, threading, warnings, regexkit
warnings.simplefilter("ignore", DeprecationWarning)
def use(number):
    pattern = rf"(\w+?)@(x|yz|\p{{Han}}){{1,{number}}}\b"
    return regexkit.sub(pattern, r"\2", "a b@yz " * repeats, flags=regexkit.I) == "a yz " * repeats

stopped, forked = threading.Semaphore(0), threading.Semaphore(0)
seen = {None}
def stop_once_in_each_file(frame, event, _):
    # Not in an import hook, such as an editable install's: a fork waits for those.
    file = frame.f_code.co_filename
    if event == "call" and file not in seen and file.startswith(regexkit.__path__[0] + os.sep):
        seen.add(file)
        stopped.release()
        forked.acquire()

def build():
    sys.setprofile(stop_once_in_each_file)
    use(2)
    sys.setprofile(None)
    seen.clear()
    stopped.release()

threading.Thread(target=build, daemon=True).start()
statuses = []
while stopped.acquire() and seen:
    if not (child := os.fork()):
        signal.alarm(10)
        os._exit(not (use(2) and use(3)))
    statuses.append(os.waitpid(child, 0)[1])
    assert not statuses[-1], seen
    forked.release()
print(len(statuses) > 10)
"""
    )
    assert output_of(code) == "True\n"


def test_a_subinterpreter_has_its_own_types():
    names = [n for n in ("_interpreters", "_xxsubinterpreters") if importlib.util.find_spec(n)]
    if not names:
        pytest.skip("this Python has no subinterpreters")
    code = f"""
import {names[0]} as interpreters
use = '''
import re, regexkit
pattern = regexkit.compile("(a)")
assert type(pattern) is regexkit.Pattern and isinstance(pattern, re.Pattern)
assert type(next(pattern.finditer("a"))) is regexkit.Match
print(regexkit.BACKEND, pattern.match("a").expand("<\\\\\\\\1>"), pattern.flags, flush=True)
'''
exec(use)
methods = dict(vars(regexkit.Pattern))
for _ in range(2):
    other = interpreters.create()
    interpreters.run_string(other, use)
    interpreters.destroy(other)
    exec(use)
assert vars(regexkit.Pattern) == methods
"""
    assert output_of(code) == f"{regexkit.BACKEND} <a> 32\n" * 5


def test_from_a_zip_file(tmp_path):
    """Python cannot load an extension from a zip file, so this is the Python engine."""
    with zipfile.PyZipFile(tmp_path / "library.zip", "w") as archive:
        for path in PACKAGE.rglob("*.py"):
            archive.write(path, path.relative_to(PACKAGE.parent))
    code = f"{FIRST_USES}first_uses(); print('.zip' in regexkit.__file__)"
    finished = python("-S", "-c", code, cwd=tmp_path, PYTHONPATH="library.zip", REGEXKIT_BACKEND="")
    assert (finished.stdout, finished.stderr) == (PRINTED + "True\n", "")


@pytest.mark.skipif("REGEXKIT_TEST_PYINSTALLER" not in os.environ, reason="slow: left to CI")
def test_under_pyinstaller(tmp_path):
    ending = """
first_uses()
regexkit.install()
import warnings
with warnings.catch_warnings(record=True) as caught:
    trip = regexkit.roundtrip("a|b")  # which must not start this program again
print(regexkit.BACKEND, trip.equivalent and not trip.strings_checked and len(caught) == 1)
"""
    (tmp_path / "program.py").write_text(FIRST_USES + ending, "utf-8")
    built = python("-m", "PyInstaller", "--paths", PACKAGE.parent, "program.py", cwd=tmp_path)
    assert built.returncode == 0, built.stderr
    for back_end in {regexkit.BACKEND, "python"}:
        finished = subprocess.run(
            [tmp_path / "dist/program/program"],
            env=os.environ | {"REGEXKIT_BACKEND": back_end},
            capture_output=True,
            text=True,
        )
        assert (finished.stdout, finished.stderr) == (f"{PRINTED}{back_end} True\n", "")
