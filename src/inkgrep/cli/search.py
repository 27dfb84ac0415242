"""inkgrep: the search."""

import gc
import os
import sys

from inkgrep import __version__
from inkgrep.cli.running import complain, run_function, status_of
from inkgrep.cli.search_parsing import parse
from inkgrep.cli.search_request import request_of
from inkgrep.cli.search_session import Session
from inkgrep.match.engine import engine_name, kernel_missing

# The shell's completion script sets this.
_COMPLETING = "_INKGREP_COMPLETE"


def _search() -> int:
    flags = None if _COMPLETING in os.environ else parse(sys.argv[1:])
    if flags is None:
        from inkgrep.cli.search_help import help_app

        return status_of(help_app())
    if flags.version:
        print(f"inkgrep {__version__} ({engine_name()} kernel)")
        return 0
    session = Session(request_of(flags))
    if kernel_missing():
        complain(
            "searching slowly, in Python: the C kernel is not built; reinstall with a C compiler at hand"
        )
    return session.run()


def main() -> int:
    # What was imported lives to the end, so the collector need not look at it, now or at exit.
    gc.freeze()
    return run_function(_search)
