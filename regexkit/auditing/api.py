"""The public `audit`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from regexkit.auditing.analysis.verdict import METHODS, analyze
from regexkit.auditing.finding import Finding
from regexkit.auditing.rewrites.search import find_rewrite


def audit(pattern: Any, flags: int = 0, method: str = "search") -> Finding:
    """How the time that `re` takes for `method` grows with the length of the text, at worst.

    `pattern` is a string, bytes or a compiled pattern. `method` is "search", "match" or
    "fullmatch". The pattern is analyzed, and never given to `re`.
    """
    if method not in METHODS:
        raise ValueError(f"method must be 'search', 'match' or 'fullmatch', not {method!r}")
    if hasattr(pattern, "pattern") and hasattr(pattern, "flags"):
        if flags:
            raise ValueError("cannot process flags argument with a compiled pattern")
        pattern, flags = pattern.pattern, pattern.flags
    if not isinstance(pattern, str | bytes):
        raise TypeError("first argument must be string or compiled pattern")
    finding = analyze(pattern, int(flags), method)
    if finding.span is None:
        return finding
    return replace(finding, rewrite=find_rewrite(pattern, int(flags), [method]))
