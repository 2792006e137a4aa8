"""Run other people's tests with and without `install`, and compare the result of each.

    python -m tests.hosts.long_run [SUITE ...]

A suite is one of the standard library's, such as `test_email`, or a folder with the source of a
package that pytest can test. The default is the standard library's main users of `re`.
"""

import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

STANDARD_LIBRARY = """
    argparse base64 configparser csv difflib doctest email fnmatch fractions
    gettext glob html htmlparser http_cookiejar http_cookies json locale logging optparse pkgutil
    platform pprint shlex string strptime textwrap tokenize tomllib warnings
"""

PYTEST = ["pytest", "tests", "-p", "no:cacheprovider", "--continue-on-collection-errors"]


def results(suite, runner):
    """How many times each test had each outcome."""
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report.xml")
        if os.path.isdir(suite):
            folder, command = Path(suite).resolve(), PYTEST
        else:
            folder, command = Path(scratch), ["test", suite]
        paths = folder / "src", Path(__file__).parents[2]
        finished = subprocess.run(
            [sys.executable, *runner, "-m", *command, f"--junit-xml={report}"],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, paths))},
            capture_output=True,
            text=True,
        )
        if not report.exists():
            sys.exit(f"{suite} did not run:\n{finished.stdout}{finished.stderr}")
        cases = ElementTree.parse(report).iter("testcase")
    return Counter((case.get("classname"), case.get("name"), outcome(case)) for case in cases)


def outcome(case):
    kinds = ("error", "failure", "skipped")
    return next((kind for kind in kinds if case.find(kind) is not None), "passed")


def main(suites):
    all_agree = True
    for suite in suites or [f"test_{name}" for name in STANDARD_LIBRARY.split()]:
        theirs, ours = results(suite, []), results(suite, ["-m", "regexkit", "run"])
        passed = sum(count for (*_, kind), count in ours.items() if kind == "passed")
        agrees = passed > 0 and ours == theirs
        verdict = "as with re" if agrees else "NOT SHOWN TO AGREE"
        print(f"{suite}: {passed} of {ours.total()} pass, {verdict}", flush=True)
        for label, only in ("re", theirs - ours), ("regexkit", ours - theirs):
            for result in only:
                print(f"  only with {label}:", *filter(None, result))
        all_agree &= agrees
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
