"""Plain backtracking that counts its steps, to judge the audit by.

It runs the tree of `re`'s own parser, so it has that parser's optimizations and shares no code with
the audit. Its loops follow `re`'s rule for empty iterations. A step is one item of the tree, tried.
`tests` counts only characters, assertions and lookarounds, as the audit's bound on steps does.
"""

import re
import sys
from functools import cache
from re import _compiler, _parser
from re import _constants as op

_ONE_STEP = (op.LITERAL, op.NOT_LITERAL, op.IN, op.ANY, op.AT)


class TooManySteps(Exception):
    pass


class Backtracker:
    def __init__(self, pattern, flags=0):
        self.tree = _parser.parse(pattern, flags)
        self.steps = self.tests = self.max_steps = 0
        self.text = ""
        self._body = self._sequence(self.tree, self.tree.state.flags)

    def count(self, method, text, max_steps=10**6):
        self.spans(method, text, max_steps)
        return self.steps

    def spans(self, method, text, max_steps=10**6):
        self.text, self.steps, self.tests, self.max_steps = text, 0, 0, max_steps
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(100_000)
        try:
            return list(self._spans(method))
        finally:
            sys.setrecursionlimit(limit)

    def _spans(self, method):
        start, empty_at = 0, None

        def accept(at, groups):
            is_refused = at == empty_at or (method == "fullmatch" and at < len(self.text))
            return None if is_refused else (at, groups)

        while start <= len(self.text):
            if found := self._body(start, {}, accept):
                yield start, found[0]
            if method != "finditer" and (found or method != "search"):
                return
            if found:
                start, empty_at = found[0], start if found[0] == start else None
            else:
                start += 1

    # Each of these makes a function of a position, the groups, and what is to follow.

    def _sequence(self, items, flags):
        parts = [self._item(kind, value, flags) for kind, value in items]
        are_tests = [kind in (*_ONE_STEP, op.ASSERT, op.ASSERT_NOT) for kind, _ in items]

        def run(at, groups, then, index=0):
            self.steps += 1
            if self.steps > self.max_steps:
                raise TooManySteps
            if index == len(parts):
                return then(at, groups)
            self.tests += are_tests[index]
            return parts[index](at, groups, lambda at, groups: run(at, groups, then, index + 1))

        return run

    def _item(self, kind, value, flags):
        if kind in _ONE_STEP:
            test = _compiled(kind, tuple(value) if kind is op.IN else value, flags)
            return lambda at, groups, then: (m := test(self.text, at)) and then(m.end(), groups)
        if kind is op.BRANCH:
            return _choice([self._sequence(option, flags) for option in value[1]])
        if kind is op.SUBPATTERN:
            index, on, off, body = value
            return _group(index, self._sequence(body, (flags | on) & ~off))
        if kind is op.ATOMIC_GROUP:
            return _atomic(self._sequence(value, flags))
        if kind in (op.MAX_REPEAT, op.MIN_REPEAT):
            return _repeat(*value[:2], self._sequence(value[2], flags), kind is op.MIN_REPEAT)
        if kind is op.POSSESSIVE_REPEAT:
            return _atomic(_repeat(*value[:2], _atomic(self._sequence(value[2], flags)), False))
        if kind in (op.ASSERT, op.ASSERT_NOT):
            back = value[1].getwidth()[0] if value[0] < 0 else 0
            return _look(self._sequence(value[1], flags), back, kind is op.ASSERT_NOT)
        if kind is op.GROUPREF_EXISTS:
            yes, no = self._sequence(value[1], flags), self._sequence(value[2] or [], flags)
            return lambda at, groups, then: (yes if value[0] in groups else no)(at, groups, then)
        if kind is op.GROUPREF:
            return self._backreference(value)
        assert kind is op.FAILURE
        return lambda at, groups, then: None

    def _backreference(self, index):
        def run(at, groups, then):
            if index not in groups:
                return None
            for character in self.text[slice(*groups[index])]:
                self.steps += 1
                if self.text[at : at + 1] != character:
                    return None
                at += 1
            return then(at, groups)

        return run


@cache
def _compiled(kind, value, flags):
    state = _parser.State()
    state.flags = flags & ~re.VERBOSE
    item = kind, list(value) if kind is op.IN else value
    return _compiler.compile(_parser.SubPattern(state, [item])).match


def _stop(at, groups):
    return at, groups


def _choice(options):
    def run(at, groups, then):
        for option in options:
            if found := option(at, groups, then):
                return found
        return None

    return run


def _group(index, body):
    return lambda start, groups, then: body(
        start, groups, lambda at, groups: then(at, groups | {index: (start, at)})
    )


def _atomic(body):
    return lambda at, groups, then: (found := body(at, groups, _stop)) and then(*found)


def _look(body, back, negated):
    def run(at, groups, then):
        found = at >= back and body(at - back, groups, _stop)
        if bool(found) == negated:
            return None
        return then(at, groups if negated else found[1])

    return run


def _repeat(min_count, max_count, body, is_lazy):
    def run(at, groups, then, count=0, last=None):
        if count < min_count:
            return body(at, groups, lambda end, groups: run(end, groups, then, count + 1))
        if is_lazy and (found := then(at, groups)):
            return found
        if count < max_count and at != last:
            found = body(at, groups, lambda end, groups: run(end, groups, then, count + 1, at))
            if found:
                return found
        return None if is_lazy else then(at, groups)

    return run
