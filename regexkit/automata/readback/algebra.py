"""Union, concatenation and repetition that simplify as they go, by the laws in their docstrings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import inf

from regexkit.automata.partition import Partition
from regexkit.automata.readback.terms import Shape, Term, Terms

# Factoring a union makes smaller unions. Past this depth they stay as they are, to spare the stack.
_DEEPEST_FACTORING = 24

# Each operand of a concatenation is already simple, so only its first few factors can combine.
_SEAM = 8

_FRONT, _BACK = 0, -1


class Algebra(Terms):
    """With `keeps_unambiguous`, no law gives a word two paths where it had one."""

    def __init__(
        self, partition: Partition, max_length: int, keeps_unambiguous: bool = False
    ) -> None:
        super().__init__(partition, max_length)
        self._keeps_unambiguous = keeps_unambiguous
        self._unions: dict[frozenset[Term], Term] = {}

    def star(self, term: Term) -> Term:
        return self.repeat(term, 0, inf)

    def repeat(self, term: Term, min_count: int, max_count: float) -> Term:
        """∅* = ε* = ε,  (R{a,b}){c,d} = R{ac,bd} if no count between is missed"""
        if term is self.nothing and min_count:
            return term
        if max_count == 0 or term is self.epsilon or term is self.nothing:
            return self.epsilon
        if term.nullable:
            min_count = 0
        if max_count == 1 and (min_count == 1 or term.nullable):
            return term
        if min_count == 0 and max_count == inf:
            term = self._under_star(term)
        if term.shape is Shape.REPEAT:
            first_gap = term.min_count * (min_count + 1) - (
                term.max_count * min_count if min_count else 0
            )
            if min_count == max_count or first_gap <= 1:
                return self.counted(
                    term.base, term.min_count * min_count, term.max_count * max_count
                )
        return self.counted(term, min_count, max_count)

    def _under_star(self, term: Term) -> Term:
        """(R* | S)* = (R* S*)* = (R | S)*"""
        if term.shape is Shape.CHOICE or (term.shape is Shape.SEQUENCE and term.nullable):
            bare = [part.base if part.min_count <= 1 else part for part in term.parts]
            if term.nullable or bare != list(term.parts):
                return self.union(bare, _DEEPEST_FACTORING)
        return term

    def concat(self, *terms: Term) -> Term:
        """∅R = R∅ = ∅,  εR = Rε = R"""
        factors: list[Term] = []
        for term in terms:
            if term is self.nothing:
                return term
            seam = _SEAM if factors else 0
            for factor in term.factors[:seam]:
                self.append(factors, factor)
            factors += term.factors[seam:]
        return self.sequence(factors)

    def append(self, factors: list[Term], factor: Term) -> None:
        """R{a,b} R{c,d} = R{a+c,b+d},  R*(SR*)* = (R*S)*R* = (R | S)*"""
        self.budget.spend(1)
        while factors:
            last, base = factors[-1], factor.base
            width = len(base.factors)
            if last.base is base:
                factor = self.repeat(
                    base, last.min_count + factor.min_count, last.max_count + factor.max_count
                )
                width = 1
            elif width > 1 and tuple(factors[-width:]) == base.parts:
                factor = self.repeat(base, factor.min_count + 1, factor.max_count + 1)
            elif last.is_star and factor.is_star and (merged := self._merge_stars(last, factor)):
                factor, width = merged, 1
            else:
                break
            del factors[-width:]
        factors += factor.factors

    def _merge_stars(self, left: Term, right: Term) -> Term | None:
        if right.base.factors[-1] is left:
            options = [left.base, self.sequence(right.base.factors[:-1])]
        elif left.base.factors[0] is right:
            options = [right.base, self.sequence(left.base.factors[1:])]
        else:
            return None
        return self.star(self.union(options, _DEEPEST_FACTORING))

    def union(self, terms: Sequence[Term], depth: int = 0) -> Term:
        """R | ∅ = R | R = R,  R | ε = R?,  and the laws of the methods below"""
        if len(terms) == 1:
            return terms[0]
        options = dict.fromkeys([option for term in terms for option in self._options(term)])
        self.budget.spend(1 + len(options))
        key = frozenset(options)
        if key not in self._unions:
            options.pop(self.epsilon, None)
            simple = self._simplify(list(options), depth)
            self._unions[key] = self.optional(simple) if self.epsilon in key else simple
        return self._unions[key]

    def optional(self, term: Term) -> Term:
        """(R+ | S)? = R* | S"""
        if term.shape is Shape.CHOICE and not term.nullable:
            for option in term.parts:
                if option.min_count == 1 and option.max_count > 1:
                    others = [other for other in term.parts if other is not option]
                    return self.choice([self.repeat(option, 0, 1), *others])
        return self.repeat(term, 0, 1)

    def _options(self, term: Term) -> Iterable[Term]:
        for option in term.parts if term.shape is Shape.CHOICE else (term,):
            if option.min_count == 0:
                yield self.epsilon
                option = (
                    option.base
                    if option.max_count == 1
                    else self.counted(option.base, 1, option.max_count)
                )
            yield from option.parts if option.shape is Shape.CHOICE else (option,)

    def _simplify(self, options: list[Term], depth: int) -> Term:
        options = self._merge_counts(options)
        if len(options) < 2 or depth >= _DEEPEST_FACTORING:
            return self.choice(self._merge_sets(options))
        results = []
        # Factoring one end can spoil the other, so each gets its turn to go first.
        for first, second in ((_BACK, _FRONT), (_FRONT, _BACK)):
            factored = self._merge_sets(self._factor(options, first, depth))
            results.append(self.choice(self._factor(factored, second, depth)))
        return min(results, key=lambda term: term.length_in_sequence)

    def _merge_counts(self, options: list[Term]) -> list[Term]:
        """R{a,b} | R{c,d} = R{a,d} where the ranges meet"""
        by_base: dict[Term, list[Term]] = {}
        for option in sorted(options, key=lambda option: option.min_count):
            merged = by_base.setdefault(option.base, [])
            if merged and option.min_count <= merged[-1].max_count + 1:
                max_count = max(option.max_count, merged[-1].max_count)
                merged[-1] = self.counted(option.base, merged[-1].min_count, max_count)
            else:
                merged.append(option)
        return [option for merged in by_base.values() for option in merged]

    def _merge_sets(self, options: list[Term]) -> list[Term]:
        """a | b = [ab]"""
        sets = [option.symbols for option in options if option.symbols]
        if len(sets) < 2:
            return options
        others = [option for option in options if not option.symbols]
        return [self.symbols(frozenset().union(*sets)), *others]

    def _factor(self, options: list[Term], end: int, depth: int) -> list[Term]:
        """RS | RT = R(S | T) at the front, and SR | TR = (S | T)R at the back"""
        groups: dict[Term, list[Term]] = {}
        for option in options:
            outer = option.factors[end]
            groups.setdefault(outer.base if outer.min_count else outer, []).append(option)
        if len(groups) == len(options):
            return options
        factored = [self._factor_group(group, end, depth) for group in groups.values()]
        return list(dict.fromkeys(factored))

    def _factor_group(self, group: list[Term], end: int, depth: int) -> Term:
        if len(group) == 1:
            return group[0]
        way = 1 if end == _FRONT else -1
        rows = [option.factors[::way] for option in group]
        size = 0
        for column in zip(*rows, strict=False):
            if column.count(column[0]) < len(column):
                break
            size += 1
        if size:
            common = self.sequence(rows[0][:size][::way])
            rests = [self.sequence(row[size:][::way]) for row in rows]
        else:
            common, surplus = self._common_count([row[0] for row in rows])
            rests = [
                self.concat(*(extra, self.sequence(row[1:][::way]))[::way])
                for extra, row in zip(surplus, rows, strict=True)
            ]
        return self.concat(*(common, self.union(rests, depth + 1))[::way])

    def _common_count(self, repeats: list[Term]) -> tuple[Term, list[Term]]:
        """Split repeats of one base into the repeat that they share, and what is left of each."""
        base = repeats[0].base
        min_count = min([term.min_count for term in repeats])
        slacks = {term.max_count - term.min_count for term in repeats}
        # a{1,3}x | a{1,5}y = a{1,3}(x | a{0,2}y) can read aay in two ways.
        slack = 0 if self._keeps_unambiguous and len(slacks) > 1 else min(slacks)
        surplus = [
            self.repeat(
                base,
                t.min_count - min_count,
                (t.min_count if slack == inf else t.max_count - slack) - min_count,
            )
            for t in repeats
        ]
        return self.repeat(base, min_count, min_count + slack), surplus
