"""Documents in several languages, made of random pieces.

The sentences are from the manual that comes with Python, and the code from its standard library.
"""

import inspect
import random
import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pydoc_data.topics import topics

Piece = Callable[[random.Random], str]


def document(piece: Piece, size: int) -> str:
    """Whole pieces from a fixed seed, until there are `size` characters."""
    chance, text = random.Random(0), ""
    while len(text) < size:
        text += piece(chance)
    return text


@cache
def _sentences() -> list[str]:
    manual = " ".join(" ".join(topics.values()).split())
    return re.findall(r"(?<=\. )[A-Z][a-z ,'()-]{30,140}\.", manual)


@cache
def words() -> list[str]:
    return sorted(set(re.findall(r"\b[a-z]{4,9}\b", " ".join(_sentences()))))


def _names(chance: random.Random, count: int) -> list[str]:
    return chance.sample(words(), count)


@cache
def _functions() -> list[str]:
    names = "argparse", "ast", "dataclasses", "inspect", "pydoc", "statistics", "typing", "zipfile"
    source = "".join(inspect.getsource(import_module(name)) for name in names)
    functions = re.findall(r"(?ms)^(?:def|class) .*?\n(?=\n+\S)", source)
    return [text for text in functions if len(text) < 1500 and text.count('"""') % 2 == 0]


def python_source(chance: random.Random) -> str:
    return chance.choice(_functions()) + "\n\n"


def english(chance: random.Random) -> str:
    return " ".join(chance.sample(_sentences(), 3)) + "\n\n"


def markdown(chance: random.Random) -> str:
    def sentence() -> str:
        parts = chance.choice(_sentences()).split()
        link, image = "[{0}](https://example.org/{0})", '![{0}](images/{0}.png "{0}")'
        style = chance.choice(
            ["*{}*", "**{}**", "`{}()`", "`{}`", link, image, "<b>{}</b>", "{} &"]
        )
        parts.insert(chance.randrange(1, len(parts)), style.format(*_names(chance, 1)))
        return " ".join(parts)

    a, b, c, d = _names(chance, 4)
    block = chance.choice(
        [
            f"- {sentence()}\n- {sentence()}\n    - {a} {b}",
            f"1. {sentence()}\n2. {sentence()}",
            f"> {sentence()}",
            f"```python\n{a} = {b}({c}, 42)\nprint({a}.{d})\n```",
            f"| {a} | {b} |\n| --- | ---: |\n| `{c}` | 12 |\n| {d} | 3.5 |",
        ]
    )
    return f"## {a.title()} {b}\n\n{sentence()}\n{sentence()} {sentence()}\n\n{block}\n\n"


def sql(chance: random.Random) -> str:
    table, other, a, b, c = _names(chance, 5)
    number, sentence = chance.randrange(1000), chance.choice(_sentences()).replace("'", "''")
    return chance.choice(
        [
            f"-- {sentence}\nselect t.{a}_id, count(*) as {b}_count from {table}_log t\n"
            f"left join {other}_list o on o.id = t.{c}_id where t.{b}_at > '2024-01-31'\n"
            f"group by t.{a}_id order by 2 desc limit {number};\n",
            f"insert into {table}_log ({a}_id, {b}_text) values ({number}, '{sentence}');\n",
            f"update {table}_log set {a}_sum = {a}_sum * 1.5 where {b}_id in (1, 2, {number});\n",
            f"create table {table}_log (id integer primary key, {a}_text varchar(80) not null);\n",
        ]
    )


def template(chance: random.Random) -> str:
    """For Jinja, with a list `items` and a string `title`."""
    a, b, c = _names(chance, 3)
    block = chance.choice(
        [
            f"{{% for item in items %}}\n"
            f'  <li class="{a}">{{{{ loop.index }}}}: {{{{ item | e }}}}</li>\n'
            "{% endfor %}",
            f'{{% if items | length > 2 and title != "{b}" %}}{a}{{% else %}}{c}{{% endif %}}',
            f"{{# {a} {b} #}}\n{{%- set {c}_size = 1.5 * 12 -%}}\n"
            f'<a href="/{a}">{{{{ {c}_size }}}}</a>',
        ]
    )
    heading = f"<h2>{{{{ title | title }}}}: {a}</h2>"
    return f"{heading}\n<p>{english(chance).strip()}</p>\n{block}\n"


def requirement(chance: random.Random) -> str:
    """A requirement, a tab, and a version to try against it."""

    def version() -> str:
        suffix = chance.choice(["", "", "", ".1", "rc1", ".post2", ".dev0"])
        return f"{chance.randrange(9)}.{chance.randrange(30)}{suffix}"

    a, b, c = _names(chance, 3)
    name = chance.choice([a, f"{a}-{b}", f"{a.title()}_{b}[{c}]"])
    versions = chance.choice([f">={version()}", f">={version()},<10", f"~={version()}", "==2.*"])
    marker = chance.choice(["", "", '; python_version >= "3.9"', "; sys_platform != 'win32'"])
    return f"{name}{versions}{marker}\t{version()}\n"
