"""Finding patterns behind wrappers, imports and libraries, and in notebooks."""

import json
import re
from textwrap import dedent

import pytest

from regexkit.auditing.sources.calls import ALL_METHODS, Finder, uses_in
from regexkit.auditing.sources.notebooks import Notebook
from regexkit.auditing.sources.project import Project


def uses(source):
    return uses_in(("import re\n" + dedent(source)).encode())


def project_uses(files):
    project = Project()
    paths = {project.add(name, dedent(text).encode()): name for name, text in files.items()}
    found = Finder(project, {}).uses(set(paths))
    return [(name, use) for path, name in paths.items() for use in found[path]]


@pytest.mark.parametrize(
    ("source", "patterns"),
    [
        # A name that may hold something else
        ("class A:\n P = 'a'\n def f(s): re.compile(s.P)\nclass B(A): P = 'b'", {"a", "b"}),
        ("class A:\n P = 'a'\n def f(s): re.compile(s.P)\nclass B: P = 'b'", {"a"}),
        ("class M:\n def f(s): re.compile(s.P)\nclass O: P = 'b'\nclass B(M, O): pass", {"b"}),
        ("class A:\n P = 'a'\n def f(s): re.compile(s.P)\nA.P = 'b'\nx.P = y", {"a", "b", None}),
        ("@dataclass\nclass A:\n p: str = 'a'\n def f(s): re.compile(s.p)", {"a", None}),
        ("L = ['a']\nL.append('b')\nfor p in L: re.compile(p)", {"a", "b"}),
        ("L = ['a']\ndef f(): L.extend(['b'])\nfor p in L: re.compile(p)", {"a", "b"}),
        ("L = ['a']\nL += ['b']\nfor p in L: re.compile(p)", {"a", "b"}),
        ("L = ['a']\nL[0] = 'b'\nre.compile(L[0])", {"a", "b"}),
        ("L = ['a']\nM = L\nM.append('b')\nfor p in L: re.compile(p)", {"a", None}),
        ("L = M = ['a']\nM.append('b')\nfor p in L: re.compile(p)", {"a", None}),
        ("def f(L):\n L.append('b')\n for p in L: re.compile(p)\nf(['a'])", {"a", "b"}),
        ("L = ['a']\nfill(L)\nfor p in L: re.compile(p)", {"a", None}),
        ("D = {'k': 'a'}\nD[x] = 'b'\nre.compile(D['k'])", {"a", "b"}),
        ("D = {'k': 'a'}\nD.update(x)\nre.compile(D.get('k'))", {"a", None}),
        ("D = {'k': ['a']}\nD['k'].append(x)\nre.compile(D['k'][0])", {"a", None}),
        ("class A:\n L = ['a']\n def f(s): s.L.append('b'); re.compile(s.L[0])", {"a", "b"}),
        ("p = 'a'\nfor x in y:\n re.compile(p)\n p = 'b'", {"a", "b"}),
        ("p = 'a'\nwhile re.match(p, x):\n p = 'b'", {"a", "b"}),
        ("p = 'a'\nwhile x:\n re.compile(p)\n p += 'b'", {"a", "ab", None}),
        ("for x in y:\n p = 'a'\n re.compile(p)\n p = 'b'", {"a"}),
        ("p = 'a'\nfor p in ['b']: pass\nre.compile(p)", {"a", "b"}),
        ("P = 'a'\ndef f(): re.compile(P)\nf()\nP = 'b'", {"a", "b"}),
        ("p = 'a'\n[(p := 'b') for x in y]\nre.compile(p)", {"a", "b"}),
        ("p = 'a'\nmatch x:\n case [p]: re.compile(p)", {"a", None}),
        ("def f(p='a'): re.compile(p)", {"a", None}),
        ("def f(p): re.compile(p)\nf('a'); g(f)", {"a", None}),
        # Wrappers
        ("def f(p, q='c'): re.compile(p + q)\nf('a'); f(q='d', p='b')", {"ac", "bd"}),
        ("def f(p): re.compile(p)\ndef g(q): f(q + 'b')\ng('a')", {"ab"}),
        ("def f(*ps):\n for p in ps: re.compile(p)\nf('a', 'b')", {"a", "b"}),
        ("def f(p): re.compile(p); f(p)\nf('a')", {"a"}),
        (
            "def f(p):\n if isinstance(p, str): re.compile(p)\n else: [re.compile(q) for q in p]\n"
            "f('ab'); f(['cd'])",
            {"ab", "cd"},
        ),
        ("f = lambda p: re.compile(p)\nf('a')", {"a"}),
        ("def f(*a, **k): return re.compile(*a, **k)\nf('a')", {"a"}),
        ("class A:\n def __init__(s, p): s.p = p\n def f(s): re.compile(s.p)\nA('a')", {"a"}),
        (
            "class A:\n def __init__(s, p): re.compile(p)\n"
            "class B(A):\n def __init__(s): super().__init__('a')\nclass C(A): pass\nC('b')",
            {"a", "b"},
        ),
        ("class A:\n def add_rule(s, p): re.compile(p)\nx.add_rule('a')", {"a"}),
        ("def g(*x): return '(' + '|'.join(x) + ')'\nre.compile(g('a', g('b')))", {"(a|(b))"}),
        # Other ways to call
        ("re.prefixmatch('a', x)", {"a"}),
        ("re.Scanner([('a', f), ('b', None)]); L = [('c', f)]; re.Scanner(L)", {"a", "b", "c"}),
        ("list(map(re.compile, ['a', 'b']))", {"a", "b"}),
        ("from functools import partial as p; p(re.sub, 'a', '')", {"a"}),
        ("import functools; c = functools.partial(re.compile, flags=2); c('a')", {"a"}),
        ("import regex; regex.sub('a', y, x, flags=regex.V1)", {"a"}),
        ("from django.urls import re_path, path; re_path('a', v); path('b', v)", {"a"}),
        ("from django.core import validators as v; v.RegexValidator(regex='a')", {"a"}),
        ("from django.core.validators import RegexValidator as V\nclass A(V): regex = 'a'", {"a"}),
        ("from django import forms; forms.RegexField('a')", {"a"}),
        ("s.str.contains('a'); s.str.contains('b', regex=False); s.str.extract(pat='c')", {*"ac"}),
        ("s.str.replace('a', ''); s.str.replace('b', '', regex=True)", {"b"}),
        ("s.str.split('a'); s.str.split('bb'); s.str.split('cc', regex=False)", {"bb"}),
        ("import polars; s.str.contains('a')", set()),
        # Other ways to build
        ("re.compile('^' + re.escape(name) + '+')", {"^name+"}),
        ("re.compile(b'^' + re.escape(f()))", {b"^text"}),
        ("re.compile('|'.join(re.escape(w) for w in x))", {"w"}),
        ("re.compile('|'.join(sorted(['a', 'bb'], key=len, reverse=True)))", {"bb|a"}),
        ("a = 'b'; re.compile('%(a)s' % locals() + '{a}'.format(**locals()))", {"bb"}),
        ("for k, v in {'a': 'b'}.items(): re.compile(v)", {"b"}),
    ],
)
def test_patterns(source, patterns):
    assert {use.pattern for use in uses(source)} == patterns


