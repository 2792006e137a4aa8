"""What lets `import regexkit` and a search start as fast as `re` does: importing late, safely.

Most of `re`'s start-up goes on `enum`, `functools` and `collections`. So the modules that matching
needs import none of those, nor `re`, and they leave rare needs to `import_late`.

A late import has two dangers. It may come in a `__del__` method at exit, when Python has taken its
import system apart and is emptying the modules. And another thread may fork in the middle of it.
"""

from __future__ import annotations

import atexit
import os
import sys
from _thread import get_ident

TYPE_CHECKING = False
if TYPE_CHECKING:
    from functools import lru_cache
    from types import ModuleType
    from typing import Any
else:
    from _functools import _lru_cache_wrapper

    def lru_cache(maxsize):
        """`functools.lru_cache`, from the C that it wraps."""
        return lambda function: _lru_cache_wrapper(function, maxsize, False, lambda *info: info)


__all__ = ["import_late", "lru_cache"]

_import_system = {
    name: getattr(sys, name) for name in ("meta_path", "path", "path_hooks", "path_importer_cache")
}

# The modules that an import at exit must not load a second time.
_SHARED_PACKAGES = ("builtins", "re", "regexkit", "sys", "warnings")
_shared_modules: dict[str, ModuleType] = {}

# The threads that are inside `import_late`, once for each call.
_importing: list[int] = []


@lru_cache(None)
def import_late(name: str) -> Any:
    """The module with this full name. Unlike `import`, it is safe at exit and across a fork."""
    if sys.meta_path is not None:
        _importing.append(get_ident())
        try:
            __import__(name)
        finally:
            _importing.remove(get_ident())
        return sys.modules[name]
    if sys.modules is None:
        raise ImportError(f"cannot import {name}: Python is emptying sys, its last module")
    vars(sys).update(_import_system)
    sys.modules.update(_shared_modules)
    try:
        return import_late(name)
    except (AttributeError, TypeError) as problem:  # an emptied module's names are all None
        raise ImportError(f"cannot import {name}: Python is shutting down") from problem
    finally:
        vars(sys).update(dict.fromkeys(_import_system))


@atexit.register
def _prepare_for_exit() -> None:
    _import_system.update({name: getattr(sys, name) for name in _import_system})
    for name, module in sys.modules.copy().items():
        if not name.startswith(_SHARED_PACKAGES):  # most do not, and this test is the quicker
            continue
        package = name.partition(".")[0]
        if package in _SHARED_PACKAGES:
            _shared_modules[name] = module
        if package == "regexkit" and module:
            # Python empties the modules that it finds in `sys.modules`, so let it find a stand-in.
            sys.modules[name] = stand_in = type(sys)(name)
            vars(stand_in).clear()
            vars(stand_in).update(__name__=name, __getattr__=module.__getattribute__)


def _abandon_other_threads_imports() -> None:
    """A forked child has only one thread, so it would wait for ever for the others' modules."""
    gone = set(_importing) - {get_ident()}
    if not gone:
        return
    _importing[:] = [thread for thread in _importing if thread not in gone]
    locks = sys.modules["_frozen_importlib"]._module_locks
    for name, reference in list(locks.items()):
        owner = getattr(reference(), "owner", None)
        if owner is None or owner in gone:
            locks.pop(name, None)
            spec = getattr(sys.modules.get(name), "__spec__", None)
            if getattr(spec, "_initializing", False):
                del sys.modules[name]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_abandon_other_threads_imports)
