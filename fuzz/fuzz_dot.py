"""Fuzz the reader of DOT: python fuzz/fuzz_dot.py -max_total_time=180"""

from automaton_files import SEEDS, check, formats, fuzz

from regexkit.formats.content import decode
from regexkit.formats.dot.reading import from_dot

DRAWINGS = [
    *map(formats.to_dot, SEEDS),
    'digraph{node[shape=doublecircle]q,r;node[shape=circle]start->p;p->{q r}[label="0,1"]}',
    'strict digraph{s[shape=point]s->p:n;subgraph a{edge[label=<a>;dir=both]p->"q"}}',
]
WORDS = [*'{}[]"<>,;:=ε', "->", "--", "/*", "//", "label=", "reads=", "bytes=true", "name", "\\N"]


def test_one_input(data: bytes) -> None:
    check(lambda content: from_dot(decode(content)), formats.to_dot, data)


if __name__ == "__main__":
    fuzz(test_one_input, DRAWINGS, WORDS)
