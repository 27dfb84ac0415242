import signal
import subprocess
import sys

import pytest

PRELUDE = "import signal, sys\nfrom inkgrep.tui import signals\n"


@pytest.mark.parametrize(
    ("program", "output", "status"),
    [
        (
            "with signals.deferred_signals(lambda: print('leave')):\n"
            "    signal.raise_signal(signal.SIGTERM)\n"
            "    signal.raise_signal(signal.SIGHUP)\n"
            "    print('tidied')\n"
            "print('went on')",
            "leave tidied",
            -signal.SIGTERM,
        ),
        (
            "signal.signal(signal.SIGHUP, signal.SIG_IGN)\n"
            "with signals.deferred_signals(sys.exit):\n"
            "    signal.raise_signal(signal.SIGHUP)\n"
            "    print('ignored')",
            "ignored",
            0,
        ),
        (
            "with signals.deferred_signals(lambda: None):\n"
            "    signal.raise_signal(signal.SIGTERM)\n"
            "    print(signal.alarm(0) > 0)\n"
            "    signal.raise_signal(signal.SIGALRM)\n"
            "    print('still here')",
            "True",
            -signal.SIGTERM,
        ),
    ],
    ids=["deferred", "ignored", "not for ever"],
)
def test_a_signal_waits_for_the_end_of_the_block(program, output, status):
    done = subprocess.run([sys.executable, "-uc", PRELUDE + program], capture_output=True, text=True)
    assert (done.stdout.split(), done.returncode) == (output.split(), status)
