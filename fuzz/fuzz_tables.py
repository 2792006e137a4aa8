"""Fuzz the reader of transition tables: python fuzz/fuzz_tables.py -max_total_time=180"""

from automaton_files import SEEDS, Automaton, check, fuzz

from regexkit.formats.content import decode
from regexkit.formats.tables.reading import from_table
from regexkit.formats.tables.styles import STYLES, lay_out
from regexkit.formats.tables.writing import transition_table

TABLES = [
    *[lay_out(transition_table(each, "python"), style) for each in SEEDS for style in STYLES],
    'Title\n\nstate,0,1,ε\n→p,"p,q",{p,q},\n*q,-,∅,p\n',
    ";a;b\n->p;q;p q\n>*q;;\n",
    "\t0\t1\n>{p}\t{p,q}\n*{p,q}\t{q, p}\n",
    "   0  1\n>p q\n*q    p\n",
]
WORDS = [*'→*∅ε{}[]"|,;\t\n', "->", "---", "\\\\", "\\*", "**", "&amp;", "state (bytes)", "\ufeff"]


def test_one_input(data: bytes) -> None:
    def write(automaton: Automaton) -> str:
        return lay_out(transition_table(automaton, "python"), STYLES[len(data) % len(STYLES)])

    check(lambda content: from_table(decode(content)), write, data)


if __name__ == "__main__":
    fuzz(test_one_input, TABLES, WORDS)
