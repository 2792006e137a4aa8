"""The C behind sets and streams trusts nothing that it is handed, and leaks nothing."""

import sys

import pytest

import regexkit
from regexkit.matching.lowering.byte_projection import ANY_MASK
from regexkit.matching.sets.candidates import HEAD_LENGTH
from regexkit.matching.sets.searcher import make_searcher
from regexkit.matching.streams.prepared import Prepared

if regexkit.BACKEND != "native":
    pytest.skip("needs the extension", allow_module_level=True)
from regexkit._native import Cursor, Reader, Searcher, SetIterator

A, GROUP = regexkit.compile("a"), regexkit.compile("(a)")


def test_a_head_is_as_long_as_python_makes_it():
    Searcher((A, A), [[ANY_MASK] * HEAD_LENGTH, []], None, False)
    with pytest.raises(ValueError, match="invalid"):
        Searcher((A, A), [[ANY_MASK] * (HEAD_LENGTH + 1), []], None, False)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Searcher((), [], None, False),
        lambda: Searcher(("a",), [[]], None, False),
        lambda: SetIterator(A, "a", 0),
        lambda: next(SetIterator(Searcher((A, A), [[], []], lambda: (A, -1), False), "b" * 9, 0)),
        lambda: Reader(make_searcher((GROUP,)), make_searcher((A,)), [], None, [], False, False, 1),
        lambda: Prepared((A,), False).reader.read(("a", 2, False, 0, 0), "a", False, 0),
        lambda: Prepared((A,), False).reader.read((b"a", 0, False, 0, 0), "a", False, 0),
        lambda: Cursor(regexkit.compile(r"(a)\1")),
    ],
)
def test_wrong_parts_are_refused(call):
    with pytest.raises(ValueError, match="invalid regexkit"):
        call()


def test_nothing_leaks():
    rules = regexkit.PatternSet([r"(a)+\b", r"b\K", r"(?<=c)d"], regexkit.PERL)
    chunks = ["ab cd " * 60, "a" * 50, "a", "a", " " * 300]

    def use():
        for pattern in rules, rules.patterns[0]:
            stream = regexkit.Stream(pattern)
            for chunk in chunks:
                stream.feed(chunk)
            stream.close()
        return rules.match("a"), rules.search("       cd"), next(rules.finditer("ab"))

    for _ in range(100):
        use()
    before = sys.getallocatedblocks()
    for _ in range(400):
        use()
    assert sys.getallocatedblocks() - before < 200
