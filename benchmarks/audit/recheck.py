"""recheck's verdicts. It reads JavaScript's syntax, so each pattern is written from re's tree.

The translation is close, not exact: there \\w and \\d are ASCII, and $ does not match before a last
newline. Atomic groups, conditionals and scoped flags cannot be said at all.
"""

import json
import re
import subprocess
import warnings
from pathlib import Path
from re import _parser

TIMEOUT_MS = 1000

_PROGRAM = """
const {check} = require("recheck");
(async () => {
  for (const [source, flags] of JSON.parse(require("fs").readFileSync(0))) {
    const {status, complexity} = await check(source, flags, {timeout: %d});
    console.log(JSON.stringify([status, complexity?.type, complexity?.degree]));
  }
  process.stdout.write("", () => process.exit());
})();
"""
_ANCHORS = {"AT_BEGINNING": "^", "AT_END": "$", "AT_BOUNDARY": r"\b", "AT_NON_BOUNDARY": r"\B"}
_CATEGORIES = {"DIGIT": r"\d", "SPACE": r"\s", "WORD": r"\w"}


def version(folder: Path) -> str:
    return json.loads((folder / "node_modules/recheck/package.json").read_text())["version"]


def verdicts(cases: list[tuple[str | bytes, int, str]], folder: Path) -> list[str]:
    """For each pattern with its flags and method, a verdict in our words, or "unknown"."""
    translated = [_translated(*case) for case in cases]
    request = json.dumps(list(filter(None, translated)))
    command = ["node", "-e", _PROGRAM % TIMEOUT_MS]
    done = subprocess.run(
        command, input=request, stdout=subprocess.PIPE, text=True, cwd=folder, check=True
    )
    answers = map(json.loads, done.stdout.splitlines())
    return [_verdict(*next(answers)) if each else "unknown" for each in translated]


def _verdict(status: str, growth: str | None, degree: int | None) -> str:
    if status != "vulnerable":
        return "linear" if status == "safe" else "unknown"
    return "quadratic" if degree == 2 else str(growth)


def _translated(pattern: str | bytes, flags: int, method: str) -> tuple[str, str] | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = _parser.parse(pattern, flags)
        flags = tree.state.flags
        source = _sequence(tree, bool(flags & re.M))
    except (LookupError, re.error):
        return None
    letters = "".join([c for c, flag in (("i", re.I), ("m", re.M), ("s", re.S)) if flags & flag])
    if method in ("match", "fullmatch"):
        start, end = ("(?<![^])", "(?![^])") if flags & re.M else "^$"
        source = f"{start}(?:{source}){end * (method == 'fullmatch')}"
    return source, letters + "u"


def _sequence(items, is_multiline: bool) -> str:
    return "".join([_item(str(kind), value, is_multiline) for kind, value in items])


def _item(kind: str, value, is_multiline: bool) -> str:
    def inner(items) -> str:
        return _sequence(items, is_multiline)

    match kind, value:
        case "LITERAL", code:
            return f"\\u{{{code:x}}}"
        case "NOT_LITERAL", code:
            return f"[^\\u{{{code:x}}}]"
        case "RANGE", (first, last):
            return f"\\u{{{first:x}}}-\\u{{{last:x}}}"
        case "ANY" | "NEGATE", _:
            return "." if kind == "ANY" else "^"
        case "CATEGORY", name:
            escape = _CATEGORIES[str(name).rpartition("_")[2]]
            return escape.upper() if "NOT" in str(name) else escape
        case "IN", members:
            return f"[{inner(members)}]"
        case "AT", name:
            edges = ("(?<![^])", "(?![^])") if is_multiline else "^$"
            return (_ANCHORS | {"AT_BEGINNING_STRING": edges[0], "AT_END_STRING": edges[1]})[
                str(name)
            ]
        case "BRANCH", (_, options):
            return f"(?:{'|'.join(map(inner, options))})"
        case "SUBPATTERN", (group, 0, 0, body):
            return f"({'' if group else '?:'}{inner(body)})"
        case "MAX_REPEAT" | "MIN_REPEAT", (least, most, body):
            count = f"{{{least},{'' if most == _parser.MAXREPEAT else most}}}"
            count = {"{0,}": "*", "{1,}": "+", "{0,1}": "?"}.get(count, count)
            return f"(?:{inner(body)}){count}{'?' * (kind == 'MIN_REPEAT')}"
        case "ASSERT" | "ASSERT_NOT", (direction, body):
            return f"(?{'<' * (direction < 0)}{'=' if kind == 'ASSERT' else '!'}{inner(body)})"
        case "GROUPREF", group:
            return f"(?:\\{group})"
    raise LookupError(kind)
