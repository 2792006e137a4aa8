"""The two build steps that `pyproject.toml` cannot state: precomputed tables, and optional C."""

import os
import shutil
import sys
from glob import glob

from setuptools import Extension, find_packages, setup
from setuptools.command.build_py import build_py

NATIVE = "regexkit/matching/native"

# The loops that gain from vectors are written with them. Elsewhere the compiler would join two
# words just stored into one load, and that stalls every short match.
UNIX_FLAGS = ["-std=c11", "-O3", "-fno-tree-vectorize", "-fvisibility=hidden"]


class BuildWithTables(build_py):
    def run(self) -> None:
        super().run()
        sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
        from regexkit.syntax import lalr, precomputed, unicode_data

        shutil.rmtree(precomputed.FOLDER, ignore_errors=True)
        for grammar in glob("*.lark", root_dir="grammar"):
            lalr.load_tables(grammar.removesuffix(".lark"))
        unicode_data.perl_classes()
        unicode_data.general_categories()
        unicode_data.case_tables()
        if not self.editable_mode:
            target = os.path.join(self.build_lib, "regexkit", "precomputed")
            shutil.copytree(precomputed.FOLDER, target, dirs_exist_ok=True)


native = Extension(
    "regexkit.matching._native",
    sources=sorted(glob(f"{NATIVE}/*.c")),
    depends=sorted(glob(f"{NATIVE}/*.h")),
    extra_compile_args=["/std:c11"] if os.name == "nt" else UNIX_FLAGS,
    # Without a compiler the package still installs, and runs on the Python engine.
    optional=os.environ.get("REGEXKIT_REQUIRE_NATIVE") != "1",
)

setup(
    packages=[*find_packages(include=["regexkit", "regexkit.*"]), "regexkit.grammar"],
    package_dir={"regexkit.grammar": "grammar"},
    ext_modules=[native],
    cmdclass={"build_py": BuildWithTables},
)
