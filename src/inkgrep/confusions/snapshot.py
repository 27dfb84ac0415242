"""What each bundled list states, kept as JSON.

Importing a YAML parser and reading a learned list would take as long as searching many megabytes. A
snapshot holds the checksum of its list, and serves only while the list is unchanged.
"""

import json
import os
import zlib

from inkgrep.confusions.finding import bundled_names, find_list
from inkgrep.confusions.stated import ListFile, Mention, Verdict

_FOLDER = os.path.join(os.path.dirname(__file__), "snapshots")


def read_snapshot(name: str, path: str) -> ListFile | None:
    """Of the bundled list with this name and path. None if its snapshot is missing or stale."""
    try:
        with open(os.path.join(_FOLDER, f"{name}.json"), "rb") as file:
            kept = json.load(file)
    except FileNotFoundError:
        return None
    if kept.pop("checksum") != _checksum(path) or tuple(kept) != ListFile._fields:
        return None
    stated = ListFile(**kept)
    return stated._replace(
        language=stated.language and Mention(*stated.language),
        extends=stated.extends and [Mention(*base) for base in stated.extends],
        verdicts=[Verdict(*verdict) for verdict in stated.verdicts],
    )


def write_snapshots() -> None:
    from inkgrep.confusions.listfile import read_list

    for old in os.listdir(_FOLDER):
        os.remove(os.path.join(_FOLDER, old))
    for name in bundled_names():
        path = find_list(name)
        with open(os.path.join(_FOLDER, f"{name}.json"), "w", encoding="utf-8", newline="\n") as file:
            print(json.dumps({"checksum": _checksum(path), **read_list(path)._asdict()}), file=file)


def _checksum(path: str) -> int:
    with open(path, "rb") as file:
        return zlib.crc32(file.read().replace(b"\r", b""))
