"""`regexkit trace`"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace

from regexkit.automata.epsilon import extended_transition
from regexkit.automata.notation.labels import distinct_names, show_set, visible
from regexkit.cli.automaton_options import execute, parser_for
from regexkit.cli.operands import SOURCE, SOURCE_HELP, chosen_stage, stages_of
from regexkit.formats.stages import AUTOMATA


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _trace)


def make_parser() -> ArgumentParser:
    parser = parser_for("trace", stages=True)
    add = parser.add_argument
    add("source", metavar=SOURCE, help=SOURCE_HELP)
    add("text", metavar="TEXT")
    add("-s", "--stage", choices=AUTOMATA, help="the automaton (default nfa)")
    return parser


def _trace(options: Namespace) -> int:
    stages = stages_of(options.source, options)
    automaton = stages.automaton(chosen_stage(stages, options, "nfa"))
    nfa, names = automaton._as_nfa(), distinct_names(automaton._names)
    text = os.fsencode(options.text) if nfa.partition.is_bytes else options.text
    symbols = ["start", *[repr(text[place : place + 1]) for place in range(len(text))]]
    width = max(map(len, symbols))
    steps = extended_transition(nfa, nfa.start, nfa.partition.read(text))
    accepted = False
    for symbol, states in zip(symbols, steps, strict=True):
        accepted = not nfa.accepting.isdisjoint(states)
        shown = visible(show_set([names[state] for state in sorted(states)]))
        print(f"{symbol:<{width}}  {'*' if accepted else ' '} {shown}")
    print("accepted" if accepted else "rejected")
    return 0 if accepted else 1
