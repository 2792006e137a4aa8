"""What the rest of a text must be like, and how reading a symbol changes that.

A state *succeeds* at a position if some path from it reaches the end of its pattern or lookaround.
A *literal* says that a state succeeds, or that it fails. An *obligation* is a set of literals that
must all hold, and a *formula* is a choice of obligations. Reading a symbol turns a literal into a
formula about the next position, as in an alternating automaton. For a(?!bc)[a-z], after the a:

    on b,  "the rest succeeds" becomes "c fails";   on x it becomes true;   on 0, false

A lookbehind's body is started at every position. The paths that are under way in those bodies, each
with its own obligation, are the *context*.

`lookarounds.py` needs whole sets of threads for a DFA. Here every guess is followed by itself, and
knows the next symbol, which settles most choices and assertions on the spot.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable
from operator import neg
from typing import Any, NamedTuple

from regexkit.automata.ambiguity.graphs import components
from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedNFA
from regexkit.automata.partition import OUTSIDE
from regexkit.automata.symbols.minterms import Label, minterms
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.language.comparison.sharing import representatives
from regexkit.syntax.walk import trampoline

# The literal that state s succeeds is s + 1, and its negation is the negative.
Obligation = frozenset[int]
Formula = tuple[Obligation, ...]

NOTHING_OWED: Obligation = frozenset()
TRUE: Formula = (NOTHING_OWED,)
FALSE: Formula = ()

# The target of a path that reaches the end of its pattern or lookaround without reading.
END = -1

# In a set of labels, which has a bit for each, this bit says that a path may be an `END`.
MAY_END = 1

# For each lookbehind's body, the states that it has reached, with their obligations.
_Context = tuple[frozenset[tuple[int, Obligation]], ...]

_ENDS = (Kind.ACCEPT, Kind.LOOK_END)

# In steps of a budget: preparing a state, following it in a closure, and any other small job.
_STATE_COST = 60
_CLOSURE_COST = 4
_CALL_COST = 10
_SYMBOL_COST = 5


class Path(NamedTuple):
    """A way over ε-edges, and then over the position's symbol unless its target is `END`."""

    target: int
    slots: int  # a bit for each one that it writes
    needs: Obligation  # for its lookarounds to hold


class Position:
    """A place in a text, known by its context and by the symbol after it. It keeps all results."""

    __slots__ = ("advanced", "literals", "looks", "marked", "next_context", "paths", "symbol")

    def __init__(self, symbol: int, marked: bool) -> None:
        self.symbol = symbol
        self.marked = marked
        self.next_context = 0
        self.paths: dict[int, list[Path]] = {}
        self.looks: dict[tuple[int, bool, bool], Formula] = {}  # by body, behind and negated
        self.literals: dict[int, Formula] = {}
        self.advanced: dict[Obligation, Formula] = {}


