"""The child process of `confirm`: time the real `re` on longer and longer witnesses.

It reads its job from standard input, and prints "slow" if the time grows as stated. It is run as a
script, and imports nothing of regexkit. It counts CPU time, so a busy machine does no harm.
"""

import marshal
import re
import signal
import sys
import time
from math import log

# Windows counts CPU time in ticks of 15.6 ms, so there the wall clock must do. And while a timer is
# set, Linux rounds `process_time` to whole ticks.
_clock = (
    time.perf_counter
    if sys.platform == "win32"
    else getattr(time, "thread_time", time.process_time)
)

# A run that takes this long is stopped by SIGPROF. The run before it took a tenth of that at most.
_STOPPED_SECONDS = 1.0
_LONGEST_SECONDS = 0.1
# Shorter times are too noisy to judge by.
_SHORTEST_SECONDS = 0.002
# Tens of times what a plain scan takes.
_SLOW_SECONDS_PER_CHARACTER = 3e-7
_MAX_PUMPS = 30_000
# No measurement tells a higher degree from an exponential.
_HIGHEST_DEGREE = 6
# The part of the degree that must show. Terms of lower degree hide the rest on short texts.
_SHARE_SHOWN = 0.75


def _seconds(pattern: re.Pattern[str], method: str, text: str) -> float:
    if hasattr(signal, "setitimer"):
        signal.setitimer(signal.ITIMER_PROF, _STOPPED_SECONDS)
    start = _clock()
    result = getattr(pattern, method)(text)
    if method == "finditer":
        list(result)
    return _clock() - start


def _text(parts: list[str], n: int) -> str:
    return parts[0][:0].join([p * n if i % 2 else p for i, p in enumerate(parts)])


def _is_slow(pattern: re.Pattern[str], method: str, text: str) -> bool:
    seconds = min(_seconds(pattern, method, text) for _ in range(2))
    return seconds >= max(_SHORTEST_SECONDS, _SLOW_SECONDS_PER_CHARACTER * len(text))


def _grows(pattern: re.Pattern[str], method: str, parts: list[str], degree: float) -> bool:
    sizes: list[int] = []
    times: list[float] = []
    n = 2
    while n <= _MAX_PUMPS and max(times, default=0) < _LONGEST_SECONDS:
        text = _text(parts, n)
        sizes.append(n)
        times.append(min(_seconds(pattern, method, text) for _ in range(2)))
        earlier = max(len(times) - 5, 0)
        if times[-1] >= _SHORTEST_SECONDS and 0 < times[earlier] < times[-1]:
            shown = log(times[-1] / times[earlier]) / log(n / sizes[earlier])
            if shown >= min(degree, _HIGHEST_DEGREE) * _SHARE_SHOWN:
                return True
        n = max(n + 1, round(n * 2 ** (1 / min(degree, 8))))  # about twice the time
    return False


if __name__ == "__main__":
    source, flags, method, parts, degree, size = marshal.load(sys.stdin.buffer)
    compiled = re.compile(source, flags & ~re.DEBUG)  # DEBUG would print
    if size:
        is_slow = _is_slow(compiled, method, _text(parts, size[0]) * size[1])
    else:
        is_slow = _grows(compiled, method, parts, degree)
    if is_slow:
        print("slow")
