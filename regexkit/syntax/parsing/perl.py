r"""\R and \X, which the flag `PERL` adds, as trees of the ordinary nodes.

In Perl both are atomic. Here a look at the next character says where each must end, which comes to
the same, and leaves them open to a DFA and to `Language`.
"""

from __future__ import annotations

from regexkit.lightweight import cached
from regexkit.syntax.parsing.parser import parse

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.syntax.nodes import Node

_LINE_BREAK = r"\r\n|\r(?!\n)|[\n\v\f{others}]"

# An extended grapheme cluster, after table 1b of Unicode's UAX #29. A name in braces stands for the
# characters with that Grapheme_Cluster_Break, or else that Indic_Conjunct_Break. `Joiner` is the
# latter's Extend.
_GRAPHEME = r"""(?x)
      \r\n | \r(?!\n) | [\n{Control}]
    | {Prepend}+ (?![^\r\n{Control}])
    | {Prepend}*
      (?: [^\r\n{Control}{Prepend}{L}{V}{T}{LV}{LVT}{RI}{Pictograph}{Consonant}]
        | {L}* (?: [{V}{LV}] {V}* (?: {T}+ | (?!{V}) ) | {LVT} {T}* ) (?!{T})
        | {L}+ (?![{L}{V}{LV}{LVT}])
        | {T}+ (?!{T})
        | {RI} (?: {RI} | (?!{RI}) )
        | {Consonant} (?: {Joiner}* {Linker} [{Joiner}{Linker}]* {Consonant} )*
          (?: {Joiner}* (?![{Mark}])
            | {Joiner}* {Linker} [{Joiner}{Linker}]* (?![{Mark}{Consonant}])
            | [{Joiner}{Linker}]* (?![{Joiner}{Linker}]) [{Mark}]
          )
        | {Pictograph} (?: {Extend}* {ZWJ} {Pictograph} )*
          {Extend}* (?: {ZWJ} (?!{Pictograph}) | {SpacingMark} | (?![{Mark}]) )
      )
      [{Mark}]* (?![{Mark}])
"""


@cached(1024)
def line_break(is_bytes: bool) -> Node:
    return parse(_LINE_BREAK.format(others="" if is_bytes else "\x85\u2028\u2029")).tree


@cached(1024)
def grapheme() -> Node:
    names = "Control", "Prepend", "L", "V", "T", "LV", "LVT", "RI", "Extend", "ZWJ", "SpacingMark"
    sets = {name: rf"\p{{GCB={name}}}" for name in names}
    conjuncts = {"Consonant": "Consonant", "Linker": "Linker", "Joiner": "Extend"}
    sets |= {name: rf"\p{{InCB={value}}}" for name, value in conjuncts.items()}
    marks = sets["Extend"] + sets["ZWJ"] + sets["SpacingMark"]
    return parse(_GRAPHEME.format(**sets, Mark=marks, Pictograph=r"\p{ExtPict}")).tree
