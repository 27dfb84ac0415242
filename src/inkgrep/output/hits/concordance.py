"""Each hit between the words on either side of it, on a line of its own."""

from inkgrep.output.hits.grep import GrepStyle
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.sink import Needs, Sink


def sides(hit: Hit) -> tuple[str, str]:
    """What to show before and after a hit's text: its lines, or its words with the spaces that part them."""
    before, after = hit.context[: hit.context_offset], hit.context[hit.context_offset + len(hit.text) :]
    if hit.left is None or hit.right is None:
        return before, after
    touches_left = bool(before[-1:].strip()) and hit.left.endswith(before[-1:])
    touches_right = bool(after[:1].strip()) and hit.right.startswith(after[:1])
    return hit.left + " " * (not touches_left and bool(hit.left)), " " * (
        not touches_right and bool(hit.right)
    ) + hit.right


class Concordance(Sink):
    """The lines begin as grep's do."""

    def __init__(self, style: GrepStyle, needs: Needs) -> None:
        super().__init__(needs._replace(hits=True))
        self._style = style

    def hit(self, hit: Hit) -> bytes:
        style, (before, after) = self._style, sides(hit)
        column = (
            len(hit.context[: hit.context_offset].encode()) + 1
            if hit.context_offset + 1 == hit.column
            else hit.column
        )
        place = style.place(hit.path, hit.record or hit.line, column)
        found = style.found(hit.text.encode())
        return b"%b%b%b%b\n" % (place, style.text(before.encode()), found, style.text(after.encode()))
