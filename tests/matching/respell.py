"""Spell a pattern so that it avoids one of the bugs of `re` that docs/from-re.md lists.

Everything here works on the tree of `re`'s own parser. A respelling made from regexkit's tree would
carry regexkit's mistakes over to `re`, and so excuse them.
"""

import re
from re import _compiler, _parser
from re import _constants as op

_CASED_ASTRAL = [c for c in range(0x10000, 0x20000) if chr(c).lower() != chr(c).upper()]


def _rewrite(value, change, flags, open_groups):
    """Apply `change` to each item, children first. It returns a list of items."""
    if isinstance(value, _parser.SubPattern):
        items = []
        for operator, argument in value:
            inner_flags, inner_groups = flags, open_groups
            if operator is op.SUBPATTERN:
                inner_flags = _compiler._combine_flags(flags, *argument[1:3])
                inner_groups = open_groups | {argument[0]}
            argument = _rewrite(argument, change, inner_flags, inner_groups)
            items += change(value.state, operator, argument, flags, open_groups) or [
                (operator, argument)
            ]
        return _parser.SubPattern(value.state, items)
    if isinstance(value, tuple | list):
        return type(value)(_rewrite(each, change, flags, open_groups) for each in value)
    return value


def _scoped(state, on, off, *items):
    return op.SUBPATTERN, (None, on, off, _parser.SubPattern(state, list(items)))


def _any_but(state, item):
    return [
        (op.ASSERT_NOT, (1, _parser.SubPattern(state, [item]))),
        _scoped(state, re.S.value, 0, (op.ANY, None)),
    ]


def _astral_letters_alone(state, operator, items, flags, _):
    if operator is not op.IN or not flags & re.I:
        return None
    narrow, options = [], []
    for kind, value in items:
        first, last = value if kind is op.RANGE else (value, value)
        if kind is op.CATEGORY or (kind is not op.NEGATE and last <= 0xFFFF):
            narrow.append((kind, value))
        elif kind is not op.NEGATE:
            narrow += [(op.RANGE, (first, 0xFFFF))] * (first <= 0xFFFF)
            options.append(_scoped(state, 0, re.I.value, (op.IN, [(op.RANGE, (first, last))])))
            options += [(op.LITERAL, code) for code in _CASED_ASTRAL if first <= code <= last]
    if not options:
        return None
    options += [(op.IN, narrow)] * bool(narrow)
    choice = op.BRANCH, (None, [_parser.SubPattern(state, [option]) for option in options])
    if items[0][0] is op.NEGATE:
        return _any_but(state, choice)
    return [(op.ATOMIC_GROUP, _parser.SubPattern(state, [choice]))]


def _negation_as_lookahead(state, operator, items, flags, _):
    if operator is op.IN and items[0][0] is op.NEGATE and flags & re.I and flags & re.L:
        return _any_but(state, (op.IN, items[1:]))


def _scoped_rules_after_a_lookahead(state, operator, argument, flags, _):
    """`search` works out its first characters under the outer flags, but not past a lookahead."""
    if operator is op.SUBPATTERN and argument[1] & (re.A | re.U):
        return [(op.ASSERT, (1, _parser.SubPattern(state, []))), (operator, argument)]


def _possessive_as_atomic(state, operator, argument, flags, _):
    if operator is op.POSSESSIVE_REPEAT:
        low, high, body = argument
        repeat = op.MAX_REPEAT, (low, high, _parser.SubPattern(state, [(op.ATOMIC_GROUP, body)]))
        return [(op.ATOMIC_GROUP, _parser.SubPattern(state, [repeat]))]


def _without_conditions_on_itself(state, operator, argument, flags, open_groups):
    if operator is op.GROUPREF_EXISTS and argument[0] in open_groups:
        return [_scoped(state, 0, 0, *(argument[2] or []))]


_BUGS = {
    "re: a set with an astral letter, ignoring case": _astral_letters_alone,
    "re: a negated set under LOCALE, ignoring case": _negation_as_lookahead,
    "re: search and a scoped ASCII or UNICODE flag": _scoped_rules_after_a_lookahead,
    "re: groups in a possessive repeat": _possessive_as_atomic,
    "re: a conditional inside the group that it tests": _without_conditions_on_itself,
}


def respellings(pattern, flags):
    """For each bug that the pattern could show, its name and a pattern of `re` that avoids it.

    A pattern may have several, so each also avoids those before it.
    """
    tree = _parser.parse(pattern, flags)
    for bug, change in _BUGS.items():
        changed = _rewrite(tree, change, tree.state.flags, frozenset())
        if repr(changed) != repr(tree):
            tree = changed
            yield bug, _compiler.compile(tree, tree.state.flags)
