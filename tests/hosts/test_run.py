"""`regexkit run` runs a program as `python` does."""

import multiprocessing
import py_compile
import zipfile

import pytest

from tests.hosts.processes import python

PROGRAM = """
import atexit, pickle, re, sys
class Local: pass
pickle.loads(pickle.dumps(Local()))
print(sys.argv, sys.path, __name__, __file__, __package__, __spec__ and __spec__.name)
print(sorted(globals()), type(__loader__), type(__builtins__))
atexit.register(lambda: print(Local, re.search("b", "ab")))
exec(sys.argv[-1])
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("programs")
    (folder / "package").mkdir()
    for name in "script.py", "package/__main__.py":
        (folder / name).write_text(PROGRAM)
    (folder / "wrong.py").write_text("def (")
    (folder / "latin.py").write_bytes(b"# coding: latin-1\nprint(ascii('\xe9'))")
    py_compile.compile(folder / "script.py", folder / "compiled.pyc")
    with zipfile.ZipFile(folder / "program.zip", "w") as archive:
        archive.writestr("__main__.py", PROGRAM)
    return folder


@pytest.mark.parametrize(
    "arguments",
    [
        ["script.py", "-h", "-m", "--", "pass"],
        ["./package/__main__.py", "sys.exit(7)"],
        ["--", "script.py", "sys.exit('why')"],
        ["script.py", "raise ValueError('not a fault of regexkit')"],
        ["script.py", "raise KeyboardInterrupt"],
        ["script.py", "sys.excepthook = lambda *e: print(e[2].tb_lineno); 1 / 0"],
        ["-m", "script", "--help", "pass"],
        ["-mpackage", "raise OSError"],
        ["-m", "absent"],
        ["package", "pass"],
        ["program.zip", "pass"],
        ["compiled.pyc", "pass"],
        ["wrong.py"],
        ["latin.py"],
    ],
    ids=" ".join,
)
def test_it_is_like_python(folder, arguments):
    ours = python("-m", "regexkit", "run", *arguments, cwd=folder)
    theirs = python(*arguments, cwd=folder)
    assert theirs.stdout or theirs.stderr
    assert (ours.stdout, ours.stderr) == (theirs.stdout, theirs.stderr)
    assert ours.returncode == theirs.returncode


@pytest.mark.parametrize("program", [["script.py"], ["-m", "script"]], ids=" ".join)
def test_the_program_gets_regexkit(folder, program):
    finished = python("-m", "regexkit", "run", *program, "print(type(re.compile('a')))", cwd=folder)
    assert "<class 'regexkit.Pattern'>" in finished.stdout


@pytest.mark.parametrize(
    ("arguments", "message"), [([], "usage:"), (["-m"], "usage:"), (["absent.py"], "can't open")]
)
def test_bad_arguments(arguments, message):
    finished = python("-m", "regexkit", "run", *arguments)
    assert finished.returncode == 2
    assert message in finished.stderr


WORKERS = """
import multiprocessing, re, sys
from concurrent.futures import ProcessPoolExecutor
AT_IMPORT = re.compile("a")
def engines(_):
    return type(AT_IMPORT).__module__, type(re.compile("b")).__module__, sys.argv[1:]
if __name__ == "__main__":
    context = multiprocessing.get_context(sys.argv[1])
    with context.Pool(1) as pool, ProcessPoolExecutor(1, context) as executor:
        print(*pool.map(engines, [0]), *executor.map(engines, [0]))
"""


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
@pytest.mark.parametrize("is_imported_first", [False, True])
def test_workers_keep_regexkit(tmp_path, method, is_imported_first):
    if is_imported_first:
        source = f"import multiprocessing.pool, regexkit; regexkit.install(){WORKERS}"
        command = ["workers.py"]
    else:
        source, command = WORKERS, ["-m", "regexkit", "run", "workers.py"]
    (tmp_path / "workers.py").write_text(source)
    finished = python("-W", "ignore", *command, method, cwd=tmp_path)
    expected = ("regexkit", "regexkit", [method])
    assert (finished.stdout, finished.stderr) == (f"{expected} {expected}\n", "")
