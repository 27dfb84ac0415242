"""The patterns and paths that a command line names, itself or through files."""

import os
import re
import stat
import sys
from typing import NamedTuple

from inkgrep.cli.running import complain
from inkgrep.cli.search.flags import Flags
from inkgrep.corpus.document import STANDARD_INPUT
from inkgrep.corpus.names import as_text
from inkgrep.errors import InkgrepError

_UTF_8, _UTF_16 = b"\xef\xbb\xbf", (b"\xff\xfe", b"\xfe\xff")
_HEADING = r'(?i)"?pattern"?\s*[,;\t]\s*"?(label|kind)'


class Inputs(NamedTuple):
    """`people` are among the `patterns`. No `paths` means the current folder, unless they were `listed`."""

    patterns: tuple[str, ...]
    people: tuple[str, ...]
    paths: list[str]
    listed: bool


def inputs_of(flags: Flags) -> Inputs:
    paths = list(flags.arguments or ())
    given, files, lists = flags.patterns or [], flags.pattern_files or [], flags.files_from or []
    passages = flags.reprints or []
    people = tuple(map(as_text, flags.people or ()))
    _refuse_option_as_name(flags)
    if not (given or files or passages or people or flags.queries):
        if not paths:
            raise InkgrepError("no pattern given; try `inkgrep Billington papers/`, or `inkgrep --help`")
        given = [paths.pop(0)]
    if STANDARD_INPUT in lists and STANDARD_INPUT in (*files, *paths, *passages):
        raise InkgrepError("standard input cannot give both the list of files and something else")
    # As in grep, each line of a pattern is a pattern.
    patterns = [line for pattern in map(as_text, given) for line in _filled_lines(pattern) or [pattern]]
    patterns += (*lines_of(files, verbatim=flags.regex), *people)
    if files and any(re.match(_HEADING, pattern) for pattern in patterns):
        complain("-f takes each line whole, as one pattern; for a table with a heading, use --queries")
    if not (patterns or passages or flags.queries):
        raise InkgrepError(f"{files[0]}: no patterns in this file")
    paths += (path for name in lists for path in _listed_paths(name))
    if (
        not (paths or lists or flags.recursive or flags.follow_links or STANDARD_INPUT in files + passages)
        and _is_piped()
    ):
        paths = [STANDARD_INPUT]
    return Inputs(tuple(dict.fromkeys(patterns)), people, paths, bool(lists))


def _refuse_option_as_name(flags: Flags) -> None:
    """In `--person -f names.txt`, -f was taken for the name."""
    for name in flags.people or ():
        if name.partition("=")[0] in ("--file", "--queries") or name.startswith("-f"):
            raise InkgrepError(
                f"--person takes one name, but got {name}; for a list of people, give --queries a table with "
                "the headings pattern and kind, and person as each row's kind"
            )
        if name.startswith("-"):
            raise InkgrepError(f"--person takes a name, but got {name}; put the name right after --person")


def lines_of(files: list[str], verbatim: bool = False) -> list[str]:
    if not files:
        return []
    from inkgrep.confusions.textfile import read_text

    texts = (read_text("/dev/stdin" if name == STANDARD_INPUT else name) for name in files)
    # A space that a spreadsheet left after a name would make the search miss it before a comma.
    return [line if verbatim else line.strip() for text in texts for line in _filled_lines(text)]


def _filled_lines(text: str) -> list[str]:
    return [line for line in text.split("\n") if line.strip()]


def _listed_paths(name: str) -> list[str]:
    """One a line, or each ended by NUL. Names are bytes, and need not be valid in any encoding."""
    if name == STANDARD_INPUT:
        data = sys.stdin.buffer.read() if sys.stdin else b""
    else:
        with open(name, "rb") as file:
            data = file.read()
    if data.startswith(_UTF_16):
        data = data.decode("utf-16", "replace").encode()
    paths = data.split(b"\0") if 0 in data else data.removeprefix(_UTF_8).splitlines()
    return ["./-" if path == b"-" else os.fsdecode(path) for path in paths if path]


def _is_piped() -> bool:
    """Not for a terminal, nor for /dev/null, which is what schedulers give a job."""
    try:
        return sys.stdin is not None and not stat.S_ISCHR(os.fstat(sys.stdin.fileno()).st_mode)
    except OSError:
        return False
