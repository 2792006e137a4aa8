"""CPython's own tests of `re`, taken from the running interpreter, with regexkit in its place."""

import importlib.util
import unittest

import pytest

import regexkit

# Each with what its failure must mention, and the reason for it.
EXPECTED_FAILURES = {
    "test_template_function_and_flag_is_deprecated": (
        "no attribute 'template'",
        "re.template is left out, as it is from Python 3.13 on",
    ),
}


def load_suite():
    """A copy of the module of our own, so that nothing else sees the swap."""
    try:
        spec = importlib.util.find_spec("test.test_re")
    except ImportError:
        spec = None
    if spec is None:
        pytest.skip("this interpreter has no test package", allow_module_level=True)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.re = regexkit
    module.Scanner = regexkit.Scanner
    return module


SUITE = load_suite()
CASES = [
    pytest.param(case, name, id=name)
    for case in (SUITE.ReTests, SUITE.ExternalTests)
    for name in unittest.TestLoader().getTestCaseNames(case)
]


@pytest.mark.parametrize(("case", "name"), CASES)
def test_cpython(case, name):
    result = unittest.TestResult()
    case(name).run(result)
    problems = "\n".join(report for _, report in result.errors + result.failures)
    if name in EXPECTED_FAILURES:
        symptom, reason = EXPECTED_FAILURES[name]
        assert symptom in problems
        pytest.xfail(reason)
    assert not problems, problems
    if result.skipped:
        pytest.skip(result.skipped[0][1])
