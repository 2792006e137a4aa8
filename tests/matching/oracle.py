"""Compare an engine with `re`, and tell `re`'s own bugs from ours.

A difference is put down to `re` only if the pattern has the shape of a bug that docs/from-re.md
lists, and `re` gives our answer once that shape is spelled in another, equivalent way.
"""

import contextlib
import re
import signal

from regexkit import LimitError
from regexkit.syntax.nodes import Atomic, Conditional, Greed, Group, Repeat
from regexkit.syntax.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.walk import rewrite
from tests.matching.engines import answers

AGREES = "agrees"
TOO_SLOW = "exponential in re, or past the step limit"
DIFFERS = "DIFFERS"


class OutOfPatience(Exception):
    pass


@contextlib.contextmanager
def patience(seconds):
    """Of processor time, so that the machine's load does not matter."""

    def give_up(*_):
        raise OutOfPatience

    previous = signal.signal(signal.SIGVTALRM, give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


def answers_of_re(pattern, flags, case):
    try:
        with patience(0.2):
            return answers(re.compile(pattern, flags), case.text, *case.bounds)
    except SystemError:
        return "SystemError"


def _possessive_as_atomic(node):
    if isinstance(node, Repeat) and node.greed is Greed.POSSESSIVE:
        return Atomic(Repeat(Atomic(node.body), node.min_count, node.max_count))
    return node


def _without_conditions_on_itself(node):
    def settle(inner):
        return inner.no if isinstance(inner, Conditional) and inner.index == node.index else inner

    return rewrite(node, settle) if isinstance(node, Group) else node


def _respellings(case):
    """Names of bugs that the pattern could show, each with a tree that avoids it."""
    text = case.pattern if isinstance(case.pattern, str) else case.pattern.decode("latin-1")
    tree = parse(case.pattern, case.flags).tree
    ignores_case = case.flags & re.I or "(?i" in text
    if ignores_case and max(text, default="") > "\uffff":
        yield "re: a set with an astral letter, ignoring case", tree
    if ignores_case and "[^" in text and (case.flags & re.L or "(?L" in text):
        yield "re: a negated set under LOCALE, ignoring case", tree
    if "(?a:" in text or "(?u:" in text:
        yield "re: search and a scoped ASCII or UNICODE flag", tree
    if (atomic := rewrite(tree, _possessive_as_atomic)) is not tree:
        yield "re: groups in a possessive repeat", atomic
    if (settled := rewrite(tree, _without_conditions_on_itself)) is not tree:
        yield "re: a conditional inside the group that it tests", settled


def judge(compiled, case):
    try:
        expected = answers_of_re(case.pattern, case.flags, case)
        try:
            ours = answers(compiled, case.text, *case.bounds)
        except LimitError:
            return DIFFERS if compiled.is_linear else TOO_SLOW
        if ours == expected:
            return AGREES
        is_bytes = isinstance(case.pattern, bytes)
        for bug, tree in _respellings(case):
            respelled = to_pattern(tree, is_bytes)
            if answers_of_re(respelled.encode() if is_bytes else respelled, 0, case) == ours:
                return bug
    except OutOfPatience:
        return TOO_SLOW
    return DIFFERS
