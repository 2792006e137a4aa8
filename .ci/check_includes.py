"""Check that the C's includes point one way, as `lint-imports` does for the Python."""

import re
import sys
from pathlib import Path

NATIVE = Path(__file__).parent.parent / "regexkit" / "native"

# A folder may include from itself and from later layers. "." is `module.c`.
LAYERS = [
    {"."},
    {"columns"},
    {"binding", "grep"},
    {"engine", "lines"},
    {"engine/dfa", "engine/backtrack", "engine/bitmask"},
    {"engine/program"},
    {"prefilter", "parser"},
    {"base"},
]


def wrong_includes() -> list[str]:
    depth = {folder: number for number, layer in enumerate(LAYERS) for folder in layer}
    found = []
    for path in sorted(NATIVE.rglob("*.[ch]")):
        own = str(path.parent.relative_to(NATIVE))
        for header in re.findall(r'^\s*#\s*include "(.*)"', path.read_text(), re.MULTILINE):
            other = str(Path(header).parent)
            if own not in depth or (other != own and depth.get(other, -1) <= depth[own]):
                found.append(f"{path.relative_to(NATIVE)} may not include {header}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(wrong_includes()) or 0)