def test_flags_stay_with_their_call():
    found = uses("def f(p, flags=0): re.compile(p, flags | re.M)\nf('a')\nf('b', re.I)")
    assert [(u.line, u.pattern, u.flags) for u in found] == [(3, "a", re.M), (4, "b", re.M | re.I)]
    assert [use.flags for use in uses("s.str.contains('a', case=False)")] == [re.I]
    assert [use.flags for use in uses("import regex; regex.compile('a', regex.A)")] == [re.A]


def test_a_lazy_wrapper_and_constants_in_other_files():
    found = project_uses(
        {
            "src/app/__init__.py": "from .lazy import lazy_compile",
            "src/app/lazy.py": """
                import re
                def lazy_compile(regex, flags=0):
                    def make():
                        return re.compile(regex, flags) if isinstance(regex, str) else regex
                    return Lazy(make)
            """,
            "src/app/parts.py": "A = 'a'\nB = 'b'",
            "src/app/rules.py": """
                import app.parts
                from . import lazy_compile as compiled, parts
                from .parts import *
                RULE = compiled(A + parts.B + app.parts.A)
            """,
            "tests/test_it.py": "from app.rules import RULE as R\nR.fullmatch(x)",
        }
    )
    assert [(name, use.line, use.pattern, use.methods) for name, use in found] == [
        ("src/app/rules.py", 5, "aba", ("fullmatch",))
    ]


