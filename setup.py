"""The parts of the build that pyproject.toml cannot state: the C kernel and the bundled lists."""

from glob import glob

from setuptools import Extension, find_namespace_packages, setup
from setuptools.command.build_ext import build_ext

BUNDLED = "inkgrep.confusions.bundled"
NATIVE = "src/inkgrep/native"
C_FOLDERS = [f"inkgrep.native.{name}" for name in ("lexicon", "lines", "scan", "score")]


class BuildOptimised(build_ext):
    """The vector pass counts on inlining and unrolling, and many Pythons would build it with -O2 or less."""

    def build_extension(self, extension):
        msvc = self.compiler.compiler_type == "msvc"
        extension.extra_compile_args = ["/O2", "/std:c11"] if msvc else ["-O3", "-funroll-loops"]
        super().build_extension(extension)


setup(
    packages=[
        *find_namespace_packages("src", [*C_FOLDERS, "*.__pycache__"], ["inkgrep", "inkgrep.*"]),
        BUNDLED,
    ],
    package_dir={"": "src", BUNDLED: "confusions"},
    cmdclass={"build_ext": BuildOptimised},
    ext_modules=[
        Extension(
            "inkgrep.native._kernel",
            sources=sorted(glob(f"{NATIVE}/**/*.c", recursive=True)),
            depends=sorted(glob(f"{NATIVE}/**/*.h", recursive=True)),
            # Without a compiler the install goes on, and the twins in Python take over.
            optional=True,
        )
    ],
)
