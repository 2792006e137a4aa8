"""Standard input, faults, limits and scale."""

import errno
import io
import os
import select
import signal
import subprocess
import sys
import time
import tracemalloc

import pytest

from regexkit import limits
from regexkit.grep import patterns
from regexkit.grep.reading import blocks
from regexkit.matching import pool
from tests.grep.running import grep, grep_process, native_only, posix_only, start

pytestmark = posix_only


def read_line(process):
    assert select.select([process.stdout], [], [], 60)[0], "nothing was printed"
    return process.stdout.readline()


def test_standard_input(write):
    found = grep_process("--label=in", "-n", "cat", "-", write("f", "cat\n"), feed=b"dog\ncat")
    assert found == (0, b"in:2:cat\nf:1:cat\n", b"")
    assert grep_process("-f-", "f", feed=b"c.t\n") == (0, b"cat\n", b"")


def test_standard_input_is_left_after_the_last_counted_line(write):
    with open(write("f", "skipped cat\ncat 1\ndog\ncat 2\nrest\n"), "rb", buffering=0) as file:
        file.seek(12)
        assert grep_process("-bm2", "cat", stdin=file).out == b"0:cat 1\n10:cat 2\n"
        assert file.read() == b"rest\n"


def test_lines_are_printed_as_they_arrive_and_ctrl_c_is_quiet():
    with start("-n", "a", bufsize=0) as process:
        for sent, expected in (b"a\n", b"1:a\n"), (b"b\nab\nunfinished a", b"3:ab\n"):
            process.stdin.write(sent)
            assert read_line(process) == expected
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_a_limit_on_the_count_does_not_wait_for_the_end_of_input():
    with start("-m1", "a", bufsize=0) as process:
        process.stdin.write(b"a\n")
        assert (process.wait(60), process.stdout.read()) == (0, b"a\n")


def test_ctrl_c_interrupts_a_long_search(write):
    write("first", "aab\n")
    write("slow", ("a" * 60 + "-b\n") * 30_000)
    with start("--line-buffered", r"^(a*)*(a*)*\1\2b", "first", "slow") as process:
        assert read_line(process) == b"first:aab\n"
        time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        assert (process.wait(20), process.stderr.read()) == (130, b"")


def test_a_closed_pipe_is_quiet(write):
    with start("a", write("f", ("a" * 999 + "\n") * 2000)) as process:
        read_line(process)
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk(write):
    with open("/dev/full", "wb") as full:
        found = grep_process("a", write("f", "a\n"), "f", stdout=full)
    assert found == (2, None, b"regexkit grep: write error: No space left on device\n")


def test_a_closed_output_is_a_fault_only_when_written_to(write):
    closed = {"preexec_fn": lambda: os.close(1)}
    assert grep_process("-q", "a", write("f", "a\n"), **closed) == (0, b"", b"")
    assert (
        grep_process("a", "f", **closed).err == b"regexkit grep: write error: Bad file descriptor\n"
    )


def test_the_output_is_not_searched(write):
    write("tree/f", "a\n")
    with open("tree/out", "w") as output:
        found = grep("-r", "a", "tree", output=output)
    assert found == (2, b"", b"regexkit grep: tree/out: input file is also the output\n")
    assert grep("", "tree/out").out == b"tree/f:a\n"


@pytest.mark.parametrize("name", ["tree/file", "tree/folder"])
@pytest.mark.parametrize("number", [errno.EACCES, errno.ENOENT])
def test_what_cannot_be_opened_is_reported_once(write, monkeypatch, no_shortcuts, name, number):
    names = {write(name, "a\n") for name in ("tree/file", "tree/folder/inner", "tree/other")}
    real_open = os.open

    def failing_open(path, *arguments, **keywords):
        if path == name:
            raise OSError(number, os.strerror(number))
        return real_open(path, *arguments, **keywords)

    monkeypatch.setattr(os, "open", failing_open)
    status, out, err = grep("-rl", "a", "tree")
    assert set(out.decode().split()) == {each for each in names if not each.startswith(name)}
    assert (status, err) == (2, f"regexkit grep: {name}: {os.strerror(number)}\n".encode())
    assert grep("-rls", "a", "tree") == (2, out, b"")
    assert grep("-rq", "a", "tree").status == 0


def test_a_file_that_shrinks_while_it_is_read(write, monkeypatch, tiny_blocks):
    write("f", "a cat\n" * 200)
    read_at = blocks.read_at

    def shrink_and_read(file, room, position):
        if position > 400:
            os.truncate("f", 600)
        return read_at(file, room, position)

    monkeypatch.setattr(blocks, "read_at", shrink_and_read)
    assert grep("-c", "cat", "f") == (0, b"100\n", b"")


@pytest.mark.parametrize("cut", [1000, 1001, 1003, 1008])
def test_a_file_that_grows_is_read_to_its_end(write, monkeypatch, tiny_blocks, cut):
    whole = b"".join(b"cat %d\n" % number for number in range(400))
    write("f", whole[:cut])
    read_at = blocks.read_at

    def grow_and_read(file, room, position):
        if position > 400:
            with open("f", "r+b") as growing:
                growing.write(whole)
        return read_at(file, room, position)

    monkeypatch.setattr(blocks, "read_at", grow_and_read)
    assert grep("cat", "f") == (0, whole, b"")


def test_a_file_that_grows_while_its_lines_wait_to_be_printed(write):
    line = b"cat" + b"." * 996 + b"\n"
    with start("cat", write("f", line * 1200 + b"ca")) as process:
        first = os.read(process.stdout.fileno(), 1)
        with open("f", "ab") as growing:
            growing.write(line[2:] + line * 1000)
        assert (first + process.communicate(timeout=120)[0]) == line * 2201


