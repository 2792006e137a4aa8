"""`install` and `uninstall`: make the functions of `re` itself compile with regexkit.

Each of those functions looks up `re._compile` whenever it is called. So replacing that one name
reaches every caller, even one that did `from re import search` long ago.
"""

from __future__ import annotations

import copyreg
import os
import re
import sys

from regexkit.matching.backend import Pattern
from regexkit.matching.functions import compile_into
from regexkit.matching.shared_methods import SharedPatternMethods
from regexkit.syntax.parsing.parser import parse

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_re: Any = re  # type checkers do not know its private names

# The cache of `re` itself, so that `re.purge` goes on working.
_cache: dict[object, Any] = _re._cache

# What `install` replaced, while it is in force: `re._compile`, and how `re` pickles its patterns.
_replaced: list[tuple[Any, Any]] = []


def install() -> None:
    """Make the functions of `re` compile with regexkit from now on, in every module.

    The workers that `multiprocessing` starts from then on do so too.
    """
    if _replaced:
        return
    parse("[a]")  # without precomputed tables this runs Lark, which needs the real `re`
    _replaced.append((_re._compile, copyreg.dispatch_table[re.Pattern]))
    _re._compile = _compile
    copyreg.pickle(re.Pattern, _reduce_pattern_of_re)
    SharedPatternMethods._module_in_repr = "re"
    re.purge()
    if _STARTS_WORKERS in sys.modules:
        _reach_workers(sys.modules[_STARTS_WORKERS])
    else:
        sys.meta_path.insert(0, _WorkerHook)


def uninstall() -> None:
    """Undo `install`. Patterns that were compiled meanwhile go on working."""
    if not _replaced:
        return
    _re._compile, copyreg.dispatch_table[re.Pattern] = _replaced.pop()
    SharedPatternMethods._module_in_repr = "regexkit"
    re.purge()
    if _WorkerHook in sys.meta_path:
        sys.meta_path.remove(_WorkerHook)


def _compile(pattern: Any, flags: int) -> Any:
    """Like `regexkit.compile`, but a pattern that `re` has compiled stays the same object."""
    kind = type(pattern)
    if kind is str and flags == 0:
        key = pattern
    elif (kind is Pattern or kind is re.Pattern) and not flags:
        return pattern
    else:
        key = kind, pattern, flags
    return _cache.get(key) or compile_into(_cache, key, pattern, flags)


def _reduce_pattern_of_re(pattern: re.Pattern[Any]) -> tuple[Any, ...]:
    """`re` would name its `_compile`, which is now ours. This pickle opens without regexkit."""
    return _re._compiler.compile, (pattern.pattern, pattern.flags)


# ---- The workers of multiprocessing
#
# Under "spawn" and "forkserver" a worker descends from a new interpreter, which is started as
# `python FLAGS -c CODE`. We add to the flags a "-c" of our own, which installs and then runs CODE.
# That comes before the program's modules are imported there, and so before they compile anything.

_STARTS_WORKERS = "multiprocessing.util"
_PROLOGUE = """\
import sys
sys.path.append({folder!a})
import regexkit
sys.path.pop()
regexkit.install()
del sys.argv[1]
exec(sys.argv.pop(1))"""


def _reach_workers(util: Any) -> None:
    original = util._args_from_interpreter_flags
    if getattr(original, "__module__", None) == __name__:
        return

    def flags() -> list[str]:
        folder = os.path.dirname(os.path.dirname(os.path.dirname(__file__)))
        return [*original(), *["-c", _PROLOGUE.format(folder=folder)] * bool(_replaced)]

    util._args_from_interpreter_flags = flags


class _WorkerHook:
    """Waits for the program to import multiprocessing, which would take too long to do for all."""

    @staticmethod
    def find_spec(name: str, path: Any, target: Any = None) -> Any:
        if name != _STARTS_WORKERS:
            return None
        # `importlib.machinery` has the same class, but this module is always loaded already.
        spec = sys.modules["_frozen_importlib_external"].PathFinder.find_spec(name, path)
        if spec is not None:
            execute = spec.loader.exec_module

            def exec_module(module: Any) -> None:
                execute(module)
                if module.__name__ == name:  # a zip file has one loader for many
                    _reach_workers(module)

            spec.loader.exec_module = exec_module
        return spec
