"""Finding patterns in Python source."""

import re
from textwrap import dedent

import pytest

from regexkit.auditing.sources.calls import uses_in


def uses(source):
    return uses_in(("import re\n" + dedent(source)).encode())


@pytest.mark.parametrize(
    ("source", "patterns"),
    [
        # Aliases
        ("import re as r; r.match('a', x)", {"a"}),
        ("from re import sub as s; s('a', y, x)", {"a"}),
        ("from re import *; search('a', x, I)", {"a"}),
        ("c = re.compile; c(pattern='a')", {"a"}),
        ("try: import regex as r\nexcept ImportError: import re as r\nr.match('a', x)", {"a"}),
        ("import regexkit as re; re.match('a', x)", set()),
        ("from .re import match; match('a', x); compile('a', f, m)", set()),
        ("def f(re): re.match('a', x)", set()),
        # Constants
        ("A = 'a'; B = A + 'b' 'c'; re.compile(B * 2)", {"abcabc"}),
        ("A = 'a'; re.compile(f'{A}{{{2}}}' + '%s' % A + '{x}'.format(x=A))", {"a{2}aa"}),
        ("re.compile('%(x)s' % {'x': re.escape('.')})", {r"\."}),
        ("W = ['a', '.']; re.compile('|'.join(map(re.escape, W)))", {r"a|\."}),
        ("W = ['a', '.']; re.compile('|'.join(re.escape(w) for w in W))", {r"a|\."}),
        ("import string; re.compile('[' + string.octdigits + ']')", {"[01234567]"}),
        ("A = re.compile('a'); re.compile((A.pattern + 'b').encode())", {"a", b"ab"}),
        ("p = 'a'; p += 'b'; re.compile(p); p = 'c'", {"ab"}),
        ("p = 'a'\nif x: p = 'b'\nre.compile(p)", {"a", "b"}),
        ("p = 'a'\nif x:\n p = 'b'\n re.compile(p)", {"b"}),
        ("for p, n in [('a', f()), ('b', 2)]: re.compile(p)", {"a", "b"}),
        ("[re.compile(p) for p in ('a', 'b')]", {"a", "b"}),
        ("def f(): re.compile(P)\nP: str = 'a'", {"a"}),
        ("class C:\n P = 'a'\n def f(self): re.compile(self.P + C.P)", {"aa"}),
        ("P = 'a'\nclass C:\n P = 'b'\n def f(self): re.compile(P)", {"a"}),
        ("P = 'a'\ndef f():\n global P\n P = 'b'\nre.compile(P)", {"a", "b"}),
        # What cannot be worked out
        ("p = 'a'\ndef f(p): re.compile(p)", {None}),
        ("p = 'a'\nf = lambda p: re.compile(p)", {None}),
        ("re.compile('a' + x); re.compile(f'{x}'); re.compile(*x)", {None}),
        ("re.compile('a', flags); re.compile('a', **options)", {None}),
        ("W = ['a']; W.append(x); re.compile('|'.join(W))", {None}),
        ("def f(): re.compile(A)\ndef g():\n global A\n A = A + 'a'", {None}),
        ("re.compile('a' * 10000000000000); re.compile('%9999999999s' % 'a')", {None}),
        ("re.compile('{:9999999999}'.format('a')); re.compile('a' % 1)", {None}),
        ("a = 'aa'\n" + "a = a + a\n" * 60 + "re.compile(a)", {None}),
        ("re.compile(__import__('os').getcwd())", {None}),
    ],
)
def test_patterns(source, patterns):
    assert {use.pattern for use in uses(source)} == patterns


@pytest.mark.parametrize(
    "call",
    [
        "re.compile('a', F)",
        "re.findall('a', x, F)",
        "re.split('a', x, 1, F)",
        "re.sub('a', y, x, 1, F)",
        "re.subn('a', y, x, flags=F)",
    ],
)
def test_flags(call):
    assert [use.flags for use in uses(f"F = re.I | re.VERBOSE; {call}")] == [re.I | re.X]


@pytest.mark.parametrize(
    ("source", "methods"),
    [
        ("re.fullmatch('a', x)", {"fullmatch"}),
        ("re.sub('a', y, x)", {"finditer"}),
        ("m = re.compile('a').match", {"match"}),
        ("P = re.compile('a')", {"search"}),
        ("P = re.compile('a')\ndef f(): P.match(x), P.fullmatch(x)", {"match", "fullmatch"}),
        ("P = re.compile('a'); P.match(x); P.split(x)", {"finditer"}),
        ("P = re.compile('a'); re.match(P, x); print(P.pattern)", {"match"}),
        ("P = re.compile('a'); P.match(x); f(P)", {"search"}),
        ("P = re.compile('a'); P.match(x)\ndef f(P): P.search(x)", {"match"}),
        ("class C:\n P = re.compile('a')\n def f(self): self.P.match(x)", {"match"}),
        ("class C:\n def f(self): self.p = re.compile('a')\nC().p.match(x)", {"match"}),
    ],
)
def test_methods(source, methods):
    assert [set(use.methods) for use in uses(source)] == [methods]


def test_only_a_comment_on_the_call_silences_it():
    source = """
        re.compile('a')  # noqa # regexkit: ignore
        re.compile(
            'b'  #regexkit:ignore, as the text is ours
        )
        re.compile('# regexkit: ignore')
    """
    assert [use.is_silenced for use in uses(source)] == [True, True, False]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "shift_jis"])
def test_encodings_and_places(encoding, newline):
    declaration = "" if encoding.startswith("utf") else f"# coding: {encoding}"
    lines = [declaration, "import re", "\f", r"я = re.compile('я\d')  # regexkit: ignore", ""]
    (use,) = uses_in(newline.join(lines).encode(encoding))
    assert (use.line, use.column, use.pattern, use.is_silenced) == (4, 16, r"я\d", True)


@pytest.mark.parametrize(
    "source",
    [b"def", b"a\0", b"'\xff'", b"# coding: no", b"(" * 999, b"-" * 99_999 + b"1"],
    ids=range(6),
)
def test_what_python_cannot_read(source):
    with pytest.raises(SyntaxError):
        uses_in(source)


def test_a_function_with_a_text_methods_name_and_no_arguments():
    assert [use.pattern for use in uses("import split; re.compile(split())")] == [None]
