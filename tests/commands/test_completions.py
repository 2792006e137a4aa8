"""The completions, each in its real shell. bash and zsh are typed into on a terminal."""

import os
import re
import select
import shutil
import subprocess
from contextlib import suppress

import pytest

from regexkit.cli import COMMANDS, main
from regexkit.cli.completions.commands import commands
from regexkit.cli.completions.shells import SHELLS

# What is typed before the tab, and the line after it.
CASES = {
    "gr": "grep",
    "--v": "--version",
    "grep --smar": "grep --smart-case",
    "grep -rn x --vim": "grep -rn x --vimgrep",
    "grep --color=al": "grep --color=always",
    "grep --color x not": "grep --color x notes.txt",
    "grep -d rec": "grep -d recurse",
    "grep --binary-files=w": "grep --binary-files=without-match",
    "grep -f not": "grep -f notes.txt",
    "grep --file=not": "grep --file=notes.txt",
    "grep -m not": "grep -m not",
    "run not": "run notes.txt",
    "audit --format sa": "audit --format sarif",
    "show --stage mi": "show --stage minimal",
    "convert a -o not": "convert a -o notes.txt",
    "equiv --no-g": "equiv --no-groups",
    "completions z": "completions zsh",
}

ZSH = "autoload -U compinit; bindkey -e; "
SETUPS = {
    "bash": (["bash", "--norc", "--noprofile", "-i"], "source ./_regexkit"),
    "zsh": (["zsh", "-f", "-i"], ZSH + "compinit -u -D; source ./_regexkit"),
    "zsh, from fpath": (["zsh", "-f", "-i"], ZSH + "fpath=($PWD $fpath); compinit -u -D"),
}


def prepare(shell, folder):
    if os.name != "posix" or not shutil.which(shell):
        pytest.skip(f"needs {shell} on a POSIX system")
    (folder / "_regexkit").write_text(SHELLS[shell](commands()), encoding="utf-8")
    (folder / "notes.txt").touch()
    return {"PATH": os.environ["PATH"], "HOME": str(folder), "TERM": "dumb", "LC_ALL": "C.UTF-8"}


@pytest.mark.parametrize("name", SETUPS)
def test_on_a_terminal(tmp_path, name):
    command, setup = SETUPS[name]
    environment = prepare(command[0], tmp_path)
    if name == "bash" and subprocess.run(["bash", "-c", "type compopt &>/dev/null"]).returncode:
        pytest.skip("needs bash 4")
    ours, theirs = os.openpty()
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], theirs)
    shell = subprocess.Popen(
        command, cwd=tmp_path, env=environment, start_new_session=True, **streams
    )

    def answer_to(keys):
        os.write(ours, keys.encode() + b"\n")
        shown = b""
        while not (found := re.search(rb"(?s)<<(.*)>>.*ready:", shown)):
            assert select.select([ours], [], [], 60)[0], shown
            shown += os.read(ours, 4096)
        return found[1].decode()

    try:
        answer_to(f"""{setup}; PS1=rea'dy:'; regexkit() {{ echo '<'"<$*>"'>'; }}; regexkit""")
        assert {typed: answer_to(f"regexkit {typed}\t") for typed in CASES} == CASES
    finally:
        shell.kill()
        shell.wait()
        os.close(ours)
        os.close(theirs)


def test_in_fish(tmp_path):
    environment = prepare("fish", tmp_path)
    script = "source _regexkit" + "".join(f"; complete -C 'regexkit {t}'; echo ." for t in CASES)
    done = subprocess.run(
        ["fish", "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stderr == ""
    offers = re.split(r"(?m)^\.\n", done.stdout)[:-1]
    for (typed, completed), offered in zip(CASES.items(), offers, strict=True):
        # fish also offers words that merely hold the letters, after those that start with them.
        first = offered.split()[0] if offered else typed.split()[-1]
        assert first == completed.split()[-1], typed


@pytest.mark.parametrize("name", COMMANDS)
def test_every_option_in_the_help_is_offered(capsys, name):
    with suppress(SystemExit):
        main([name, "--help"])
    listed = re.findall(r"(?m)^ {2,6}(?:-\w(?: \S+)?, )?(--[a-z][-a-z]*)", capsys.readouterr().out)
    [command] = [each for each in commands() if each.name == name]
    assert {*listed, "--help"} <= {word for option in command.options for word in option.names}


def test_the_command(capsys):
    assert main(["completions", "fish"]) == 0
    assert capsys.readouterr().out == SHELLS["fish"](commands())
