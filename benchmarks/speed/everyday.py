"""What programs do with `re` every day, on `str` made here from a fixed seed."""

import random
from collections.abc import Callable, Iterator
from typing import Any

from speed.rows import Row

_WORDS = {
    "ascii": "the of and to in is that it was for on are as with they be at one have this from "
    "by hot word but what some we can out other were all there when up use your how said each "
    "which their time will way about many then them would write like these long making thing "
    "London Monday Alice Parser running walked quickly information 42 2024 3.14",
    "latin-1": "le la de et à un être il avoir ne je son que se qui ce dans en du elle au pour "
    "déjà été où français garçon très après hôtel Élise Paris über größer mañana 42 2024",
    "two-byte": "и в не на я быть он с что а по это она этот к но они мы как из у который то за "
    "свой весь год человек время сказать Москва Анна работа говорить 42 2024",
    "four-byte": "the of and to in is that it was for 😀 🎉 great party 👍 thanks 𝒳 中文 你好 "
    "see you soon London Alice running 42 2024",
}


def prose(kind: str, words: int = 20_000) -> str:
    chance = random.Random(kind)
    gaps = [" "] * 14 + [", ", ". ", ".\n", "  "]
    return "".join(w + chance.choice(gaps) for w in chance.choices(_WORDS[kind].split(), k=words))


def _samples(make: Callable[[random.Random], str], count: int = 1000) -> list[str]:
    chance = random.Random(count)
    return [make(chance) for _ in range(count)]


def _word(chance: random.Random) -> str:
    return "".join(chance.choices("abcdefghijklmnopqrstuvwxyz", k=chance.randint(3, 9)))


def _address(chance: random.Random) -> str:
    return ".".join(str(chance.randrange(280)) for _ in range(4))


def _email(chance: random.Random) -> str:
    return f"{_word(chance)}.{_word(chance)}{chance.choice('@@@@ ')}{_word(chance)}.example"


def _date(chance: random.Random) -> str:
    return f"{chance.randint(1990, 2030)}-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}"


def _uuid(chance: random.Random) -> str:
    return "-".join(f"{chance.getrandbits(4 * n):0{n}x}" for n in (8, 4, 4, 4, 12))


def _password(chance: random.Random) -> str:
    return _word(chance) + chance.choice(["", "A", "Qx"]) + str(chance.randrange(999)) + "!"


def _access_line(chance: random.Random) -> str:
    request = f"{chance.choice(['GET', 'GET', 'POST'])} /{_word(chance)}/{_word(chance)} HTTP/1.1"
    status = chance.choice([200, 200, 200, 304, 404, 500])
    when = f"{_date(chance)}:10:{chance.randrange(60):02}:00 +0000"
    return f'{_address(chance)} - - [{when}] "{request}" {status} {chance.randrange(90000)}'


def _application_line(chance: random.Random) -> str:
    level = chance.choice(["INFO"] * 16 + ["DEBUG", "DEBUG", "WARNING", "ERROR"])
    fields = " ".join(f"{_word(chance)}={_word(chance)}" for _ in range(3))
    return f"{_date(chance)} {level} request took {chance.randrange(900)} ms {fields}"


def _statement(chance: random.Random) -> str:
    left, call, text = _word(chance), _word(chance), _word(chance)
    return f'{left} = {call}({chance.randrange(99)}, "{text} {left}") * {chance.random():.2f}'


def _markup(chance: random.Random) -> str:
    tag = chance.choice(["p", "a", "div", "span"])
    return f'<{tag} class="{_word(chance)}">{_word(chance)} {_word(chance)}</{tag}>'


def _each(method: str, texts: list[str], use: Callable[[Any], object] | None = None) -> Any:
    """Call a method on each short text, and perhaps do something with each match."""

    def work(pattern: Any) -> list[object]:
        call = getattr(pattern, method)
        if use is None:
            return [call(text) is not None for text in texts]
        return [use(match) for text in texts if (match := call(text))]

    return work


