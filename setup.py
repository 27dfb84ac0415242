"""The parts of the build that pyproject.toml cannot state: the C kernel and the bundled lists."""

from glob import glob

from setuptools import Extension, find_namespace_packages, setup

BUNDLED = "inkgrep.confusions.bundled"

setup(
    packages=[*find_namespace_packages("src", exclude=["*.kernel", "*.__pycache__"]), BUNDLED],
    package_dir={"": "src", BUNDLED: "confusions"},
    ext_modules=[
        Extension(
            "inkgrep.match._kernel",
            sources=sorted(glob("src/inkgrep/match/kernel/*.c")),
            depends=sorted(glob("src/inkgrep/match/kernel/*.h")),
            # Without a compiler the install goes on, and the Python scanner takes over.
            optional=True,
        )
    ],
)
