"""Lines that go ahead of the spool, and pages that are read in one call, against the plain way."""

import pickle
from functools import cache
from random import Random
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import Document, Source
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.grep import Counts, FileNames, GrepLines, GrepStyle
from inkgrep.output.hits.json_lines import JsonLines
from inkgrep.pipeline import plan, tasks, worker
from inkgrep.pipeline.find import window
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.pipeline.job import Job, Order, Selection
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Needs, Sink
from inkgrep.pipeline.waiting import outbox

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
    {"sink": GrepLines(NUMBERED)},
    {"sink": GrepLines(NAMED), "order": Order.RANK},
    {"sink": GrepLines(NUMBERED), "order": Order.COST},
    {"sink": GrepLines(NAMED), "order": Order.RANK, "top": 5},
    {"sink": GrepLines(GrepStyle(names=True, colour=True)), "order": Order.RANK},
    {"sink": GrepLines(NUMBERED, only_matching=True), "order": Order.RANK},
    {"sink": JsonLines(), "order": Order.RANK},
    {"sink": JsonLines()},
    {"sink": Sink(Needs(count_by=("label", "year"), spellings=True))},
    {"sink": GrepLines(NAMED), "order": Order.RANK, "forbidden": ("x" * 18,)},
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
    census = scorer.call_args.args[1].exact if job.pooled else None
    tally = search.tally
    return (
        printed,
        census,
        tally.matched_files,
        tally.lines,
        tally.files,
        tally.size,
        tally.pages,
        tally.spellings,
    )


@settings(max_examples=200)
@given(st.integers(), st.sampled_from(OUTPUTS), st.booleans(), st.sampled_from([40, 90, window.WINDOW]))
def test_going_ahead_changes_nothing(tmp_path_factory, seed, output, pooled, size):
    random = Random(seed)
    paths = [tmp_path_factory.getbasetemp() / f"page{number}.txt" for number in range(4)]
    for path in paths:
        path.write_text(
            "some words " + "".join(random.choices(WORDS + SPACES, k=random.choice([0, 5, 5, 70])))
        )
    paths.append(paths[0])
    patterns = ("Railway", "inn")[: random.choice([1, 2])]
    quick, general = (Job(patterns, options(), pooled=pooled, **output) for _ in range(2))
    vars(general)["independent"] = False
    with mock.patch.object(worker, "small_plain_text", return_value=None):
        expected = searched(general, paths)
    with (
        mock.patch.object(window, "WINDOW", size),
        mock.patch.object(tasks, "RANGE_SIZE", size * (1 + seed % 2)),
        mock.patch.object(outbox, "_SPARSE", seed % 3 * 500),
    ):
        assert searched(quick, paths) == expected


def test_a_line_with_only_exact_hits_does_not_wait_for_the_pooled_score():
    text = b"Raiiway or Railway\nthe Railway\nnothing\nRaiiway\n"
    job = Job(("Railway",), options(), sink=GrepLines(GrepStyle()), order=Order.RANK, pooled=True)
    (results,) = worker.Worker(job).perform(tasks.Files(0, [Document("a", (text,))]))
    assert list(results.groups.values()) == [[b"the Railway\n"]]
    assert [pickle.loads(each.batch).text for each in results.excerpts] == [b"Raiiway or Railway\nRaiiway\n"]
