"""Write `regexkit/syntax/unicode/ucd_tables.py` from the Unicode Character Database.

    python tools/make_ucd_tables.py [FOLDER]

FOLDER is an unpacked UCD.zip. The default is where Debian's `unicode-data` puts it.
"""

import re
import sys
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from regexkit.syntax.charset import CharSet

DEFAULT_FOLDER = Path("/usr/share/unicode")
TARGET = Path(__file__).parent.parent / "regexkit" / "syntax" / "unicode" / "ucd_tables.py"

# Each property's file, and the value of the code points that it does not list.
ENUMERATED = {
    "sc": ("Scripts.txt", "Unknown"),
    "blk": ("Blocks.txt", "No_Block"),
    "ea": ("EastAsianWidth.txt", "N"),
    "GCB": ("auxiliary/GraphemeBreakProperty.txt", "Other"),
    "InCB": ("DerivedCoreProperties.txt", "None"),
}
BINARY = ["PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt"]

HEADER = '''"""Unicode's properties. Written by `tools/make_ucd_tables.py`: do not edit.

Selected from the Unicode Character Database {version}, and recoded. {copyright}
Used under the licence in LICENSE-UNICODE; see https://www.unicode.org/terms_of_use.html.

`VALUES` has the values of each property, as "names: bounds;". The bounds are those of a `CharSet`,
each given as its distance from the one before, in hexadecimal. General categories have only their
names, since their characters come from the interpreter.
"""

VERSION = "{version}"
'''


def records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text("utf-8").splitlines():
        if content := line.partition("#")[0].strip():
            yield [field.strip() for field in content.split(";")]


def sets_by_value(path: Path, *name: str) -> dict[str, CharSet]:
    """In a file of binary properties, the lines of an enumerated one start with its `name`."""
    ranges = defaultdict(list)
    for codes, *fields, value in records(path):
        if tuple(fields) == name:
            first, _, last = codes.partition("..")
            ranges[value].append((int(first, 16), int(last or first, 16)))
    return {value: CharSet.from_ranges(each) for value, each in ranges.items()}


def union(sets: dict[str, CharSet]) -> CharSet:
    return CharSet.from_ranges(pair for each in sets.values() for pair in each.ranges())


def named(sets: dict[str, CharSet], aliases: list[list[str]]) -> dict[tuple[str, ...], CharSet]:
    """The same sets, each under all its names."""

    def loose(name: str) -> str:
        return re.sub("[ _-]", "", name).lower()

    names = {loose(name): tuple(dict.fromkeys(row)) for row in aliases for name in row}
    return {names[loose(value)]: characters for value, characters in sets.items()}


def script_extensions(
    folder: Path, scripts: dict[tuple[str, ...], CharSet]
) -> dict[tuple[str, ...], CharSet]:
    """A character that the file does not list has its script alone."""
    listed = sets_by_value(folder / "ScriptExtensions.txt")
    every = union(listed)
    return {
        names: characters - every
        | union({k: v for k, v in listed.items() if names[0] in k.split()})
        for names, characters in scripts.items()
    }


def entries(values: dict[tuple[str, ...], CharSet]) -> str:
    lines = []
    for names, characters in sorted(values.items()):
        bounds = characters.bounds
        steps = [
            f" {after - before:x}" for before, after in zip((0, *bounds), bounds, strict=False)
        ]
        lines += textwrap.wrap(f"{' '.join(names)}:{''.join(steps)};", 100, subsequent_indent=" ")
    return "\n".join(lines)


def module_text(folder: Path) -> str:
    properties = {row[0]: row for row in records(folder / "PropertyAliases.txt")}
    aliases = defaultdict(list)
    for name, *names in records(folder / "PropertyValueAliases.txt"):
        aliases[name].append(names)

    values = {"gc": {tuple(names): CharSet() for names in aliases["gc"]}}
    for name, (file, default) in ENUMERATED.items():
        sets = sets_by_value(folder / file, *[name] * (file in BINARY))
        sets[default] = sets.get(default, CharSet()) | ~union(sets)
        values[name] = named(sets, aliases[name])
    values["scx"] = script_extensions(folder, values["sc"])
    binary = {name: each for file in BINARY for name, each in sets_by_value(folder / file).items()}
    # Those named Other_* are only ingredients of the rest.
    binary = {name: each for name, each in binary.items() if not name.startswith("Other_")}

    title, _, notice = (folder / "Scripts.txt").read_text("utf-8").splitlines()[:3]
    version = title.removeprefix("# Scripts-").removesuffix(".txt")
    text = HEADER.format(version=version, copyright=notice.removeprefix("# "))
    text += "\n# The long name of each property that has values.\nLONG_NAMES = {\n"
    text += "".join(f'    "{name}": "{properties[name][1]}",\n' for name in values) + "}\n"
    values["binary"] = named(binary, list(properties.values()))
    text += "\nVALUES = {\n"
    text += "".join(f'    "{name}": """\n{entries(each)}\n""",\n' for name, each in values.items())
    return text + "}\n"


if __name__ == "__main__":
    TARGET.write_text(module_text(Path(*sys.argv[1:2] or [DEFAULT_FOLDER])), "utf-8")
