"""Which files and archive members `--include`, `--exclude` and `--exclude-dir` let through."""

import re
from collections.abc import Iterable
from fnmatch import translate
from functools import lru_cache
from typing import NamedTuple

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.names import as_text

# Reasons for passing over a file.
EXCLUDED = "excluded"
LINK = "link"
SPECIAL = "special file"

_COMPRESSED = (".gz", ".bz2", ".xz", ".lzma", ".zst", ".zstd")
_ARCHIVES = (".zip", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tlz", ".tzst")


@lru_cache(maxsize=16)
def _compile(globs: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(translate(_as_fnmatch(as_text(glob))) for glob in globs))


def _as_fnmatch(glob: str) -> str:
    """grep's globs also have `[^...]` and backslash escapes."""
    escaped = re.sub(r"\\(.)", lambda m: f"[{m[1]}]" if m[1] in "*?[" else m[1], glob.rstrip("/") or glob)
    return escaped.replace("[^", "[!")


def _matches(globs: tuple[str, ...], paths: Iterable[str]) -> bool:
    """Whether a glob matches one of the paths, whole or from just after any slash."""
    if not globs:
        return False
    match = _compile(globs).match
    for path in map(as_text, paths):
        while path:
            if match(path):
                return True
            path = path.partition("/")[2] if "/" in path else ""
    return False


def _spellings(path: str) -> list[str]:
    """A compressed file also goes by the name of what it holds."""
    paths = [path]
    while paths[-1].lower().endswith(_COMPRESSED):
        paths.append(paths[-1].rpartition(".")[0])
    return paths


def uncompressed_name(path: str) -> str:
    """`p1.xml` for `p1.xml.gz`."""
    return _spellings(path)[-1]


def _is_included(path: str, options: ReadOptions) -> bool:
    """Whether `--include` asks for this very file. If that is an archive, it asks for all that is inside."""
    return not options.include or _matches(options.include, _spellings(path))


def wants_file(path: str, options: ReadOptions, included: bool = False) -> bool:
    """Whether to open a file. An archive is opened for the sake of members that may be included."""
    if options.exclude and _matches(options.exclude, _spellings(path)):
        return False
    return included or _is_included(path, options) or uncompressed_name(path).lower().endswith(_ARCHIVES)


def wants_folder(path: str, options: ReadOptions) -> bool:
    """Whether to enter a folder."""
    return not _matches(options.exclude_dir, [path.rstrip("/")])


class MemberFilter(NamedTuple):
    """Chooses among the members of an archive as among the files of a folder."""

    options: ReadOptions
    included: bool

    @classmethod
    def of(cls, path: str, options: ReadOptions) -> "MemberFilter":
        """The filter for the file at this path."""
        return cls(options, _is_included(path, options))

    def pick(self, name: str) -> "MemberFilter | None":
        """None if the member is not wanted; otherwise the filter for its own members."""
        *folders, base = name.split("/")
        if not wants_file(base, self.options, self.included) or not all(
            wants_folder(folder, self.options) for folder in folders
        ):
            return None
        return MemberFilter(self.options, self.included or _is_included(base, self.options))
