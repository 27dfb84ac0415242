import dataclasses
import inspect
import io
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from corpus.files import zipped
from ocr_samples import alto
from searching import inkgrep as command
from searching import write_files

import inkgrep
from inkgrep.api.options import Searching
from inkgrep.pipeline import tasks as dealing


@pytest.fixture
def papers(tmp_path):
    write_files(tmp_path, {"a.txt": "Mrs. Billmgton sang\n", "b.txt": "first\n\fMrs. Billington\n"})
    return tmp_path


def test_hits_are_those_of_the_command(papers):
    printed = command("--json", "Billington", papers).hits
    hits = list(inkgrep.search("Billington", papers))
    assert [(hit.text, hit.page) for hit in hits] == [("Billington", 2), ("Billmgton", None)]
    for hit, record in zip(hits, printed, strict=True):
        for field in ("pattern", "path", "line", "column", "context", "cost", "score"):
            assert getattr(hit, field) == record[field]
        assert "".join(step.read for step in hit.alignment) == hit.text
        assert hit.context[hit.context_offset :].startswith(hit.text)


def test_patterns_and_paths_may_be_lists(papers):
    hits = inkgrep.search(
        ["sang", "first"], [papers / "a.txt", str(papers / "b.txt")], max_cost=0, sort="file"
    )
    assert [hit.pattern for hit in hits] == ["sang", "first"]


def test_no_paths_means_no_files(papers, monkeypatch):
    monkeypatch.chdir(papers)
    assert list(inkgrep.search("Billington", [])) == []


@pytest.mark.parametrize(
    "options", [{"sort": "best"}, {"top": 0}, {"confusions": "absent"}, {"encoding": "x"}]
)
def test_a_bad_option_is_refused_at_the_call(papers, options):
    with pytest.raises(inkgrep.InkgrepError):
        inkgrep.search("Billington", papers, **options)


def test_an_unreadable_file_raises_unless_it_is_handled(papers):
    paths = [papers / "absent.txt", papers / "a.txt"]
    with pytest.raises(inkgrep.InkgrepError, match=r"absent\.txt"):
        list(inkgrep.search("sang", paths))
    errors = []
    assert [hit.text for hit in inkgrep.search("sang", paths, on_error=errors.append)] == ["sang"]
    assert len(errors) == 1


def test_a_binary_file_that_matches_is_a_warning(tmp_path):
    write_files(tmp_path, {"a.bin": b"\0\0\0\1market\n"})
    with pytest.warns(UserWarning, match="binary file matches"):
        assert list(inkgrep.search("market", tmp_path)) == []


def test_searches_may_run_in_threads(papers, monkeypatch):
    monkeypatch.setattr(dealing, "TASK_FILES", 1)
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda _: list(inkgrep.search("Billington", papers, jobs=2)), range(3)))
    assert results == [list(inkgrep.search("Billington", papers, jobs=1))] * 3


def test_the_functions_are_not_hidden_by_the_subpackages_of_their_names():
    script = """
import inspect, inkgrep.pipeline.hit, inkgrep.measures.edssc
from inkgrep import distance, search
import inkgrep.pipeline.executors.threads, inkgrep.measures.idwp
assert all(map(inspect.isfunction, (search, distance, inkgrep.search, inkgrep.distance)))
assert all(getattr(inkgrep, name) for name in inkgrep.__all__)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_every_argument_of_every_public_function_is_described():
    for name in ("search", "compile", "variants", "timeline"):
        function = getattr(inkgrep, name)
        assert all(f"{argument}: " in function.__doc__ for argument in inspect.signature(function).parameters)


def test_search_and_the_other_functions_take_the_same_keywords():
    arguments = list(inspect.signature(inkgrep.search).parameters.values())[2:]
    assert {argument.name: argument.default for argument in arguments} == dataclasses.asdict(Searching())


@pytest.mark.parametrize("mode", ["r", "rb"])
def test_an_open_file_gives_what_its_path_gives_and_stays_open(papers, mode):
    with open(papers / "b.txt", mode) as file:
        hits = list(inkgrep.search("Billington", [papers / "a.txt", file]))
        assert hits == list(inkgrep.search("Billington", papers))
        assert not file.closed


def test_a_file_in_memory_may_be_text_an_archive_or_markup():
    def found(file):
        return [(hit.path, hit.text, hit.column) for hit in inkgrep.search("marché", file)]

    assert found(io.StringIO("é marché")) == [("(file object)", "marché", 3)]
    assert found(io.BytesIO(zipped({"a.txt": "marché".encode()}))) == [("(file object)!a.txt", "marché", 1)]
    assert found(io.StringIO(alto("marché").replace("UTF-8", "ISO-8859-1"))) == [
        ("(file object)", "marché", 1)
    ]
    (closed := io.BytesIO()).close()
    with pytest.raises(inkgrep.InkgrepError, match="closed"):
        found(closed)


def test_python_gets_variants_reasons_and_progress(papers):
    printed = command("--json", "--variants", "Billington", papers).hits
    assert [variant._asdict() for variant in inkgrep.variants("Billington", papers)] == printed
    assert len(inkgrep.variants("Billington", papers, top=1)) == 1 < len(printed)
    seen = []
    hits = list(inkgrep.search("Billington", papers, explain=True, on_progress=seen.append))
    assert [[*hit.reasons] for hit in hits] == [
        hit.get("reasons", []) for hit in command("--json", "--explain", "Billington", papers).hits
    ]
    assert seen[-1] == (2, sum(path.stat().st_size for path in papers.iterdir()), 2)


def test_a_person_may_be_the_pattern_or_stand_beside_it():
    text = "Wm. Harker sang"
    assert [hit.text for hit in inkgrep.compile("William Harker", person=True).find(text)] == ["Wm. Harker"]
    assert len(inkgrep.compile("sang", person="William Harker").find(text)) == 2
