import pytest
from searching import inkgrep


@pytest.mark.parametrize(("text", "status"), [("the market", 0), ("nothing", 1)])
def test_a_quiet_search_still_writes_its_report(tmp_path, text, status):
    assert inkgrep("-q", "--html", tmp_path / "r.html", "market", stdin=text) == (status, b"", "")
    assert ("<mark>market" in (tmp_path / "r.html").read_text()) == (status == 0)


def test_a_limit_of_no_lines_still_gives_a_report_and_statistics(tmp_path):
    ran = inkgrep("-m0", "--stats", "--html", tmp_path / "r.html", "market", stdin="market")
    assert ran.errors.startswith("0 hits")
    assert "No hits" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize(
    ("flags", "remark"),
    [
        ("-q --json", "--json has no effect with -q"),
        ("-q --top 2", "--top has no effect with -q"),
        ("-c --sort cost", "--sort has no effect with -c"),
        ("--variants --sort normalized", "--sort normalized has no effect with --variants"),
        ("--csv -C2", "-A, -B or -C has no effect with --csv"),
        ("--name-forms forms.yaml", "--name-forms has no effect without --person"),
        ("--explain -h", "-h has no effect with --explain"),
    ],
)
def test_a_flag_that_does_nothing_is_named(flags, remark):
    ran = inkgrep(*flags.split(), "market", stdin="market")
    assert ran.status == 0
    assert ran.errors.startswith(f"inkgrep: {remark}")


@pytest.mark.parametrize("flags", ["-qc", "-ql", "-cn", "-l -C2", "-c --sort file"])
def test_what_grep_passes_over_is_passed_over(flags):
    assert inkgrep(*flags.split(), "market", stdin="market").errors == ""
