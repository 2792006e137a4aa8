"""Sets that know where in the pattern they were written, so that a cycle can be pointed at."""

from regexkit.syntax.charset import CharSet

# The position of a leaf that is not in the pattern's text.
NOWHERE = -1


class Leaf(CharSet):
    """A set that knows its position in the pattern. It becomes the label of the NFA's states."""

    __slots__ = ("position",)

    def __init__(self, characters: CharSet, position: int = NOWHERE) -> None:
        super().__init__(characters.bounds)
        self.position = position
