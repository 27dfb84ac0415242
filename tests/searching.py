"""Runs the `inkgrep` command for a test: in this process, which is quick, or in one of its own."""

import json
import os
import subprocess
import sys
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import NamedTuple
from unittest import mock

from inkgrep.cli.search import main

COMMAND = [
    sys.executable,
    "-c",
    "import sys; from inkgrep.cli.search import command; sys.argv[0] = 'inkgrep'; command()",
]
PLAIN = ("--confusions", "none")
EXACT = (*PLAIN, "-s", "--within-line", "-k", "0")


class Ran(NamedTuple):
    status: int
    output: bytes
    errors: str

    @property
    def lines(self):
        return self.output.decode().split("\n")[:-1]

    @property
    def hits(self):
        return [json.loads(line) for line in self.lines]


def inkgrep(*arguments, stdin=None, terminal=False):
    with ExitStack() as stack:
        streams = {}
        for name in ("stdin", "stdout", "stderr"):
            streams[name] = stack.enter_context(TemporaryFile("w+", encoding="utf-8"))
        if stdin is None:
            streams["stdin"] = stack.enter_context(open(os.devnull))
        else:
            streams["stdin"].buffer.write(stdin.encode() if isinstance(stdin, str) else stdin)
            streams["stdin"].seek(0)
        if terminal:
            streams["stdout"].isatty = streams["stderr"].isatty = lambda: True
            stack.enter_context(mock.patch("inkgrep.output.status._DELAY", 1e9))
        stack.enter_context(mock.patch.multiple(sys, argv=["inkgrep", *map(str, arguments)], **streams))
        status = main()
        for stream in streams.values():
            stream.seek(0)
        return Ran(status, streams["stdout"].buffer.read(), streams["stderr"].read())


def start(*arguments, **settings):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **pipes | settings)


def write_files(folder, files):
    for name, text in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode() if isinstance(text, str) else text)