@pytest.mark.parametrize(
    "other",
    ["import a\nclass B(a.A): P = 'b'", "from a import L\nL.append('b')", "import a\na.Q = 'b'"],
)
def test_another_file_changes_a_name(other):
    source = """
        import re
        L, Q = 0, 'a'
        L = ['a']
        class A:
            P = 'a'
            def f(self): re.compile(self.P), re.compile(L[0]), re.compile(Q)
    """
    assert {use.pattern for _, use in project_uses({"a.py": source, "b.py": other})} == {"a", "b"}


def test_a_module_that_may_be_regex_is_marked():
    (use,) = uses("try: import regex as r\nexcept ImportError: import re as r\nr.match('a', x)")
    assert use.library == "regex"


def test_classes_in_a_circle():
    source = """
        class A:
            P = 'a'
            def f(self):
                class B(self.A): pass
                re.compile(self.P)
    """
    assert [use.pattern for use in uses(source)] == ["a"]


def test_imports_in_a_circle():
    files = {"a.py": "import re\nfrom b import P\nre.compile(P)", "b.py": "from a import P"}
    assert [use.pattern for _, use in project_uses(files)] == [None]


@pytest.mark.parametrize(
    ("source", "methods", "may_have_position"),
    [
        ("re.match('a', x)", ("match",), False),
        ("P = re.compile('a'); P.sub(y, x); P.match(x)", ("finditer", "match"), False),
        ("P = re.compile('a'); P.search(x, 1)", ("search",), True),
        ("m = re.compile('a').match; m(x, pos=1)", ("match",), True),
        ("P = re.compile('a')", ALL_METHODS, False),
        ("P = re.compile('a'); P.match(x); f(P)", ALL_METHODS, True),
        ("def f(p): return re.compile(p)\nf('a').match(x)", ("match",), False),
    ],
)
def test_what_a_rewrite_must_be_proved_for(source, methods, may_have_position):
    (use,) = uses(source)
    assert (use.possible_methods, use.may_have_position) == (methods, may_have_position)


def notebook(*cells, indent=1):
    cells = [
        {"cell_type": "markdown" if c[0] == "#" else "code", "source": c.splitlines(keepends=True)}
        for c in cells
    ]
    return json.dumps({"cells": cells, "metadata": {}, "nbformat": 4}, indent=indent)


@pytest.mark.parametrize("indent", [1, None])
def test_a_notebook(indent):
    text = notebook(
        "# re.compile('no')",
        "%matplotlib inline\n!echo it's \\\n  here\nimport re\nP = 'a'\nre.sub?",
        "%%bash\nre.compile('no')",
        "def (",
        "%%time\nif x:\n    y = !ls\n    %time re.match(P, x)\nawait f(1\n  % 2)",
        indent=indent,
    )
    ((_, use),) = project_uses({"a.ipynb": text})
    assert (use.pattern, use.place.cell, use.line, use.column) == ("a", 5, 4, 20)
    line, column, _, end = use.place.in_file
    assert text.split("\n")[line - 1][column - 1 : end - 1] == r'"    %time re.match(P, x)\n"'
    assert [source for _, source in Notebook(text.encode()).skipped] == ["def ("]


@pytest.mark.parametrize("content", [b"", b"[]", b"{}", b'{"cells": [{"source": 1}]}', b"\xff"])
def test_what_is_no_notebook(content):
    with pytest.raises(SyntaxError, match="notebook"):
        Notebook(content)
