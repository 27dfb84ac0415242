"""Where a text is cut, into chunks, blocks, ranges or by pauses, changes nothing."""

import gzip
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from random import Random
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from searching import inkgrep

from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import DamagedError, Document, Source
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.concordance import Concordance
from inkgrep.output.hits.grep import Counts, FileNames, GrepLines, GrepStyle
from inkgrep.output.hits.json_lines import JsonLines
from inkgrep.output.hits.spreadsheet import CsvRows
from inkgrep.pipeline import results, tasks, worker
from inkgrep.pipeline.find import pages, ranges, window
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.pipeline.job import Job, Order, Selection
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.report import lines as line_rows
from inkgrep.pipeline.sink import Needs, Sink
from inkgrep.pipeline.waiting import outbox

NUMBERED = GrepStyle(numbers=True)
KINDS = [
    (("railway", "the inn"), {"max_cost": 1}),
    (("railway", "the inn"), {}),
    ((" railway", "inn "), {"max_cost": 1}),
    ((",railway", "inn,"), {"max_cost": 1}),
    (("railway",), {"max_cost": 1, "whole_words": True}),
    (("railway",), {"max_cost": 1, "inexact": True}),
    (("railway",), {"max_cost": 1, "transitive": True}),
    ((r"\Wrailway", r"inn\W"), {"regex": True, "max_cost": 0}),
    ((r".railway", r"^the", r"inn$", r"the.{1,6}inn."), {"regex": True, "max_cost": 0}),
    (("inn the",), {"any_order": True, "within": 1, "max_cost": 0}),
    (("railweigh",), {"sounds_like": True, "max_cost": 0}),
    (("railway inn",), {"people": ("railway inn",), "max_cost": 1}),
]
WORDS = ["railway", "rail-\nway", "raiiway", "the", "inn", "the\ninn", "é", "日本", "x" * 9, ","]
WORDS += [
    "**the**",
    "the<br>inn",
    "rail-\n7\n\fA HEAD\nway",
    "the\n12 inn",
    "the\n\fOf Dover\n \ninn",
    "railvvay",
]
SPACES = [" ", " ", " ", "\n", "\n", "\n\n", "\n \n", "\f"]
HITS = Needs(hits=True)
OUTPUTS = [
    (JsonLines(), Selection()),
    (JsonLines(), Selection(max_count=2)),
    (CsvRows(Needs(width=2)), Selection()),
    (Concordance(NUMBERED, Needs(width=1)), Selection()),
    (Sink(Needs(count_by=("label", "year"))), Selection()),
    (GrepLines(GrepStyle(numbers=True, columns=True), every_hit=True), Selection()),
    (Counts(NUMBERED), Selection(whole_lines=True)),
    (Sink(HITS), Selection()),
    (Sink(Needs(spellings=True)), Selection()),
    (Counts(NUMBERED), Selection()),
    (Counts(NUMBERED), Selection(invert=True)),
    (FileNames(NUMBERED, matching=True), Selection(max_count=1)),
    (GrepLines(NUMBERED), Selection()),
    (GrepLines(GrepStyle(colour=True)), Selection()),
    (GrepLines(NUMBERED), Selection(invert=True)),
    (GrepLines(NUMBERED), Selection(context=(2, 1))),
    (GrepLines(NUMBERED), Selection(max_count=2, context=(0, 3))),
    (GrepLines(NUMBERED), Selection(invert=True, max_count=3, context=(1, 1))),
    (GrepLines(NUMBERED, only_matching=True), Selection()),
]

texts = st.builds(
    lambda seed, length: "".join(Random(seed).choices(WORDS + SPACES, k=length)),
    st.integers(),
    st.integers(0, 120),
)
kinds = st.sampled_from(KINDS)


@pytest.fixture(autouse=True, scope="module")
def compile_patterns_once():
    compiled = {}

    def searcher(*arguments):
        patterns, options, *rest = arguments
        key = patterns, repr(replace(options, confusions=None)), *rest
        if key not in compiled:
            compiled[key] = Searcher(*arguments)
        return compiled[key]

    with mock.patch.object(worker, "Searcher", searcher):
        yield


@cache
def default_list():
    return load_confusions()


def job_of(sink, selection=None, order=Order.FILE, kind=KINDS[0], **more):
    patterns, options = kind
    options = MatchOptions(**options) if "max_cost" in options else MatchOptions(default_list(), **options)
    return Job(patterns, options, selection=selection or Selection(), sink=sink, order=order, **more)


def output(job, source, problems=None):
    """The records, as bytes where they are that, and the counts."""
    search = Search(job, (problems if problems is not None else []).append, jobs=1)
    records = [record for batch in search.records([source]) for record in batch]
    tally = search.tally
    joined = records if type(job.sink) is Sink else b"".join(records)
    return joined, (tally.files, tally.matched_files, tally.lines, tally.spellings, tally.pages)


def of_chunks(job, chunks, path="a.txt", problems=None, size=1):
    with mock.patch.object(worker, "documents", lambda *_: [Document(path, chunks)]):
        return output(job, Source(path, size), problems)


