import gzip
import os
import pty
import select
import signal
import subprocess
import sys
from contextlib import suppress

import pytest
from programs import needs
from searching import COMMAND, PLAIN, inkgrep, start, write_files

from inkgrep.cli.search.flags import options
from inkgrep.native import engine_name


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, {"a.txt": "the markel\nthe market\n", "old/b.md": "-v market\n"})
    monkeypatch.chdir(tmp_path)
    return tmp_path


def on_terminal(*arguments, **environment):
    reader, screen = pty.openpty()
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "80", "NO_COLOR": "", **environment}
    # On a busy machine, even these searches would last long enough to get a progress bar.
    program = f"from inkgrep.output import status; status._DELAY = 1e9; {COMMAND[-1]}"
    streams = {"stdin": subprocess.DEVNULL, "stdout": screen, "stderr": screen}
    command = [*COMMAND[:-1], program, *arguments]
    with subprocess.Popen(command, env=environment, **streams), open(reader, "rb", 0) as terminal:
        os.close(screen)
        shown = b""
        with suppress(OSError):
            while part := terminal.read(4096):
                shown += part
    return shown.decode().replace("\r\n", "\n")


def test_with_no_path_piped_input_is_searched_or_else_the_folder():
    in_folder = ["a.txt:the market", "old/b.md:-v market"]
    assert inkgrep("-k0", "market").lines == in_folder
    assert inkgrep("-k0", "market", stdin="market day\n").lines == ["market day"]
    assert inkgrep("-rk0", "market", stdin="market day\n").lines == in_folder


def test_files_are_ranked_but_input_streams():
    assert inkgrep("-k1", "market", "a.txt").lines == ["the market", "the markel"]
    assert inkgrep("-k1", "market", stdin="markel\nmarket\n").lines == ["markel", "market"]
    assert inkgrep("-k1", "--top=1", "market", stdin="markel\nmarket\n").lines == ["market"]


@pytest.mark.parametrize("arguments", [["--", "-v", "old"], ["-e", "-v", "old"], ["old", "--regexp=-v"]])
def test_a_pattern_may_begin_with_a_dash(arguments):
    assert inkgrep("-hk0", *arguments).lines == ["-v market"]


def test_patterns_come_from_files_in_any_encoding_and_stand_once(papers):
    write_files(papers, {"names": "market \r\n\r\nharbour\r\n".encode("utf-16")})
    assert [hit["line"] for hit in inkgrep("--json", "-k0", "-f", "names", "-e", "market", "a.txt").hits] == [
        2
    ]


def test_patterns_come_from_standard_input():
    with start("-k0", "-f", "-", "a.txt", stdin=subprocess.PIPE) as command:
        assert command.communicate(b"markel\n") == (b"the markel\n", b"")


def test_the_last_of_two_opposite_flags_wins():
    assert inkgrep("-k0", "-is", "MARKET", "a.txt").status == 1
    assert inkgrep("-k0", "-si", "MARKET", "a.txt").status == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "no pattern"),
        ([""], "empty"),
        (["-f", "absent"], "absent: No such file"),
        (["-f", os.devnull], "no patterns"),
        (["x", "--varaints"], "did you mean --variants"),
        (["x", "-k"], "requires argument"),
        (["x", "-k", "one"], "takes a number"),
        (["x", "--top", "0"], "at least 1"),
        (["x", "-j", "9999"], "limited to 256"),
        (["x", "--sort", "best"], "one of rank, cost"),
        (["x", "--json", "-c"], "--json cannot be used with -c"),
        (["x", "--top=2", "-l"], "--top cannot be used with -l"),
    ],
)
def test_a_mistake_is_one_line_and_status_2(arguments, message):
    status, output, errors = inkgrep(*arguments)
    assert (status, output, errors.count("\n")) == (2, b"", 1)
    assert message in errors


def test_an_unreadable_file_is_named_harmlessly_and_the_search_goes_on():
    ran = inkgrep("-hk0", "market", "\x1b[2Jabsent", "a.txt")
    assert ran == (2, b"the market\n", "inkgrep: ␛[2Jabsent: No such file or directory\n")


