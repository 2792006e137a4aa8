"""Fuzz the reader of JFLAP files: python fuzz/fuzz_jflap.py -max_total_time=180"""

from functools import partial

from automaton_files import SEEDS, check, formats, fuzz

OLD_STYLE = (
    '<structure><type>fa</type><state id="0"><initial/><final/></state>'
    "<transition><from>0</from><to>0</to><read>a,bc</read></transition></structure>"
)
EXPRESSION = "<structure><type>re</type><expression>a*(λ+bc)</expression></structure>"
VERSION_8 = (
    '<structure type="editor_panel"><structure type="fsa">'
    '<structure type="state_set"><state><name>p</name><id>0</id></state></structure>'
    '<structure type="start_state"><state><id>0</id></state></structure>'
    '<structure type="transition_set"><fsa_trans><input>a</input><from><id>0</id></from>'
    "<to><id>0</id></to></fsa_trans></structure></structure></structure>"
)
WORDS = [
    *["final_states", "regex", "<exp>a+∅</exp>", "[0-9]+", "[", "😀"],
    *["<initial/>", "<final/>", "<read/>", "<automaton/>", '<state id="2"/>', "<!DOCTYPE a>"],
    *["<![CDATA[,]]>", "&#13;", "&#x10FFFF;", "&amp;", "[a-z]", "λ", "\ufeff"],
    *["UTF-16", "cp1252", "utf-7", "hex", "shift_jis"],
]


def test_one_input(data: bytes) -> None:
    for split_commas in False, True:
        check(partial(formats.from_jflap, split_commas=split_commas), formats.to_jflap, data)


if __name__ == "__main__":
    fuzz(test_one_input, [OLD_STYLE, EXPRESSION, VERSION_8, *map(formats.to_jflap, SEEDS)], WORDS)
