"""One HTML file that a researcher can keep, print or send: no script, and nothing fetched from elsewhere."""

import os
import secrets
import time
from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from html import escape
from importlib.resources import files
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.signatures import REPORT_OPENING
from inkgrep.errors import InkgrepError
from inkgrep.output.hits.concordance import sides
from inkgrep.output.plain import printable
from inkgrep.output.quantities import counted, size_text
from inkgrep.output.report.chart import MOST_BARS, chart
from inkgrep.output.report.clippings import Clippings, clip
from inkgrep.output.report.heat_map import heat_map
from inkgrep.output.report.links import Links
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.sink import Period
from inkgrep.pipeline.summaries import count_table, fitting_period, timeline
from inkgrep.pipeline.tally import Tally

MOST_HITS = 2000
MOST_SPELLINGS = 500
MOST_CLIPPINGS = 300

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_JPEG = "data:image/jpeg;base64,"
_CONTEXT = 160
# A longer hit, such as a reprint, is named by its opening.
_HEADING = 90
_PATTERNS_IN_TITLE = 6


class Subject(NamedTuple):
    """What was sought. The `tally` is whole once the hits have been read.

    The report opens with a chart by `period`, or with a heat map if the job `has_counts` that were asked for.
    """

    job: Job
    tally: Tally
    period: Period | None = None
    has_counts: bool = False


@dataclass(slots=True)
class _Section:
    """All hits of one pattern or label that were read alike. `hits` holds only the best of them."""

    pattern: str
    text: str
    count: int = 0
    hits: list[Hit] = field(default_factory=list)


def write_report(
    hits: Iterable[Hit],
    destination: str,
    settings: Mapping[str, str],
    options: ReadOptions,
    subject: Subject | None = None,
) -> None:
    """Ranked hits are grouped by spelling. The destination is replaced whole or not at all."""
    _check(destination)
    job, tally, period, has_counts = subject or Subject(Job((), order=Order.RANK), Tally())
    spellings, total, file_count, found, first = _grouped(hits)
    # Each spelling takes its turn, so that a thousand exact hits cannot crowd out the one odd reading.
    turns = sorted(
        (turn, rank) for rank, spelling in enumerate(spellings) for turn in range(len(spelling.hits))
    )[:MOST_HITS]
    shown = [spellings[rank].hits[turn] for turn, rank in turns] if job.ranked else first
    with_boxes = [hit for hit in shown if hit.boxes]
    chosen = with_boxes[:MOST_CLIPPINGS]
    clippings = dict(zip(map(id, chosen), clip(chosen, options), strict=True))

    notes = []
    if len(shown) < total:
        which = (
            f"the best of each spelling, for at most {MOST_SPELLINGS} spellings"
            if job.ranked
            else "the first"
        )
        notes.append(
            f"This report shows {len(shown):,} of the {total:,} hits: {which}. "
            "Use --csv or --json for all of them."
        )
    if len(chosen) < len(with_boxes) and any(clipping.pictures for clipping in clippings.values()):
        notes.append(f"Clippings are made for at most {MOST_CLIPPINGS} hits.")
    summary = f"{counted(total, 'hit')} in {counted(file_count, 'file')}" if total else "No hits"
    patterns = list(dict.fromkeys([*job.labels, *(spelling.pattern for spelling in spellings)]))
    links, missing = Links(destination), [pattern for pattern in patterns if pattern not in found]
    if has_counts:
        main = [*heat_map(count_table(tally.pages, job))]
    else:
        main = [*chart(timeline(tally.pages, period or fitting_period(tally.pages, MOST_BARS)))]
    if job.ranked:
        kept = set(map(id, shown))
        for spelling in spellings:
            spelling.hits = [hit for hit in spelling.hits if id(hit) in kept]
        main += _contents(spellings, missing, len(patterns) > 1)
        main += _sections(spellings, len(patterns) > 1, clippings, links)
    else:
        main += _in_order(shown, job.order, clippings, links)
        notes += [f"Not found: {_text(', '.join(missing))}."] if total and missing else []
    settings = {**settings, **_extent(tally)}
    _replace(destination, "\n".join(_page(patterns, summary, notes, settings, main)).encode())


