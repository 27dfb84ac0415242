"""Writes scans, with the Python scanner's hits, for replay_scans.c to repeat where there is no Python.

The file is a row of blocks, each a 32-bit size and that many bytes. replay_scans.c reads them in this order.
"""

import sys
from array import array
from pathlib import Path
from unittest.mock import patch

from choices import Choices
from scans import WIDE, any_scan, any_text

from inkgrep.errors import InkgrepError
from inkgrep.native import PYTHON, _kernel

SCANS = 100
# One scan in so many, if it is quick, also has a text of several tiles, with hits in every lane.
LONG_EVERY = 2


def numbers(*values):
    return array("i", values).tobytes()


class Recorder:
    """Stands in for the kernel's scanner, and notes all that Python tells it."""

    def __init__(self):
        self._scanner = _kernel.Scanner
        self.clusters, self.rows = {}, b""

    def __call__(self, path, describe, labels, automata, prefilter):
        def noting(encoded, rows_known):
            kind, at_line_end, symbols, rows = answer = describe(encoded, rows_known)
            self.clusters[encoded] = [encoded, numbers(kind, at_line_end), symbols]
            self.rows += rows
            return answer

        self.labels, self.arrays = labels, [*automata, *map(numbers, prefilter[:4]), *prefilter[4:]]
        return self._scanner(path, noting, labels, automata, prefilter)


def blocks_of(scan, texts):
    plain, recorder = scan.finder(PYTHON), Recorder()
    with patch.object(_kernel, "Scanner", recorder):
        native = scan.finder("portable")
        for text in texts:
            native.scan(text)
    blocks = [numbers(recorder.labels), recorder.rows, *recorder.arrays, numbers(len(recorder.clusters))]
    blocks += [block for cluster in recorder.clusters.values() for block in cluster]
    blocks.append(numbers(len(texts)))
    for text in texts:
        blocks += [text, b"".join(numbers(*span) for span in plain.scan(text))]
    return blocks


def main(path):
    blocks = []
    for number in range(SCANS):
        rng = Choices(b"")
        rng.seed(number)
        try:
            scan = any_scan(rng)
            texts = [any_text(rng, scan.samples, scan.confusions, pieces) for pieces in (0, 1, 4)]
            if number % LONG_EVERY == 0 and scan.is_quick():
                texts.append(texts[-1].join(rng.text(WIDE, 0, 200).encode() for _ in range(24)))
            blocks += blocks_of(scan, texts)
        except InkgrepError:
            continue
    Path(path).write_bytes(b"".join(numbers(len(block)) + block for block in blocks))


if __name__ == "__main__":
    main(*sys.argv[1:])
