"""The way of the pooled score through a search. A simple rule stands in for the model."""

import gzip
import subprocess
import sys
from random import Random

import pytest
from ocr_samples import alto
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.pipeline import plan, tasks, worker
from inkgrep.pipeline.executors import local
from inkgrep.pipeline.find import window
from inkgrep.pipeline.waiting import backlog, outbox

PAGES = {
    "a.txt": "Mrs. Billington sang\nand Billmgton left\n\fthen Billingtou came\nlast\n",
    "b.txt": "first\nMrs. Billmgton sang\n",
    "c.txt": "nothing\n",
    "d.txt.gz": gzip.compress(b"Billingtonian Billmgton\n"),
}


class Rule:
    """A misreading is a hit on a page with an exact one, and otherwise doubtful."""

    def __init__(self, patterns, census):
        self.census = census

    def score(self, pattern, evidence, exact_on_page):
        return 0.75 if exact_on_page else 0.25

    def reasons(self, pattern, evidence, exact_on_page):
        return [f"in {self.census.size} bytes"]


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, PAGES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def rule(monkeypatch):
    monkeypatch.setattr(plan, "PooledScorer", Rule)


def scores(*arguments, **settings):
    hits = inkgrep("--json", "Billington", *arguments, **settings).hits
    return [(hit["path"], hit["line"], hit["score"]) for hit in hits]


def test_only_a_whole_exact_word_on_the_same_page_vouches(rule):
    assert scores() == [("a.txt", 1, 1), ("d.txt.gz", 1, 1), ("a.txt", 2, 0.75)]
    assert scores("--inexact") == [("a.txt", 2, 0.75)]
    assert len(scores("--min-score", "0.2")) == 6


def test_the_pages_of_a_layout_and_records_count_apart(rule, papers):
    write_files(papers, {"r.jsonl": '{"t": "Billmgton"}\n{"t": "Billmgton, Billington"}\n'})
    write_files(papers, {"p.xml": alto("Billmgton", "Billmgton\nBillington")})
    for path, place in (("r.jsonl", "record"), ("p.xml", "page")):
        field = ["--field=t"] * (place == "record")
        assert [hit[place] for hit in inkgrep("--json", "--inexact", *field, "Billington", path).hits] == [2]


@pytest.mark.parametrize("flags", [["--local-score"], ["--sort=file"], ["-k1"], [".", "-"]])
def test_streams_and_those_who_ask_get_the_local_score(rule, flags):
    hits = inkgrep("--json", "Billington", *flags, stdin="" if "-" in flags else None).hits
    assert len(hits) == 6
    assert all(hit["score"] == hit["local_score"] for hit in hits)


def test_a_pooled_hit_keeps_its_local_score_and_gains_reasons(rule):
    (pooled,) = library.search("Billington", "a.txt", inexact=True, explain=True)
    alone = next(h for h in library.search("Billington", "a.txt", local_score=True) if h.line == 2)
    assert (pooled.score, pooled.local_score) == (0.75, alone.score)
    assert pooled.reasons[-1] == f"in {len(PAGES['a.txt'])} bytes"
    assert inkgrep("-q", "Billington", "b.txt").status == 0 != inkgrep("Billington", "b.txt").status


@pytest.mark.parametrize(
    ("flags", "lines"),
    [
        ("-c", ["a.txt:2", "b.txt:0", "c.txt:0", "d.txt.gz:1"]),
        ("-l", ["a.txt", "d.txt.gz"]),
        ("-L", ["b.txt", "c.txt"]),
        ("-vc", ["a.txt:2", "b.txt:2", "c.txt:1", "d.txt.gz:0"]),
        ("-vh b.txt", ["first", "Mrs. Billmgton sang"]),
        ("-nA1 a.txt", ["1:Mrs. Billington sang", "2:and Billmgton left", "3-\fthen Billingtou came"]),
        ("-om1 --inexact a.txt", ["Billmgton"]),
        ("--top 1 --inexact", ["a.txt:and Billmgton left"]),
        ("--or-query", ['"Billington" OR "Billmgton"']),
    ],
)
def test_every_output_agrees_with_the_ranked_hits(rule, flags, lines):
    assert inkgrep("Billington", *flags.split()).lines == lines


def test_the_best_doubtful_hits_follow_a_short_result_on_a_terminal(rule, papers):
    write_files(papers, {"e.txt": "Billmgton\n" * 4, "f.txt": "Billington\n" * 30})
    shown = inkgrep("--color=never", "Billington", "a.txt", "e.txt", "b.txt", terminal=True).lines
    assert [line[:4] for line in shown[:-1]] == ["1.00", "0.75", "── d", *["0.25"] * 5]
    assert shown[-1] == "1 more doubtful hit; --min-score 0.1 shows them"
    shown = inkgrep("--color=never", "Billington", "e.txt", "f.txt", terminal=True).lines
    assert shown[30:] == ["4 doubtful hits; --min-score 0.1 shows them"]
    assert inkgrep("Billington", "b.txt", terminal=True).status == 1


