"""A guard for the imports that wait until they are needed.

`import regexkit` loads all that a match can need. It leaves out `re`, which is slow to import and
is needed only for its exception and its flags; a few rare parts of the parser; and everything
beyond matching. Those are imported under `with late_import():`, which removes two dangers:

- A fork in the middle of another thread's import would leave the child waiting for that thread
  for ever. So a fork first lets these imports finish.
- Python switches its import system off before the last `__del__` methods run. So it is switched
  on again for the one import.
"""

from __future__ import annotations

import atexit
import os
import sys

from regexkit.lightweight import allocate_lock, get_ident

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Any

_IMPORT_SYSTEM = "meta_path", "path", "path_hooks", "path_importer_cache"
# An import at exit must not make a second copy of these.
_SHARED_MODULES = "builtins", "re", "regexkit", "sys", "warnings"

# For each thread that is importing, a lock that it holds meanwhile. A fork holds the gate, so that
# no new import can begin.
_importing: dict[int, Any] = {}
_gate = allocate_lock()

_saved_import_system: dict[str, Any] = {}
_saved_modules: list[ModuleType] = []


class late_import:
    def __enter__(self) -> None:
        self._is_at_exit = sys.meta_path is None
        self._is_outermost = not self._is_at_exit and get_ident() not in _importing
        if self._is_at_exit:
            _restore_import_system()
        elif self._is_outermost:
            lock = allocate_lock()
            lock.acquire()
            with _gate:
                _importing[get_ident()] = lock

    def __exit__(self, *_: object) -> None:
        if self._is_at_exit:
            vars(sys).update(dict.fromkeys(_IMPORT_SYSTEM))
        elif self._is_outermost:
            _importing.pop(get_ident()).release()


def _wait_for_imports() -> None:
    _gate.acquire()
    for thread, lock in _importing.copy().items():
        if thread != get_ident():
            lock.acquire()


@atexit.register
def _save_import_system() -> None:
    _saved_import_system.update({name: getattr(sys, name) for name in _IMPORT_SYSTEM})
    _saved_modules[:] = [sys.modules[name] for name in _SHARED_MODULES if sys.modules.get(name)]


def _restore_import_system() -> None:
    if sys.modules is None or not _saved_modules:
        raise ImportError("cannot import: Python is shutting down")
    vars(sys).update(_saved_import_system)
    modules = _saved_modules.copy()
    for module in modules:
        sys.modules[module.__name__] = module
        inside = f"{module.__name__}."
        values = vars(module).values()
        modules += [x for x in values if type(x) is type(sys) and x.__name__.startswith(inside)]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_wait_for_imports, after_in_parent=_gate.release, after_in_child=_gate.release
    )