def _short_strings() -> Iterator[Row]:
    octet = r"(?:25[0-5]|2[0-4]\d|1?\d?\d)"
    strong = r"(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}"
    words, emails, dates = _samples(_word), _samples(_email), _samples(_date)
    yield Row("validate/identifier", r"[A-Za-z_]\w*$", _each("match", words))
    yield Row("validate/mismatch", r"\d+", _each("match", words))
    yield Row("validate/email", r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+", _each("fullmatch", emails))
    yield Row(
        "validate/ipv4", rf"{octet}(?:\.{octet}){{3}}", _each("fullmatch", _samples(_address))
    )
    uuid = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
    yield Row("validate/uuid", uuid, _each("fullmatch", _samples(_uuid)), ignore_case=True)
    yield Row("validate/password", strong, _each("fullmatch", _samples(_password)))
    yield Row("parse/date", r"(\d{4})-(\d\d)-(\d\d)", _each("match", dates, lambda m: m.groups()))
    yield Row("parse/domain", r"([^@]+)@(.+)", _each("match", emails, lambda m: m.group(2)))
    yield Row("sub/short", r"[^a-z0-9]+", lambda p: [p.sub("-", text) for text in emails])
    yield Row("split/short", r"[.@]", lambda p: [p.split(text) for text in emails])


def _logs() -> Iterator[Row]:
    access, lines = _samples(_access_line), _samples(_application_line)
    log = "\n".join(lines)
    common = (
        r'(?P<host>\S+) \S+ \S+ \[(?P<time>[^\]]+)\] "(?P<method>\w+) (?P<path>\S+) [^"]*" '
        r"(?P<status>\d{3}) (?P<size>\d+)"
    )
    yield Row("log/parse", common, _each("match", access, lambda m: m.groupdict()))
    yield Row("log/filter", r"ERROR|WARNING", _each("search", lines))
    yield Row("log/field", r"took (\d+) ms", _each("search", lines, lambda m: m.group(1)))
    yield Row("log/lazy", r"(.*?) (INFO|ERROR) (.*)", _each("match", lines, lambda m: m.groups()))
    yield Row("findall/pairs", r"(\w+)=(\w+)", lambda p: p.findall(log))
    yield Row("findall/numbers", r"\d+", lambda p: p.findall(log))
    yield Row("sub/groups", r"(\d{4})-(\d\d)-(\d\d)", lambda p: p.sub(r"\3/\2/\1", log))
    yield Row("sub/function", r"\d+", lambda p: p.sub(lambda m: m.group()[::-1], log))
    yield Row("lookahead/unit", r"\d+(?= ms)", lambda p: p.findall(log))
    yield Row("lookbehind/label", r"(?<=took )\d+", lambda p: p.findall(log))


def _documents() -> Iterator[Row]:
    text = prose("ascii")
    code, page = "\n".join(_samples(_statement)), "\n".join(_samples(_markup))
    token = (
        r'(?P<number>\d+(?:\.\d+)?)|(?P<name>[A-Za-z_]\w*)|(?P<text>"[^"]*")'
        r"|(?P<sign>[-+*/=(),])|(?P<blank>\s+)"
    )
    yield Row("lexer", token, lambda p: [(m.lastgroup, m.group()) for m in p.finditer(code)])
    yield Row("findall/strings", r'"(?:[^"\\]|\\.)*"', lambda p: p.findall(code))
    yield Row("sub/tags", r"<.*?>", lambda p: p.sub("", page))
    yield Row("sub/blanks", r"\s+", lambda p: p.sub(" ", text))
    yield Row("split/commas", r"\s*,\s*", lambda p: p.split(text))
    yield Row("split/sentences", r"(?<=[.!?])\s+", lambda p: p.split(text))
    yield Row("lookahead/not", r"\b(?!the\b|of\b)[a-z]+\b", lambda p: p.findall(text))
    yield Row("backreference/word", r"\b(\w+) \1\b", lambda p: p.findall(text))
    yield Row("backreference/tag", r"<(\w+)[^>]*>(.*?)</\1>", lambda p: p.findall(page))


def _widths() -> Iterator[Row]:
    names = {"ascii": "london", "latin-1": "élise", "two-byte": "москва", "four-byte": "alice"}
    for kind, name in names.items():
        text = prose(kind)
        yield Row(f"{kind}/words", r"\w+", lambda p, text=text: p.findall(text))
        yield Row(f"{kind}/name", name, lambda p, text=text: p.findall(text), ignore_case=True)


def rows() -> Iterator[Row]:
    for section in _short_strings, _logs, _documents, _widths:
        yield from section()
