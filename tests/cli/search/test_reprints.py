import gzip
from pathlib import Path
from random import Random
from shutil import copytree

import pytest
from searching import inkgrep

import inkgrep as library
from inkgrep.pipeline.find import window

EXAMPLES = Path(__file__).parents[3] / "examples"
STORY = (EXAMPLES / "truth" / "1843-02-04-railway.txt").read_text()
PAGE = "pages/1843-02-04-railway.txt"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    copytree(EXAMPLES / "pages", "pages")
    Path("story.txt").write_text(STORY)
    Path("pages/1843-02-11-digest.txt").write_text("Corn is dear.\n" + "\n".join(STORY.splitlines()[2:7]))


def found(*arguments, **options):
    hits = inkgrep("--json", *arguments, **options).hits
    return [(hit["pattern"], hit["path"], hit["line"], hit["score"]) for hit in hits]


def test_stretches_come_best_first_with_their_shares():
    assert found("--reprints", "story.txt", "pages") == [
        ("story.txt", PAGE, 1, pytest.approx(0.97, abs=0.03)),
        ("story.txt", "pages/1843-02-11-digest.txt", 2, pytest.approx(0.23, abs=0.03)),
    ]
    assert len(found("--reprints", "story.txt", "--min-score", "0.5", "pages")) == 1


def test_other_outputs_and_conditions_apply():
    search = "--reprints", "story.txt", "pages"
    assert inkgrep(*search, "-l", "--andnot", "Corn").lines == [PAGE]
    assert inkgrep(*search, "--timeline", "month").lines[1] == "1843-02\t2\t2\t2"
    assert inkgrep(*search, "--top", "1", "-n").lines[0].startswith(f"{PAGE}:1:THE PROPOSED RAILWAY")
    assert "% of the passage" in inkgrep(*search, "--explain").output.decode()
    assert inkgrep(*search, "--html", "report.html").status == 0
    report = Path("report.html").read_text()
    assert (report.count("three cheers"), "digest" in report, "Least score" in report) == (1, True, False)
    assert {pattern for pattern, *_ in found(*search, "-e", "auction")} == {"story.txt", "auction"}


def test_the_library_takes_files_or_strings():
    hits = list(library.search([], "pages", reprints="story.txt"))
    assert [(hit.pattern, hit.path, hit.line, hit.score) for hit in hits] == found(
        "--reprints=story.txt", "pages"
    )
    [hit] = library.compile(reprints={"railway": STORY}).find("Corn is dear.\n" + STORY)
    assert (hit.pattern, hit.start, hit.score) == ("railway", 14, 1)


@pytest.mark.parametrize(
    "content",
    [STORY.replace("\n", "\r\n").encode("utf-16"), gzip.compress(STORY.encode())],
    ids=["utf-16", "gz"],
)
def test_the_passage_is_read_as_any_file_is(content):
    expected = found("--reprints", "story.txt", "pages")
    Path("story.txt").write_bytes(content)
    assert found("--reprints", "story.txt", "pages") == expected


def test_the_passage_or_the_text_may_be_piped():
    assert [path for _, path, *_ in found("--reprints", "-", PAGE, stdin=STORY)] == [PAGE]
    assert [score for *_, score in found("--reprints", "story.txt", stdin=STORY)] == [1]


def test_a_long_passage_is_sought_in_parts():
    chance = Random(1)
    Path("long.txt").write_text(" ".join("".join(chance.choices("abdgkmprsw", k=6)) for _ in range(1500)))
    parts = sorted((pattern, score) for pattern, _, _, score in found("--reprints", "long.txt", "long.txt"))
    assert parts == [(f"long.txt (part {number} of 3)", 1) for number in (1, 2, 3)]


def test_where_a_large_file_is_cut_changes_nothing(monkeypatch):
    chance, lines = Random(1), Path(PAGE).read_text().splitlines(keepends=True)
    other = Path("pages/1843-03-11-markets.txt").read_text()
    parts = ("".join(lines[chance.randrange(20) :]) + other * chance.randrange(3) for _ in range(40))
    Path("all.txt").write_text("".join(parts))
    whole = found("--reprints", "story.txt", "all.txt")
    monkeypatch.setattr(window, "WINDOW", 1500)
    assert found("--reprints", "story.txt", "all.txt") == whole
    assert len(whole) == 40


@pytest.mark.parametrize(
    ("content", "arguments", "message"),
    [
        (b"", "missing.txt", "missing.txt: No such file"),
        (b"", "bad.txt", "bad.txt: "),
        (b"... Billington ...", "bad.txt", "bad.txt: a passage needs 30 letters"),
        (b"\0\1\2\3" * 99, "bad.txt", "bad.txt: no passage found"),
        (gzip.compress(STORY.encode())[:-40], "bad.txt", "bad.txt: "),
        (b"word " * 300_000, "bad.txt", "limit of 1 MB"),
        (b"", "story.txt --variants", "has no spellings"),
    ],
    ids=range(7),
)
def test_bad_input_is_named(content, arguments, message):
    Path("bad.txt").write_bytes(content)
    ran = inkgrep("--reprints", *arguments.split(), "pages")
    assert (ran.status, ran.lines) == (2, [])
    assert message in ran.errors


def test_a_cost_limit_is_said_to_do_nothing():
    assert "-k has no effect with --reprints" in inkgrep("--reprints", "story.txt", "-k1", "pages").errors