class Obligations:
    """The alternating automaton of a tagged NFA. `untagged` says what each of its states reads."""

    def __init__(
        self, nfa: TaggedNFA, untagged: NumberedNFA, starts: list[int], budget: Budget
    ) -> None:
        budget.spend(_STATE_COST * len(nfa))
        self._nfa, self._budget = nfa, budget
        self._symbol_count = len(untagged.partition)
        self._reads = [edges[0][0] if edges else Label() for edges in untagged.edges]
        self._same = representatives(nfa, self._reads, starts)
        looks = [state for state in self._same if nfa.kinds[state] == Kind.LOOK]
        # Inner ones come first.
        self._bodies_behind = list(
            dict.fromkeys([self._same[nfa.others[s]] for s in looks if nfa.labels[s].behind])
        )
        self._label_bits: dict[Label, int] = {}
        # For each state, the labels that it may read first, also in its lookaheads.
        self.first_labels = [0] * len(nfa)
        self._cannot_fail: set[int] = set()
        self._survey()
        self._contexts: list[_Context] = []
        self._context_numbers: dict[_Context, int] = {}
        self._context_labels: list[int] = []
        self._number(tuple([frozenset()] * len(self._bodies_behind)))  # the text's start is 0
        self._positions: dict[tuple[int, int, bool], Position] = {}
        self._symbols_by_labels: dict[int, list[int]] = {}
        self._markings = (False, True) if Kind.ASSERT in nfa.kinds else (False,)  # see `captures`

    def _survey(self) -> None:
        nfa, first = self._nfa, self.first_labels

        def epsilons(state: int) -> tuple[int, ...]:
            kind = nfa.kinds[state]
            if kind in (Kind.SPLIT, Kind.LOOK):
                return nfa.nexts[state], nfa.others[state]
            return (nfa.nexts[state],) if kind in (Kind.SAVE, Kind.ASSERT) else ()

        for (state,) in components(self._same, epsilons):
            kind, targets = nfa.kinds[state], epsilons(state)
            for target in targets:
                first[state] |= first[target]
            if on := self._reads[state]:
                first[state] = self._label_bits.setdefault(on, 2 << len(self._label_bits))
            elif kind in _ENDS:
                first[state] = MAY_END
                self._cannot_fail.add(state)
            elif kind in (Kind.SPLIT, Kind.SAVE) and not self._cannot_fail.isdisjoint(targets):
                self._cannot_fail.add(state)

    # Symbols and positions

    def labels_of(self, obligation: Obligation) -> int:
        labels = 0
        for literal in obligation:
            labels |= self.first_labels[abs(literal) - 1]
        return labels

    def positions(self, context: int, labels: int) -> list[Position]:
        """One for each kind of symbol that some labels tell apart, the most readable first."""
        symbols = self._symbols(labels | self._context_labels[context])
        self._budget.spend(_SYMBOL_COST * len(symbols) * len(self._markings))
        return [self._position(context, x, marked) for x in symbols for marked in self._markings]

    def ends(self, context: int) -> list[Position]:
        """Those at the end of the text, where every formula is true or false."""
        return [self._position(context, OUTSIDE, marked) for marked in self._markings]

    def _symbols(self, labels: int) -> list[int]:
        if labels not in self._symbols_by_labels:
            self._budget.spend(len(self._label_bits) // 4)
            chosen = [on for on, bit in self._label_bits.items() if bit & labels]
            everything = [Label(range(self._symbol_count))] if self._symbol_count else []
            found = minterms(chosen + everything, self._budget)
            self._symbols_by_labels[labels] = [min(on) for on, _ in found]
        return self._symbols_by_labels[labels]

    def _position(self, context: int, symbol: int, marked: bool) -> Position:
        position = self._positions.get((context, symbol, marked))
        if position is None:
            self._budget.spend(4 * _CALL_COST)
            position = self._positions[context, symbol, marked] = Position(symbol, marked)
            bodies = zip(self._bodies_behind, self._contexts[context], strict=True)
            after = [self._look_behind(position, *each) for each in bodies]
            position.next_context = self._number(tuple(after))
        return position

    def _number(self, context: _Context) -> int:
        number = self._context_numbers.setdefault(context, len(self._contexts))
        if number == len(self._contexts):
            self._contexts.append(context)
            labels = 0
            for body, under_way in zip(self._bodies_behind, context, strict=True):
                for state, obligation in (body, NOTHING_OWED), *under_way:
                    labels |= self.first_labels[state] | self.labels_of(obligation)
            self._context_labels.append(labels)
        return number

    def _look_behind(
        self, position: Position, body: int, under_way: Iterable[tuple[int, Obligation]]
    ) -> frozenset[tuple[int, Obligation]]:
        """Settle where a lookbehind holds at a position, and give what is under way after it."""
        reached: dict[int, list[Obligation]] = {END: []}
        for state, obligation in (body, NOTHING_OWED), *under_way:
            self._budget.spend(2 * _CALL_COST)
            owed = self.advance(obligation, position)
            for path in self.paths(state, position):
                target = END if path.target == END else self._same[path.target]
                reached.setdefault(target, []).extend(self.both(owed, (path.needs,)))
        holds = position.looks[body, True, False] = self._either(reached.pop(END))
        position.looks[body, True, True] = self.negation(holds)
        return frozenset([(to, each) for to in reached for each in self._either(reached[to])])

    # Paths

    def paths(self, state: int, position: Position) -> list[Path]:
        """The paths from a state, in the order of their priority."""
        if state not in position.paths:
            trampoline(self._close(state, position))
        return position.paths[state]

    def _close(self, start: int, position: Position) -> Generator[Any, None, None]:
        """It calls itself as deeply as lookaheads nest, hence the `trampoline`."""
        nfa, paths, seen = self._nfa, [], set()
        pending = [(start, 0, NOTHING_OWED)]
        while pending:
            state, slots, needs = pending.pop()
            # A later way to the same state succeeds only if the earlier one does.
            if (state, needs) in seen or (needs and (state, NOTHING_OWED) in seen):
                continue
            seen.add((state, needs))
            kind, label, after = nfa.kinds[state], nfa.labels[state], nfa.nexts[state]
            if kind == Kind.SPLIT:
                pending += (nfa.others[state], slots, needs), (after, slots, needs)
            elif kind in _ENDS:
                paths.append(Path(END, slots, needs))
            elif kind == Kind.SAVE:
                pending.append((after, slots | 1 << label, needs))
            elif kind == Kind.LOOK:
                body = self._same[nfa.others[state]]
                key = body, label.behind, label.negated
                if key not in position.looks:
                    assert not label.behind  # `_position` has settled those, the inner ones first
                    if body not in position.paths:
                        yield self._close(body, position)
                    position.looks[key] = self._literal(
                        -body - 1 if label.negated else body + 1, position
                    )
                pending += [(after, slots, x) for x in self.both((needs,), position.looks[key])]
            elif kind == Kind.ASSERT:
                if label == position.marked:
                    pending.append((after, slots, needs))
            elif position.symbol in self._reads[state]:
                paths.append(Path(after, slots, needs))
        self._budget.spend(_CALL_COST + _CLOSURE_COST * len(seen))
        position.paths[start] = paths

    def success(self, path: Path) -> Formula:
        """What it takes, from the next position on, for a path to succeed."""
        if path.target == END or path.target in self._cannot_fail:
            return (path.needs,)
        literal = self.literal_of(path.target)
        return FALSE if -literal in path.needs else (path.needs | {literal},)

    def literal_of(self, state: int) -> int:
        """The literal that a state succeeds."""
        return self._same[state] + 1

    # Formulas

    def advance(self, obligation: Obligation, position: Position) -> Formula:
        """What is left of an obligation after the position's symbol."""
        result = position.advanced.get(obligation)
        if result is None:
            result = position.advanced[obligation] = self._advance(obligation, position)
        return result

    def _advance(self, obligation: Obligation, position: Position) -> Formula:
        self._budget.spend(_CALL_COST + len(obligation))
        certain: set[int] = set()
        choices = []
        for literal in obligation:
            formula = position.literals.get(literal)
            if formula is None:
                formula = self._literal(literal, position)
            if len(formula) == 1:
                certain |= formula[0]
            elif formula:
                choices.append(formula)
            else:
                return FALSE
        if not certain.isdisjoint(map(neg, certain)):
            return FALSE
        result: Formula = (Obligation(certain),)
        for formula in choices:
            result = self.both(result, formula)
        return result

    def _literal(self, literal: int, position: Position) -> Formula:
        if literal not in position.literals:
            self._budget.spend(_CALL_COST)
            paths = self.paths(abs(literal) - 1, position)
            formula = self._either([each for path in paths for each in self.success(path)])
            position.literals[literal] = formula if literal > 0 else self.negation(formula)
        return position.literals[literal]

    def both(self, left: Formula, right: Formula) -> Formula:
        if left == TRUE or not right:
            return right
        if right == TRUE or not left:
            return left
        self._budget.spend(len(left) * len(right) * (_CALL_COST + len(left[0] | right[0]) // 4))
        return self._either([a | b for a in left for b in right if a.isdisjoint(map(neg, b))])

    def negation(self, formula: Formula) -> Formula:
        result = TRUE
        for obligation in formula:
            result = self.both(result, tuple([Obligation([-x]) for x in obligation]))
        return result

    def _either(self, obligations: list[Obligation]) -> Formula:
        """A choice, less the obligations that ask for more than another one does."""
        if len(obligations) < 2:
            return tuple(obligations)
        self._budget.spend(len(obligations) ** 2 // 4)
        kept: list[Obligation] = []
        for obligation in sorted(obligations, key=len):
            if not any(map(obligation.issuperset, kept)):
                kept.append(obligation)
        return tuple(kept)
