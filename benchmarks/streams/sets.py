"""A `PatternSet` as a lexer and as a secret scanner, against `re`."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from pygments.lexers import get_lexer_by_name
from speed import documents
from speed.tables import Table
from sqlparse.keywords import SQL_REGEX

import regexkit
from streams.secret_rules import code_with, rules_and_secrets
from streams.timing import check_same, median_seconds

_LEXER_TEXT = 100_000
_SCANNER_TEXT = 500_000


def _lexers() -> Iterator[tuple[str, list[re.Pattern[str]], str]]:
    """Each one's rules as it compiles them. Of Pygments' lexers, those of the first state."""
    sql = [re.compile(rule, re.IGNORECASE) for rule, _ in SQL_REGEX]
    yield "sqlparse", sql, documents.document(documents.sql, _LEXER_TEXT)
    for name, piece in ("python", documents.python_source), ("mysql", documents.sql):
        rules = [rule[0].__self__ for rule in get_lexer_by_name(name)._tokens["root"]]
        yield f"Pygments, {name}", rules, documents.document(piece, _LEXER_TEXT)


def _by_loop(rules: list[re.Pattern[str]], text: str) -> list[tuple[int, int]]:
    matchers = list(enumerate([rule.match for rule in rules]))
    tokens, position, length = [], 0, len(text)
    while position < length:
        for index, match in matchers:
            if found := match(text, position):
                position = found.end()
                tokens.append((index, position))
                break
        else:
            position += 1
    return tokens


def _by_match(rules: regexkit.PatternSet, text: str) -> list[tuple[int, int]]:
    match = rules.match
    tokens, position, length = [], 0, len(text)
    while position < length:
        if found := match(text, position):
            index, token = found
            position = token.end()
            tokens.append((index, position))
        else:
            position += 1
    return tokens


def _by_finditer(rules: regexkit.PatternSet, text: str) -> list[tuple[int, int]]:
    return [(index, token.end()) for index, token in rules.finditer(text)]


def lexers() -> Table:
    rows = []
    for name, rules, text in _lexers():
        pattern_set = regexkit.PatternSet(rules)
        jobs = {
            "re": partial(_by_loop, rules, text),
            "match": partial(_by_match, pattern_set, text),
            "finditer": partial(_by_finditer, pattern_set, text),
        }
        answers = [job() for job in jobs.values()]
        check_same(name, *answers)
        theirs, *ours = median_seconds(jobs, turns=7).values()
        each = theirs / len(answers[0]) * 1e9
        rows.append([name, len(rules), each, *[theirs / seconds for seconds in ours]])
    columns = ["Lexer", "Rules", "`re`, ns a token", "Speedup by `match`", "By `finditer`"]
    return Table("lexers", columns, rows)


def _scoped(rule: str) -> str:
    """As an option of an alternation, where flags cannot stand at the start."""
    flags = re.match(r"(?:\(\?[a-z]+\))*", rule)[0]
    return f"(?{''.join(filter(str.isalpha, flags))}:{rule.removeprefix(flags)})"


def _spans(pattern: Any, text: str) -> list[tuple[int, int]]:
    return [match.span() for match in pattern.finditer(text)]


def _scanner_row(name: str, rules: list[str], text: str) -> list[object]:
    separate, joined = list(map(re.compile, rules)), re.compile("|".join(map(_scoped, rules)))
    pattern_set = regexkit.PatternSet(rules)
    jobs = {
        "in turn": lambda: [_spans(rule, text) for rule in separate],
        "joined": lambda: _spans(joined, text),
        "ours": lambda: [match.span() for _, match in pattern_set.finditer(text)],
    }
    found = jobs["ours"]()
    check_same(name, jobs["joined"](), found)
    seconds = median_seconds(jobs, turns=3)
    speedups = [seconds[way] / seconds["ours"] for way in ("in turn", "joined")]
    return [name, len(rules), len(found), len(text) / seconds["ours"] / 1e6, *speedups]


def scanners(rebar: Path | None) -> Table:
    rules, secrets = rules_and_secrets(100)
    text = code_with(secrets, _SCANNER_TEXT)
    rows = [_scanner_row("Made up, of seven shapes", rules, text)]
    # `re` is at its best where each rule starts with a literal.
    rules = [rule.removeprefix(r"\b") for rule in rules_and_secrets(200)[0] if "(?" not in rule]
    rows.append(_scanner_row("Made up, each with a literal start", rules[:100], text))
    if rebar:
        rules = (rebar / "regexes/wild/noseyparker.txt").read_text("utf-8").splitlines()
        rows.append(_scanner_row("Nosey Parker's", rules, text))
    columns = ["Rules", "Number", "Matches", "MB/s", "Speedup over `re`, rule by rule", "Joined"]
    return Table("scanners", columns, rows)
