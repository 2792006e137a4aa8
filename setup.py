"""The build steps that `pyproject.toml` cannot state: the tables and the optional C."""

import os
import sys
import sysconfig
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
GCC_FLAGS = ["-std=c11", "-O3", "-fno-tree-vectorize", "-fvisibility=hidden"]
FLAGS_BY_COMPILER = {
    "msvc": ["/std:c11", "/experimental:c11atomics"],
    # GCC does not align its stack for AVX2 on Windows.
    "mingw32": [*GCC_FLAGS, "-Wa,-muse-unaligned-vector-move"],
}

# The extension is for CPython on a real processor. REGEXKIT_PURE=1 makes a wheel for all others.
IS_PURE = (
    os.environ.get("REGEXKIT_PURE") == "1"
    or sys.implementation.name != "cpython"
    or sys.platform in ("emscripten", "wasi")
)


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
            native.extra_compile_args = FLAGS_BY_COMPILER.get(
                self.compiler.compiler_type, GCC_FLAGS
            )
            if self.compiler.compiler_type == "mingw32":
                native.extra_link_args.append("-static-libgcc")  # or it would need GCC's DLL
            if os.name == "nt" and sysconfig.get_config_var("Py_GIL_DISABLED"):
                native.define_macros.append(("Py_GIL_DISABLED", "1"))  # its headers don't say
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
)

setup(
    packages=[*find_packages(include=["regexkit", "regexkit.*"]), "regexkit.grammar"],
    package_dir={"regexkit.grammar": "grammar"},
    ext_modules=[] if IS_PURE else [native],
    cmdclass={"build_py": BuildWithTables, "build_ext": BuildIfThereIsACompiler},
)
