"""What is cut from a text to leave its running text. Both `running_text` and its twin give this table."""

from typing import NamedTuple

from inkgrep.native.table import Table

# The kinds of cut: text that is far from any aside, a running head, and any other aside.
UNREAD, HEAD, MARKUP = range(3)
# In bytes: a footnote's mark; a tag's attributes or a link's target; a running head with its page number.
LONGEST_NOTE, LONGEST_MARKUP, LONGEST_HEAD = 20, 300, 120
# In bytes, white space included: the most that is kept on either side of an aside. No match is longer.
WIDEST_REACH = 4096


class Cut(NamedTuple):
    """The running text from `at` to `until`, which is one blank or nothing, stands for `start` to `end`."""

    at: int
    until: int
    start: int
    end: int
    kind: int


class Cuts(Table[Cut], row=Cut):
    __slots__ = ()
