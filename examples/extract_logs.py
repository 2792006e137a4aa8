"""Summarize access logs: python examples/extract_logs.py [FILE ...]

With no arguments it reads the made-up logs in examples/logs.
"""

import codecs
import sys
from collections import Counter
from pathlib import Path

import regexkit as re

# LINEAR makes sure that no line, however hostile, can stall the summary.
REQUEST = re.compile(
    r"""^(?P<client>\S+) \ \S+ \ \S+ \ \[(?P<time>[^\]\n]+)\]
        \ "(?P<method>[A-Z]+) \ (?P<path>[^\s?]+) [^"\n]*"
        \ (?P<status>\d{3}) \ (?P<size>\d+|-)""",
    re.VERBOSE | re.MULTILINE | re.LINEAR,
)


def read_log(file: Path) -> str:
    content = file.read_bytes()
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")


def main(files: list[Path]) -> None:
    statuses: Counter[str] = Counter()
    failures: Counter[str] = Counter()
    for file in files:
        for request in REQUEST.finditer(read_log(file)):
            statuses[request["status"]] += 1
            if request["status"] >= "400":
                failures[f"{request['method']} {request['path']}"] += 1
    print(
        f"{statuses.total()} requests:", ", ".join(f"{n} × {s}" for s, n in statuses.most_common())
    )
    for request, count in failures.most_common(3):
        print(f"  failed {count} times: {request}")


if __name__ == "__main__":
    main([*map(Path, sys.argv[1:])] or sorted((Path(__file__).parent / "logs").glob("*.log")))
