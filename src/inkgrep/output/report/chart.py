"""The report's bar chart of hits over time: plain elements, which need no script and print well."""

from collections.abc import Iterator, Sequence

from inkgrep.output.quantities import counted
from inkgrep.pipeline.summaries import TimelineRow

# With more, a bar would be too thin to point at.
MOST_BARS = 200
_LABELS = 6


def chart(rows: Sequence[TimelineRow]) -> Iterator[str]:
    dated = [row for row in rows if row.period]
    most = max((row.hits for row in dated), default=0)
    if not most:
        return
    yield '<section class="timeline">'
    yield f"<h2>Over time <small>at most {counted(most, 'hit')} a bar</small></h2>"
    yield '<div class="bars">'
    for period, hits, with_hit, searched in dated:
        said = (
            f"{counted(hits, 'hit')} on {with_hit:,} of {counted(searched, 'page')}"
            if searched
            else "no pages"
        )
        look = "" if searched else ' class="gap"'
        yield f'<div{look} title="{period}: {said}"><i style="height:{100 * hits / most:.1f}%"></i></div>'
    yield '</div>\n<div class="axis">'
    step = -(-len(dated) // _LABELS)
    for first in range(0, len(dated), step):
        yield f'<span style="flex:{min(step, len(dated) - first)}">{dated[first].period}</span>'
    yield "</div>"
    notes = ["No pages were searched where the ground is hatched."] * any(
        not row.pages_searched for row in dated
    )
    for row in rows[len(dated) :]:
        notes.append(
            f"Not shown: {counted(row.hits, 'hit')} among {counted(row.pages_searched, 'undated page')}."
        )
    yield from (f'<p class="place">{note}</p>' for note in notes)
    yield "</section>"