def _extent(tally: Tally) -> dict[str, str]:
    """How much was searched, and when."""
    days = sorted(day for day, *_ in tally.pages if day)
    pages = sum(counts.searched for counts in tally.pages.values())
    extent = f"{counted(tally.files, 'file')}, {counted(pages, 'page')}, {size_text(tally.text_size)} of text"
    dated = f", dated {' to '.join(dict.fromkeys((days[0], days[-1])))}" if days else ""
    told = {"Extent": extent + dated} if tally.files else {}
    told |= {"Left out": f"{counted(tally.seen, 'hit')} seen before"} if tally.seen else {}
    return told | {"Searched on": time.strftime("%Y-%m-%d at %H:%M %Z")}


def _check(destination: str) -> None:
    """`--html *.txt` is an easy slip, and must not cost a page."""
    if destination == "-":
        raise InkgrepError("--html needs the name of a file; /dev/stdout is standard output")
    if os.path.isfile(destination) and os.path.getsize(destination):
        with open(destination, "rb") as file:
            if file.read(len(REPORT_OPENING)) != REPORT_OPENING.encode():
                raise InkgrepError(f"{destination}: exists, and is not a report; give --html another name")


def _grouped(hits: Iterable[Hit]) -> tuple[list[_Section], int, int, set[str], list[Hit]]:
    """Also how many hits and files there are, which patterns or labels were found, and the first hits."""
    spellings: dict[tuple[str, str], _Section] = {}
    total, paths, patterns, first = 0, set(), set(), []
    for hit in hits:
        total += 1
        paths.add(hit.path)
        patterns.add(name := hit.label or hit.pattern)
        if total <= MOST_HITS:
            first.append(hit)
        # Neither case nor the place of a line end makes another spelling.
        read = "".join(step.printed if step.op == "join" else step.read for step in hit.alignment)
        text = " ".join((read or hit.text).split())
        key = name, text.lower()
        if key not in spellings and len(spellings) < MOST_SPELLINGS:
            spellings[key] = _Section(name, text[:_HEADING] + "…" * (len(text) > _HEADING))
        if spelling := spellings.get(key):
            spelling.count += 1
            if len(spelling.hits) < MOST_HITS:
                spelling.hits.append(hit)
    return list(spellings.values()), total, len(paths), patterns, first


def _page(
    patterns: list[str], summary: str, notes: list[str], settings: Mapping[str, str], main: list[str]
) -> Iterator[str]:
    title = ", ".join(patterns[:_PATTERNS_IN_TITLE]) + (", …" if len(patterns) > _PATTERNS_IN_TITLE else "")
    style = files(__package__).joinpath("report.css").read_text(encoding="utf-8")
    yield f'{REPORT_OPENING}\n<html lang="en">\n<head>\n<meta charset="utf-8">'
    yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield f"<title>{_text(title or summary)} · inkgrep</title>\n<style>\n{style}</style>\n</head>\n<body>"
    yield f'<header>\n<p class="brand">inkgrep report</p>\n<h1>{_text(title or summary)}</h1>'
    if title:
        yield f'<p class="summary">{summary}</p>'
    yield "<dl>"
    yield from (f"<dt>{_text(name)}</dt><dd>{_text(value)}</dd>" for name, value in settings.items())
    yield "</dl>"
    yield from (f'<p class="note">{note}</p>' for note in notes)
    yield "</header>\n<main>"
    yield from main
    yield "</main>\n<footer>The score estimates the chance that the page really says the pattern; that of a"
    yield "reprint is the share of the passage that it covers. The cost is the weighted edit distance from"
    yield "the pattern to what was read.</footer>\n</body>\n</html>\n"


def _sections(
    spellings: list[_Section], with_patterns: bool, clippings: dict[int, Clippings], links: Links
) -> Iterator[str]:
    for number, spelling in enumerate(spellings, 1):
        count = counted(spelling.count, "hit")
        if len(spelling.hits) < spelling.count:
            count += f", {len(spelling.hits):,} shown"
        if with_patterns:
            count += f" for {_text(spelling.pattern)}"
        yield f'<section id="s{number}">\n<h2><bdi>{_text(spelling.text)}</bdi> <small>{count}</small></h2>'
        yield from (_article(hit, clippings.get(id(hit), Clippings()), links) for hit in spelling.hits)
        yield "</section>"


