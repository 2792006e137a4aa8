"""Write the file that `regexkit/bundle.py` reads. The build does this.

After editing one of these modules, `python -m tools.make_bundle` restores the speed of start-up.
Nothing else depends on it.
"""

import __future__

import ast
import marshal
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from types import CodeType

from regexkit import bundle
from regexkit.syntax.versions import WARNS_OF_POSITIONAL_COUNT

# What `import regexkit`, `install` and a first `sub` import on the native back end, less the two
# modules that come before the bundle is open. A test keeps the list true.
#
# A chunk's modules share their strings. Chunks are kept under 128 KB, since the C library maps
# fresh pages for a larger buffer, and touching those takes time.
CHUNKS = [
    "precomputed",
    """
    errors limits startup
    syntax/__init__ syntax/atoms syntax/character_rules syntax/charset syntax/flags syntax/lalr
    syntax/nodes syntax/parser syntax/sizes syntax/source syntax/tokens syntax/versions syntax/walk
    """,
    """
    automata/__init__ automata/assertions automata/tagged automata/thompson
    matching/__init__ matching/backend matching/functions matching/installation
    matching/native_engine matching/plan matching/shared_methods matching/template
    matching/lowering/__init__ matching/lowering/parts matching/lowering/program
    """
    + "matching/positional_count" * WARNS_OF_POSITIONAL_COUNT,
]

# `help` shows users the docstrings and annotations of these.
_PUBLIC = ("errors", "matching/functions", "matching/installation", "matching/shared_methods")


def module_name(source: str) -> str:
    return "regexkit." + source.removesuffix("/__init__").replace("/", ".")


def write(package: Path, is_checkout: bool) -> None:
    """A checkout's files stay where they are, so their times can tell that one has changed."""
    content = MAGIC_NUMBER
    for sources in CHUNKS:
        entries = {}
        for source in sources.split():
            relative = Path(f"{source}.py")
            status, text = (package / relative).stat(), (package / relative).read_bytes()
            modified = status.st_mtime_ns if is_checkout else None
            code = _compile(text, str(relative), source in _PUBLIC)
            entries[module_name(source)] = str(relative), status.st_size, modified, code
        chunk = marshal.dumps(entries)
        content += len(chunk).to_bytes(4, "little") + chunk
    unfinished = package / f"{bundle.FILE_NAME}.tmp"
    unfinished.write_bytes(content)
    unfinished.replace(package / bundle.FILE_NAME)


def _compile(text: bytes, file_name: str, is_public: bool) -> CodeType:
    """Without what is there only for readers and type checkers."""
    tree = ast.parse(text)
    statements, tree.body = tree.body, []
    for statement in statements:
        match statement:
            case ast.ImportFrom("__future__", [ast.alias("annotations")]):
                pass  # the flag below does its work
            case ast.If(ast.Name("TYPE_CHECKING")):
                tree.body += statement.orelse
            case _:
                tree.body.append(statement)
    for node in () if is_public else ast.walk(tree):
        if isinstance(node, ast.arg):
            node.annotation = None
        elif isinstance(node, ast.FunctionDef):
            node.returns = None
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(
            node
        ):
            node.body[0] = ast.copy_location(ast.Pass(), node.body[0])
    flags = __future__.annotations.compiler_flag
    return compile(tree, file_name, "exec", flags, dont_inherit=True, optimize=0)


if __name__ == "__main__":
    write(Path(bundle.__file__).parent, is_checkout=True)
