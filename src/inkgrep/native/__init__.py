"""All the C, as one extension, and the one switch between it and its twins in Python.

`scan/` runs automata over text, `lexicon/` walks word lists, `score/` weighs candidates, and `lines/` works
on a `table` of matches. `plain/` has the same functions in Python: they define the results, and stand in
where there was no compiler. The scan's own twin needs the automata, so it is match/backends/reference.py.

Whoever calls `kernel` gets the one or the other, as the environment chose when the program started.
"""

import os
from typing import TYPE_CHECKING

from inkgrep.errors import InkgrepError

VARIABLE = "INKGREP_KERNEL"
PYTHON = "python"


def engine_names() -> list[str]:
    """Those that can run here, fastest first: the kernel's vector paths, and then Python."""
    try:
        from inkgrep.native._kernel import paths
    except ImportError:
        return [PYTHON]
    return [*paths(), PYTHON]


def kernel_missing() -> bool:
    return engine_names() == [PYTHON]


def engine_name() -> str:
    """A bad choice is refused here and not at import, so that it is reported as any other bad input is."""
    if CHOSEN not in (names := engine_names()):
        raise InkgrepError(f"{VARIABLE} is {CHOSEN!r}, but this machine can only run: {', '.join(names)}")
    return CHOSEN


CHOSEN = os.environ.get(VARIABLE, "").lower() or engine_names()[0]

if TYPE_CHECKING or not (CHOSEN == PYTHON or kernel_missing()):
    from inkgrep.native import _kernel as kernel
else:
    from inkgrep.native import plain as kernel

__all__ = ["PYTHON", "VARIABLE", "engine_name", "engine_names", "kernel", "kernel_missing"]
