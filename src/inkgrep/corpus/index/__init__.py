"""Keeps what was extracted from slow files, so that later searches need not parse them again.

Each file has an entry of its own, at its real path under the index folder. An entry is written whole and
then renamed into place, so there are no locks, and no state in which a kill or a rival build could leave
it. Whether to believe one is decided afresh by each search. docs/internals/index-format.md has the format.
"""

import os
from collections.abc import Iterator

from inkgrep.corpus.contents import Content
from inkgrep.corpus.document import ReadOptions, Source
from inkgrep.corpus.index.locations import home
from inkgrep.corpus.sources import remote


def recall(source: Source, options: ReadOptions) -> Iterator[Content] | None:
    """What reading the source would give, if the index is sure of it."""
    read_otherwise = options.encoding or options.format or options.field is not None or options.binary_as_text
    if read_otherwise or not options.use_index or source.size <= 0 or remote.is_url(source.path):
        return None
    if not os.path.isdir(home()):
        return None
    from inkgrep.corpus.index.replay import replay

    return replay(source, options)
