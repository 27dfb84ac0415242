"""inkgrep: the search.

`flags` is the one table of options, from which come `parsing`, `help` and the `man_page`. `config` adds the
user's defaults, and `conflicts` finds flags that do not go together. `request` makes a job of them, with its
`inputs` and one of the `views`. `session` runs it, `showing` prints it, and `advice` follows a poor result.
"""

import gc
import os
import sys
from typing import NoReturn

from inkgrep import __version__
from inkgrep.cli.running import complain, run_function, status_of

# The shell's completion script sets this.
_COMPLETING = "_INKGREP_COMPLETE"
# A search makes millions of tuples and hardly a cycle. Python's own 700 is less than the matches on one page.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def _search() -> int:
    # Importing is much of a small search, so it happens here, where Ctrl-C is handled. What it makes lives
    # to the end: the garbage collector need not look at it, now or at exit.
    gc.disable()
    from inkgrep.cli.search.config import with_defaults
    from inkgrep.cli.search.conflicts import idle_flags
    from inkgrep.cli.search.parsing import parse
    from inkgrep.cli.search.request import request_of
    from inkgrep.cli.search.session import Session
    from inkgrep.native import engine_name, kernel_missing

    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.enable()

    # Beside a pattern, -h is grep's flag.
    if sys.argv[1:] == ["-h"]:
        sys.argv[1] = "--help"
    typed = None if _COMPLETING in os.environ else parse(sys.argv[1:])
    if typed is None:
        from inkgrep.cli.search.help import help_app

        return status_of(help_app())
    if typed.version:
        print(f"inkgrep {__version__} ({engine_name()} kernel)")
        return 0
    if typed.man_page:
        from inkgrep.cli.search.man_page import man_page

        print(man_page(), end="")
        return 0
    configured = with_defaults(typed, sys.argv[1:])
    flags = configured.flags
    with configured.named_in_errors():
        if flags.query:
            from inkgrep.cli.search.interactive import explore

            if (request := explore(flags)) is None:
                return 0
        else:
            request = request_of(flags)
        session = Session(request)
        # A default that does not apply to this search is no mistake.
        for remark in idle_flags(typed, flags):
            complain(remark)
        if kernel_missing():
            complain("searching slowly, in Python: the C kernel was not built; reinstall with a C compiler")
        return session.run()


def main() -> int:
    return run_function(_search)


def command() -> NoReturn:
    """`main` as a whole process, which ends without freeing its objects one by one."""
    status = main()
    # Some libraries tidy up at exit. Most searches load none of them.
    if "atexit" in sys.modules:
        sys.exit(status)
    os._exit(status)
