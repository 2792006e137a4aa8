"""A model of promptness: a plain backtracker on the tree, which stops when a path needs more text.

It shares no code with the partial patterns that it checks. It takes neither \\K nor lookbehinds of
varying width.
"""

from regexkit.syntax import nodes
from regexkit.syntax.nodes import AnchorKind, Greed


class Waiting(Exception):
    pass


class Model:
    def __init__(self, text):
        self.codes = [ord(text[i : i + 1]) for i in range(len(text))]

    def code_at(self, at):
        if at == len(self.codes):
            raise Waiting
        return self.codes[at]

    def settled(self, trees):
        """How many matches no later text can change, and where the undecided text starts."""
        count = position = 0
        refuses_empty = False
        try:
            while position <= len(self.codes):
                ends = (end for tree in trees for end, _ in self.paths(tree, position, {}))
                end = next((end for end in ends if end > position or not refuses_empty), None)
                count += end is not None
                position, refuses_empty = position + 1 if end is None else end, end == position
        except Waiting:
            pass
        return count, min(position, len(self.codes))

    def paths(self, node, at, groups):
        """The end and the groups of each way to match the node, in order of priority."""
        match node:
            case nodes.Literal(text):
                if all(self.code_at(at + i) == ord(letter) for i, letter in enumerate(text)):
                    yield at + len(text), groups
            case nodes.CharClass(characters):
                if self.code_at(at) in characters:
                    yield at + 1, groups
            case nodes.Concat((first, *rest)):
                for end, after in self.paths(first, at, groups):
                    yield from self.paths(nodes.concat(rest), end, after)
            case nodes.Alternation(options):
                for option in options:
                    yield from self.paths(option, at, groups)
            case nodes.Group(body, index):
                for end, after in self.paths(body, at, groups):
                    yield end, after | {index: self.codes[at:end]}
            case nodes.Atomic(body):
                yield from filter(None, [next(self.paths(body, at, groups), None)])
            case nodes.Repeat(body, low, high, Greed.POSSESSIVE):
                atomic = nodes.Atomic(nodes.Repeat(nodes.Atomic(body), low, high))
                yield from self.paths(atomic, at, groups)
            case nodes.Repeat():
                yield from self.iterations(node, 0, at, groups)
            case nodes.Look(body, behind, negated):
                start = at - behind * body.min_width
                found = next(self.paths(body, start, groups), None) if start >= 0 else None
                if bool(found) != negated:
                    yield at, found[1] if found else groups
            case nodes.Backreference(index, folding):
                fold = folding.lower_case if folding else {}
                if index in groups and all(
                    fold.get(code, code) == fold.get(other := self.code_at(at + i), other)
                    for i, code in enumerate(groups[index])
                ):
                    yield at + len(groups[index]), groups
            case nodes.Conditional(index, yes, no):
                yield from self.paths(yes if index in groups else no, at, groups)
            case _ if self.holds(node, at):
                yield at, groups

    def iterations(self, repeat, count, at, groups):
        may_leave = count >= repeat.min_count
        if may_leave and repeat.greed is Greed.LAZY:
            yield at, groups
        if count != repeat.max_count:
            for end, after in self.paths(repeat.body, at, groups):
                if may_leave and end == at:
                    yield end, after
                else:
                    yield from self.iterations(repeat, count + 1, end, after)
        if may_leave and repeat.greed is Greed.GREEDY:
            yield at, groups

    def holds(self, node, at):
        before = self.codes[at - 1] if at else None
        match node:
            case nodes.Boundary(_, negated):
                return ((at and before in node.word) != (self.code_at(at) in node.word)) != negated
            case nodes.Anchor(AnchorKind.TEXT_START):
                return at == 0
            case nodes.Anchor(AnchorKind.LINE_START):
                return before in (None, 10)
        is_newline = self.code_at(at) == 10
        if is_newline and node.kind is AnchorKind.LAST_LINE_END:
            self.code_at(at + 1)
        return is_newline and node.kind is AnchorKind.LINE_END
