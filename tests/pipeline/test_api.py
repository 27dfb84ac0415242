import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from searching import inkgrep as command
from searching import write_files

import inkgrep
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
    monkeypatch.setattr(dealing, "BATCH_FILES", 1)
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