def _in_order(hits: list[Hit], order: Order, clippings: dict[int, Clippings], links: Links) -> Iterator[str]:
    """A section for each date, or for each file."""
    for name, run in groupby(hits, lambda hit: hit.date or "Undated" if order is Order.DATE else hit.path):
        articles = [_article(hit, clippings.get(id(hit), Clippings()), links) for hit in run]
        yield f"<section>\n<h2><bdi>{_text(name)}</bdi> <small>{counted(len(articles), 'hit')}</small></h2>"
        yield from (*articles, "</section>")


def _contents(spellings: list[_Section], missing: list[str], with_patterns: bool) -> Iterator[str]:
    if not spellings and not missing:
        return
    with_patterns = with_patterns or bool(missing)
    yield "<table>\n<thead><tr><th>Read as</th>" + ("<th>Pattern</th>" if with_patterns else "")
    yield '<th>Misreadings</th><th class="n">Hits</th><th class="n">Best score</th><th class="n">Cost</th>'
    yield "</tr></thead>\n<tbody>"
    for number, spelling in enumerate(spellings, 1):
        best = spelling.hits[0]
        edits = " ".join(
            f'<span class="edit">{_symbols(step.printed)} → {_symbols(step.read)}</span>'
            for step in best.alignment
            if step.op not in ("match", "join") and (step.cost or len(best.text) <= _HEADING)
        )
        yield f'<tr><td><a href="#s{number}"><bdi>{_text(spelling.text)}</bdi></a></td>'
        if with_patterns:
            yield f"<td>{_text(spelling.pattern)}</td>"
        yield f'<td>{edits}</td><td class="n">{spelling.count:,}</td><td class="n">{best.score:.2f}</td>'
        yield f'<td class="n">{best.cost:.2f}</td></tr>'
    for pattern in missing:
        yield f'<tr class="missing"><td>not found</td><td>{_text(pattern)}</td><td></td><td class="n">0</td>'
        yield "<td></td><td></td></tr>"
    yield "</tbody>\n</table>"


def _article(hit: Hit, clippings: Clippings, links: Links) -> str:
    before, after = sides(hit)
    if hit.left is None and len(before) > _CONTEXT:
        before = "…" + before[-_CONTEXT:]
    if hit.right is None and len(after) > _CONTEXT:
        after = after[:_CONTEXT] + "…"
    kept = ", ".join(f"{name}: {value}" for name, value in (hit.fields or {}).items() if value is not None)
    source = links.around(f"<bdi>{_text(hit.path)}</bdi>", hit.path, hit.page)
    place = {"record": hit.record, "page": hit.page, "line": hit.line}
    where = ", ".join(f"{name} {number}" for name, number in place.items() if number is not None)
    where = " · ".join(map(_text, filter(None, (hit.label, hit.date, where))))
    reread = " · read from the scan" * hit.reread
    pictures = "".join(
        links.around(f'<img alt="The scan around the hit" src="{_JPEG}{b64encode(picture).decode()}">', *scan)
        for picture, scan in zip(clippings.pictures, clippings.scans, strict=True)
    )
    return (
        '<article>\n<div class="words">'
        f'<p class="context" dir="auto">{_lines(before)}<mark>{_lines(hit.text)}</mark>{_lines(after)}</p>\n'
        f'<p class="place">{source}<br>{where} · score {hit.score:.2f}{reread}</p>'
        + "".join(f'<p class="place">{_text(line)}</p>' for line in (kept, *hit.reasons) if line)
        + (f'<p class="trouble">No clipping: {_text(clippings.trouble)}</p>' if clippings.trouble else "")
        + "</div>"
        + (f"\n<figure>{pictures}</figure>" if pictures else "")
        + "\n</article>"
    )


def _text(text: str) -> str:
    return escape(printable(text))


def _lines(text: str) -> str:
    return "<br>".join(map(_text, text.replace("\f", " ").replace("\u00ad\n", "-\n").split("\n")))


def _symbols(text: str) -> str:
    return f"<bdi>{_text(text.replace(' ', '␣'))}</bdi>" if text else "∅"


def _replace(destination: str, data: bytes) -> None:
    try:
        if os.path.exists(destination) and not os.path.isfile(destination):
            Path(destination).write_bytes(data)  # A pipe or a device is written to, not replaced.
            return
        target = Path(os.path.realpath(destination))
        draft = target.with_name(f".inkgrep-{secrets.token_hex(6)}.tmp")
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InkgrepError(f"{destination}: cannot write the report: {error.strerror or error}") from error
