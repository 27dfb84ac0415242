"""What an archive is a sequence of."""

from collections.abc import Iterator
from typing import NamedTuple

from inkgrep.corpus.streams import Stream


class Member(NamedTuple):
    """A file in an archive. Its stream can be read only until the next member is asked for.

    One without a stream has a reason for that instead; with neither, it is a folder. A small one may
    come `whole` as well.
    """

    name: str
    stream: Stream | None = None
    reason: str = ""
    whole: bytes | None = None


# A string among the members is the cause of damage that the reader has found its way past.
Members = Iterator[Member | str]


class Attached(NamedTuple):
    """The files inside a document, which its reader hands back to be read as an archive's members are."""

    members: Members
