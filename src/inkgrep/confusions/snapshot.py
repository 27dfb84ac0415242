"""The bundled lists, kept as JSON: what each states, and those that every search loads ready merged too.

Importing a YAML parser and reading a learned list would take as long as searching many megabytes. A
snapshot holds the checksums of the lists that it was made from, and serves only while they are unchanged.
"""

import json
import os
import zlib
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from inkgrep.confusions.catalogue import bundled_path
from inkgrep.confusions.costs import Confusions

if TYPE_CHECKING:
    from inkgrep.confusions.stated import ListFile

_FOLDER = os.path.join(os.path.dirname(__file__), "snapshots")
# The default, and the list against which the score weighs a hit.
KEPT_MERGED = ("default", "english")


def read_snapshot(name: str) -> "ListFile | None":
    """What a bundled list states. None if its snapshot is missing or stale."""
    from inkgrep.confusions.stated import ListFile, Mention, Verdict

    kept = _read(name)
    if kept is None or tuple(kept) != ListFile._fields:
        return None
    stated = ListFile(**kept)
    return stated._replace(
        language=stated.language and Mention(*stated.language),
        extends=stated.extends and [Mention(*base) for base in stated.extends],
        verdicts=[Verdict(*verdict) for verdict in stated.verdicts],
    )


def read_merged_snapshot(name: object) -> Confusions | None:
    kept = _read(f"{name}.merged") if name in KEPT_MERGED else None
    return None if kept is None else Confusions(**kept)


def write_snapshots(stated: Mapping[str, "ListFile"]) -> None:
    """Replace all snapshots by those of these bundled lists."""
    for old in os.listdir(_FOLDER):
        os.remove(os.path.join(_FOLDER, old))
    for name, file in stated.items():
        _write(name, [name], file._asdict())


def write_merged_snapshot(name: str, merged: Confusions, stated: Mapping[str, "ListFile"]) -> None:
    sources = [name]
    for source in sources:
        sources += [base.name for base in stated[source].extends or () if base.name not in sources]
    _write(f"{name}.merged", sources, {k: v for k, v in vars(merged).items() if k != "warnings"})


def _read(name: str) -> dict[str, Any] | None:
    try:
        with open(os.path.join(_FOLDER, f"{name}.json"), "rb") as file:
            kept: dict[str, Any] = json.load(file)
        checksums = kept.pop("checksums", None)
        return kept if checksums and checksums == _checksums(checksums) else None
    except FileNotFoundError:
        return None


def _write(name: str, sources: Iterable[str], content: dict[str, Any]) -> None:
    with open(os.path.join(_FOLDER, f"{name}.json"), "w", encoding="utf-8", newline="\n") as file:
        print(json.dumps({"checksums": _checksums(sources), **content}, separators=(",", ":")), file=file)


def _checksums(names: Iterable[str]) -> dict[str, int]:
    checksums = {}
    for name in names:
        with open(bundled_path(name), "rb") as file:
            checksums[name] = zlib.crc32(file.read().replace(b"\r", b""))
    return checksums
