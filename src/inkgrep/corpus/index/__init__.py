"""Keeps what was extracted from slow files, so that later searches need not parse them again.

Each file has an entry of its own, at its real path under the index folder. An entry is written whole and
then renamed into place, so there are no locks, and no state in which a kill or a rival build could leave
it. Whether to believe one is decided afresh by each search. docs/internals/index.md describes the format.
"""

import os
from collections.abc import Iterator

from inkgrep.corpus.contents import Content
from inkgrep.corpus.document import ReadOptions, Source
from inkgrep.corpus.sources import remote

FORMAT_VERSION = 1


def home() -> str:
    """The folder of all indexes in this format."""
    folder = os.environ.get("INKGREP_INDEX_DIR")
    if not folder:
        cache = os.environ.get("XDG_CACHE_HOME", "")
        folder = os.path.join(cache if os.path.isabs(cache) else os.path.expanduser("~/.cache"), "inkgrep")
    return os.path.join(folder, f"index-v{FORMAT_VERSION}")


def entry_path(real_path: str) -> str:
    """Where the entry of a file belongs, or the entries of a folder."""
    return f"{home()}/files{real_path.rstrip('/')}"


def recall(source: Source, options: ReadOptions) -> Iterator[Content] | None:
    """What reading the source would give, if the index is sure of it."""
    read_otherwise = options.encoding or options.format or options.field is not None or options.binary_as_text
    if read_otherwise or not options.use_index or source.size <= 0 or remote.is_url(source.path):
        return None
    if not os.path.isdir(home()):
        return None
    from inkgrep.corpus.index.replay import replay

    return replay(source, options)