def test_a_read_error_keeps_what_came_before_it(write, monkeypatch, tiny_blocks):
    write("f", "cat\n" * 200)
    read_at = blocks.read_at

    def read_or_fail(file, room, position):
        if position >= 399:
            raise OSError(errno.EIO, "Input/output error")
        return read_at(file, room, position)

    monkeypatch.setattr(blocks, "read_at", read_or_fail)
    found = grep("-h", "cat", "f", write("g", "cat!\n"))
    assert found == (2, b"cat\n" * 100 + b"cat!\n", b"regexkit grep: f: Input/output error\n")


def test_a_fifo_in_a_directory_is_passed_over(write):
    write("tree/f", "a\n")
    os.mkfifo("tree/fifo")
    assert grep("-r", "a", "tree") == (0, b"tree/f:a\n", b"")
    assert grep("-D", "skip", "a", "tree/fifo") == (1, b"", b"")


@pytest.mark.skipif(sys.platform != "linux", reason="needs names that are not UTF-8")
def test_names_keep_their_bytes(write):
    write("tree/caf\udce9", "a\n")
    assert grep("-r", "a", "tree", "x\udcff") == (
        2,
        b"tree/caf\xe9:a\n",
        b"regexkit grep: x\xff: No such file or directory\n",
    )


def test_directories_deeper_than_the_stack_and_the_longest_path(write, tmp_path):
    depth = 1100
    try:
        for _ in range(depth):
            os.mkdir("deep")
            os.chdir("deep")
        write("f", "a\n")
        os.chdir(tmp_path)
        assert grep("-r", "a") == (0, b"deep/" * depth + b"f:a\n", b"")
    finally:
        subprocess.run(["rm", "-rf", tmp_path / "deep"], check=True)  # `rmtree` would recurse


def test_many_files_come_out_in_order(write, tiny_blocks):
    names = [write(f"f{n}", f"cat {n}\n" * (1 + 30 * (n % 7 == 0))) for n in range(60)]
    counts = [f"f{n}:{1 + 30 * (n % 7 == 0)}" for n in range(60)]
    assert grep("-c", "cat", *names).out.decode().split() == counts


def test_threads_that_cannot_start_cost_only_time(write, monkeypatch, tiny_blocks):
    def refuse(*arguments):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(pool, "start_new_thread", refuse)
    assert grep("cat", write("f", "cat\ndog\n" * 50)) == (0, b"cat\n" * 50, b"")


@pytest.mark.parametrize("pattern", ["(a+)+b", r"(?=(a|aa)+b)", r"(?>a*)*\s+$", "^(a|a?)+$"])
def test_patterns_that_hang_a_backtracker(write, pattern):
    assert grep("-o", pattern, write("f", "a" * 3000 + " !\n")) == (1, b"", b"")


def test_a_backreference_past_its_budget_fails_that_file_alone(write, monkeypatch):
    monkeypatch.setattr(limits, "BASE_STEPS", 100_000)
    monkeypatch.setattr(limits, "STEPS_PER_CHARACTER", 100)
    write("slow", "a" * 60 + "-b\n")
    status, out, err = grep(r"^(a*)*(a*)*\1\2b", "slow", write("quick", "b\n"))
    assert (status, out, err.count(b"\n")) == (2, b"quick:b\n", 1)
    assert err.startswith(b"regexkit grep: slow: ") and b"limit" in err


def test_limits_on_patterns(write, monkeypatch):
    monkeypatch.setattr(patterns, "MAX_LIST_BYTES", 8 << 20)
    write("f", "a\n")
    write("long", "\n".join(f"{n}.{'x' * 100}" for n in range(60_000)))
    write("sets", "\n".join(f"[a{chr(0x4E00 + n)}]" for n in range(10_001)))
    write("one", "".join(f"[a{chr(0x4E00 + n)}]" for n in range(10_001)))
    for arguments in "-f/dev/zero", "-flong", "-fsets", "-Efone", "-Eea{32768}":
        status, out, err = grep(arguments, "f")
        assert (status, out, err.count(b"\n")) == (2, b"", 1)
        assert b"the limit of" in err


class Discard(io.RawIOBase):
    """A standard output that keeps only the size of what it is given."""

    size = 0
    buffer = property(lambda self: self)

    def write(self, data):
        self.size += len(data)
        return len(data)


def peak_memory(monkeypatch, *arguments):
    monkeypatch.setattr(pool, "thread_count", lambda: 2)
    output = Discard()
    tracemalloc.start()
    try:
        assert grep(*arguments, output=output).status == 0
        return tracemalloc.get_traced_memory()[1], output.size
    finally:
        tracemalloc.stop()


@native_only
@pytest.mark.parametrize("flags", ["-n", "-vnB3", "--encoding=cp1252"])
def test_memory_does_not_grow_with_the_file(write, monkeypatch, flags):
    write("f", (b"a cat" + b"." * 94 + b"\n" + b"." * 99 + b"\n") * 300_000)
    peak, printed = peak_memory(monkeypatch, flags, "cat", "f")
    assert peak < 20e6 < printed


@native_only
def test_memory_holds_one_long_line_at_a_time(write, monkeypatch):
    write("f", (b"x" * 6_000_000 + b"cat\n") * 8)
    peak, printed = peak_memory(monkeypatch, "-n", "cat", "f")
    assert peak < 16e6 and printed == 8 * 6_000_006


@native_only
def test_memory_does_not_grow_with_the_matches_in_a_line(write, monkeypatch):
    peak, printed = peak_memory(monkeypatch, "-Hob", ".", write("f", b"x" * 3_000_000))
    assert peak < 12e6 < printed