def test_statistics_go_to_standard_error():
    ran = inkgrep("--json", "--stats", "-k1", "--exclude=*.md", "market")
    assert len(ran.hits) == 2
    assert ran.errors.startswith("2 hits on 2 lines in 1 file\n1 file searched, 22 bytes of text")
    assert "1 file skipped" in ran.errors


def test_explain_draws_in_a_pipe_too():
    lines = inkgrep(*PLAIN, "-k1", "--explain", "--inexact", "market", "a.txt").lines
    assert [line.split() for line in lines[1:3]] == [["printed", "marke", "t"], ["read", "marke", "l"]]


def test_a_report_can_be_written_beside_json(papers):
    assert len(inkgrep("-k1", "--html", "hits.html", "--json", "market", "a.txt").hits) == 2
    assert "markel" in (papers / "hits.html").read_text()


def test_help_names_every_option_and_the_everyday_ones_first():
    text = inkgrep("--help").output.decode()
    assert all(
        name in text for *_, option in options() for names in option.names for name in names.split("/")
    )
    assert text.index("Examples:") < text.index("--min-score") < text.index("-c, --count")
    assert text.index("--scheduler") > text.index("Seldom needed:") > text.index("--stats")


def test_the_shell_completes_options(monkeypatch):
    for name, value in {
        "_INKGREP_COMPLETE": "complete_bash",
        "COMP_WORDS": "inkgrep --va",
        "COMP_CWORD": "1",
    }.items():
        monkeypatch.setenv(name, value)
    with start() as command:
        assert command.communicate() == (b"--variants\n", b"")


def test_the_version_names_the_kernel():
    assert engine_name() in inkgrep("--version").lines[0]


def test_a_missing_kernel_is_mentioned_once(monkeypatch):
    monkeypatch.setattr("inkgrep.native.kernel_missing", lambda: True)
    assert inkgrep("market").errors.count("slow") == 1


def test_a_plain_search_imports_nothing_heavy():
    heavy = {
        "typer",
        "rich",
        "lxml",
        "regex",
        "PIL",
        "pypdfium2",
        "sqlite3",
        "charset_normalizer",
        "rapidfuzz",
    }
    script = "import sys; from inkgrep.cli.search import main; main(); print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, "-k1", "market", "a.txt"], capture_output=True, text=True
    )
    assert "markel" in done.stdout
    assert not heavy & set(done.stdout.split())


def test_a_terminal_gets_scores_colour_and_links_unless_they_are_declined():
    shown = on_terminal("-k0", "market", "a.txt")
    assert "\x1b[1;32mmarket" in shown
    assert "\x1b]8;;file://" in shown
    assert on_terminal("-k0", "market", "a.txt", NO_COLOR="1") == "1.00  a.txt:2:5  the market\n"


def test_a_terminal_gets_advice_when_nothing_is_found():
    assert "no hits in 2 files" in on_terminal("harbour")


@pytest.mark.parametrize("flags", ["--explain", "-C1", "-l", "--variants", "--csv", "--json"])
def test_a_corpus_cannot_drive_the_terminal(papers, flags):
    write_files(papers, {"evil/\x1b[2J.txt": "\x1b]0;x\x07 [bold] mar\x1bket \x9b\n\x1b[H\n"})
    shown = on_terminal(flags, "-k1", "market", "evil", NO_COLOR="1")
    assert "mar" in shown or "evil" in shown
    assert shown.replace("\n", "").isprintable()


def test_a_live_stream_is_answered_as_it_comes_and_a_broken_word_still_found():
    with start("-n", "railway", stdin=subprocess.PIPE, bufsize=0) as command:
        for written, expected in (
            (b"a railway\nthe rail-\n", b"1:a railway\n"),
            (b"way\n", b"2:the rail- way\n"),
        ):
            command.stdin.write(written)
            assert select.select([command.stdout], [], [], 20)[0]
            assert command.stdout.readline() == expected
        command.send_signal(signal.SIGINT)
        assert (command.wait(20), command.stderr.read()) == (130, b"")


