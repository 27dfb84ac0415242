"""Puts off the end that a signal asks for, until the program has tidied up."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# Those that are sent from outside, can be caught, and end a process that does not catch them.
_ENDING = (
    *(signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM),
    *(signal.SIGALRM, signal.SIGUSR1, signal.SIGUSR2, signal.SIGXCPU),
)
# Seconds. Tidying up takes less than one, but a terminal that has stopped reading holds it up for ever.
_GRACE = 10


@contextmanager
def deferred_signals(leave: Callable[[], object]) -> Iterator[None]:
    """The first signal calls `leave`, which must make the block end. The signal then takes its usual course.

    One that is ignored, as under `nohup`, stays ignored.
    """
    caught: list[int] = []

    def catch(number: int, _: object) -> None:
        caught.append(number)
        if len(caught) == 1:
            signal.alarm(_GRACE)
            leave()
        elif number == signal.SIGALRM:
            signal.signal(caught[0], signal.SIG_DFL)
            signal.raise_signal(caught[0])

    heeded = [number for number in _ENDING if signal.getsignal(number) not in (signal.SIG_IGN, None)]
    before = {number: signal.signal(number, catch) for number in heeded}
    try:
        yield
    finally:
        signal.alarm(0)
        for number, handler in before.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
