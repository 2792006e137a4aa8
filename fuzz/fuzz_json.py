"""Fuzz the reader of JSON automata: python fuzz/fuzz_json.py -max_total_time=180"""

import json

import atheris
from automaton_files import SEEDS, check, formats, fuzz

DOCUMENTS = [formats.to_json(automaton) for automaton in SEEDS]
VALUES = [
    *["null", "true", "false", "[]", "{}", '""', "0", "1", "-1", "256", "1e9", "NaN", "[97, 97]"],
    *["[[0, 1114111]]", r'"\ud800"', r'"\u0000"', '"p"', '"q"', '"a"', '"0"', '"dfa"', '"nfa"'],
]


def edited(data: bytes) -> bytes:
    """A good document with some values replaced or removed. Few random bytes are JSON at all."""
    choices = atheris.FuzzedDataProvider(data)
    document = json.loads(choices.PickValueInList(DOCUMENTS))
    while choices.remaining_bytes() and document:
        holders, places = [document], []
        for holder in holders:
            for key in holder if isinstance(holder, dict) else range(len(holder)):
                places.append((holder, key))
                if isinstance(holder[key], dict | list):
                    holders.append(holder[key])
        holder, key = choices.PickValueInList(places)
        if value := choices.PickValueInList(["", *VALUES]):
            holder[key] = json.loads(value)
        else:
            del holder[key]
    return json.dumps(document).encode()


def test_one_input(data: bytes) -> None:
    for content in data, edited(data[:13]):
        check(formats.from_json, formats.to_json, content)


if __name__ == "__main__":
    fuzz(test_one_input, DOCUMENTS, VALUES)
