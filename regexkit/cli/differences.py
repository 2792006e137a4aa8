"""How `equiv` and `convert` ask whether two patterns find the same things, and say how not."""

from __future__ import annotations

from argparse import Namespace

from regexkit.automata.budget import Budget
from regexkit.automata.notation.description import alphabet_of
from regexkit.cli.automaton_options import note
from regexkit.errors import LimitError
from regexkit.language.comparison.compare import Comparison, compare_within, outcomes

# A note was not asked for, so it gets only this part of the work that the limit allows.
_SHARE_FOR_A_NOTE = 0.25


def compare_patterns(
    patterns: list[str], method: str, groups: bool, budget: Budget, options: Namespace
) -> Comparison:
    alphabet = None if options.alphabet is None else alphabet_of(options.alphabet, False)
    return compare_within([(each, 0) for each in patterns], method, groups, budget, alphabet)


def describe(result: Comparison, names: tuple[str, str]) -> str:
    """The text, and what each pattern finds in it, on a line each."""
    rows = [("text", repr(result.text)), *zip(names, outcomes(result), strict=True)]
    width = max([len(name) for name, _ in rows]) + len(": ")
    return "\n".join([f"  {name + ':':<{width}}{value}" for name, value in rows])


def note_difference(
    patterns: list[str], names: tuple[str, str], groups: bool, advice: str, options: Namespace
) -> None:
    """Say so if `finditer` tells the patterns apart, or if it is not known whether it does."""
    budget, both = Budget(options.max_states).share(_SHARE_FOR_A_NOTE), " and ".join(names)
    try:
        # Other spans are the greater surprise, so they are looked for first.
        result = compare_patterns(patterns, "finditer", False, budget, options)
        if result.same and groups:
            result = compare_patterns(patterns, "finditer", True, budget, options)
    except LimitError:
        note(f"it was not decided whether {both} find the same things; {advice}", options)
        return
    if not result.same:
        note(f"{both} find different things; {advice}\n{describe(result, names)}", options)
