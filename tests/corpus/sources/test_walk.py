import os

import pytest
from corpus.files import Reading, write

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
    assert good == Source("a", 1)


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
