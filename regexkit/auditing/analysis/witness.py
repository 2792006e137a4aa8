"""A family of texts on which the matcher is slow."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

# A run of one character is written as a product from this length on.
_LONG_RUN = 12


class Size(NamedTuple):
    """So many copies of the text that has each pump `n` times."""

    n: int
    copies: int = 1


class Witness(NamedTuple):
    """parts[0] + parts[1] * n + parts[2] + parts[3] * n + ... + parts[-1].

    The parts that are repeated are *pumps*. Bytes are held as Latin-1 text.
    """

    parts: tuple[str, ...]
    is_bytes: bool
    # Where it was measured to be slow, if the pattern's counts may stop its growth.
    size: Size | None = None

    @property
    def pumps(self) -> tuple[str, ...]:
        return self.parts[1::2]

    def text(self, n: int) -> str | bytes:
        return self._typed("".join([p * n if i % 2 else p for i, p in enumerate(self.parts)]))

    def followed_by(self, more: str) -> Witness:
        return self._replace(parts=(*self.parts[:-1], self.parts[-1] + more))

    def shortened(self) -> Witness:
        """Join equal pumps with nothing else between them, and let a pump absorb a few copies."""
        parts = [self.parts[0]]
        for pump, after in zip(self.pumps, self.parts[2::2], strict=True):
            if parts[-2:-1] == [pump] and not parts[-1].replace(pump, ""):
                del parts[-2:]
            parts[-1] = parts[-1].removesuffix(pump).removesuffix(pump)
            parts += pump, after.removeprefix(pump)
        return self._replace(parts=tuple(parts))

    def expression(self, n: int, copies: int = 1) -> str:
        """Python source for `text(n) * copies`, in ASCII."""
        terms = []
        for index, part in enumerate(self.parts):
            if index % 2:
                terms.append(f"{self._typed(part)!a} * {n}")
                continue
            runs = ["".join(run) for _, run in groupby(part)]
            for is_long, group in groupby(runs, lambda run: len(run) >= _LONG_RUN):
                if is_long:
                    terms += [f"{self._typed(run[0])!a} * {len(run)}" for run in group]
                else:
                    terms.append(ascii(self._typed("".join(group))))
        return " + ".join(terms) if copies == 1 else f"({' + '.join(terms)}) * {copies}"

    def _typed(self, text: str) -> str | bytes:
        return text.encode("latin-1") if self.is_bytes else text
