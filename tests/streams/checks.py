"""Patterns and cuts for streams and sets, and the comparison with the whole text."""

import itertools
import warnings

import regexkit
from regexkit.matching.streams.prepared import Prepared
from tests.matching.engines import ENGINES, compile_with
from tests.matching.generate import ALPHABETS, PatternMaker

# A stream runs on the back end in use, but on any of its engines.
OWN_ENGINES = [name for name in ENGINES if name.startswith(regexkit.BACKEND)]


class PerlMaker(PatternMaker):
    def assertion(self, depth):
        if depth <= 0 or self.random.random() < 0.3:
            return self.random.choice([r"\K", r"\K", r"\R", super().assertion(depth)])
        return f"(?<{self.random.choice('==!')}{self.choice(depth - 1)})"


def make_members(random, count, perl=True):
    """Compiled patterns for one kind of text, and the letters for it."""
    alphabet = random.choice(ALPHABETS[:4] * 2 + ALPHABETS)
    is_bytes = max(alphabet) < "Ā" and random.random() < 0.2
    members = []
    while len(members) < count:
        kind = PerlMaker if perl and random.random() < 0.25 else PatternMaker
        maker = kind(random, alphabet, is_bytes, regular=random.random() < 0.4)
        source = maker.choice(random.choice([1, 1, 2]))
        if random.random() < 0.5:  # so that fewer match the empty string, and more have needles
            source = f"{maker.character()}(?:{source}){maker.character() * random.randint(0, 2)}"
        flags = sum(f for f in (regexkit.I, regexkit.M, regexkit.S) if random.random() < 0.2)
        flags |= regexkit.PERL * (kind is PerlMaker)
        source = source.encode("latin-1") if is_bytes else source
        try:
            with warnings.catch_warnings(action="ignore"):
                members.append(compile_with(random.choice(OWN_ENGINES), source, int(flags)))
        except regexkit.error:
            continue
    letters = alphabet + random.choice(["", "z", "\n", "\n"])
    return members, [letter.encode("latin-1") if is_bytes else letter for letter in letters]


def cut(text, positions):
    bounds = [0, *sorted(positions), len(text)]
    return [text[start:end] for start, end in itertools.pairwise(bounds)]


def seen(found):
    """All that can be read from a match, or from a set's (index, match)."""
    index, match = found if isinstance(found, tuple) else (None, found)
    return index, match.regs, match.group(), match.groups(), match.lastindex


def as_alternation(members, text, position=0):
    """What a set's `finditer` must give, from each member's own scanner."""
    refuses_empty = False
    while position <= len(text):
        for index, member in enumerate(members):
            scanner = member.scanner(text, position)
            match = scanner.match()
            if match and refuses_empty and match.end() == position:
                match = scanner.match()
            if match:
                yield index, match
                position, refuses_empty = match.end(), match.start() == match.end()
                break
        else:
            position, refuses_empty = position + 1, False


def hurried(feeder, seam):
    """Make a stream take, on short texts, the paths that are meant for long ones."""
    feeder._open(Prepared(feeder._prepared.patterns, feeder._prepared.is_set, seam))
    feeder._little = 2
    return feeder


def check_exact(pattern, chunks, seam=None):
    text = chunks[0][:0].join(chunks)
    template = r"<\g<0>>" if isinstance(text, str) else rb"<\g<0>>"
    stream, replacer = regexkit.Stream(pattern), regexkit.Replacer(pattern, template)
    if seam:
        stream, replacer = hurried(stream, seam), hurried(replacer, seam)
    case = getattr(pattern, "patterns", pattern), chunks, seam
    found = [*itertools.chain(*map(stream.feed, chunks)), *stream.close()]
    assert list(map(seen, found)) == list(map(seen, pattern.finditer(text))), case
    replaced = text[:0].join([*map(replacer.feed, chunks), replacer.close()])
    assert replaced == pattern.sub(template, text), case
