"""Fuzz the reader of JFLAP files: python fuzz/fuzz_jflap.py -max_total_time=180"""

from functools import partial

from automaton_files import SEEDS, check, formats, fuzz

OLD_STYLE = (
    '<structure><type>fa</type><state id="0"><initial/><final/></state>'
    "<transition><from>0</from><to>0</to><read>a,bc</read></transition></structure>"
)
WORDS = [
    *["<initial/>", "<final/>", "<read/>", "<automaton/>", '<state id="2"/>', "<!DOCTYPE a>"],
    *["<![CDATA[,]]>", "&#13;", "&#x10FFFF;", "&amp;", "[a-z]", "λ", "\ufeff"],
    *["UTF-16", "cp1252", "utf-7", "hex", "shift_jis"],
]


def test_one_input(data: bytes) -> None:
    for split_commas in False, True:
        check(partial(formats.from_jflap, split_commas=split_commas), formats.to_jflap, data)


if __name__ == "__main__":
    fuzz(test_one_input, [OLD_STYLE, *map(formats.to_jflap, SEEDS)], WORDS)
