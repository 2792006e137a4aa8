"""Compare an engine with `re`, and tell `re`'s own bugs from ours.

A difference is put down to `re` only if the pattern has the shape of a bug that docs/from-re.md
lists, and `re` gives our answer once that shape is spelled in another, equivalent way.
"""

import contextlib
import ctypes
import os
import re
import signal

from regexkit import LimitError
from tests.matching.engines import answers
from tests.matching.respell import respellings

AGREES = "agrees"
TOO_SLOW = "exponential in re, or past the step limit"
DIFFERS = "DIFFERS"


class OutOfPatience(Exception):
    pass


def _give_up(*_):
    raise OutOfPatience


@contextlib.contextmanager
def _timer_of_processor(seconds):
    """So that the machine's load does not matter."""
    previous = signal.signal(signal.SIGVTALRM, _give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


@contextlib.contextmanager
def _timer_of_windows(seconds):
    """`re` holds the GIL, so it takes a thread of the system's to interrupt it."""
    kernel, timer = ctypes.windll.kernel32, ctypes.c_void_p()
    interrupt = ctypes.cast(ctypes.pythonapi.PyErr_SetInterrupt, ctypes.c_void_p)
    previous = signal.signal(signal.SIGINT, _give_up)
    kernel.CreateTimerQueueTimer(
        ctypes.byref(timer), None, interrupt, None, int(seconds * 5000), 0, 0
    )
    try:
        yield
    finally:
        kernel.DeleteTimerQueueTimer(None, timer, ctypes.c_void_p(-1))
        signal.signal(signal.SIGINT, previous)


patience = _timer_of_windows if os.name == "nt" else _timer_of_processor


def answers_of_re(pattern, flags, case):
    try:
        with patience(0.2):
            return answers(re.compile(pattern, flags), case.text, *case.bounds)
    except SystemError:
        return "SystemError"


def judge(compiled, case):
    try:
        expected = answers_of_re(case.pattern, case.flags, case)
        try:
            ours = answers(compiled, case.text, *case.bounds)
        except LimitError:
            return DIFFERS if compiled.is_linear else TOO_SLOW
        if ours == expected:
            return AGREES
        for bug, respelled in respellings(case.pattern, case.flags):
            if answers_of_re(respelled, 0, case) == ours:
                return bug
    except OutOfPatience:
        return TOO_SLOW
    return DIFFERS
