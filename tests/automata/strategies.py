"""Generated automata and patterns, and the plainest possible ways to know what they accept."""

import re
from itertools import product

from hypothesis import strategies as st

from regexkit import DFA, NFA


def words(letters, longest):
    return ["".join(word) for size in range(longest + 1) for word in product(letters, repeat=size)]


WORDS = words("ab", 6)
TEXTS = words("ab \n", 4)


@st.composite
def nfa_arguments(draw, most_states=6):
    states = [f"s{number}" for number in range(draw(st.integers(1, most_states)))]
    random = draw(st.randoms(use_true_random=True))

    def some(*sizes):
        return set(random.choices(states, k=random.choice(sizes)))

    rows = {state: {"a": some(0, 1, 2), "b": some(0, 1, 2), "": some(0, 0, 1)} for state in states}
    return rows, random.choice(states), some(0, 1, 1, 1, 2, 2)


def nfas(most_states=6):
    return nfa_arguments(most_states).map(lambda arguments: NFA(*arguments))


@st.composite
def dfas(draw, most_states=7):
    states = range(draw(st.integers(1, most_states)))
    target = st.sampled_from(states)
    row = st.fixed_dictionaries({"a": target}, optional={"b": target})
    return DFA({state: draw(row) for state in states}, 0, draw(st.sets(target)), alphabet="ab")


def ends_of_paths(transitions, start, word):
    """The states at which some path that spells the word ends."""
    reached = [(start, 0)]
    for state, place in reached:
        steps = [(target, place) for target in transitions[state].get("", ())]
        if place < len(word):
            steps += [(target, place + 1) for target in transitions[state].get(word[place], ())]
        reached += [step for step in steps if step not in reached]
    return {state for state, place in reached if place == len(word)}


def accepted(automaton, texts=WORDS):
    return {text for text in texts if automaton.accepts(text)}


def matched(pattern, texts=TEXTS, flags=0):
    return set(filter(re.compile(pattern, flags).fullmatch, texts))


_CHARACTERS = ["a", "a", "b", "b", " ", r"\n", ".", "(?s:.)", r"\w", r"\s", "[^a]", "(?i:A)"]
_ANCHORS = ["^", "$", r"\A", r"\Z", r"\b", r"\B", "(?m:^)", "(?m:$)", ""]
_COUNTS = ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,2}?", "{2,}"]


def _pattern(random, depth, width=None):
    """A pattern, of exactly this width if one is given. Lookarounds nest in every way."""
    roll = random.random()
    if depth > 0 and roll < 0.25:
        if random.random() < 0.5:
            look = f"(?{random.choice('=!')}{_pattern(random, depth - 1)})"
        else:
            look = f"(?<{random.choice('=!')}{_pattern(random, depth - 1, random.randint(0, 2))})"
    elif roll < 0.35 and depth > 0:
        look = random.choice(_ANCHORS)
    elif depth == 0:
        return "".join(random.choices(_CHARACTERS, k=1 if width is None else width))
    elif roll < 0.5:
        return f"(?:{_pattern(random, depth - 1, width)}|{_pattern(random, depth - 1, width)})"
    elif width is not None:
        cut = random.randint(0, width)
        return _pattern(random, depth - 1, cut) + _pattern(random, depth - 1, width - cut)
    elif roll < 0.8:
        return f"({_pattern(random, depth - 1)}){random.choice(_COUNTS)}"
    else:
        return _pattern(random, depth - 1) + _pattern(random, depth - 1)
    rest = _pattern(random, depth - 1, width)
    return random.choice([look + rest, rest + look])


def patterns(depth=3):
    def build(random):
        padding = ["", "", "(?s:.*)", "[ab]?"]
        return random.choice(padding) + _pattern(random, depth) + random.choice(padding)

    return st.randoms(use_true_random=True).map(build)
