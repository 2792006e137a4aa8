"""The command line, read by GNU's rules.

Neither `argparse` nor `getopt` takes `-NUM` or `--color[=WHEN]` as grep does, and importing either
takes longer than a small search.
"""

from __future__ import annotations

from regexkit.grep.files.paths import expand_wildcards
from regexkit.grep.lines.query import BASIC, EXTENDED, FIXED, PERL
from regexkit.grep.options import NO_LIMIT, Options

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

USAGE = "Usage: regexkit grep [OPTION]... PATTERNS [FILE]..."

_LETTERS = {
    "A": "after-context",
    "B": "before-context",
    "C": "context",
    "D": "devices",
    "E": "extended-regexp",
    "F": "fixed-strings",
    "G": "basic-regexp",
    "H": "with-filename",
    "I": "-I",
    "L": "files-without-match",
    "P": "perl-regexp",
    "R": "dereference-recursive",
    "S": "smart-case",
    "T": "initial-tab",
    "U": "binary",
    "V": "version",
    "Z": "null",
    "a": "text",
    "b": "byte-offset",
    "c": "count",
    "d": "directories",
    "e": "regexp",
    "f": "file",
    "h": "no-filename",
    "i": "ignore-case",
    "l": "files-with-matches",
    "m": "max-count",
    "n": "line-number",
    "o": "only-matching",
    "q": "quiet",
    "r": "recursive",
    "s": "no-messages",
    "v": "invert-match",
    "w": "word-regexp",
    "x": "line-regexp",
    "y": "ignore-case",
    "z": "null-data",
}

# Options without a value: the attribute that each sets, and to what.
_SWITCHES: dict[str, tuple[str, object]] = {
    "-I": ("binary_files", "without-match"),
    "basic-regexp": ("syntax", BASIC),
    "binary": ("reads_raw", True),
    "byte-offset": ("shows_offset", True),
    "count": ("counts", True),
    "decompress": ("decompresses", True),
    "dereference-recursive": ("follows_links", True),
    "extended-regexp": ("syntax", EXTENDED),
    "files-with-matches": ("lists", "matched"),
    "files-without-match": ("lists", "unmatched"),
    "fixed-strings": ("syntax", FIXED),
    "gitignore": ("gitignore", True),
    "help": ("wants_help", True),
    "ignore-case": ("ignores_case", True),
    "initial-tab": ("aligns", True),
    "invert-match": ("inverts", True),
    "json": ("json", True),
    "line-buffered": ("line_buffered", True),
    "line-number": ("shows_number", True),
    "line-regexp": ("whole_lines", True),
    "multiline": ("multiline", True),
    "no-filename": ("shows_name", False),
    "no-group-separator": ("group_separator", None),
    "no-ignore-case": ("ignores_case", False),
    "no-messages": ("hides_faults", True),
    "null": ("nul_after_name", True),
    "null-data": ("terminator", b"\0"),
    "only-matching": ("only_matches", True),
    "perl-regexp": ("syntax", PERL),
    "quiet": ("quiet", True),
    "recursive": ("directories", "recurse"),
    "silent": ("quiet", True),
    "smart-case": ("ignores_case", None),
    "text": ("binary_files", "text"),
    "version": ("wants_version", True),
    "vimgrep": ("vimgrep", True),
    "with-filename": ("shows_name", True),
    "word-regexp": ("whole_words", True),
}

# Options with a value. It is kept as text, is a number of lines, is one of a few words, or is
# added to a list.
_TEXTS = {
    "encoding": "encoding",
    "group-separator": "group_separator",
    "label": "label",
    "replace": "replacement",
}
_CONTEXTS = {"after-context": "after", "before-context": "before", "context": "context"}
_CHOICES = {
    "binary-files": ("binary", "text", "without-match"),
    "devices": ("read", "skip"),
    "directories": ("read", "recurse", "skip"),
}
_LISTS = {
    "and": "conditions",
    "exclude": "file_globs",
    "exclude-dir": "directory_globs",
    "exclude-from": "file_globs",
    "file": "pattern_sources",
    "include": "file_globs",
    "not": "conditions",
    "regexp": "pattern_sources",
}
_NEEDS_VALUE = {*_TEXTS, *_CONTEXTS, *_CHOICES, *_LISTS, "max-count"}

# Other spellings of long names. They make no abbreviation ambiguous.
_ALIASES = {"colour": "color", "fixed-regexp": "fixed-strings"}

# Options that came after the first releases. They take no abbreviation from an older option.
_LATER_NAMES = {"and", "multiline", "not", "smart-case", "vimgrep"}

_COLOR_WORDS = {
    **dict.fromkeys(["always", "yes", "force"], "always"),
    **dict.fromkeys(["never", "no", "none"], "never"),
    **dict.fromkeys(["auto", "tty", "if-tty"], "auto"),
}

_LONG_NAMES = {*_SWITCHES, *_NEEDS_VALUE, "color", *_ALIASES} - {"-I"}


class UsageError(Exception):
    pass


