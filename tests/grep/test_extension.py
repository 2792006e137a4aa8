"""The line scanner's C distrusts what it is handed, survives failed allocations, leaks nothing."""

import contextlib
import gc
import mmap
import struct
import sys
import tracemalloc
from itertools import pairwise
from types import SimpleNamespace

import pytest

import regexkit
from regexkit.grep import file_batch
from regexkit.grep.files import paths
from regexkit.grep.lines import layout as layouts
from regexkit.grep.lines.layout import JSON, ONLY_MATCHES, Layout, Style
from regexkit.grep.lines.query import Query
from regexkit.matching.lowering import line_candidates

if regexkit.BACKEND != "native":
    pytest.skip("needs the extension", allow_module_level=True)
from regexkit._native import LineScanner, LiteralSet

DATA = "one é two\r\nthree 😀\nfour two\n".encode()
PLAIN = Layout(Style(), Style())


def scanner_for(*patterns, **keywords):
    return Query(list(patterns), **keywords).scanner(b"\n", True, False)


def run(scanner, layout=PLAIN, ranges=None, write=None, offset=0, data=DATA):
    block, pieces = bytearray(data), []
    ranges = scanner.select(block, 999, 7)[0] if ranges is None else ranges
    scanner.print(block, ranges, layout, write or pieces.append, offset, 1, 0, -1)
    return b"".join(pieces)


def search_files(scanner, **changes):
    """Search this file, and one that is missing."""
    if not hasattr(scanner, "search_files"):
        pytest.skip("needs a POSIX system")
    settings = dict.fromkeys(["shows_name", "skips_binary", "skips_mark", "advises"], True)
    settings |= {"paths": (__file__, "missing"), "room": bytearray(20_000), "layout": PLAIN}
    settings |= {"write": len, "limit": 9, "scan_options": 7, "signatures": (), "own_output": None}
    return scanner.search_files(
        **settings | changes, head_bytes=99, binary_head_bytes=999, watched_bytes=b"\1"
    )


def bad_calls():
    scanner, text, binary = scanner_for("(t)wo"), regexkit.compile("a"), regexkit.compile(b"a")
    bad_ranges = [(-1, 4), (4, 4), (0, len(DATA) + 1), (12, 20, 0, 4), (0,)]
    return [
        lambda: LineScanner(None, None, 0, b"\n", True, False),
        lambda: LineScanner(binary, None, 0, b"\n", True, False),
        lambda: LineScanner(text, text, 0, b"\n", True, False),
        lambda: LineScanner(text, None, 0, b"\x80", True, False),
        lambda: LineScanner(text, None, 0, b"\n", True, False, conditions=(text,)),
        lambda: LiteralSet(("a", b"b"), {}, ()),
        lambda: LiteralSet(("a",), {0x110000: 1}, ()),
        lambda: LiteralSet(("a",), {1: -1}, ()),
        lambda: LiteralSet(("a",), {}, (5, 0x110001)),
        lambda: LiteralSet(("a",), {}, (5, 4)),
        lambda: scanner.select(bytearray(b"no terminator"), 1, 0),
        lambda: scanner.select(b"read only\n", 1, 0),
        *[lambda r=r: run(scanner, ranges=struct.pack(f"{len(r)}n", *r)) for r in bad_ranges],
        lambda: run(scanner, offset=2**63 - 1),
        lambda: run(scanner, Layout(Style(), Style(), form=3)),
        lambda: run(scanner, Layout(Style(), Style(), template=(1,))),
        lambda: run(scanner, Layout(Style(), Style(), template=[0])),
        lambda: run(scanner, Layout(Style(head="text"), Style())),
        lambda: run(scanner, SimpleNamespace(form=JSON)),
        lambda: run(scanner, write=int),
        lambda: search_files(scanner, paths=(1,)),
        lambda: search_files(scanner, paths=("a\0",)),
        lambda: search_files(scanner, room=bytearray()),
        lambda: search_files(scanner, signatures=("text",)),
        lambda: search_files(scanner, own_output=(1,)),
        lambda: search_files(scanner, layout=Layout(Style(), Style(), form=3)),
        lambda: search_files(scanner, write=int),
    ]


