"""The `regexkit` command. Each subcommand is a module with a `main(arguments) -> int`."""

from __future__ import annotations

import atexit
import gc
import os
import sys

from regexkit import __version__, errors

COMMANDS = {
    "grep": "print the lines that match a pattern",
    "run": "run a Python program with regexkit in place of re",
    "audit": "find the patterns that can make re hang, and prove it",
    "roundtrip": "turn a pattern into a minimal DFA and back, and check the result",
    "equiv": "say whether two patterns match the same strings, or find the same things",
    "sample": "print strings that a pattern matches",
    "show": "print or draw a stage of the pipeline",
    "trace": "show the set of states after each symbol of a text",
    "explain": "write a web page with every stage of the pipeline",
    "convert": "convert between patterns, tables, and JSON, JFLAP and DOT files",
    "completions": "print the completions for bash, zsh or fish",
}

TROUBLE = 2
_INTERRUPTED = 130
_PIPE_CLOSED = 141

_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def main(arguments: list[str] | None = None) -> int:
    name, *rest = (sys.argv[1:] if arguments is None else arguments) or [""]
    if name == "run":
        # The program's streams, exceptions and exit status are its own.
        return _run_command(name, rest)
    if arguments is None:
        # This process is ours. Collecting cycles among the modules, as they load and again at exit,
        # would take a quarter of a short command's time.
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
    if sys.stdout is None:
        # Standard output is closed. Like a C program, fail only if something is written to it:
        # writing to this read-only descriptor gives the same error.
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    if name in ("-h", "--help"):
        print(_usage())
        return 0
    if name == "--version":
        print(f"regexkit {__version__}")
        return 0
    if name not in COMMANDS:
        print(f"regexkit: no command {name!r}\n" * bool(name) + _usage(), file=sys.stderr)
        return TROUBLE
    try:
        status = _run_command(name, rest)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except (errors.error, ValueError, OverflowError, OSError, MemoryError) as problem:
        print(f"regexkit {name}: {str(problem) or 'out of memory'}", file=sys.stderr)
        try:
            sys.stdout.flush()
        except OSError:
            _discard_output()
        return TROUBLE
    return status


def _run_command(name: str, arguments: list[str]) -> int:
    """Only the command that runs is imported."""
    match name:
        case "grep":
            from regexkit.cli.grep import main
        case "run":
            from regexkit.cli.run import main
        case "audit":
            from regexkit.cli.audit import main
        case "roundtrip":
            from regexkit.cli.roundtrip import main
        case "equiv":
            from regexkit.cli.equiv import main
        case "sample":
            from regexkit.cli.sample import main
        case "show":
            from regexkit.cli.show import main
        case "trace":
            from regexkit.cli.trace import main
        case "explain":
            from regexkit.cli.explain import main
        case "convert":
            from regexkit.cli.convert import main
        case "completions":
            from regexkit.cli.completions import main
    return main(arguments)


def _discard_output() -> None:
    """Send unwritten output to the null device, or Python's flush at exit would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _usage() -> str:
    rows = [f"  {name:<12} {summary}" for name, summary in COMMANDS.items()]
    return "\n".join(["usage: regexkit COMMAND [--help] ...", "", *rows])
