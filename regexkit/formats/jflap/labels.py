"""What the label of a transition reads, and where that may surprise its author."""

from __future__ import annotations

import re

from regexkit.automata.notation.labels import show_characters
from regexkit.syntax.charset import CharSet

_RANGE = re.compile(r"\[(.)-(.)\]", re.DOTALL)
_ONE_BRACKET = re.compile(r"\[[^\[\]]*\]")
_MEANT_AS_RANGE = re.compile(r"[0-9A-Za-z](?:-|\.\.\.?)[0-9A-Za-z]")
_LOOKS_EMPTY = ("λ", "ε", "ϵ", "Λ", "lambda", "epsilon")
_SPLIT_ADVICE = "use split_commas (--split-commas) to read such labels as choices"


def choices(label: str, where: str) -> list[str]:
    """The labels in a list like a,b."""
    if not _is_list(label):
        return [label]
    pieces = [piece.strip() for piece in label.split(",")]
    if not all(pieces):
        raise ValueError(f"the label {label!r:.80} {where} has nothing on one side of a comma")
    return list(dict.fromkeys(pieces))


def reads(label: str, has_ranges: bool, where: str) -> list[CharSet | None]:
    """What a label reads, one move after another."""
    if has_ranges and (span := _span(label)) is not None:
        if not span and _RANGE.fullmatch(label):
            raise ValueError(f"the range {label!r} {where} runs backwards")
        return [span]
    sets = {character: CharSet.of(character) for character in set(label)}
    return [sets[character] for character in label] or [None]


def doubt(label: str, has_ranges: bool) -> tuple[str, str] | None:
    """Why the label may not mean to its author what it means to JFLAP: a fact, and advice."""
    if len(label) > 1 and "[" in label and not has_ranges:
        return "is text to be read, as in JFLAP 8", "that has no ranges"
    if len(label) > 1 and "[" in label and not _RANGE.fullmatch(label):
        advice = _SPLIT_ADVICE if _is_list(label) else "a range is a whole label, like [a-z]"
        if (span := _span(label)) is None:
            return "is read as text, though JFLAP fails on it", advice
        what = f"one character of {show_characters(span, False)}" if span else "an empty range"
        return f"is {what}, as in JFLAP, which takes any label with [ for a range", advice
    if _is_list(label):
        return "is one string, commas included, as in JFLAP", _SPLIT_ADVICE
    if label in _LOOKS_EMPTY:
        return "is text to be read, as in JFLAP", "an ε-move has an empty label"
    if len(label) > 1 and label != label.strip():
        return "starts or ends with white space", "that is part of what it reads"
    if _MEANT_AS_RANGE.fullmatch(label):
        return "is text to be read, as in JFLAP", "it is not a range"
    return None


def _span(label: str) -> CharSet | None:
    """JFLAP looks only at the first and third characters after the first [, wherever that is."""
    after = label.partition("[")[2]
    if len(after) < 3:
        return None
    first, last = ord(after[0]), ord(after[2])
    return CharSet((first, last + 1) if first <= last else ())


def _is_list(label: str) -> bool:
    is_bracket = _RANGE.fullmatch(label) or _ONE_BRACKET.fullmatch(label)
    return "," in label and len(label) > 1 and not is_bracket
