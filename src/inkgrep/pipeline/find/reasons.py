"""What --explain says of a match, beside its alignment and what the corpus adds."""

from collections.abc import Iterator, Sequence

from inkgrep.alignment import Step
from inkgrep.confusions.costs import origin
from inkgrep.confusions.language_names import language_name
from inkgrep.match.options import MatchOptions
from inkgrep.native.rows import Match
from inkgrep.pipeline.find.searcher import Searcher


def reasons_for(
    searcher: Searcher,
    options: MatchOptions,
    text: bytes,
    match: Match,
    steps: Sequence[Step],
    second_reading: str | None,
) -> Iterator[str]:
    if second_reading:
        yield f"the file gives “{second_reading}” as a second reading of this"
    edits: dict[str, list[str]] = {}
    for printed, read in dict.fromkeys((s.printed, s.read) for s in steps if s.cost and s.op != "join"):
        if name := origin(options.confusions, printed, read, options.ignore_case):
            edits.setdefault(name, []).append(f"{printed or '∅'}→{read or '∅'}".replace(" ", "␣"))
    for name, rules in edits.items():
        yield f"the list {name} has the {'rules' if len(rules) > 1 else 'rule'} {', '.join(rules)}"
    if language := searcher.language(text, match):
        yield f"judged as {language_name(language)}"
    yield from searcher.reasons(text, match)
