"""Loads confusion lists."""

import os

from inkgrep.confusions.catalogue import bundled_names, bundled_path
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.snapshot import (
    KEPT_MERGED,
    read_merged_snapshot,
    write_merged_snapshot,
    write_snapshots,
)

DEFAULT_LIST = "default"


def load_confusions(*lists: str | os.PathLike[str]) -> Confusions:
    """Load confusion lists once, for use in many searches.

    Args:
        *lists: Each is the name of a bundled list, such as "fraktur", or the path of a YAML file. Later
            lists override earlier ones, rule by rule. "none" stands for plain edit distance, and clears
            the lists before it. With no list at all, the default is loaded.

    Returns:
        The merged lists, which `search` and `distance` take as `confusions`. Its `warnings` tell of
        anything in them that is allowed but is probably a slip.

    Raises:
        InkgrepError: A list is missing or has a mistake. The message names the file and the line.

    Example:
        >>> load_confusions("shapes").rules["m"]["rn"]
        0.3
    """
    lists = lists or (DEFAULT_LIST,)
    if len(lists) == 1 and (ready := read_merged_snapshot(lists[0])):
        return ready
    from inkgrep.confusions.merging import merge

    return merge(lists)


def refresh_snapshot() -> None:
    """To be run after any change to a bundled list; a test says so."""
    from inkgrep.confusions.listfile import read_list
    from inkgrep.confusions.merging import merge

    stated = {name: read_list(bundled_path(name)) for name in bundled_names()}
    write_snapshots(stated)
    for name in KEPT_MERGED:
        write_merged_snapshot(name, merge([name]), stated)
