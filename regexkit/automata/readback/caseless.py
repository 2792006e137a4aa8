"""Write (?i:select) in place of [Ssſ][Ee][Ll][Ee][Cc][Tt]."""

from __future__ import annotations

from regexkit.automata.readback.writing import repeat_node
from regexkit.syntax import flags
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import CharClass, Greed, Literal, Node, Repeat, as_set, char_class
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import format_set
from regexkit.syntax.walk import descendants, rewrite

# ASCII's capitals, and the four other characters that equal an ASCII letter when case is ignored.
_OTHER_CASES = CharSet((65, 91)) | CharSet.of("\u0130\u0131\u017f\u212a")


def caseless(tree: Node, is_bytes: bool) -> Node | None:
    """A tree that matches the same under IGNORECASE, if there is one."""
    spellings: dict[CharSet, CharSet] = {}
    for node in descendants(tree):
        if isinstance(node, Literal) and not (node.text.isascii() and _has_no_case(node.text)):
            return None
        if isinstance(node, CharClass) and node.characters not in spellings:
            if (spelling := _spelling(node.characters, is_bytes)) is None:
                return None
            spellings[node.characters] = spelling

    def respell(node: Node) -> Node:
        if isinstance(node, Repeat) and node.greed is Greed.GREEDY:
            return repeat_node(node.body, node.min_count, node.max_count)
        return char_class(spellings[node.characters]) if isinstance(node, CharClass) else node

    return rewrite(tree, respell)


def _has_no_case(text: str) -> bool:
    return text.lower() == text.upper()


def _spelling(characters: CharSet, is_bytes: bool) -> CharSet | None:
    if any((code in characters) != (code + 32 in characters) for code in range(65, 91)):
        return None
    written = {format_set(s, is_bytes): s for s in (characters, characters - _OTHER_CASES)}
    fitting = [text for text in written if _ignoring_case(text, is_bytes) == characters]
    return written[min(fitting, key=len)] if fitting else None


def _ignoring_case(text: str, is_bytes: bool) -> CharSet | None:
    # `re` mishandles capitals past U+FFFF in a set, so only what is plainly safe is offered to it.
    if not text.isascii() or "\\U" in text:
        return None
    return as_set(parse(text.encode() if is_bytes else text, flags.IGNORECASE).tree)
