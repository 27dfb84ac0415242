import os

import pytest
from corpus.files import PNG, Reading, alto, write, zipped

from inkgrep.corpus.document import Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources.walk import walk


def found(*paths, **options):
    return [item.path for item in walk(paths, ReadOptions(**options)) if isinstance(item, Source)]


def test_files_come_in_the_order_of_their_paths(here):
    names = ["a b", "a.txt", "a/z", "a0", "B", ".hidden", "é"]
    write(here, dict.fromkeys(names, b"x"))
    assert found() == sorted(names)


@pytest.mark.parametrize(("path", "expected"), [(".", "./d/a"), ("d", "d/a"), ("d//", "d/a"), ("d/a", "d/a")])
def test_paths_keep_their_spelling(here, path, expected):
    write(here, {"d/a": b"x"})
    assert found(path) == [expected]


def test_a_file_called_dash_is_not_standard_input(here):
    write(here, {"-": b"x"})
    assert Reading().texts == {"./-": b"x"}


def test_links_and_fifos_are_passed_over_in_a_folder_but_taken_when_named(here):
    write(here, {"a": b"x"})
    os.symlink("a", "link")
    os.symlink(".", "loop")
    os.mkfifo("pipe")
    assert list(walk([], ReadOptions())) == [
        Source("a", 1),
        Skipped("link", "link"),
        Skipped("loop", "link"),
        Skipped("pipe", "special file"),
    ]
    assert found("link", "pipe", "loop") == ["link", "pipe", "loop/a"]


def test_a_bad_path_is_named_and_the_walk_goes_on(here):
    write(here, {"a": b"x"})
    os.symlink("self", "self")
    missing, loop, good = walk(["missing", "self", "a"], ReadOptions())
    assert missing == Problem("missing", "No such file or directory")
    assert "symbolic links" in loop.cause
    assert good == Source("a", 1, named=True)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"include": ("*.txt",)}, ["a.txt", "c.txt.gz", "e.zip", "old/d.txt"]),
        ({"include": ("*.txt",), "exclude": ("[^c]*",)}, ["c.txt.gz"]),
        ({"exclude": ("*.txt", "*.zip")}, ["b.xml"]),
        ({"exclude_dir": ("ol?/",), "exclude": ("*.gz",)}, ["a.txt", "b.xml", "e.zip"]),
        ({"include": (r"b\.xml",)}, ["b.xml", "e.zip"]),
    ],
)
def test_globs_choose_by_name_and_leave_archives_to_be_opened(here, options, expected):
    write(here, dict.fromkeys(["a.txt", "b.xml", "c.txt.gz", "old/d.txt", "e.zip"], b"x"))
    assert found(**options) == expected


def test_globs_match_any_tail_of_a_named_path(here):
    write(here, {"x/y/a.txt": b"x"})
    assert found("x/y/a.txt", exclude=("y/a.*",)) == []
    assert found("x/y/", exclude_dir=("y",)) == []
    assert found(exclude_dir=(".*",)) == ["x/y/a.txt"]


def test_a_name_need_not_be_decodable(here):
    name = os.fsdecode(b"caf\xe9.txt")
    write(here, {name: b"x"})
    assert Reading().texts == {name: b"x"}


@pytest.mark.parametrize(
    ("glob", "matching", "other"),
    [
        ("p[[:digit:]].txt", "p1.txt", "pa.txt"),
        ("[[:upper:]_]*", "Правда", "правда"),
        ("[![:alpha:][:space:]]", "1", " "),
        ("[]a]", "]", "b"),
        ("[^]]", "a", "]"),
        ("[a-c-]", "-", "d"),
        (r"[\]x]", "]", "\\"),
        ("[z-ab]", "b", "m"),
        ("[[=a=]&&]", "&", "="),
        ("a[^", "a[^", "a"),
        (r"\*[[:nothing:]b]", "*b", "ab"),
        ("*a" * 30 + "b", "a" * 99 + "b", "a" * 100),
    ],
)
def test_globs_have_the_brackets_of_posix(here, glob, matching, other):
    write(here, dict.fromkeys([matching, other], b"x"))
    assert [path[2:] for path in found(".", include=(glob,))] == [matching]


TREE = ["a.txt", "b.xml", "old/c.txt", "old/new/d.txt.gz", "new/old"]


