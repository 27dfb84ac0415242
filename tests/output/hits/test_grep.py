"""In a pipe, the bytes and the exit status are GNU grep's."""

import random
import shutil
import subprocess

import pytest
from searching import EXACT, PLAIN, inkgrep, write_files

GREP = shutil.which("grep")
GNU = GREP and b"GNU grep) " in subprocess.run([GREP, "-V"], capture_output=True).stdout
FLAGS = [
    *("", "-n", "-c", "-l", "-L", "-lL", "-o", "-on", "-H", "-h", "-hH", "-q", "-lZ", "-HnZ", "-cZ", "-cl"),
    *("-v", "-vn", "-vc", "-vl", "-vL", "-vo", "-w", "-e inn", "-o -e inn -e mark"),
    *("-C2", "-nC1", "-C0", "-A1", "-nB3", "-A2 -C1", "-oC1", "-vnC1", "-cC1"),
    *("-m1", "-m2 -nA2", "-m0", "-m0 -L", "-cm2", "-m -1", "-vnm3 -A1", "-om1 -A3"),
    *("--color=always -nC1", "--color=always -vA1", "--color=always -o", "--color=always -cH", "--color"),
    *("--color=always -m1 -A4", "--color=always -l", "--line-number --max-count=1"),
]


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    chance = random.Random(1)
    lines = [
        "the market",
        "Market day",
        "",
        "an inn",
        "café",
        "markets and market",
        "a\tb",
        "wet",
        "corn",
        "hay",
    ]
    page = "\n".join(chance.choices(lines, k=50))
    files = {"a.txt": page + "\n", "b.txt": page[90:] + "\nmarket", "none.txt": "hay\nwet", "empty.txt": ""}
    write_files(folder, files | {"all.txt": "market\nmarket\n"})
    return folder


@pytest.mark.skipif(not GNU, reason="needs GNU grep")
@pytest.mark.parametrize("flags", FLAGS)
def test_flags_mean_what_they_mean_to_grep(pages, flags, monkeypatch):
    monkeypatch.chdir(pages)
    for files in ("a.txt", "none.txt", "a.txt empty.txt all.txt absent.txt none.txt b.txt"):
        arguments = ["-e", "market", *files.split(), *flags.split()]
        grep = subprocess.run([GREP, "-F", *arguments], capture_output=True, env={"LC_ALL": "C.UTF-8"})
        ran = inkgrep(*EXACT, "--sort", "file", *arguments)
        assert (ran.output, ran.status) == (grep.stdout, grep.returncode)


def test_a_hit_over_a_line_end_belongs_to_its_first_line():
    text = "one\nthe rail-\nway bill\n"
    assert inkgrep("-n", "railway", stdin=text).lines == ["2:the rail- way bill"]
    assert inkgrep("-on", "railway", stdin=text).lines == ["2:rail- way"]
    assert inkgrep("-c", "railway", stdin=text).lines == ["1"]
    assert inkgrep("-v", "railway", stdin=text).lines == ["one", "way bill"]


def test_a_line_is_ranked_by_its_best_hit_and_printed_once():
    ran = inkgrep(*PLAIN, "-k1", "--sort", "rank", "market", stdin="markel\nmarkel or market\n")
    assert ran.lines == ["markel or market", "markel"]


def test_ranked_groups_keep_their_context():
    text = "a\nmarkel\nb\nc\nd\nmarket\n"
    ran = inkgrep(*PLAIN, "-k1", "--sort", "rank", "-nC1", "market", stdin=text)
    assert ran.lines == ["5-d", "6:market", "--", "1-a", "2:markel", "3-b"]


def test_of_overlapping_hits_the_cheapest_is_printed():
    assert inkgrep(*PLAIN, "-ok1", "-e", "a market", "-e", "marker", stdin="a marker\n").lines == ["marker"]


def test_a_binary_file_is_only_said_to_match(tmp_path):
    path = tmp_path / "a.bin"
    path.write_bytes(b"\0\0\0\1\nthe market\n")
    assert inkgrep("market", path) == (0, b"", f"inkgrep: {path}: binary file matches\n")
    assert inkgrep("harbour", path) == (1, b"", "")
    assert inkgrep("-c", "market", path) == (0, b"1\n", "")
    assert inkgrep("-a", "market", path) == (0, b"the market\n", "")


def test_the_records_of_a_file_share_its_count_and_are_numbered(tmp_path):
    path = tmp_path / "a.jsonl"
    path.write_text('{"t": "market"}\n{"t": "hay"}\n{"t": "wet\\nthe market"}\n')
    arguments = ("--field", "t", "market", path)
    assert inkgrep("-c", *arguments).lines == ["2"]
    assert inkgrep("-n", *arguments).lines == ["1:market", "3:the market"]
    assert [(hit["record"], hit["line"]) for hit in inkgrep("--json", *arguments).hits] == [(1, 1), (3, 2)]
