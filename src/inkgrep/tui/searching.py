"""Runs a search in another process, and passes on what it says.

The screen has threads, so it must not fork workers itself. A fresh process may.
"""

import asyncio
import os
import pickle
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from inkgrep.errors import InkgrepError
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.sink import Needs, Sink
from inkgrep.tui import search_process
from inkgrep.tui.findings import Findings, Progress, Query

# A search ranks its hits only at its end. One that takes longer than so many seconds gets a preview.
PREVIEW_AFTER = 1.5
_PREVIEWED_HITS = 1000

Listener = Callable[[Progress | Findings], None]


async def search(query: Query, listener: Listener, preview: bool = True) -> Findings:
    """`listener` hears of progress, and of first findings. Cancelling this kills the search."""
    previewing = asyncio.create_task(_preview(query, listener)) if preview and not query.scheduler else None
    try:
        return await _run(query, listener)
    finally:
        if previewing:
            previewing.cancel()


async def _preview(query: Query, listener: Listener) -> None:
    """The first hits in the order of the files, by their local scores, on one core."""
    await asyncio.sleep(PREVIEW_AFTER)
    sink = Sink(Needs(hits=True, reasons=True))
    job = replace(query.job, sink=sink, order=Order.FILE, top=_PREVIEWED_HITS, pooled=False)

    def findings_only(message: Progress | Findings) -> None:
        if isinstance(message, Findings):
            listener(message)

    # The search itself will report any trouble.
    with suppress(InkgrepError):
        listener(await _run(query._replace(job=job, jobs=1), findings_only))


async def _run(query: Query, listener: Listener) -> Findings:
    with tempfile.TemporaryFile() as request, tempfile.TemporaryFile() as errors:
        pickle.dump(query, request)
        request.seek(0)
        # With -P no module is imported from the current folder, which may be a stranger's corpus. In a
        # session of its own, the process can be killed with all its workers.
        command = [sys.executable, "-P", "-m", search_process.__name__]
        process = subprocess.Popen(
            command, stdin=request, stdout=subprocess.PIPE, stderr=errors, start_new_session=True
        )
        try:
            if findings := await _listen(process, listener):
                return findings
        finally:
            # Until it is waited for, its number cannot pass to another process.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            asyncio.get_running_loop().run_in_executor(None, process.wait)
        errors.seek(0)
        last = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
        raise InkgrepError(f"the search ended early: {last or 'its process was killed'}")


async def _listen(process: "subprocess.Popen[bytes]", listener: Listener) -> Findings | None:
    """The final findings, or None if the process died before it had any."""
    reader = asyncio.StreamReader(limit=1 << 20)
    transport, _ = await asyncio.get_running_loop().connect_read_pipe(
        lambda: asyncio.StreamReaderProtocol(reader), process.stdout
    )
    try:
        while True:
            length = int.from_bytes(await reader.readexactly(search_process.LENGTH_BYTES))
            message: Progress | Findings | InkgrepError = pickle.loads(await reader.readexactly(length))
            if isinstance(message, InkgrepError):
                raise message
            if isinstance(message, Findings) and message.final:
                return message
            listener(message)
    except asyncio.IncompleteReadError:
        return None
    finally:
        transport.close()
