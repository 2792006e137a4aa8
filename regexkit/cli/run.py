"""`regexkit run`: run a program as `python` would, with `re` compiling with regexkit."""

from __future__ import annotations

import builtins
import os
import sys

from regexkit.cli import TROUBLE
from regexkit.matching.installation import install

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType, TracebackType

_USAGE = """\
usage: regexkit run SCRIPT [ARGUMENT ...]
       regexkit run -m MODULE [ARGUMENT ...]

Run a program as python would, with the functions of re compiling with regexkit.
SCRIPT is a file, or a folder or zip file that has a __main__.py."""


def main(arguments: list[str]) -> int:
    """Parsed by hand: all that follows the program is its own, and argparse is slow to import."""
    match arguments:
        case ["-h" | "--help", *_]:
            print(_USAGE)
            return 0
        case ["-m", target, *rest]:
            run = _run_module
        case [option, *rest] if option.startswith("-m") and option != "-m":
            run, target = _run_module, option[2:]
        case ["--", target, *rest]:
            run = _run_script
        case [target, *rest] if not target.startswith("-"):
            run = _run_script
        case _:
            print(_USAGE, file=sys.stderr)
            return TROUBLE
    if not sys.flags.safe_path:
        del sys.path[0]  # what Python put there for regexkit's own command
    sys.argv[:] = target, *rest
    module = sys.modules["__main__"] = type(sys)("__main__")
    vars(module).update(__builtins__=builtins)
    if sys.version_info < (3, 14):
        module.__annotations__ = {}
    install()
    try:
        return run(target, module)
    except SystemExit:
        raise
    except BaseException as problem:
        _leave_out_our_frames(problem.__traceback__)
        raise


def _run_module(name: str, module: ModuleType, /) -> int:
    import runpy

    if not sys.flags.safe_path:
        sys.path.insert(0, os.getcwd())
    sys.argv[0] = "-m"
    # This is what `python -m` calls. The public `run_module` would empty `__main__` on return.
    runpy._run_module_as_main(name)  # type: ignore[attr-defined]
    return 0


def _run_script(path: str, module: ModuleType, /) -> int:
    # As `python` spells it: only on Windows is "./a.py" tidied.
    is_tidied = path == "." or os.name == "nt"
    path = os.path.abspath(path) if is_tidied else os.path.join(os.getcwd(), path)
    if _is_importable_from(path):
        import runpy

        sys.path.insert(0, path)
        runpy._run_module_as_main("__main__", False)  # type: ignore[attr-defined]
        return 0
    try:
        with open(path, "rb") as file:
            source = file.read()
    except OSError as problem:
        print(f"regexkit run: can't open file {path!r}: {problem.strerror}", file=sys.stderr)
        return TROUBLE
    if not sys.flags.safe_path:
        sys.path.insert(0, os.path.dirname(os.path.realpath(path)))
    # `importlib.machinery` has the same loaders, but this module is always loaded already.
    from _frozen_importlib_external import SourceFileLoader, SourcelessFileLoader

    is_compiled = path.endswith(".pyc")
    loader = (SourcelessFileLoader if is_compiled else SourceFileLoader)("__main__", path)
    vars(module).update(__file__=path, __loader__=loader)
    if sys.version_info < (3, 15):
        vars(module).update(__cached__=None)
    if is_compiled:
        code = loader.get_code("__main__")
    else:
        code = compile(source, path, "exec", dont_inherit=True)
    exec(code or "", vars(module))
    return 0


def _is_importable_from(path: str) -> bool:
    """Whether it is a folder or a zip file."""
    for hook in sys.path_hooks:
        try:
            hook(path)
        except ImportError:
            continue
        return True
    return False


def _leave_out_our_frames(traceback: TracebackType | None) -> None:
    """Have Python report the exception that is leaving the program from the program's frames on."""
    while traceback and traceback.tb_frame.f_globals is globals():
        traceback = traceback.tb_next
    report = sys.excepthook
    sys.excepthook = lambda kind, problem, _: report(
        kind, problem.with_traceback(traceback), traceback
    )