def piped(job, text):
    """With a pause at each bar."""
    return of_chunks(job, [chunk for part in text.split("|") for chunk in (part.encode(), b"")], size=-1)[0]


def pieces(text, size):
    return [text[start : start + size].encode() for start in range(0, len(text), size)]


def tiny(size, longest_line=window.LONGEST_LINE):
    stack = ExitStack()
    stack.enter_context(mock.patch.multiple(window, WINDOW=size, MARGIN=192, LONGEST_LINE=longest_line))
    stack.enter_context(mock.patch.object(line_rows, "LONGEST_LINE", longest_line))
    stack.enter_context(mock.patch.object(ranges, "_CONTEXT", 384))
    stack.enter_context(mock.patch.object(outbox, "_SPARSE", size % 2 * 1000))
    stack.enter_context(mock.patch.object(tasks, "RANGE_SIZE", size * (1 + size % 3)))
    stack.enter_context(mock.patch.object(results, "_FULL", size % 5 * 100))
    return stack


@settings(max_examples=250)
@given(texts, kinds, st.sampled_from(OUTPUTS), st.sampled_from(Order), st.integers(4, 60), st.integers(1, 30))
def test_tiny_chunks_and_ranges_give_what_one_block_gives(
    tmp_path_factory, text, kind, shown, order, block, size
):
    sink, selection = shown
    ranked = sink.needs.records and not selection.invert and not (order is Order.NORMALIZED and size % 4)
    conditions = [{}, {}, {"required": ("日本",)}, {"forbidden": ("x" * 18,)}][
        block % 4 * ("any_order" not in kind[1])
    ]
    job = job_of(sink, selection, order if ranked else Order.FILE, kind, **conditions)
    path = tmp_path_factory.getbasetemp() / "cuts.txt"
    path.write_bytes(text.replace("\n", "\r\n" if size % 2 else "\n").encode())
    whole = of_chunks(job, (text.encode(),), str(path))
    with tiny(block):
        assert of_chunks(job, pieces(text, size), str(path)) == whole
        assert output(job, Source(str(path), path.stat().st_size)) == whole


@settings(max_examples=60)
@given(texts, st.sampled_from([0, 1, 2, 3]), st.integers(4, 30))
def test_cutting_long_lines_changes_no_count_no_hit_and_no_inverted_line(
    tmp_path_factory, text, choice, block
):
    job = [
        job_of(Counts(NUMBERED)),
        job_of(Counts(NUMBERED), Selection(invert=True)),
        job_of(GrepLines(NUMBERED), Selection(invert=True)),
        job_of(GrepLines(NUMBERED, only_matching=True)),
    ][choice]
    text = text.replace("\n\n", "y" * 70)
    path = tmp_path_factory.getbasetemp() / "long.txt"
    path.write_bytes(text.encode())
    whole = of_chunks(job, (text.encode(),))
    with tiny(block, longest_line=16):
        assert of_chunks(job, pieces(text, 5)) == whole
        assert output(job, Source(str(path), path.stat().st_size)) == whole


@settings(max_examples=30)
@given(texts, st.sampled_from([kind for kind in KINDS if "max_cost" in kind[1]]), st.data())
def test_pauses_change_no_hit_and_no_choice_of_lines(text, kind, data):
    """A score, and the form feed that makes a page, can lie in text that has not come."""
    sink, selection = data.draw(
        st.sampled_from([shown for shown in OUTPUTS if not shown[0].needs.hits and not shown[1].whole_lines])
    )
    text = "\f" + text
    paused = "|".join(piece.decode() for piece in pieces(text, data.draw(st.integers(1, 30))))
    job = job_of(Sink(HITS._replace(width=len(text) % 3)), kind=kind)
    assert [replace(hit, score=0, local_score=0) for hit in piped(job, paused)] == [
        replace(hit, score=0, local_score=0) for hit in piped(job, text)
    ]
    job = job_of(sink, selection, kind=kind)
    if sink.needs.lines:
        starts = [[line[:4] for line in piped(job, given).splitlines()] for given in (paused, text)]
        assert not sink.needs.positions or starts[0] == starts[1]
    else:
        assert piped(job, paused) == piped(job, text)


@pytest.mark.parametrize(
    ("pattern", "text", "selection"),
    [
        ("Billington", "Billington and Bil-\n|lington sang\n", Selection()),
        ("Billington", "Billington and Bil\n|lington sang\n", Selection()),
        ("Billington", "Billington and Bi1-\n|lington sang\n", Selection()),
        ("Elizabeth Billington", "Mrs. Elizabeth\n|Billington sang\n", Selection(invert=True)),
        ("Elizabeth Billington", "Mrs. Elizabeth\n|\n|Billington sang\n", Selection(context=(1, 1))),
        ("Billington", "Billington and Bil-\n|\n14\n|\fA HEAD\n|\n|lington sang\n", Selection()),
        ("Mrs. Billington", "by **Mrs.**\n|\fOf the songs\n|\n12 Billington sang\n", Selection()),
        ("Parliament", "Parliamen\n|t\n", Selection()),
        ("railway", "the railwa-\n|y bill\n", Selection()),
    ],
)
def test_a_line_that_ends_in_the_start_of_a_hit_waits_out_a_pause(pattern, text, selection):
    for sink in (GrepLines(NUMBERED), GrepLines(NUMBERED, only_matching=not selection.invert)):
        job = job_of(sink, selection, kind=((pattern,), {}))
        assert piped(job, text) == piped(job, text.replace("|", "")) != b""


