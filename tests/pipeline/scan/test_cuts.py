"""Where a text is cut, into chunks, blocks or ranges, changes nothing."""

from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from random import Random
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.corpus.document import DamagedError, Document, Source
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.grep import Counts, GrepStyle, Lines
from inkgrep.output.hits.json_lines import JsonLines
from inkgrep.pipeline import plan as run
from inkgrep.pipeline import worker
from inkgrep.pipeline.executors.local import run_locally
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan import blocks, ranges
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.searcher import Searcher

NUMBERED = GrepStyle(numbers=True)
PATTERNS = ("railway", "the inn")
WORDS = [
    "railway",
    "rail-\nway",
    "raiiway",
    "the",
    "inn",
    "the\ninn",
    "é",
    "日本",
    "x" * 9,
    " ",
    " ",
    "\n",
    "\n\n",
]

texts = st.builds(
    lambda seed, length: "".join(Random(seed).choices(WORDS, k=length)), st.integers(), st.integers(0, 120)
)
outputs = st.sampled_from(
    [
        (JsonLines(), Selection()),
        (JsonLines(), Selection(max_count=2)),
        (Counts(NUMBERED), Selection()),
        (Counts(NUMBERED), Selection(invert=True)),
        (Lines(NUMBERED), Selection()),
        (Lines(NUMBERED), Selection(invert=True)),
        (Lines(NUMBERED), Selection(context=(2, 1))),
        (Lines(NUMBERED), Selection(invert=True, max_count=3, context=(1, 1))),
        (Lines(NUMBERED, only_matching=True), Selection()),
    ]
)


@pytest.fixture(autouse=True, scope="module")
def compile_patterns_once():
    compiled = cache(lambda max_cost: Searcher(PATTERNS, MatchOptions(max_cost=max_cost)))
    with mock.patch.object(worker, "Searcher", lambda _, options: compiled(options.max_cost)):
        yield


def job_of(form, selection=None, order=Order.FILE):
    return Job(PATTERNS, MatchOptions(max_cost=1), selection=selection or Selection(), form=form, order=order)


def output(job, source, problems=None):
    search = run.Search(
        job, lambda *work: run_locally(*work, jobs=1), (problems if problems is not None else []).append
    )
    return b"".join(b"".join(page) for page in search.records([source]))


def of_chunks(job, chunks, path="a.txt", problems=None):
    with mock.patch.object(worker, "documents", lambda *_: [Document(path, chunks)]):
        return output(job, Source(path, 1), problems)


def pieces(text, size):
    return [text[start : start + size].encode() for start in range(0, len(text), size)]


def tiny(window, longest_line=blocks.LONGEST_LINE):
    stack = ExitStack()
    stack.enter_context(mock.patch.multiple(blocks, WINDOW=window, MARGIN=48, LONGEST_LINE=longest_line))
    stack.enter_context(mock.patch.multiple(ranges, _CONTEXT=96, _SPARSE=window % 2 * 1000))
    stack.enter_context(mock.patch.object(run, "RANGE_SIZE", window))
    return stack


@settings(max_examples=80)
@given(texts, outputs, st.sampled_from([Order.FILE, Order.RANK]), st.integers(4, 60), st.integers(1, 30))
def test_tiny_chunks_and_ranges_give_what_one_block_gives(tmp_path_factory, text, shown, order, window, size):
    text = "\f" + text.replace("é", "é\f")
    job = job_of(*shown, Order.FILE if shown[1].invert else order)
    path = tmp_path_factory.getbasetemp() / "cuts.txt"
    path.write_bytes(text.replace("\n", "\r\n" if size % 2 else "\n").encode())
    whole = of_chunks(job, (text.encode(),), str(path))
    with tiny(window):
        assert of_chunks(job, pieces(text, size), str(path)) == whole
        assert output(job, Source(str(path), path.stat().st_size)) == whole


@settings(max_examples=60)
@given(texts, st.sampled_from([0, 1, 2, 3]), st.integers(4, 30))
def test_cutting_long_lines_changes_no_count_no_hit_and_no_inverted_line(
    tmp_path_factory, text, choice, window
):
    job = [
        job_of(Counts(NUMBERED)),
        job_of(Counts(NUMBERED), Selection(invert=True)),
        job_of(Lines(NUMBERED), Selection(invert=True)),
        job_of(Lines(NUMBERED, only_matching=True)),
    ][choice]
    text = text.replace("\n\n", "y" * 70)
    path = tmp_path_factory.getbasetemp() / "long.txt"
    path.write_bytes(text.encode())
    whole = of_chunks(job, (text.encode(),))
    with tiny(window, longest_line=16):
        assert of_chunks(job, pieces(text, 5)) == whole
        assert output(job, Source(str(path), path.stat().st_size)) == whole


@settings(max_examples=40)
@given(texts, st.integers(1, 30))
def test_pauses_lose_no_hit_and_repeat_none(text, size):
    job = replace(job_of(JsonLines()), match=MatchOptions(max_cost=0))
    paused = [chunk for piece in pieces(text, size) for chunk in (piece, b"")]
    assert sorted(of_chunks(job, paused).splitlines()) == sorted(
        of_chunks(job, (text.encode(),)).splitlines()
    )


def test_half_a_word_waits_out_a_pause_for_its_other_half():
    job = job_of(Lines(NUMBERED, only_matching=True))
    assert of_chunks(job, [b"the railwa-\n", b"", b"y bill\n"]) == b"1:railwa- y\n"


def test_a_trickle_is_made_to_pause():
    with mock.patch.object(blocks, "monotonic", side_effect=[0, 0.1, 9, 9]):
        assert list(blocks.with_pauses([b"a\n", b"b\n"])) == [b"a\n", b"b\n", b""]


def test_hits_before_damage_are_kept_and_the_damage_is_named():
    def chunks():
        yield b"the railway\n"
        raise DamagedError("cut short")

    problems = []
    assert of_chunks(job_of(Lines(NUMBERED)), chunks(), problems=problems) == b"1:the railway\n"
    assert [(problem.path, problem.cause) for problem in problems] == [("a.txt", "cut short")]


def test_a_file_that_shrinks_under_its_ranges_is_named(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("railway\n" * 100)
    problems = []
    with tiny(64), mock.patch.object(run, "divisible", return_value=True):
        assert output(job_of(Lines(NUMBERED)), Source(str(path), 2000), problems).startswith(b"1:railway\n")
    assert ["shrank" in problem.cause for problem in problems] == [True]


def test_a_line_too_long_to_print_is_shown_around_its_hits():
    filler = "x " * blocks.LONGEST_LINE
    lines = of_chunks(job_of(Lines(NUMBERED)), [f"\n{filler}railway {filler}raiiway".encode()]).splitlines()
    assert [(line[:2], b"way" in line, len(line) < 1100) for line in lines] == [(b"2:", True, True)] * 2
