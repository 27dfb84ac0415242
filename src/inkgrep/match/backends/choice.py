"""Chooses what runs the scan: the fastest vector path of the C kernel, or Python where it was not built."""

import os
from collections.abc import Sequence
from mmap import mmap
from typing import Protocol

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import Automaton
from inkgrep.match.automaton.labels import Labels
from inkgrep.match.backends.reference import ReferenceScanner
from inkgrep.match.candidate import Candidate

VARIABLE = "INKGREP_KERNEL"
PYTHON = "python"


class Scanner(Protocol):
    def scan(self, data: bytes, rejects: mmap | None) -> list[Candidate]:
        """`rejects` is the table of a reject cache, whose candidates may be left out."""

    def exact_apart(self, data: bytes, rejects: mmap | None) -> tuple[bytes, list[Candidate]]:
        """The same candidates, as `with_exact_packed` gives them."""


def engine_names() -> list[str]:
    """Those that can run here, fastest first."""
    try:
        from inkgrep.match.backends import _kernel
    except ImportError:
        return [PYTHON]
    return [*_kernel.paths(), PYTHON]


def kernel_missing() -> bool:
    return engine_names() == [PYTHON]


def engine_name() -> str:
    names = engine_names()
    name = os.environ.get(VARIABLE, "").lower() or names[0]
    if name not in names:
        raise InkgrepError(f"{VARIABLE} is {name!r}, but this machine can only run: {', '.join(names)}")
    return name


def new_scanner(automata: Sequence[Automaton], labels: Labels, ignore_case: bool) -> Scanner:
    name = engine_name()
    if name == PYTHON or not automata:
        return ReferenceScanner(automata, labels, ignore_case)
    from inkgrep.match.backends.native import NativeScanner

    return NativeScanner(automata, labels, ignore_case, name)
