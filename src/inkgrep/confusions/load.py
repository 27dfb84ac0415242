"""Loads confusion lists.

Most searches use the default list, and importing a YAML parser to read it would take as long as searching
many megabytes. So it is also kept ready merged, as JSON, which serves while the YAML is unchanged.
"""

import json
import os
import zlib
from dataclasses import asdict

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.finding import bundled_names, find_list

DEFAULT_LIST = "english"

_SNAPSHOT = os.path.join(os.path.dirname(__file__), "default.json")


def load_confusions(*lists: str | os.PathLike[str]) -> Confusions:
    """Load confusion lists, each a bundled name or a YAML file. With none given, load the default.

    Later lists override earlier ones, rule by rule. "none" stands for plain edit distance.
    A mistake raises `InkgrepError`, which names the file and the line.
    """
    if lists in ((), (DEFAULT_LIST,)):
        with open(_SNAPSHOT, "rb") as file:
            snapshot = json.load(file)
        if snapshot.pop("checksum") == _checksum():
            return Confusions(**snapshot)
    return _from_yaml(*lists or (DEFAULT_LIST,))


def refresh_snapshot() -> None:
    """To be run after any change to a bundled list; a test says so."""
    with open(_SNAPSHOT, "w", encoding="utf-8", newline="\n") as file:
        print(json.dumps({"checksum": _checksum(), **asdict(_from_yaml(DEFAULT_LIST))}), file=file)


def _from_yaml(*lists: str | os.PathLike[str]) -> Confusions:
    from inkgrep.confusions.merging import merge

    return merge(lists)


def _checksum() -> int:
    checksum = 0
    for name in bundled_names():
        with open(find_list(name), "rb") as file:
            checksum = zlib.crc32(file.read().replace(b"\r", b""), checksum)
    return checksum
