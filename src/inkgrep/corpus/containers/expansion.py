"""Tells a decompression bomb from real data.

Each byte of the file earns the right to some output, at whatever depth of nesting, and only so much can be
saved up. So real data may be of any size, while a bomb is refused soon after it starts, wherever it lies.
"""

from collections import deque
from collections.abc import Iterator

from inkgrep.corpus.document import DamagedError

# OCR compresses 3 to 50 times. Deflate can reach 1,030, and the other methods far more.
EXPANSION_RATIO = 500
EXPANSION_ALLOWANCE = 128 << 20
# What starting a compressed stream or a member counts as, since a bomb may hold nothing but empty ones.
START_COST = 2 << 10
NESTED_START_COST = 16 << 10
# The members beside a bomb are searched, but a file gets only so many chances.
MOST_REFUSALS = 3

REFUSAL = "past the expansion limit"


class Budget:
    """How much more output one file may give."""

    def __init__(self) -> None:
        self._credit = EXPANSION_ALLOWANCE
        self._refusals = 0

    def earn(self, size: int) -> None:
        """Count bytes taken from the file itself."""
        self._credit = min(self._credit + size * EXPANSION_RATIO, EXPANSION_ALLOWANCE)

    def spend(self, size: int) -> None:
        """Count bytes that came out of a decompressor."""
        self._credit -= size
        if self._credit < 0:
            self._refusals += 1
            self._credit = EXPANSION_ALLOWANCE // 16
            raise DamagedError(
                f"{REFUSAL}: it expands more than {EXPANSION_RATIO} times, by over "
                f"{EXPANSION_ALLOWANCE >> 20} MB, like a decompression bomb; if it is real, unpack it first"
            )

    def screen(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """The same chunks, held back while they look like a bomb, since searching one is the slow part."""
        held: deque[bytes] = deque()
        size, credit = 0, self._credit
        try:
            for chunk in chunks:
                held.append(chunk)
                size += len(chunk)
                # The second test also bounds what is held: the credit runs out first.
                if self._credit > EXPANSION_ALLOWANCE * 0.98 or (credit - self._credit) * 5 <= size * 2:
                    while held:
                        yield held.popleft()
                    size, credit = 0, self._credit
        except DamagedError as error:
            if REFUSAL not in str(error):
                yield from held
            raise
        yield from held

    @property
    def exhausted(self) -> bool:
        """Whether to give up on the rest of the file."""
        return self._refusals >= MOST_REFUSALS
