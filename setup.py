"""The build steps that `pyproject.toml` cannot state: the tables and the optional C."""

import os
import sys
import tempfile
from glob import glob
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py
from setuptools.errors import CCompilerError, ExecError, PlatformError

NATIVE = "regexkit/native"

# The loops that gain from vectors are written with them. Elsewhere the compiler would join two
# words just stored into one load, and that stalls every short match.
UNIX_FLAGS = ["-std=c11", "-O3", "-fno-tree-vectorize", "-fvisibility=hidden"]


class BuildWithTables(build_py):
    def run(self) -> None:
        super().run()
        sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
        from regexkit.syntax import precompute

        package = precompute.PACKAGE if self.editable_mode else Path(self.build_lib, "regexkit")
        precompute.write(package)


class BuildIfThereIsACompiler(build_ext):
    """Without a compiler the package runs on the Python engine. With one, an error is an error."""

    def build_extensions(self) -> None:
        if os.environ.get("REGEXKIT_REQUIRE_NATIVE") == "1" or self._has_compiler():
            super().build_extensions()
        else:
            self.warn(
                "no C compiler, or no Python.h: regexkit will use its far slower Python engine"
            )
            self.extensions = self.distribution.ext_modules = []

    def _has_compiler(self) -> bool:
        with tempfile.TemporaryDirectory() as folder:
            source = os.path.join(folder, "probe.c")
            with open(source, "w") as file:
                file.write("#include <Python.h>\n")
            try:
                self.compiler.compile([source], output_dir=folder)
            except (CCompilerError, ExecError, PlatformError):
                return False
        return True


native = Extension(
    "regexkit._native",
    sources=sorted(glob(f"{NATIVE}/**/*.c", recursive=True)),
    depends=sorted(glob(f"{NATIVE}/**/*.h", recursive=True)),
    include_dirs=[NATIVE],
    extra_compile_args=["/std:c11"] if os.name == "nt" else UNIX_FLAGS,
)

setup(
    packages=[*find_packages(include=["regexkit", "regexkit.*"]), "regexkit.grammar"],
    package_dir={"regexkit.grammar": "grammar"},
    ext_modules=[native],
    cmdclass={"build_py": BuildWithTables, "build_ext": BuildIfThereIsACompiler},
)
