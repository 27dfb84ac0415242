"""What to tell a person whose search found little."""

import os
import re
import shlex
from itertools import takewhile

from inkgrep.cli.search.flags import Flags
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.limits import HIGHEST_COST, bounds_for
from inkgrep.output.quantities import counted
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.tally import Tally
from inkgrep.scoring.census import DOUBTFUL

# A pattern of so many words is a quotation, and a part of it is likelier to have survived than the whole.
_QUOTATION, _PART = 7, 4
_WORD = re.compile(r"(?!-)[\w'’&-]+[.,]?")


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
    if flags.patterns or flags.pattern_files or flags.people or flags.reprints or not flags.arguments:
        return None
    pattern, *paths = flags.arguments
    words = list(takewhile(lambda path: _WORD.fullmatch(path) and not os.path.lexists(path), paths))
    if not words:
        return None
    command = shlex.join(["inkgrep", " ".join([pattern, *words]), *paths[len(words) :]])
    return f"to search for several words, put them in quotes: {command}"


def on_no_hits(flags: Flags, job: Job, tally: Tally) -> str:
    if not tally.files:
        return "no files were searched" + "; --stats says what was skipped" * bool(tally.skipped)
    return f"no hits in {counted(tally.files, 'file')}; {_remedy(flags, job)}"


def _remedy(flags: Flags, job: Job) -> str:
    if flags.reprints:
        return "--min-score 0 shows even a shared phrase"
    if not job.match.regex and any(sign in pattern for pattern in job.patterns for sign in "|*[\\"):
        return "patterns are literal text, unless -E is given"
    narrowing = {
        "--and": flags.required,
        "--andnot": flags.forbidden,
        "--inexact": flags.inexact,
        "-x": flags.whole_lines,
        "-w": flags.whole_words,
        "-s": flags.case_sensitive,
        "-S": flags.smart_case and not job.match.ignore_case,
        "--within-line": flags.within_line,
    }
    tries = [f"without {flag}" for flag, given in narrowing.items() if given][:1]
    shortest = min(job.patterns, key=len)
    words = shortest.split()
    if len(job.patterns) == 1 and not (job.match.regex or job.match.any_order or flags.people):
        if len(words) >= _QUOTATION:
            starts = (0, (len(words) - _PART) // 2, len(words) - _PART)
            parts = (f"-e {shlex.quote(' '.join(words[at : at + _PART]))}" for at in starts)
            tries.append(f"parts of it, such as {' '.join(parts)}")
        elif len(words) > 1:
            tries.append("--person" if shortest.istitle() else "--any-order --within 2")
    if cost := _greater_cost(shortest, job):
        tries.append(f"-k {cost}, which reports unlikely readings too")
    return "to look further, try " + (", or ".join(tries) or "a shorter pattern, or another spelling")


def _greater_cost(pattern: str, job: Job) -> int | None:
    """A cost well past the one that was tried, if that still leaves half the pattern standing."""
    tried = bounds_for(len(pattern), job.match).limit / UNIT
    cost = min(max(int(tried) + 1, int(1.5 * tried), len(pattern) // 4), HIGHEST_COST)
    return cost if tried < cost <= len(pattern) / 2 and not job.match.regex else None
