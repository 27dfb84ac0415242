"""--check-scans: the inexact matches of a batch get the score that their scan gives them."""

from inkgrep.native.rows import CERTAIN, Matches
from inkgrep.pipeline.batch import Batch
from inkgrep.pipeline.find.details import OtherText, Readings
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.scans.checking import Checker, joined_score


def check(searcher: Searcher, least: float, checker: Checker, batch: Batch, readings: Readings) -> None:
    """A match that has a scan keeps the text's score as its local one, and needs no pooling.

    One that cannot be seen stays only if it has the `least` score that it would need in any other search.
    """
    layout, matches = checker.layout, []
    for match in batch.matches:
        start, end, key = batch.offset + match.start, batch.offset + match.end, (match.start, match.pattern)
        has_scan, sight = checker.has_scan(layout.page_at(start) or 1), None
        if has_scan and match.cost and key not in readings:
            sight = checker.sight(searcher.align(batch.text, match), layout.place(start, end)[1])
        if sight:
            score = round(joined_score(match.score / CERTAIN, sight) * CERTAIN)
            verdict = "speaks for" if score >= match.score else "speaks against"
            reason = f"the scan {verdict} the pattern; around here it reads “{sight.reading}”"
            readings[key] = OtherText(batch.text, match, reason=reason)
            matches.append(match._replace(score=score, local_score=match.score, evidence=0))
        elif match.score >= round(least * CERTAIN):
            matches.append(match._replace(local_score=match.score) if has_scan and not match.cost else match)
    batch.matches = Matches.of(matches)
