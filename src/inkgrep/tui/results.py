"""The three panes: spellings, the hits of the chosen one, and the passage of the chosen hit."""

from dataclasses import replace
from functools import cache, partial

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import Static

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.verdicts import Verdicts
from inkgrep.pipeline.hit import Hit
from inkgrep.tui import drawing
from inkgrep.tui.findings import VariantHits
from inkgrep.tui.rows import Rows


class ResultPanes(Vertical):
    def __init__(self) -> None:
        super().__init__()
        self.variants: list[VariantHits] = []
        self.variant_rows = Rows(self._variant_row, "variants")
        self.hit_rows = Rows(self._hit_row, "hits")
        self._frame, self._passage = VerticalScroll(id="passage"), Static()
        self._patterns: tuple[str, ...] = ()
        self._listing: VariantHits | None = None
        self.mark(Confusions())

    def compose(self) -> ComposeResult:
        self.variant_rows.border_title = "Spellings"
        self.hit_rows.border_title = "Hits"
        yield Horizontal(self.variant_rows, self.hit_rows, id="lists")
        with self._frame:
            yield self._passage

    @property
    def variant(self) -> VariantHits | None:
        return self.variants[self.variant_rows.cursor] if self.variants else None

    @property
    def hit(self) -> Hit | None:
        listing = self._listing
        return listing.hit(self.hit_rows.cursor) if listing and listing.listed else None

    def verdict_on(self, variant: VariantHits) -> bool | None:
        return self._verdicts(variant.pattern).on(variant.text)

    def mark(self, confusions: Confusions) -> None:
        """Show the verdicts of these lists."""
        self._verdicts = cache(partial(Verdicts, confusions))
        self.variant_rows.refresh()

    def show(self, patterns: tuple[str, ...], found: list[VariantHits]) -> None:
        """For the same patterns as before, the cursor stays on its spelling, wherever that now ranks."""
        earlier = self.variants if patterns == self._patterns else []
        chosen = self.variant.key if earlier and self.variant else None
        # A spelling with a verdict keeps a row though it is not found, so that the verdict can be changed.
        known = {variant.key: variant for variant in found}
        remembered = {variant.key: variant for variant in earlier}
        for pattern in patterns:
            for text in (*self._verdicts(pattern).accepted, *self._verdicts(pattern).rejected):
                absent = VariantHits(pattern, text)
                if old := remembered.get(absent.key):
                    absent = replace(old, count=0, doubtful=old.count + old.doubtful)
                known.setdefault(absent.key, absent)
        self._patterns, self.variants = patterns, list(known.values())
        cursor = list(known).index(chosen) if chosen in known else self.variant_rows.cursor * bool(earlier)
        self.variant_rows.show(len(known), cursor)
        self._list_hits()

    def choose(self, key: tuple[str, str]) -> None:
        keys = [variant.key for variant in self.variants]
        if key in keys:
            self.variant_rows.move_to(keys.index(key))

    def on_rows_moved(self, event: Rows.Moved) -> None:
        if event.rows is self.variant_rows:
            self._list_hits()
        else:
            self._show_passage()

    def on_resize(self) -> None:
        self._show_passage()

    def _list_hits(self) -> None:
        variant, before = self.variant, self._listing
        self.variant_rows.border_subtitle = _position(self.variant_rows)
        if variant is not before:
            self._listing = variant
            same = variant and before and variant.key == before.key
            self.hit_rows.show(variant.listed if variant else 0, self.hit_rows.cursor if same else 0)

    def _show_passage(self) -> None:
        hit, listing, width = self.hit, self._listing, self.size.width - 6
        unlisted = listing.count + listing.doubtful - listing.listed if listing else 0
        self.hit_rows.border_subtitle = _position(self.hit_rows) + f", and {unlisted:,} not listed" * bool(
            unlisted
        )
        self._frame.border_title = drawing.title(hit, width) if hit else ""
        self._passage.update(drawing.passage(hit, width) if hit else "")
        self._frame.scroll_home(animate=False)

    def _variant_row(self, index: int, width: int) -> Text:
        variant = self.variants[index]
        return drawing.variant_row(variant, self.verdict_on(variant), width, len(self._patterns) > 1)

    def _hit_row(self, index: int, width: int) -> Text:
        assert self._listing
        return drawing.hit_row(self._listing.hit(index), index >= self._listing.count, width)


def _position(rows: Rows) -> str:
    return f"{rows.cursor + 1:,} of {rows.count:,}" if rows.count else ""
