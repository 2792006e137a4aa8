"""Write docs/api.md from the docstrings: `python -m tools.make_api_reference`.

A test checks that the page is current. It is made on the native back end.
"""

import inspect
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import regexkit
from regexkit import columns
from regexkit.auditing.finding import Finding
from regexkit.language.comparison.compare import Comparison
from regexkit.language.round_trip import RoundTrip

PAGE = Path(__file__).parent.parent / "docs" / "api.md"

_HEAD = """\
# API reference

Made from the docstrings by `python -m tools.make_api_reference`. The other pages explain and give
examples.

`escape`, `error` (also named `PatternError`), `RegexFlag` and its flags are the objects of `re`
itself. `LINEAR` and `PERL` are [two more flags](syntax.md). `BACKEND` is `"native"` or `"python"`.
"""
# What public functions return, though `regexkit` does not export the classes.
_RESULTS = RoundTrip, Comparison, Finding
_OPERATORS = "add", "and", "contains", "invert", "iter", "le", "len", "or", "sub", "xor"


def reference() -> str:
    values = [getattr(regexkit, name) for name in regexkit.__all__]
    ours = [x for x in values if callable(x) and x.__module__.startswith("regexkit")]
    sections = [_HEAD]
    for value in dict.fromkeys([*ours, *_RESULTS]):
        sections += _entry("##", value.__name__, value)
        if inspect.isclass(value):
            for name, member in _members(value):
                sections += _entry("###", f"{value.__name__}.{name}", member)
    for name in columns.__all__:
        sections += _entry("##", f"columns.{name}", getattr(columns, name))
    return "\n".join(sections)


def _members(cls: type) -> Iterator[tuple[str, Any]]:
    for name, member in inspect.getmembers(cls):
        owner = next(base for base in cls.__mro__ if name in vars(base))
        is_public = not name.startswith("_") or name.strip("_") in _OPERATORS
        has_own_doc = callable(member) or hasattr(member, "__get__")
        if is_public and owner.__module__.startswith("regexkit") and has_own_doc:
            yield name, member


def _entry(level: str, name: str, value: Any) -> Iterator[str]:
    yield f"{level} `{name}`\n"
    if signature := _signature(value):
        yield f"```text\n{name}{signature}\n```\n"
    yield f"{inspect.getdoc(value)}\n"


def _signature(value: Any) -> str:
    """Empty for an attribute, and for a class that users do not call."""
    is_made_for_users = value in (regexkit.Pattern, regexkit.Match, regexkit.LimitError, *_RESULTS)
    if not callable(value) or is_made_for_users:
        return ""
    signature = inspect.signature(value)
    parameters = [each for each in signature.parameters.values() if each.name != "self"]
    text = str(signature.replace(parameters=parameters))
    # Annotations are strings, which `inspect` puts in quotes.
    return re.sub(r"""(: | -> )(['"])(.*?)\2""", r"\1\3", text).replace("abc.", "")


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