def known_options() -> Iterator[tuple[list[str], bool, tuple[str, ...]]]:
    """For completions: each option's spellings, whether it needs a value, and the words for one."""
    words = {**_CHOICES, "color": tuple(dict.fromkeys(_COLOR_WORDS.values()))}
    for name in sorted({*_LONG_NAMES, *_SWITCHES} - {*_ALIASES}):
        letters = [f"-{letter}" for letter, meant in _LETTERS.items() if meant == name]
        long = [f"--{each}" for each in sorted(_LONG_NAMES) if _ALIASES.get(each, each) == name]
        yield letters + long, name in _NEEDS_VALUE, words.get(name, ())


def parse_options(arguments: list[str]) -> Options:
    options = Options()
    rest = iter(arguments)
    for argument in rest:
        if argument == "--":
            options.operands += rest
        elif argument.startswith("--"):
            _read_long(options, argument[2:], rest)
        elif argument.startswith("-") and argument != "-":
            _read_letters(options, argument[1:], rest)
        else:
            options.operands.append(argument)
    if (options.encoding or "").lower() == "none":
        options.encoding, options.searches_bytes, options.reads_raw = None, True, True
    if options.multiline and options.syntax in (BASIC, EXTENDED):
        raise UsageError("--multiline needs Python's syntax or -P: POSIX's cannot name a newline")
    if options.multiline and options.terminator != b"\n":
        raise UsageError("--multiline cannot be used with -z, whose lines already hold newlines")
    if options.vimgrep:
        options.shows_number, options.shows_name = True, options.shows_name is not False
    options.before = options.context if options.before is None else options.before
    options.after = options.context if options.after is None else options.after
    if not (options.pattern_sources or options.wants_help or options.wants_version):
        if not options.operands:
            raise UsageError("no pattern given")
        options.pattern_sources.append(("regexp", options.operands.pop(0)))
    options.operands = expand_wildcards(options.operands)
    return options


def _read_long(options: Options, argument: str, rest: Iterator[str]) -> None:
    name, equals, value = argument.partition("=")
    if name not in _LONG_NAMES or name in _ALIASES:
        names = sorted({_ALIASES.get(n, n) for n in _LONG_NAMES if n.startswith(name)})
        if not names:
            raise UsageError(f"unrecognized option '--{argument}'")
        if len(older := [each for each in names if each not in _LATER_NAMES]) == 1:
            names = older
        if len(names) > 1:
            choices = " ".join([f"'--{each}'" for each in names])
            raise UsageError(f"option '--{name}' is ambiguous; possibilities: {choices}")
        name = names[0]
    if name in _SWITCHES:
        if equals:
            raise UsageError(f"option '--{name}' doesn't allow an argument")
        _switch(options, name)
    elif name in _NEEDS_VALUE:
        missing = f"option '--{name}' requires an argument"
        _set(options, name, value if equals else _next(rest, missing))
    elif equals and value.lower() not in _COLOR_WORDS:
        raise UsageError(f"invalid argument '{value}' for '--{name}': use always, never or auto")
    else:
        options.color = _COLOR_WORDS[value.lower() or "auto"]


def _read_letters(options: Options, letters: str, rest: Iterator[str]) -> None:
    digits = ""
    for index, letter in enumerate(letters):
        digits = digits + letter if letter in "0123456789" else ""
        if digits:
            _set(options, "context", digits)
        elif letter not in _LETTERS:
            raise UsageError(f"invalid option -- '{letter}'")
        elif _LETTERS[letter] in _SWITCHES:
            _switch(options, _LETTERS[letter])
        else:
            missing = f"option requires an argument -- '{letter}'"
            _set(options, _LETTERS[letter], letters[index + 1 :] or _next(rest, missing))
            return


def _next(rest: Iterator[str], complaint: str) -> str:
    value = next(rest, None)
    if value is None:
        raise UsageError(complaint)
    return value


def _switch(options: Options, name: str) -> None:
    attribute, value = _SWITCHES[name]
    if attribute == "syntax" and options.syntax not in (None, value):
        raise UsageError("conflicting matchers specified")
    if attribute == "follows_links":
        options.directories = "recurse"
    setattr(options, attribute, value)


def _set(options: Options, name: str, value: str) -> None:
    if name in _TEXTS:
        setattr(options, _TEXTS[name], value)
    elif name in _LISTS:
        getattr(options, _LISTS[name]).append((name, value))
    elif name in _CHOICES:
        meant = [word for word in _CHOICES[name] if word.startswith(value)]
        if name == "directories" and len(meant) == 1:  # GNU grep lets only this one be shortened
            value = meant[0]
        if value not in _CHOICES[name]:
            choices = ", ".join(_CHOICES[name])
            raise UsageError(f"invalid argument '{value}' for '--{name}': use one of {choices}")
        setattr(options, name.replace("-", "_"), value)
    elif name in _CONTEXTS:
        lines = _integer(value)
        if lines is None or lines < 0:
            raise UsageError(f"{value}: invalid context length argument")
        setattr(options, _CONTEXTS[name], lines)
    else:
        count = _integer(value)
        if count is None:
            raise UsageError(f"{value}: invalid max count")
        options.max_count = NO_LIMIT if count < 0 else count


def _integer(text: str) -> int | None:
    try:
        return min(int(text), NO_LIMIT) if text.isascii() and "_" not in text else None
    except ValueError:
        return None