def test_the_c_has_the_same_constants():
    in_c = {
        name[5:]: value for name, value in vars(regexkit._native).items() if name[:5] == "GREP_"
    }
    in_python = vars(layouts) | vars(line_candidates) | vars(paths) | vars(file_batch)
    assert len(in_c) >= 10 and in_c == {name: in_python[name] for name in in_c}


def test_bad_arguments_are_refused():
    for call in bad_calls():
        with pytest.raises((ValueError, TypeError)):
            call()


def test_ranges_that_cut_lines_stay_within_the_block():
    scanner = scanner_for(r"\w+$")
    layout = Layout(
        Style(), Style(), form=JSON, shows_number=True, number_width=999, before=9, after=9
    )
    for start in range(len(DATA) - 1):
        for end in range(start + 1, len(DATA)):
            assert run(scanner, layout, struct.pack("nn", start, end), data=DATA[:-1]).endswith(
                b"]}\n"
            )


def test_a_block_cannot_be_resized_while_it_is_printed():
    scanner, block = scanner_for("two"), bytearray(DATA)
    with pytest.raises(BufferError):
        scanner.print(block, scanner.select(block, 9, 0)[0], PLAIN, block.extend, 0, 1, 0, -1)


@pytest.mark.parametrize("uses_trie", [False, True])
def test_a_failed_allocation_is_a_memory_error(uses_trie):
    testcapi = pytest.importorskip("_testcapi")
    warm = scanner_for(r"(t)w\w\b", replacement=r"\1")
    for _ in range(100):  # past its baseline, so that no import is what fails
        run(warm, Layout(Style(), Style(), template=(1,)), data=DATA * 500)
    template = (b"x", 0 if uses_trie else 1)
    layout = Layout(Style(), Style(), form=ONLY_MATCHES, template=template)
    block = bytearray(DATA * 80)

    def work():
        literals = LiteralSet(("two", "é"), {}, ())
        scanner = LineScanner(literals, None, 0, b"\n", True, False) if uses_trie else warm
        pieces = []
        scanner.print(block, scanner.select(block, 999, 7)[0], layout, pieces.append, 0, 1, 0, -1)
        return pieces, search_files(scanner), paths.list_directory("/", False)[0]

    expected, failures = work(), 0
    for allocation in range(160):
        try:
            testcapi.set_nomemory(allocation, allocation + 1)
            try:
                found = work()
            finally:
                testcapi.remove_mem_hooks()
        except MemoryError:
            failures += 1
            found = work()
        assert found == expected
    assert failures > 10


def test_calls_leak_nothing():
    scanner = scanner_for(r"(t)w\w\b", replacement=r"\1")
    literals = LiteralSet(("two", "é"), {65: 97}, (48, 58))
    layout = Layout(Style(), Style(), form=JSON, template=(b"x", 0), before=1)
    failing = bad_calls()

    def use(rounds):
        for _ in range(rounds):
            run(scanner, layout)
            run(LineScanner(literals, None, 0, b"\n", True, False), layout)
            scanner.last_lines(DATA, 2)
        for _ in range(rounds // 100):
            LiteralSet(("a", ""), {}, ())
            search_files(scanner)
            paths.list_directory("/", False)
            for call in failing:
                with contextlib.suppress(ValueError, TypeError):
                    call()
        gc.collect()
        watched = scanner, literals, layout.template, DATA, LineScanner, LiteralSet
        return tracemalloc.get_traced_memory()[0], [sys.getrefcount(thing) for thing in watched]

    tracemalloc.start()
    try:
        sizes, references = zip(*[use(1000) for _ in range(6)], strict=True)
    finally:
        tracemalloc.stop()
    assert references[-1] == references[0]
    # An engine that is built late adds memory once; a leak adds it in every round.
    assert min(later - size for size, later in pairwise(sizes)) < 300


@pytest.mark.skipif(sys.platform != "linux" or sys.maxsize < 2**32, reason="needs sparse memory")
def test_offsets_past_two_gibibytes_in_one_block():
    size, tail = 2**31 + 4096, b"\nthe needle\n"
    scanner, pieces = scanner_for("needle"), []
    layout = Layout(Style(), Style(), form=ONLY_MATCHES, shows_number=True, shows_offset=True)
    with mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE) as block:
        block[-len(tail) :] = tail
        scanner.print(block, scanner.select(block, 9, 0)[0], layout, pieces.append, 0, 1, 0, -1)
    assert pieces == [b"2:%d:needle\n" % (size - 7)]