@pytest.mark.parametrize("line", ["the railway", "a raiiway bill", "railway for", "railway, by mail"])
def test_a_line_with_a_hit_is_answered_at_the_pause(line):
    def chunks():
        yield from (line.encode() + b"\n", b"")
        raise AssertionError("more was asked for")

    with mock.patch.object(worker, "documents", lambda *_: [Document("-", chunks())]):
        search = Search(job_of(GrepLines(NUMBERED), kind=(("railway",), {"max_cost": 2})), print, jobs=1)
        assert next(filter(None, search.records([Source("-", -1)]))) == [b"1:%b\n" % line.encode()]


def test_a_trickle_is_made_to_pause():
    with mock.patch.object(window, "monotonic", side_effect=[0, 0.1, 9, 9]):
        assert list(window.with_pauses([b"a\n", b"b\n"])) == [b"a\n", b"b\n", b""]


@pytest.mark.parametrize("pattern", [[" railway"], ["-E", r"\Wrailway"]])
def test_a_hit_that_starts_in_white_space_is_aligned_in_a_large_file(tmp_path, pattern):
    text = "some filler, and more\n" * 250_000 + " \nrailway x\n"
    (tmp_path / "large.txt").write_text(text)
    (hit,), (piped_hit,) = (
        inkgrep("--json", "-k0", *pattern, path, stdin=text).hits for path in (tmp_path / "large.txt", "-")
    )
    assert hit | {"path": ""} == piped_hit | {"path": ""}


@pytest.mark.parametrize("lines", [1, 20_000, 250_000])
@pytest.mark.parametrize("pack", [bytes, lambda data: gzip.compress(data, 1)], ids=["plain", "gzip"])
def test_a_first_page_is_page_one_whatever_its_size(tmp_path, lines, pack):
    (tmp_path / "p").write_bytes(pack(b"railway\n" + b"some filler, and more\n" * lines + b"\frailway\n"))
    assert [hit["page"] for hit in inkgrep("--json", "-k0", "railway", tmp_path / "p").hits] == [1, 2]


def test_a_form_feed_is_not_awaited_without_end():
    job = job_of(Sink(HITS))
    with mock.patch.object(pages, "LONGEST_FIRST_PAGE", 20):
        hits, _ = of_chunks(job, [b"railway\n", b"x" * 20, b"\frailway"])
    assert [hit.page for hit in hits] == [None, 2]


@pytest.mark.parametrize("sink", [GrepLines(NUMBERED), JsonLines()])
def test_hits_before_damage_are_kept_and_the_damage_is_named(sink):
    def chunks():
        yield b"the railway\n"
        raise DamagedError("cut short")

    problems = []
    assert b"the railway" in of_chunks(job_of(sink), chunks(), problems=problems)[0]
    assert [(problem.path, problem.cause) for problem in problems] == [("a.txt", "cut short")]


def changed_after_its_first_range(path, change, jobs=1):
    path.write_text("railway\n" * 1000)
    problems, printed = [], b""
    with tiny(64):
        search = Search(job_of(GrepLines(NUMBERED)), problems.append, jobs=jobs)
        for records in search.records([Source(str(path), 8000)]):
            if records and not printed:
                change()
            printed += b"".join(records)
    return printed.splitlines(), [problem.cause for problem in problems]


def test_a_file_that_shrinks_under_its_ranges_is_named(tmp_path):
    path = tmp_path / "a.txt"
    printed, problems = changed_after_its_first_range(path, lambda: path.write_text("railway\n" * 100))
    assert (printed[0], problems) == (b"1:railway", ["the file shrank while it was read"])


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    "other", ["x" * 8000, "x" * 9000, "x", None], ids=["same size", "longer", "shorter", "gone"]
)
def test_a_file_that_loses_its_name_is_searched_to_its_end(tmp_path, other, jobs):
    path, new = tmp_path / "a.txt", tmp_path / "new"
    new.write_text(other or "")
    change = path.unlink if other is None else lambda: new.rename(path)
    expected = [b"%d:railway" % number for number in range(1, 1001)]
    assert changed_after_its_first_range(path, change, jobs) == (expected, [])


def test_a_line_too_long_to_print_is_shown_around_its_hits():
    filler = "x " * window.LONGEST_LINE
    printed, _ = of_chunks(job_of(GrepLines(NUMBERED)), [f"\n{filler}railway {filler}raiiway".encode()])
    lines = printed.splitlines()
    assert [(line[:2], b"way" in line, len(line) < 1100) for line in lines] == [(b"2:", True, True)] * 2
