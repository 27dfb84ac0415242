"""What to tell a person whose search found little."""

import os
import re
import shlex
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from time import monotonic

from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.request import Request
from inkgrep.errors import InkgrepError
from inkgrep.output.quantities import counted
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Sink
from inkgrep.pipeline.tally import Tally
from inkgrep.scoring.census import DOUBTFUL

# A pattern of so many words is a quotation, and a part of it is likelier to have survived than the whole.
_QUOTATION, _PART = 7, 4
_WORD = re.compile(r"(?!-)[\w'’&-]+[.,]?")
# As a library's search box has them: suffrag*, *ington, wom?n.
_WILDCARD = re.compile(r"(?<!\S)\*\w{3}|\w{3}\*(?![\w*])|\w[*?]\w")
# The seconds for which a person may be kept waiting while other searches are tried.
_PATIENCE = 3


def on_doubtful(count: int, shown: int) -> str:
    flag = f"--min-score {DOUBTFUL:g}"
    if count == shown:
        return f"{flag} counts {'this as a hit' if count == 1 else 'these as hits'}"
    left = counted(count - shown, "more doubtful hit" if shown else "doubtful hit")
    return f"{left}; {flag} shows {'it' if count == 1 else 'them'}"


def on_images(count: int) -> str:
    were, them = ("was", "it") if count == 1 else ("were", "them")
    return f"{counted(count, 'image')} with no text {were} passed over; --reread reads {them}"


def on_unquoted_words(flags: Flags) -> str | None:
    """In `inkgrep John Smith papers/`, Smith was taken for a file."""
    if (
        flags.patterns
        or flags.pattern_files
        or flags.people
        or flags.reprints
        or flags.queries
        or not flags.arguments
    ):
        return None
    pattern, *paths = flags.arguments
    words = list(takewhile(lambda path: _WORD.fullmatch(path) and not os.path.lexists(path), paths))
    if not words:
        return None
    command = shlex.join(["inkgrep", " ".join([pattern, *words]), *paths[len(words) :]])
    return f"to search for several words, put them in quotes: {command}"


def on_wildcards(job: Job) -> str | None:
    literal = (text for n, text in enumerate(job.patterns) if not job.match.of_pattern(n).regex)
    pattern = next(filter(_WILDCARD.search, literal), None)
    if pattern is None or job.match.passages:
        return None
    if not {"*", "?"} & set(stem := pattern.strip("*")):
        instead = f"{shlex.quote(stem)} alone, without -w, also finds the longer words that hold it"
    else:
        expression = re.escape(pattern).replace("\\ ", " ").replace("\\*", "\\w*").replace("\\?", ".")
        instead = f"for that, use -E {shlex.quote(expression)}"
    return f"{shlex.quote(pattern)} was sought as it stands, with no wildcard; {instead}"


def on_no_hits(request: Request, tally: Tally, seconds: float) -> str:
    """Only what has been tried, and has found something, is suggested. The search took so many `seconds`."""
    if not tally.files:
        return "no files were searched" + "; --stats says what was skipped" * bool(tally.skipped)
    said, job = f"no hits in {counted(tally.files, 'file')}", request.job
    if request.flags.reprints:
        return f"{said}; --min-score 0 shows even a shared phrase"
    can_repeat = all(os.path.isfile(path) or os.path.isdir(path) for path in request.paths)
    if (
        not can_repeat
        or seconds > _PATIENCE
        or request.flags.scheduler
        or job.scans.reread
        or job.scans.check
    ):
        narrowing = [flag for flag, _ in _without_narrowing(request.flags, job)]
        return said + f", with {' and '.join(narrowing)}" * bool(narrowing)
    deadline = monotonic() + _PATIENCE
    trials = [(f"without {flag}", wider) for flag, wider in _without_narrowing(request.flags, job)]
    for change, other in (*trials, *_other_ways(job)):
        if monotonic() + seconds > deadline:
            break
        if hits := _hits_of(other, request):
            return f"{said}; {change} there {'is' if hits == 1 else 'are'} {hits:,}"
    return said


def _hits_of(job: Job, request: Request) -> int:
    try:
        counting = replace(job, sink=Sink(), order=Order.FILE, top=None)
        search = Search(counting, lambda _: None, jobs=request.flags.jobs)
        for _ in search.records(request.entries()):
            pass
    except InkgrepError:  # The pattern is no name, say, or no regular expression.
        return 0
    return search.tally.hits


def _without_narrowing(flags: Flags, job: Job) -> Iterator[tuple[str, Job]]:
    match = job.match
    wider = {
        "--and": replace(job, required=()),
        "--andnot": replace(job, forbidden=()),
        "-x": replace(job, selection=replace(job.selection, whole_lines=False)),
        "--inexact": replace(job, match=replace(match, inexact=False)),
        "-w": replace(job, match=replace(match, whole_words=False)),
        "-S" if flags.smart_case else "-s": replace(job, match=replace(match, ignore_case=True)),
        "--capitals": replace(job, match=replace(match, capitals=False)),
        "--within-line": replace(job, match=replace(match, within_line=False)),
        "--min-score": replace(job, match=replace(match, min_score=None)),
        "-k": replace(job, match=replace(match, max_cost=None)),
    }
    return ((flag, other) for flag, other in wider.items() if other != job)


def _other_ways(job: Job) -> Iterator[tuple[str, Job]]:
    match = job.match
    if match.regex or match.queries or match.people or match.any_order:
        return
    if any(sign in pattern for pattern in job.patterns for sign in "|*[\\"):
        yield "as a regular expression, with -E,", replace(job, match=replace(match, regex=True))
    words = job.patterns[0].split()
    if len(job.patterns) > 1:
        return
    if len(words) >= _QUOTATION:
        starts = (0, (len(words) - _PART) // 2, len(words) - _PART)
        parts = tuple(dict.fromkeys(" ".join(words[at : at + _PART]) for at in starts))
        yield (
            f"for parts of it, with {' '.join(f'-e {shlex.quote(part)}' for part in parts)},",
            replace(job, patterns=parts),
        )
    elif len(words) > 1:
        if job.patterns[0].istitle():
            yield "with --person", replace(job, match=replace(match, people=job.patterns))
        yield "with --any-order --within 2", replace(job, match=replace(match, any_order=True, within=2))
    elif job.patterns[0].istitle() and not match.sounds_like:
        yield "with --sounds-like", replace(job, match=replace(match, sounds_like=True))
