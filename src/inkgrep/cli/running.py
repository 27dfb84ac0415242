"""How every command starts and ends."""

import io
import os
import select
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from inkgrep.errors import InkgrepError
from inkgrep.output.plain import printable

if TYPE_CHECKING:
    import typer

TROUBLE = 2
# What a shell reports of a command that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141


def run(app: "typer.Typer") -> int:
    return run_function(lambda: status_of(app))


def run_function(command: Callable[[], int]) -> int:
    """Run a command and give its exit status. Bad input is a message, never a traceback."""
    if sys.stdout is None:
        return _fail("standard output is closed")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # ASCII is what a system says when nobody has chosen a locale.
            encoding = "utf-8" if stream.encoding in ("ascii", "ANSI_X3.4-1968") else stream.encoding
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        status = command()
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = INTERRUPTED
    except BrokenPipeError:
        status = PIPE_CLOSED
    except InkgrepError as error:
        status = _fail(str(error))
    except OSError as error:
        cause = error.strerror or str(error)
        status = _fail(f"{error.filename}: {cause}" if error.filename else cause)
    except MemoryError:
        status = _fail("out of memory")
    except Exception:
        # A fault of our own. Left to Python its status would be 1, which says that nothing was found.
        sys.excepthook(*sys.exc_info())
        status = TROUBLE
    _settle_output(keep=status != INTERRUPTED)
    return status


def colour_is_welcome() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def complain(message: str) -> None:
    """Say something on standard error, under the command's name."""
    tell(f"{os.path.basename(sys.argv[0])}: {message}")


def tell(text: str) -> None:
    lines = "\n".join(map(printable, text.split("\n")))
    if sys.stderr is not None:
        with suppress(OSError):
            print(lines, file=sys.stderr, flush=True)


def write_output(data: bytes) -> None:
    """Write all of this to standard output, now."""
    descriptor, rest = sys.stdout.fileno(), memoryview(data)
    while rest:
        try:
            rest = rest[os.write(descriptor, rest) :]
        except BlockingIOError:  # Another program may have left the pipe or terminal non-blocking.
            select.select([], [descriptor], [])
        except BrokenPipeError:
            raise
        except OSError as error:
            raise InkgrepError(f"cannot write the output: {error.strerror}") from error


def check_reader() -> None:
    """Fail as a write would if nobody reads the output any more. A long search may not write for hours."""
    if hasattr(select, "poll"):
        poll = select.poll()
        poll.register(sys.stdout, 0)
        if any(events & select.POLLERR for _, events in poll.poll(0)):
            raise BrokenPipeError


def status_of(app: "typer.Typer") -> int:
    import typer

    try:
        typer.main.get_command(app).main()
    except SystemExit as ending:
        # Typer turns a closed pipe into status 1, which here would mean that nothing was found.
        if isinstance(ending.__context__, BrokenPipeError):
            return PIPE_CLOSED
        return int(ending.code or 0)
    return 0


def _fail(message: str) -> int:
    complain(message)
    return TROUBLE


def _settle_output(keep: bool) -> None:
    """Leave nothing for Python to write at exit, where a failure is noisy and a full pipe would block."""
    if keep:
        with suppress(OSError):
            sys.stdout.flush()
            return
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def silence_dask() -> None:
    """It has much to say, even while the process exits. Whatever matters comes as an error."""
    import logging
    import warnings

    logging.disable()
    warnings.simplefilter("ignore")
