"""Chooses what runs the scan: the fastest vector path of the C kernel, or Python where it was not built."""

from collections.abc import Sequence
from mmap import mmap
from typing import Protocol

from inkgrep.match.automaton.compiler import Automaton
from inkgrep.match.automaton.labels import Labels
from inkgrep.match.backends.reference import ReferenceScanner
from inkgrep.match.candidate import Candidates
from inkgrep.native import PYTHON, engine_name


class Scanner(Protocol):
    def scan(self, data: bytes, rejects: mmap | None) -> Candidates:
        """`rejects` is the table of a reject cache, whose candidates may be left out."""


def new_scanner(automata: Sequence[Automaton], labels: Labels, ignore_case: bool) -> Scanner:
    name = engine_name()
    if name == PYTHON or not automata:
        return ReferenceScanner(automata, labels, ignore_case)
    from inkgrep.match.backends.native import NativeScanner

    return NativeScanner(automata, labels, ignore_case, name)
