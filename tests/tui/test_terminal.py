import os
import pty
import select
import subprocess
import sys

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
