from itertools import permutations

import pytest
from searching import inkgrep, write_files

from inkgrep.cli.search.config import with_defaults
from inkgrep.cli.search.parsing import parse

OUTPUTS = ["--json", "--csv", "--variants", "--or-query", "--explain", "--top=1", "--timeline=year"]
OUTPUTS += ["-l", "-L", "-c", "-o", "-v"]


@pytest.fixture
def search(tmp_path, monkeypatch):
    """Searches with these defaults in the file `rc`, and these flags typed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("INKGREP_CONFIG", "rc")
    write_files(tmp_path, {"1916-01-02.txt": "one\ntwo\nthe market\nthree\nfour\nfive\na rnarket\n"})

    def run(defaults, typed):
        write_files(tmp_path, {"rc": "\n".join(defaults.split())})
        return inkgrep(*typed.split(), "market", "1916-01-02.txt")

    return run


@pytest.mark.parametrize(("default", "typed"), list(permutations(OUTPUTS, 2)))
def test_no_default_has_a_typed_output_refused(search, default, typed):
    ran, together = search(default, typed), search("", f"{default} {typed}")
    assert ran.status != 2
    if together.status == 2:
        assert ran == search("", typed)


@pytest.mark.parametrize(
    ("defaults", "typed", "meaning"),
    [
        ("-H --top=1", "-c", "-H -c"),
        ("--json", "--top=1", "--json --top=1"),
        ("--json", "--variants", "--json --variants"),
        ("--json", "--vimgrep", "--vimgrep"),
        ("--csv", "-C1", "-C1"),
        ("--width=2", "--vimgrep", "--vimgrep"),
        ("-q", "--json", "--json"),
        ("-q", "-l", "-l"),
        ("-l", "-c", "-c"),
        ("-c", "-o", "-o"),
        ("-c", "-n", "-c"),
        ("-A2", "-C0", "-C0"),
        ("-C2", "-A0", "-B2 -A0"),
        ("-E", "--sounds-like", "--sounds-like"),
        ("-E --any-order", "-F", "--any-order"),
        ("--within=3 --any-order", "-E", "-E"),
        ("--any-order", "--within=3", "--any-order --within=3"),
        ("--within=3", "", ""),
        ("--json --keep=title", "", "--json"),
        ("--top=1 -c", "--json", "--top=1 --json"),
        ("-q --html=r.html", "--top=1", "-q --html=r.html --top=1"),
        ("--exclude=*.txt", "--exclude=*.xml", "--exclude=*.txt"),
    ],
)
def test_only_the_defaults_that_stand_in_the_way_are_left_out(search, defaults, typed, meaning):
    ran = search(defaults, typed)
    assert ran == search("", meaning)
    assert ran.status != 2


@pytest.mark.parametrize(
    "defaults",
    [
        "--top=1 -c",
        "-E --sounds-like",
        "--top=0",
        "--max-cost=99",
        "-k7",
        "--min-score=2",
        "--any-order --within=999",
        "--encoding=nonesuch",
        "--format=nonesuch",
        "--language=nonesuch",
        "--confusions=nonesuch",
        "--confusions=~/absent.yaml",
        "--words=absent",
        "--file=absent",
        "--files-from=absent",
        "--person=Lee --name-forms=absent",
        "--html=absent/r.html",
        "--html=1916-01-02.txt",
    ],
)
def test_an_error_about_a_default_names_the_file(search, defaults):
    ran = search(defaults, "")
    assert ran.status == 2
    assert ran.errors.startswith("inkgrep: rc: ") or "(rc gives -" in ran.errors


@pytest.mark.parametrize(
    ("defaults", "typed"),
    [("-n", "--top=1 -c"), ("--top=2", "--top=1 -c"), ("-k1", "-k99"), ("--words=rc", "--words=absent")],
)
def test_an_error_about_a_typed_flag_does_not(search, defaults, typed):
    ran = search(defaults, typed)
    assert (ran.status, ran.errors) == (2, search("", typed).errors)


def test_typed_cores_overrule_a_default_cluster(tmp_path, monkeypatch):
    write_files(tmp_path, {"rc": "--scheduler=unused\n-n"})
    monkeypatch.setenv("INKGREP_CONFIG", str(tmp_path / "rc"))
    assert with_defaults(parse(["-j1"]), ["-j1"]).flags == parse(["-n", "-j1"])
