"""Do one job in this process: worker.py ENGINE FILE SECONDS. Prints what it took, as JSON."""

import json
import pickle
import resource
import signal
import sys
import time
import zlib
from importlib import import_module


def groups(match):
    return match and match.groups() + match.span()


METHODS = {
    "findall": lambda pattern, text: pattern.findall(text),
    "finditer": lambda pattern, text: sum(len(m[m.lastindex or 0]) for m in pattern.finditer(text)),
    "sub": lambda pattern, text: pattern.sub("*", text),
    "split": lambda pattern, text: pattern.split(text),
    "search": lambda pattern, text: groups(pattern.search(text)),
    "search by line": lambda pattern, lines: sum(map(bool, map(pattern.search, lines))),
    "sub by line": lambda pattern, lines: [pattern.sub("*", line) for line in lines],
    "findall by line": lambda pattern, lines: sum(map(len, map(pattern.findall, lines))),
    "match by line": lambda pattern, lines: [m.groups() for m in map(pattern.match, lines) if m],
    "fullmatch by line": lambda pattern, lines: sum(map(bool, map(pattern.fullmatch, lines))),
}


def held_bytes():
    with open("/proc/self/statm") as file:
        return int(file.read().split()[1]) * resource.getpagesize()


def main():
    engine = import_module(sys.argv[1])
    with open(sys.argv[2], "rb") as file:
        sources, method, text = pickle.load(file)
    subject = text.splitlines() if method.endswith("by line") else text
    signal.setitimer(signal.ITIMER_REAL, float(sys.argv[3]))  # which ends the process
    patterns, seconds, checksum, before = [], 0.0, 0, held_bytes()
    for source in sources:
        start = time.process_time()
        patterns.append(engine.compile(source))
        answer = METHODS[method](patterns[-1], subject)
        seconds += time.process_time() - start
        sample = (len(answer), answer[::97]) if isinstance(answer, list) else answer
        checksum = zlib.crc32(str(sample).encode(), checksum)
        del answer, sample
    print(json.dumps([seconds, held_bytes() - before, checksum]))


main()