@pytest.mark.parametrize(
    ("globs", "expected"),
    [
        (["*.txt"], "a.txt old/c.txt old/new/d.txt.gz"),
        (["/*.{txt,xml}"], "a.txt b.xml"),
        (["old/*"], "old/c.txt"),
        (["old/**"], "old/c.txt old/new/d.txt.gz"),
        (["**/new/*"], "new/old old/new/d.txt.gz"),
        (["!old"], "a.txt b.xml"),
        (["!old/"], "a.txt b.xml new/old"),
        (["*.txt", "![cd]*", "d*"], "a.txt old/new/d.txt.gz"),
    ],
)
def test_path_globs_choose_alike_in_a_folder_and_in_an_archive(here, globs, expected):
    files = dict.fromkeys(sorted(TREE), b"market")
    write(here / "top", files)
    write(here, {"all.zip": zipped(files)})
    for top in ("top/", "all.zip!"):
        texts = Reading(top[:-1], globs=tuple(globs)).texts
        assert [path.removeprefix(top) for path in texts] == expected.split()


@pytest.mark.parametrize("top", ["papers", "papers/", "./papers", "{here}/papers"])
@pytest.mark.parametrize(
    ("globs", "expected"),
    [
        (["papers/old/*.txt"], "old/c.txt"),
        (["/papers/*.{txt,xml}"], "a.txt b.xml"),
        (["*/old/*.txt"], "old/c.txt"),
        (["**/papers/new/**"], "new/old"),
        (["!papers/old"], "a.txt b.xml new/old"),
        (["!papers/*/"], "a.txt b.xml"),
        (["!papers/**"], ""),
        (["papers/**", "!old/"], "a.txt b.xml new/old"),
        (["!papers", "*.xml"], "b.xml"),
        (["old/*.txt"], "old/c.txt"),
        (["!*/*"], "a.txt b.xml"),
        (["!*/**/*"], "a.txt b.xml"),
        (["!**/*/*.txt"], "a.txt b.xml new/old"),
    ],
)
def test_a_path_glob_starts_at_the_current_folder_or_at_the_named_one(here, top, globs, expected):
    write(here / "papers", dict.fromkeys(TREE, b"market"))
    paths = found(top.format(here=os.getcwd()), globs=tuple(globs))
    assert [path.rpartition("papers/")[2] for path in paths] == expected.split()


def test_an_archive_that_a_path_glob_asks_for_is_searched_whole(here):
    write(here, {"d/a.zip": zipped({"b.txt": b"x", "c.xml": b"y"})})
    assert list(Reading("d", globs=("*.zip", "!c*")).texts) == ["d/a.zip!b.txt"]


def test_links_are_followed_on_request_but_not_round_a_loop(here):
    write(here, {"d/a": b"x", "e/b": b"y"})
    for link, target in {"d/file": "a", "d/gone": "nothing", "d/other": "../e", "e/back": "../d"}.items():
        os.symlink(target, link)
    items = list(walk(["d"], ReadOptions(follow_links=True)))
    assert [item.path for item in items if isinstance(item, Source)] == ["d/a", "d/file", "d/other/b"]
    problems = [(item.path, item.warning) for item in items if isinstance(item, Problem)]
    assert problems == [("d/gone", False), ("d/other/back", True)]


def test_an_image_is_named_only_when_it_is_asked_for_without_its_text(here):
    write(here, {"p1.png": PNG, "p1.alto.xml": alto("market"), "p2.png": PNG})
    [problem] = Reading("p1.png", "p1.alto.xml", "p2.png", ".").problems
    assert problem.startswith("p2.png: ")
    assert "--reread" in problem


def test_the_file_that_takes_the_output_is_not_searched(here):
    write(here, {"a": b"x", "empty": b"", "full": b"x"})
    empty = os.stat("empty")
    write(here, {"empty": b"first results"})
    assert list(walk([], ReadOptions(), empty))[:2] == [Source("a", 1), Skipped("empty", "the output file")]
    assert list(walk(["full"], ReadOptions(), os.stat("full"))) == [
        Problem("full", "input file is also the output")
    ]


def test_a_large_folder_comes_whole_and_in_order(here):
    names = sorted([*(f"{number}" for number in range(600)), "300.d/inner"])
    write(here, dict.fromkeys(names, b"x"))
    assert found() == names
