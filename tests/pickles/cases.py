"""One of everything that can be pickled. To freeze what the installed release writes:

python tests/pickles/cases.py tests/pickles/VERSION.zip
"""

import pickle
import sys
import zipfile

import regexkit
from regexkit import DFA, NFA, Language, PatternSet

PROTOCOLS = 0, 2, 5


def _nfa():
    rows = {"p": {"": {1}, "[0-9é]": {"p"}}, 1: {"a": {1, (2, "x")}}, (2, "x"): {}}
    return NFA(rows, "p", {(2, "x")}, alphabet="0123456789éabz")


def _shared_parts():
    part = Language("a+b?") | Language(_nfa())
    return (part - Language("a")) ^ (~part & Language("[ab]{,3}"))


CASES = {
    "pattern": lambda: regexkit.compile(r"(?P<a>\w+)(?=b)", regexkit.I | regexkit.LINEAR),
    "pattern-bytes": lambda: regexkit.compile(rb"\xff+|a"),
    "pattern-set": lambda: PatternSet(["a+", regexkit.compile("B", regexkit.I)]),
    "pattern-set-bytes": lambda: PatternSet([b"a+", b"(?<=a)b"]),
    "nfa": _nfa,
    "nfa-bytes": lambda: NFA({0: {b"a": {0, 1}, b"": {1}}, 1: {b"\xff": {0}}}, 0, {1}),
    "nfa-thompson": lambda: Language(r"(a|\d)*b").nfa(),
    "nfa-lookarounds": lambda: Language("(?!ab)[ab]+(?<=a)").nfa(),
    "nfa-reversed": lambda: _nfa().without_epsilon().reverse(),
    "dfa": lambda: DFA(
        {"even": {"a": "odd"}, "odd": {"a": "even", "[b-y]": "odd"}}, "odd", {"even"}
    ),
    "dfa-bytes": lambda: Language(rb"a[^a]*").dfa(),
    "dfa-subsets": lambda: _nfa().determinize().complete(),
    "dfa-empty": lambda: DFA({0: {}}, 0, []),
    "language": lambda: Language("(a|B)+1?", regexkit.I, max_states=5000),
    "language-bytes": lambda: ~Language(rb"a+\xff?"),
    "language-lookarounds": lambda: Language(r"\b(?=.*a)(?!b)\w+(?<!1)$", alphabet="ab1 "),
    "language-nfa": lambda: Language(_nfa()),
    "language-dfa": lambda: Language(_nfa().determinize(), alphabet="a1"),
    "language-combined": _shared_parts,
    "round-trip": lambda: regexkit.roundtrip("a+b"),
}


def behaviour(value):
    """All that a user can see of a value. Asking also fills its caches."""
    if isinstance(value, Language):
        dfa = value.dfa()
        return (
            *(repr(value), hash(value), value.shortest() in value, value.count(2)),
            *(behaviour(dfa), behaviour(value.nfa()), behaviour((~value).dfa())),
        )
    if isinstance(value, NFA | DFA):
        example = Language(value).shortest()
        end = example and value.run(example, start=value.start)
        return type(value), value.states, value.accepting, list(value.transitions.items()), end
    if isinstance(value, PatternSet):
        return value.patterns, value.matching(value.patterns[0].pattern)
    if isinstance(value, regexkit.Pattern):
        return value, value.findall(value.pattern)
    return type(value), value.regex, value.equivalent, value.counterexample


if __name__ == "__main__":
    with zipfile.ZipFile(sys.argv[1], "x", zipfile.ZIP_DEFLATED) as archive:
        for name, make in CASES.items():
            value = make()
            for age in "fresh", "used":
                for protocol in PROTOCOLS:
                    archive.writestr(f"{name}.{age}.{protocol}", pickle.dumps(value, protocol))
                behaviour(value)
