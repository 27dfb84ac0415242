import os
import pty
import select
import signal
import subprocess
import sys
import termios
from contextlib import ExitStack, suppress

import pytest

COMMAND = [sys.executable, "-c", "import sys; from inkgrep.cli.search import main; sys.exit(main())", "-Q"]


def read_until(terminal, wanted):
    seen = b""
    while wanted not in seen:
        assert select.select([terminal], [], [], 120)[0], seen
        seen += os.read(terminal, 1 << 16)


def test_the_screen_can_stand_in_the_middle_of_a_pipe():
    ours, theirs = pty.openpty()
    pipe = subprocess.PIPE
    with subprocess.Popen([*COMMAND, "-n"], stdin=pipe, stdout=pipe, stderr=theirs) as process:
        try:
            process.stdin.write(b"no\nMrs. Billmgton sang\n")
            process.stdin.close()
            read_until(ours, b"Spellings")
            os.write(ours, b"Billington")
            read_until(ours, b"1 hit")
            os.write(ours, b"\rp")
            read_until(ours, b"\x1b[?1049l")
            assert (process.stdout.read(), process.wait()) == (b"2:Mrs. Billmgton sang\n", 0)
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)


def test_without_a_terminal_there_is_a_message():
    done = subprocess.run(COMMAND, stdin=subprocess.DEVNULL, capture_output=True, start_new_session=True)
    assert (done.returncode, done.stdout) == (2, b"")
    assert b"-Q needs a terminal" in done.stderr


@pytest.fixture
def opened(tmp_path):
    """Opens the screen on a terminal of its own. Gives the process, and our end of the terminal."""
    (tmp_path / "scratch").mkdir()
    (tmp_path / "mine.yaml").write_text("extends: [default]\n")
    (tmp_path / "page.txt").write_text("Mrs. Billmgton sang\n")
    with ExitStack() as stack:

        def open_screen(path):
            ours, theirs = pty.openpty()
            terminal = stack.enter_context(open(ours, "r+b", buffering=0))
            process = subprocess.Popen(
                [*COMMAND, "--confusions", "mine.yaml", "-e", "Billington", path],
                stdin=theirs,
                stdout=theirs,
                stderr=theirs,
                cwd=tmp_path,
                env=os.environ | {"TMPDIR": str(tmp_path / "scratch")},
            )
            os.close(theirs)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process, terminal

        yield open_screen


def read_to_the_end(terminal):
    seen = b""
    with suppress(OSError):  # Linux's way to say that the other end is closed.
        while select.select([terminal], [], [], 120)[0] and (more := terminal.read(1 << 16)):
            seen += more
    return seen


@pytest.mark.parametrize(
    ("number", "status"),
    [(signal.SIGTERM, -signal.SIGTERM), (signal.SIGHUP, -signal.SIGHUP), (signal.SIGINT, 130)],
)
def test_a_signal_restores_the_terminal_and_keeps_the_verdicts(opened, tmp_path, number, status):
    process, terminal = opened("page.txt")
    read_until(terminal.fileno(), b"1 hit")
    terminal.write(b"\ry")
    read_until(terminal.fileno(), b"mine.yaml")
    process.send_signal(number)
    assert b"your verdicts are saved" in read_to_the_end(terminal).partition(b"\x1b[?1049l")[2]
    assert process.wait(120) == status
    assert termios.tcgetattr(terminal)[3] & termios.ICANON
    assert "Billmgton" in (tmp_path / "mine.yaml").read_text()
    assert not os.listdir(tmp_path / "scratch")


def test_a_terminal_that_hangs_up_ends_the_search_too(opened, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    process, terminal = opened("pipe")
    read_until(terminal.fileno(), b"Spellings")
    # This waits until the search has opened the pipe, and the poll until no process has it open.
    with open(tmp_path / "pipe", "wb") as pipe:
        terminal.close()
        process.send_signal(signal.SIGHUP)
        assert process.wait(120) == -signal.SIGHUP
        poll = select.poll()
        poll.register(pipe, 0)
        assert poll.poll(120_000)
