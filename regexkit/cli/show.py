"""`regexkit show`"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from regexkit.cli.automaton_options import emit, execute, parser_for
from regexkit.cli.operands import SOURCE, SOURCE_HELP, chosen_stage, stages_of
from regexkit.formats.files import suffix_of
from regexkit.formats.stages import DRAWN, TITLES, Stages
from regexkit.formats.tables import styles
from regexkit.limits import MAX_DOT_EDGES

_PICTURES = ("dot", "svg", "png")
_FORMATS = (*styles.STYLES, *_PICTURES)
_BY_SUFFIX = {"md": "markdown", "tex": "latex", "gv": "dot"} | {name: name for name in _PICTURES}


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _show)


def make_parser() -> ArgumentParser:
    parser = parser_for("show", stages=True, reads_back=True)
    add = parser.add_argument
    add("source", metavar=SOURCE, help=SOURCE_HELP)
    add("-s", "--stage", choices=[*TITLES, "all"], help="default: minimal, or a file as it is")
    add("-f", "--format", choices=_FORMATS, help="default: by the output's name, or text")
    add("-o", "--output", metavar="FILE", help="default: standard output")
    return parser


def _show(options: Namespace) -> int:
    stages = stages_of(options.source, options)
    suffix = suffix_of(options.output or "")
    if not options.format and suffix not in (*_BY_SUFFIX, "txt", ""):
        raise ValueError(f"cannot tell the format from the name {options.output}; give --format")
    stage = chosen_stage(stages, options, "minimal")
    usual = "svg" if stage == "railroad" and not suffix else "text"
    style = options.format or _BY_SUFFIX.get(suffix, usual)
    if stage == "railroad":
        if style != "svg":
            raise ValueError("the railroad diagram is drawn only as svg")
        emit(stages.railroad(), options.output)
        return 0
    if style == "png" and options.output is None and sys.stdout.isatty():
        raise ValueError("a PNG is not for the terminal; name a file with -o")
    if style in _PICTURES:
        emit(_picture(stages, stage, style), options.output)
    else:
        emit(_tables(stages, stage, style) + "\n", options.output)
    return 0


def _picture(stages: Stages, stage: str, style: str) -> str | bytes:
    from regexkit.automata.notation.drawing import render

    if stage not in DRAWN:
        raise ValueError(f"the stage {stage} has no drawing; these have: {', '.join(DRAWN)}")
    if style == "dot":
        return stages.graph(stage, MAX_DOT_EDGES).source()
    return render(stages.graph(stage), style)


def _tables(stages: Stages, stage: str, style: str) -> str:
    blocks = []
    for name in [x for x in stages.names if x != "railroad"] if stage == "all" else [stage]:
        if stage == "all":
            blocks.append(styles.heading(TITLES[name], style))
        blocks += [styles.lay_out(table, style) for table in stages.tables(name)]
    return "\n\n".join(blocks)
