"""Threads, callbacks, signals and buffers that would change under a search."""

import mmap
import os
import random
import re
import signal
import sys
import threading

import pytest

import regexkit
from tests.matching.engines import ENGINES, HAS_NATIVE, compile_with, details

needs_native = pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")


@pytest.mark.parametrize(
    ("name", "length"),
    [("python-tiny-cache", 500), ("native-no-cache", 40_000), ("native-giving-up", 40_000)],
)
def test_threads_share_a_pattern_whose_cache_keeps_being_emptied(name, length):
    if name not in ENGINES:
        pytest.skip("needs the extension")
    source = r"(a[ab]{9})c+"
    texts = ["".join(random.Random(n).choices("ab" * 20 + "c", k=length)) for n in range(4)]
    compiled = compile_with(name, source)
    found = {}

    def search(text):
        found[text] = [list(map(details, compiled.finditer(text))) for _ in range(3)]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        threads = [threading.Thread(target=search, args=(text,)) for text in texts]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert found == {text: [list(map(details, re.finditer(source, text)))] * 3 for text in texts}


def test_a_callback_may_use_the_same_pattern(engine):
    def nested(compiled):
        def replace(match):
            regexkit.purge()
            return compiled.sub(replace, match[1][1:]) + compiled.sub(r"\2", match[0])

        return compiled.sub(replace, "abc1 de2f3 ghij4")

    source = r"([a-z]+)(\d?)"
    assert nested(compile_with(engine, source)) == nested(re.compile(source))


def test_a_buffer_cannot_be_resized_under_a_scan(back_end):
    buffer = bytearray(b"a a a")
    compiled = compile_with(back_end, b"a")
    with pytest.raises(BufferError):
        compiled.sub(lambda match: buffer.clear(), buffer)
    matches = compiled.finditer(buffer)
    next(matches)
    with pytest.raises(BufferError):
        buffer.extend(bytes(1000))


def test_another_thread_cannot_resize_a_buffer_under_a_search(back_end):
    """A listed difference: `re` holds the GIL, so there the thread would wait instead."""
    buffer = bytearray(b"a" * 60 + b"cb")
    refused = threading.Event()

    def grow_until_refused():
        try:
            while True:
                buffer.append(0)
                refused.wait(0.001)
        except BufferError:
            refused.set()

    thread = threading.Thread(target=grow_until_refused, daemon=True)
    thread.start()
    compiled = compile_with(back_end, rb"(a+)+\1b")
    for _ in range(500):
        with pytest.raises(TimeoutError):
            compiled.match(buffer, timeout=0.01)
        if refused.is_set():
            break
    assert refused.is_set()
    buffer.clear()


@needs_native
def test_a_long_search_lets_other_threads_run():
    """The other thread can act only if the search gives up the GIL: switching is all but off."""
    buffer = bytearray(b"ab" * 30_000_000)
    compiled = compile_with("native-dfa", b"(?:ab)*c")
    compiled.search(b"abc")
    may_go = threading.Event()

    def plant_a_match():
        may_go.wait()
        buffer[-1:] = b"c"

    interval = sys.getswitchinterval()
    sys.setswitchinterval(100)
    try:
        thread = threading.Thread(target=plant_a_match)
        thread.start()
        may_go.set()
        match = next(filter(None, (compiled.search(buffer) for _ in range(50))), None)
    finally:
        sys.setswitchinterval(interval)
    thread.join()
    assert match


class Interrupted(Exception):
    pass


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs POSIX timers")
@pytest.mark.parametrize(
    ("name", "pattern", "method"),
    [
        ("python", r"(?:\0\0)*[^\0]", "search"),
        ("native-dfa", r"(?:\0\0)*[^\0]", "search"),
        ("native-dfa", r"\0*[^\0]", "search"),
        ("native", "needle", "search"),
        ("native", r"(?=\0\0[^\0]|\0[^\0])", "search"),
        ("native", r"\0*+x", "match"),
        ("native", r"\0", "sub"),
    ],
)
def test_a_signal_interrupts_a_long_search(name, pattern, method):
    if name not in ENGINES:
        pytest.skip("needs the extension")
    compiled = compile_with(name, pattern.encode())
    compiled.findall(bytes(99) + b"x")
    leading = (b"",) if method == "sub" else ()

    def interrupt(*_):
        raise Interrupted

    previous = signal.signal(signal.SIGVTALRM, interrupt)
    with mmap.mmap(-1, 1 << 31, flags=mmap.MAP_PRIVATE) as zeros:
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.004)
            with pytest.raises(Interrupted) as caught:
                getattr(compiled, method)(*leading, zeros)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            signal.signal(signal.SIGVTALRM, previous)
        del caught  # its traceback holds the buffer
    # Had the handler waited for the call to end, the whole text would have been read.
    assert compiled._steps < (1 << 31) // 32


@needs_native
@pytest.mark.skipif(os.name != "posix" or sys.maxsize < 1 << 32, reason="maps over 2 GiB")
def test_offsets_past_2_gib():
    size = (1 << 31) + 1000
    with mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE) as text:
        text[-10:] = b"key=value!"
        for name in "native", "native-dfa", "native-memo":
            match = compile_with(name, rb"([a-z]+)=([a-z]+)").search(text)
            assert match.regs == (
                (size - 10, size - 1),
                (size - 10, size - 7),
                (size - 6, size - 1),
            )
        assert compile_with("native", rb"(\0*)k").match(text).span(1) == (0, size - 10)
