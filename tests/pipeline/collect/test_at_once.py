"""The short cuts for plain lines and for pages without a match, against the general way."""

from functools import cache
from random import Random
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import Source
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.grep import Counts, FileNames, GrepStyle, Lines
from inkgrep.pipeline import plan, tasks, worker
from inkgrep.pipeline.collect import at_once
from inkgrep.pipeline.deferred import cutting
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.searcher import Searcher

WORDS = [
    "Railway",
    "railway",
    "railways",
    "Rail-\nway",
    "Raiiway",
    "Rai1-\nway",
    "inn",
    "iun",
    "é",
    "inn\nn",
    "Rail\nway",
    "-",
    "x" * 9,
]
SPACES = [" ", " ", " ", "\n", "\n", "\f"]
NAMED, NUMBERED = GrepStyle(names=True), GrepStyle(names=True, numbers=True, null=True)
OUTPUTS = [
    {"sink": Counts(NAMED)},
    {"sink": Counts(NAMED), "selection": Selection(max_count=2)},
    {"sink": FileNames(NAMED, matching=False), "selection": Selection(max_count=1)},
    {"sink": Lines(NUMBERED)},
    {"sink": Lines(NAMED), "order": Order.RANK},
    {"sink": Lines(NUMBERED), "order": Order.COST},
    {"sink": Lines(NAMED, singly=True), "order": Order.RANK, "top": 5},
    {"sink": Lines(NAMED), "order": Order.RANK, "forbidden": ("x" * 18,)},
]


@cache
def options():
    return MatchOptions(load_confusions())


@cache
def searcher(patterns, pooled):
    return Searcher(patterns, options(), pooled)


def searched(job, paths):
    with mock.patch.object(worker, "Searcher", lambda patterns, _, pooled, shown: searcher(patterns, pooled)):
        search = Search(job, pytest.fail, jobs=1)
    sources = [Source(str(path), path.stat().st_size) for path in paths]
    with mock.patch.object(plan, "PooledScorer", wraps=plan.PooledScorer) as scorer:
        printed = b"".join(record for batch in search.records(sources) for record in batch)
    census = scorer.call_args.args[2].exact if job.pooled else None
    tally = search.tally
    return printed, census, tally.matched_files, tally.lines, tally.files, tally.size


@settings(max_examples=200)
@given(st.integers(), st.sampled_from(OUTPUTS), st.booleans(), st.sampled_from([40, 90, window.WINDOW]))
def test_the_short_cuts_change_nothing(tmp_path_factory, seed, output, pooled, size):
    random = Random(seed)
    paths = [tmp_path_factory.getbasetemp() / f"page{number}.txt" for number in range(4)]
    for path in paths:
        path.write_text(
            "some words " + "".join(random.choices(WORDS + SPACES, k=random.choice([0, 5, 5, 70])))
        )
    paths.append(paths[0])
    patterns = ("Railway", "inn")[: random.choice([1, 2])]
    quick, general = (Job(patterns, options(), pooled=pooled, **output) for _ in range(2))
    assert quick.plain_lines
    vars(general)["plain_lines"] = False
    with mock.patch.object(worker, "small_plain_text", return_value=None):
        expected = searched(general, paths)
    with (
        mock.patch.object(window, "WINDOW", size),
        mock.patch.object(tasks, "RANGE_SIZE", size * (1 + seed % 2)),
        mock.patch.object(cutting, "_SPARSE", seed % 3 * 500),
    ):
        assert searched(quick, paths) == expected


def test_a_line_with_an_exact_hit_does_not_wait_for_the_pooled_score():
    text = b"Raiiway or Railway\nRaiiway\n"
    job = Job(("Railway", "inn"), options(), sink=Lines(GrepStyle()), order=Order.RANK, pooled=True)
    block = window.whole_block(text, *searcher(job.patterns, True).find_apart(text))
    settled = at_once.settle_exact(job, worker.Origin("a"), block)
    assert list(settled.groups.values()) == [[b"Raiiway or Railway\n"]]
    assert [match.start for match in block.matches] == [19]
