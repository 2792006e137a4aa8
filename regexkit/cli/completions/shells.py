"""The script of completions in each shell's language."""

from __future__ import annotations

import re
from shlex import quote

from regexkit.cli.completions.commands import TOP_OPTIONS, Command, Option

# Bash makes three words of --name=value. `files` says whether it may fall back on files' names.
_BASH = """\
_regexkit() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD-1]} words= files=
    if [[ $word == = ]]; then
        word= option+==
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD-2]}=
    fi
    if ((COMP_CWORD == 1)); then
        %s
    elif [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]]; then
        files=1
    else
        case "${COMP_WORDS[1]} $option" in
            %s
        esac
    fi
    COMPREPLY=($(compgen -W "$words" -- "$word"))
    [[ $files ]] || compopt +o default 2>/dev/null
    return 0
}
complete -o default -F _regexkit regexkit
"""

# The last lines serve both for a file in $fpath, which is run to complete, and for `source`.
_ZSH = """\
#compdef regexkit

_regexkit() {
    if ((CURRENT == 2)); then
        local -a subcommands=(
            %s
        )
        if [[ $PREFIX == -* ]]; then
            _arguments %s
        else
            _describe command subcommands
        fi
        return
    fi
    shift words
    ((CURRENT--))
    case $words[1] in
        %s
    esac
}

if [[ $funcstack[1] == _regexkit ]]; then
    _regexkit "$@"
else
    compdef _regexkit regexkit
fi
"""

_FISH = """\
function __regexkit_command_is
    set -l words (commandline -opc)
    test "$words[2]" = "$argv[1]"
end

"""


def bash(commands: list[Command]) -> str:
    cases = []
    for command in commands:
        for option in command.options:
            before = [f"{name}=" for name in option.names if name.startswith("--")]
            before += option.names * option.needs_value
            if option.needs_value or option.choices:
                patterns = "|".join([quote(f"{command.name} {each}") for each in before])
                action = "files=1" if option.takes_file else _bash_words(option.choices)
                cases.append(f"{patterns}) {action} ;;")
        operands = _bash_words(command.choices) if command.choices else "files=1"
        cases.append(f"'{command.name} '*) {_bash_choice(command.options, operands)} ;;")
    first = _bash_choice(TOP_OPTIONS, _bash_words(tuple([each.name for each in commands])))
    return _BASH % (first, "\n            ".join(cases))


def _bash_words(words: tuple[str, ...]) -> str:
    return f"words={quote(' '.join(words))}"


def _bash_choice(options: list[Option], otherwise: str) -> str:
    names = tuple([name for option in options for name in option.names])
    return f"if [[ $word == -* ]]; then {_bash_words(names)}; else {otherwise}; fi"


def zsh(commands: list[Command]) -> str:
    cases = []
    for command in commands:
        operands = f"1: :({' '.join(command.choices)})" if command.choices else "*:file:_files"
        lines = ["_arguments -s -S", *_zsh_specs(command.options), quote(operands)]
        cases.append(f"{command.name}) " + " \\\n            ".join(lines) + " ;;")
    names = "\n            ".join([quote(f"{each.name}:{each.summary}") for each in commands])
    return _ZSH % (names, " ".join(_zsh_specs(TOP_OPTIONS)), "\n        ".join(cases))


def _zsh_specs(options: list[Option]) -> list[str]:
    specs = []
    for option in options:
        summary = re.sub(r"[][\\:]", r"\\\g<0>", option.summary)
        words = f"({' '.join(option.choices)})" if option.choices else " "
        value = f":value:{'_files' if option.takes_file else words}"
        for name in option.names:
            if option.needs_value:
                specs.append(f"*{name}{'=' if name.startswith('--') else '+'}[{summary}]{value}")
            elif option.choices:
                specs.append(f"{name}=-[{summary}]:{value}")
            else:
                specs.append(f"{name}[{summary}]")
    return list(map(quote, specs))


def fish(commands: list[Command]) -> str:
    rules = [f"{_fish_when('')} -f -a {each.name} -d {_fish(each.summary)}" for each in commands]
    rules += [f"{_fish_when('')} {_fish_option(option)}" for option in TOP_OPTIONS]
    for command in commands:
        when = _fish_when(command.name)
        rules += [f"{when} {_fish_option(option)}" for option in command.options]
        if command.choices:
            rules.append(f"{when} -f -a {_fish(' '.join(command.choices))}")
    return _FISH + "\n".join(rules) + "\n"


def _fish_when(command: str) -> str:
    return f"complete -c regexkit -n {_fish(f'__regexkit_command_is {command}'.strip())}"


def _fish_option(option: Option) -> str:
    words = [f"-l {name[2:]}" if name[1] == "-" else f"-s {name[1]}" for name in option.names]
    if option.needs_value:
        words.append("-r" if option.takes_file else "-x")
    if option.choices:
        words.append(f"{'' if option.needs_value else '-f '}-a {_fish(' '.join(option.choices))}")
    return " ".join([*words, "-d", _fish(option.summary)])


def _fish(text: str) -> str:
    return "'" + re.sub(r"['\\]", r"\\\g<0>", text) + "'"


SHELLS = {"bash": bash, "zsh": zsh, "fish": fish}
