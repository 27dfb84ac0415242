"""Flags that fingers bring from grep and ripgrep."""

import os
import select
import subprocess

import pytest
from make_reference import MAN_PAGE
from programs import needs
from searching import inkgrep, start, write_files
from typer.testing import CliRunner

from inkgrep import __version__
from inkgrep.cli import index
from inkgrep.cli.search.flags import options


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    files = {
        "a.txt": "é market, Market\nmarket\n3\n4\n",
        "sub/b.md": "a market\n",
        "c.bin": b"\0\0\0\1market\n",
    }
    write_files(tmp_path, files)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (
            "--vimgrep market a.txt",
            ["a.txt:1:4:é market, Market", "a.txt:1:12:é market, Market", "a.txt:2:1:market"],
        ),
        ("--column market a.txt", ["1:4:é market, Market", "2:1:market"]),
        ("--column -o market a.txt", ["1:4:market", "1:12:Market", "2:1:market"]),
        ("-x market a.txt", ["market"]),
        ("-xvc market a.txt", ["3"]),
        ("-xE m.*t a.txt", ["market"]),
        ("-Soh Market a.txt", ["Market"]),
        ("-Sc market a.txt", ["2"]),
        (r"-SEoh \Wmarket a.txt --within-line", [" market", " Market"]),
        ("-S -i -c Market a.txt", ["2"]),
        ("-Ic market c.bin", ["0"]),
        ("-Il market", ["a.txt", "sub/b.md"]),
        ("-l -g *.md market", ["sub/b.md"]),
        ("-l -g !sub -g !*.bin market", ["a.txt"]),
        ("-1 -x market a.txt", ["é market, Market", "market", "3"]),
        ("-n12 -x market a.txt", ["1-é market, Market", "2:market", "3-3", "4-4"]),
        ("-5 -0 -x market a.txt", ["market"]),
        ("-e -1 a.txt", []),
    ],
)
def test_flags_mean_what_they_mean_there(arguments, lines):
    ran = inkgrep("-k0", *arguments.split())
    assert (ran.lines, ran.errors) == (lines, "")


def test_a_whole_line_may_be_misread():
    assert inkgrep("-x", "the market", stdin="the rnarket\nthe market day\n").lines == ["the rnarket"]


def test_only_capital_r_follows_links(papers):
    os.symlink(papers / "sub", "link")
    assert inkgrep("-Rl", "-g", "*.md", "market").lines == ["link/b.md", "sub/b.md"]
    assert inkgrep("-rl", "-g", "*.md", "market").lines == ["sub/b.md"]


def test_standard_input_goes_by_its_label():
    assert inkgrep("-H", "--label=p1", "market", stdin="market\n").lines == ["p1:market"]
    assert inkgrep("--label=p1", "market", stdin="market\n").lines == ["market"]
    assert inkgrep("--label=1916-01-02", "--timeline=year", "market", stdin="market").lines == [
        "1916\t1\t1\t1"
    ]


@pytest.mark.parametrize(
    "listed",
    [b"sub\r\n\r\na.txt\r\n", b"sub\0a.txt\0", "sub\na.txt".encode("utf-16"), b"\xef\xbb\xbfsub\na.txt"],
)
def test_paths_come_from_a_list(papers, listed):
    (papers / "list").write_bytes(listed)
    assert inkgrep("-l", "--files-from=list", "market").lines == ["sub/b.md", "a.txt"]
    assert inkgrep("-l", "--files-from=-", "market", stdin=listed).lines == ["sub/b.md", "a.txt"]


def test_an_empty_list_searches_nothing_and_a_missing_one_is_named():
    assert inkgrep("--files-from=-", "market", stdin="") == (1, b"", "")
    assert inkgrep("--files-from=absent", "market") == (
        2,
        b"",
        "inkgrep: absent: No such file or directory\n",
    )


def test_messages_can_be_turned_off_but_not_the_status():
    assert inkgrep("--no-messages", "market", "absent") == (2, b"", "")


def test_a_line_buffered_search_answers_a_named_pipe_as_it_comes():
    os.mkfifo("live")
    with start("--line-buffered", "market", "live", bufsize=0) as command, open("live", "wb", 0) as pipe:
        pipe.write(b"the market\n")
        assert select.select([command.stdout], [], [], 20)[0]
        assert command.stdout.readline() == b"the market\n"


def test_h_alone_is_help():
    assert inkgrep("-h") == inkgrep("--help")


def test_words_that_were_taken_for_files_get_a_hint():
    assert inkgrep("John", "H.", "Smith", "sub").errors.endswith("in quotes: inkgrep 'John H. Smith' sub\n")
    assert "quotes" not in inkgrep("John", "absent.txt").errors


def test_defaults_come_from_a_file_and_yield_to_the_command_line(papers, monkeypatch):
    write_files(
        papers, {"rc": "# Mine\r\n--max-cost=0\r\n\r\n--include '*.txt'\r\n-s\r\n-n\r\n".encode("utf-8-sig")}
    )
    monkeypatch.setenv("INKGREP_CONFIG", "rc")
    assert inkgrep("Market").lines == ["a.txt:1:é market, Market"]
    assert inkgrep("-ic", "Market").lines == ["a.txt:2"]
    assert inkgrep("--no-config", "Market", "sub").lines == ["sub/b.md:a market"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "INKGREP_CONFIG"),
        ("--topp 3", "did you mean --top"),
        ("market", "not 'market'"),
        ("-k", "requires"),
    ],
)
def test_a_bad_file_of_defaults_is_named(papers, monkeypatch, text, message):
    write_files(papers, {"rc": text} if text else {})
    monkeypatch.setenv("INKGREP_CONFIG", "rc")
    ran = inkgrep("market")
    assert (ran.status, ran.errors.startswith("inkgrep: rc: "), message in ran.errors) == (2, True, True)


def test_the_manual_page_has_every_option():
    page = inkgrep("--man-page").output.decode()
    assert all(option.label.replace("-", r"\-") in page for *_, option in options())
    assert MAN_PAGE.read_text() == page, "run tools/make_reference.py"


@needs("groff")
def test_groff_has_no_warning_about_the_manual_page():
    done = subprocess.run(["groff", "-man", "-ww", "-z"], input=MAN_PAGE.read_bytes(), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_index_command_has_a_version():
    assert __version__ in CliRunner().invoke(index.app, ["--version"]).stdout
