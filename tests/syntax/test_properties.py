r"""\p{...}: the names that it takes, and the sets that they stand for."""

import os
import runpy
import unicodedata
from pathlib import Path

import pytest

import regexkit
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.unicode import ucd_tables
from tests.hosts.processes import output_of

UCD = Path(os.environ.get("REGEXKIT_TEST_UCD", "/usr/share/unicode"))
TOOL = Path(__file__).parents[2] / "tools" / "make_ucd_tables.py"


def characters(pattern):
    return as_set(parse(pattern).tree)


def test_general_categories():
    assert regexkit.findall(r"\p{Lu}\P{L}|[\p{Nd}\p{Sc}]+", "aÉ! жx ٣€") == ["É!", "٣€"]
    assert regexkit.fullmatch(r"(?i)\p{Lu}", "é")


def test_general_categories_follow_the_interpreter():
    kawi_letter = "\U00011f04"  # new in Unicode 15, which is Python 3.12's
    is_known = unicodedata.category(kawi_letter) == "Lo"
    for pattern in r"\pL", r"\p{Letter}", r"\p{gc=Other_Letter}", r"\p{Assigned}":
        assert (ord(kawi_letter) in characters(pattern)) == is_known
    assert ord(kawi_letter) in characters(r"\p{Kawi}")


@pytest.mark.parametrize(
    ("names", "members", "others"),
    [
        ("Han|Hani|Script=Han|sc:hani|IsHan|is_han", "中々", "あ、a"),
        ("scx=Han|Script_Extensions=Hani", "中々、", "あa"),
        ("Greek|Script = Greek|GREEK|sc=isGrek", "αἀ", "aϢ"),
        ("InGreek|Block=Greek and Coptic|blk=Greek|InGreekAndCoptic", "αϢ", "ἀ"),
        ("L|l|Letter|gc=L|General_Category=Letter|IsL", "a中", "1\u0301"),
        ("Lu|Uppercase Letter|uppercase-letter|UppercaseLetter", "AЖ", "aⒶ"),
        ("LC|L&|Cased_Letter", "aǅ", "中ª"),
        ("Alphabetic|Alpha|Alphabetic=Yes|alpha=T|IsAlpha", "aⒶ\u093e", "1\u0301"),
        ("Alphabetic=No|^Alphabetic", "1", "a"),
        ("Emoji", "😀1©", "a"),
        ("Emoji_Presentation|EPres", "😀", "1©"),
        ("White_Space|space|WSpace", " \x85", "\x1c"),
        ("Inherited|Zinh|Qaai", "\u0301", "a"),
        ("Unknown|Zzzz", "\U000e0080", "a"),
        ("ea=W|East_Asian_Width=Wide", "中", "aＡ"),
        ("ASCII", "\x7f", "\x80"),
        ("Word", "_é\u0301", "²"),
    ],
)
def test_names_and_their_sets(names, members, others):
    first, *rest = [characters(rf"\p{{{name}}}") for name in names.split("|")]
    assert all(each == first for each in rest)
    assert [c for c in members + others if ord(c) in first] == list(members)
    name = names.split("|")[0]
    assert characters(rf"\P{{{name}}}") == characters(rf"[^\p{{{name}}}]") == ~first


def test_one_letter_needs_no_braces():
    assert regexkit.findall(r"\pLu|[\pN\PL]", "Äu 1x") == ["Äu", " ", "1"]


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        (r"a\p{Xx}", "unknown property 'Xx' at position 1"),
        (r"[\p{Script=Letter}]", "unknown property 'Script=Letter' at position 1"),
        (r"\p{Alphabetic=Perhaps}", "unknown property"),
        (r"\p{binary=Alpha}", "unknown property"),
        (r"\p{Script}", "unknown property"),
        (r"\p{_}", "unknown property"),
        (r"\p{Han", r"bad escape \\p"),
        (r"\pq", r"bad escape \\p"),
        (rb"\p{L}", r"bad escape \\p"),
    ],
)
def test_bad_names(pattern, message):
    with pytest.raises(regexkit.error, match=message):
        regexkit.compile(pattern)


def test_the_tables_load_only_when_used():
    code = r"""
import regexkit
from regexkit.syntax.unicode import properties
loaded, load = [], properties.load_table
properties.load_table = lambda name: loaded.append(name) or load(name)
for pattern in r"\p{Lu}\pL", r"\p{Han}":
    regexkit.compile(pattern)
    print("properties" in loaded)
"""
    assert output_of(code).split() == ["False", "True"]


def test_the_interpreter_is_not_ahead_of_the_tables():
    """Or some letters would not be alphabetic, and would have no script."""
    ours, theirs = ucd_tables.VERSION, unicodedata.unidata_version
    assert list(map(int, theirs.split("."))) <= list(map(int, ours.split(".")))
    assert characters(r"\pL") <= characters(r"\p{Alphabetic}") - characters(r"\p{Unknown}")


def test_the_tables_are_what_the_tool_makes():
    scripts = UCD / "Scripts.txt"
    if not (TOOL.exists() and scripts.exists()):
        pytest.skip("needs Debian's unicode-data")
    if f"Scripts-{ucd_tables.VERSION}" not in scripts.read_text("utf-8"):
        pytest.skip("unicode-data has another version")
    made = runpy.run_path(str(TOOL))["module_text"](UCD)
    assert made == Path(ucd_tables.__file__).read_text("utf-8")


def test_many_spellings_of_a_name_share_one_set():
    tree = parse("(?i)" + "".join(rf"\P{{Pr{'_' * count}int}}" for count in range(50))).tree
    assert len({id(part.characters) for part in tree.parts}) == 1