@pytest.fixture
def corpus(papers):
    random = Random(1)
    words = [
        "Billington",
        "Billmgton",
        "Bil-\nlington",
        "Billingtou",
        "Bullington",
        *["the", "of\n"] * 30,
        "\f",
    ]
    texts = [" ".join(random.choices(words, k=15 * number)) for number in range(16)]
    write_files(papers, {f"many/{number}.txt": text for number, text in enumerate(texts)})
    write_files(papers, {"many/p.xml": alto("Billmgton", "Billmgton\nBillington")})
    return "many"


@pytest.mark.parametrize("model", ["rule", "real"])
@pytest.mark.parametrize(
    "flags", ["--json --explain", "-c", "-l", "-nC1", "--variants", "--top 7", "-m2", "-vn"]
)
def test_cores_cuts_and_spilling_change_nothing(corpus, flags, model, monkeypatch, request):
    if model == "rule":
        request.getfixturevalue("rule")
    alone = inkgrep("-j1", "Billington", corpus, *flags.split())
    assert alone.status == 0
    monkeypatch.setattr(tasks, "TASK_FILES", 2)
    monkeypatch.setattr(tasks, "RANGE_SIZE", 250)
    monkeypatch.setattr(window, "WINDOW", 90)
    monkeypatch.setattr(outbox, "_SPARSE", 0)
    monkeypatch.setattr(backlog, "IN_MEMORY", 3000)
    monkeypatch.setattr(backlog, "PORTION", 2000)
    monkeypatch.setattr(local, "_can_fork", lambda: model == "real")
    assert inkgrep("-j2", "Billington", corpus, *flags.split()) == alone


def test_the_index_changes_nothing(corpus):
    build = "import sys; from inkgrep.cli.index import main; sys.exit(main())"
    subprocess.run([sys.executable, "-c", build, "build", corpus], check=True, capture_output=True)
    arguments = ("--json", "--explain", "Billington", corpus)
    assert inkgrep(*arguments) == inkgrep("--no-index", *arguments)


def test_no_file_is_searched_twice(rule, monkeypatch):
    read, documents = [], worker.documents
    monkeypatch.setattr(worker, "documents", lambda *given: read.append(given[0].path) or documents(*given))
    inkgrep("--json", "Billington")
    assert read.count("d.txt.gz") == 1


@pytest.mark.parametrize(
    ("lines", "flags", "told"), [(9, [], True), (2, [], False), (9, ["--local-score"], False)]
)
def test_the_user_is_told_where_pooling_removes_many_sure_hits(rule, papers, lines, flags, told):
    write_files(papers, {"many.txt": "Mrs. Billmgton sang\n" * lines})
    errors = inkgrep("-c", "Billington", "many.txt", *flags).errors
    assert (errors.count("\n"), "9 hits" in errors, "--local-score" in errors) == (told, told, told)


def test_of_equal_scores_whole_words_come_first_and_then_capitals():
    text = "fleet\nLeeds\nlee\nLee-\nward\nLee\nélee\n"
    ranked = [hit["line"] for hit in inkgrep("--json", "--sort=rank", "-k0", "Lee", stdin=text).hits]
    assert ranked == [6, 3, 2, 4, 1, 7]
    assert [hit["line"] for hit in inkgrep("--json", "--top=2", "-k0", "lee", stdin=text).hits] == [3, 6]
    assert [hit["line"] for hit in inkgrep("--json", "--top=1", "日本", stdin="在日本人\n日本\n").hits] == [1]


def test_the_least_score_changes_no_score(papers):
    write_files(papers, {"s.txt": "said Mr. Smyth of York\nand Mr. Snlth went home, Mr. Smitb, Mr. Smlh\n"})
    every = [(hit.text, hit.score) for hit in library.search("Smith", "s.txt", sounds_like=True)]
    assert "Smlh" in dict(every)
    for least in {score for _, score in every}:
        hits = library.search("Smith", "s.txt", sounds_like=True, min_score=least)
        assert [(hit.text, hit.score) for hit in hits] == [each for each in every if each[1] >= least]


@pytest.mark.parametrize("scoring", [[], ["--local-score"]])
def test_a_spelling_that_a_list_accepts_is_a_hit_at_any_least_score(papers, scoring):
    write_files(
        papers, {"l.yaml": "extends: default\naccept: {Billington: [Bxxxxxgton]}", "s.txt": "Bxxxxxgton"}
    )
    assert inkgrep("--confusions=l.yaml", "--min-score=1", "Billington", "s.txt", *scoring).lines == [
        "Bxxxxxgton"
    ]
