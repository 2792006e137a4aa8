"""Check a lexer's rules for overlaps and dead rules, then use them on a line of text."""

from itertools import combinations

import regexkit
from regexkit import Language

# The longest match wins, and among equals the earlier rule.
RULES = {
    "keyword": r"if|else|while",
    "name": r"[A-Za-z_]\w*",
    "boolean": r"true|false",
    "integer": r"[0-9]+",
    "float": r"[0-9]+\.[0-9]*|\.[0-9]+",
    "operator": r"[-+*/<>]|[<>=]?=",
    "space": r"\s+",
}


def check(rules: dict[str, str]) -> None:
    languages = {name: Language(pattern) for name, pattern in rules.items()}
    for first, second in combinations(languages, 2):
        shared = (languages[first] & languages[second]).shortest()
        if shared is not None:
            print(f"{first} and {second} both match {shared!r}, and {first} wins")
    earlier = Language("")
    for name, language in languages.items():
        if language <= earlier:
            print(f"{name} can never win: earlier rules match all that it does")
        earlier |= language


def tokenize(rules: dict[str, str], text: str) -> list[tuple[str, str]]:
    compiled = {name: regexkit.compile(pattern) for name, pattern in rules.items()}
    tokens = []
    place = 0
    while place < len(text):
        found = [(name, m[0]) for name, rule in compiled.items() if (m := rule.match(text, place))]
        if not found:
            raise ValueError(f"no rule matches at position {place}")
        tokens.append(max(found, key=lambda token: len(token[1])))
        place += len(tokens[-1][1])
    return tokens


if __name__ == "__main__":
    check(RULES)
    for name, text in tokenize(RULES, "if iffy < 1.5 true"):
        if name != "space":
            print(f"{name:<9}{text}")