@needs("yes")
def test_a_search_that_prints_nothing_still_ends_when_its_reader_leaves():
    with (
        subprocess.Popen(["yes"], stdout=subprocess.PIPE) as source,
        start("market", stdin=source.stdout) as command,
    ):
        command.stdout.close()
        assert (command.wait(20), command.stderr.read()) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_trouble():
    with open("/dev/full", "wb") as full, start("market", stdout=full) as command:
        assert command.stderr.read() == b"inkgrep: cannot write the output: No space left on device\n"
        assert command.wait() == 2


def test_an_output_file_that_has_grown_is_not_searched(papers):
    for number in range(300):
        (papers / f"page{number}.txt").write_text("market\n")
    with open("z.txt", "wb") as output, start("-j1", "--sort", "file", "market", stdout=output) as command:
        assert command.wait() == 0
    assert "z.txt" not in (papers / "z.txt").read_text()


def test_the_output_file_is_not_searched(papers):
    with open("a.txt", "ab") as output, start("-k0", "market", stdout=output) as command:
        assert command.stderr.read() == b"inkgrep: a.txt: input file is also the output\n"
    assert (papers / "a.txt").read_text() == "the markel\nthe market\nold/b.md:-v market\n"


def test_a_report_replaces_no_file_but_a_report(papers):
    ran = inkgrep("market", "--html", "a.txt", "old/b.md")
    assert (ran.status, "a.txt: exists, and is not a report" in ran.errors) == (2, True)
    assert (papers / "a.txt").read_text() == "the markel\nthe market\n"
    assert inkgrep("market", "--html", "-").status == 2
    assert [inkgrep(word, "--html", "hits.html").status for word in ("market", "markel")] == [0, 0]
    assert "<h1>markel</h1>" in (papers / "hits.html").read_text()


def test_a_report_among_the_pages_is_not_searched():
    inkgrep("market", "--html", "hits.html")
    ran = inkgrep("-l", "--stats", "market")
    assert (ran.lines, "1 file skipped: report" in ran.errors) == (["a.txt", "old/b.md"], True)
    assert "hits.html" in inkgrep("-la", "market").lines


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("p.pdf", b""),
        ("p.ZIP", b""),
        ("p.xml", b""),
        ("p.xml.gz", b""),
        ("p.xz", b"\xfd7z"),
        ("p.bz2", b"BZh"),
    ],
)
def test_a_failed_download_is_named(papers, name, data):
    (papers / name).write_bytes(data)
    ran = inkgrep("market", name)
    assert (ran.status, ran.errors.startswith(f"inkgrep: {name}: ")) == (2, True)


def test_a_blank_page_is_no_trouble(papers):
    write_files(papers, {"p.txt": "", "p.txt.gz": gzip.compress(b""), "p.xml": "text"})
    assert inkgrep("market", "p.txt", "p.txt.gz", "p.xml") == (1, b"", "")


def test_a_query_has_no_soft_hyphens():
    ran = inkgrep("--or-query", "market", stdin="mar\u00ad\nket, mar\u00adket\n")
    assert sorted(ran.lines[0].split(" OR ")) == ['"mar- ket"', '"market"']


@pytest.mark.parametrize("flags", ["-c", "-l", "-n --sort file", "-vc"])
def test_a_cost_limit_needs_no_scores_where_none_is_shown(flags, monkeypatch):
    text = "Mrs. Billmgton\nWellington\nnobody\n"
    with monkeypatch.context() as patch:
        patch.setattr("inkgrep.pipeline.job.Job.shows_scores", True)
        scored = inkgrep("-k2", *flags.split(), "Billington", stdin=text)
    monkeypatch.setattr("inkgrep.scoring.scorer.Scorer", None)
    assert inkgrep("-k2", *flags.split(), "Billington", stdin=text) == scored
