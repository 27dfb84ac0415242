"""Which files and archive members `--include`, `--exclude`, `--exclude-dir` and `-g` let through."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.names import as_text

# Reasons for passing over a file.
EXCLUDED = "excluded"
LINK = "link"
SPECIAL = "special file"

# PATH_MAX. Folders further into the name of a member are not held against the globs.
_LONGEST_PATH = 4096
_COMPRESSED = (".gz", ".bz2", ".xz", ".lzma", ".zst", ".zstd")
_ARCHIVES = (".zip", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tlz", ".tzst")
# A glob such as `!*/*` only sets a depth. Counted from above the named folder, it could leave out everything.
_DEPTH_LIMIT = r"!/?(\*+/)+\*[^/]*/?"


def _tails(path: str) -> Iterable[str]:
    """The path, and what follows each of its slashes."""
    while path:
        yield path
        path = path.partition("/")[2]


def _matches(globs: tuple[str, ...], paths: Iterable[str]) -> bool:
    if not globs:
        return False
    from inkgrep.corpus.sources.wildcards import for_names

    match = for_names(globs).match
    return any(match(tail) for path in paths for tail in _tails(as_text(path)))


class _Rule(NamedTuple):
    pattern: re.Pattern[str]
    admits: bool
    folders_only: bool
    limits_depth: bool


@lru_cache(maxsize=16)
def _rules(globs: tuple[str, ...]) -> list[_Rule]:
    """Those of `-g`, last first."""
    from inkgrep.corpus.sources.wildcards import for_paths

    return [
        _Rule(
            for_paths(glob.removeprefix("!").rstrip("/")),
            not glob.startswith("!"),
            glob.endswith("/"),
            bool(re.fullmatch(_DEPTH_LIMIT, glob)),
        )
        for glob in reversed(globs)
    ]


def _ruling(
    globs: tuple[str, ...], paths: Iterable[str], top: str = "", is_folder: bool = False
) -> bool | None:
    """What the last `-g` that matches any of these paths says, if one does.

    The paths are below the folder `top`. A glob may start there, or as in ripgrep at the current folder.
    """
    below = list(map(as_text, paths))
    either = below + [as_text(top) + path for path in below] if top else below
    for rule in _rules(globs):
        texts = below if rule.limits_depth else either
        if (is_folder or not rule.folders_only) and any(map(rule.pattern.match, texts)):
            return rule.admits
    return None


def from_here(folder: str) -> str:
    """A named folder, which ends in a slash, as a glob would spell it: without `./` or the current folder."""
    if os.path.isabs(folder):
        with suppress(OSError):  # The current folder may have been removed.
            folder = folder.removeprefix(os.path.join(os.getcwd(), ""))
    return re.sub(r"\A(\./+)+", "", folder)


def _admits_by_default(globs: tuple[str, ...]) -> bool:
    return all(glob.startswith("!") for glob in globs)


def _spellings(path: str) -> list[str]:
    """A compressed file also goes by the name of what it holds."""
    paths = [path]
    while paths[-1].lower().endswith(_COMPRESSED):
        paths.append(paths[-1].rpartition(".")[0])
    return paths


def uncompressed_name(path: str) -> str:
    """`p1.xml` for `p1.xml.gz`."""
    return _spellings(path)[-1]


def _is_archive(path: str) -> bool:
    return uncompressed_name(path).lower().endswith(_ARCHIVES)


def _is_included(path: str, options: ReadOptions) -> bool:
    """Whether `--include` asks for this very file. If that is an archive, it asks for all that is inside."""
    return not options.include or _matches(options.include, _spellings(path))


def is_filtered(options: ReadOptions) -> bool:
    """Whether any glob at all is given."""
    return bool(options.include or options.exclude or options.exclude_dir or options.globs)


def wants_named_file(path: str, options: ReadOptions, included: bool = False) -> bool:
    """Whether to open a file. An archive is opened for the sake of members that may be included."""
    if options.exclude and _matches(options.exclude, _spellings(path)):
        return False
    return included or _is_included(path, options) or _is_archive(path)


def wants_named_folder(path: str, options: ReadOptions) -> bool:
    """Whether to enter a folder."""
    return not _matches(options.exclude_dir, [path.rstrip("/")])


def wants_file(
    below: str, options: ReadOptions, top: str = "", included: bool = False, admitted: bool = False
) -> bool:
    """Whether to open a file at this path below the folder `top` that was named, or in an archive."""
    if not wants_named_file(below.rpartition("/")[2], options, included):
        return False
    ruling = _ruling(options.globs, _spellings(below), top) if options.globs else True
    return admitted or _admits_by_default(options.globs) or _is_archive(below) if ruling is None else ruling


def wants_folder(below: str, options: ReadOptions, top: str = "") -> bool:
    """Whether to enter a folder at this path below the folder `top` that was named."""
    if not wants_named_folder(below.rpartition("/")[2], options):
        return False
    return not options.globs or _ruling(options.globs, [below], top, is_folder=True) is not False


class MemberFilter(NamedTuple):
    """Chooses among the members of an archive as among the files of a folder.

    `included` and `admitted` say that `--include` and `-g` have asked for the archive as a whole.
    """

    options: ReadOptions
    included: bool
    admitted: bool = False

    @classmethod
    def of(cls, path: str, options: ReadOptions) -> "MemberFilter":
        """The filter for the file at this path."""
        paths = (tail for spelling in _spellings(path) for tail in _tails(spelling))
        return cls(
            options, _is_included(path, options), bool(options.globs and _ruling(options.globs, paths))
        )

    def pick(self, name: str) -> "MemberFilter | None":
        """None if the member is not wanted; otherwise the filter for its own members."""
        options = self.options
        if not is_filtered(options):
            return self
        folders = (name[: slash.start()] for slash in re.finditer("/", name[:_LONGEST_PATH]))
        if not wants_file(name, options, included=self.included, admitted=self.admitted) or not all(
            wants_folder(folder, options) for folder in folders
        ):
            return None
        return MemberFilter(
            options,
            self.included or _is_included(name.rpartition("/")[2], options),
            self.admitted or bool(options.globs and _ruling(options.globs, _spellings(name))),
        )
