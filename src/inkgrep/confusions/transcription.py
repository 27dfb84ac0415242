"""Transcriptions: rules that turn spelling into sound, or codons into amino acids."""

import os
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from inkgrep.confusions.remedies import quoted, suggestion
from inkgrep.confusions.yaml_nodes import Node, read_yaml
from inkgrep.errors import InkgrepError
from inkgrep.symbols import fold

DEFAULT_TRANSCRIPTION = "english"
LONGEST_SPELLING = 16
MOST_SPELLINGS = 5_000

_BUNDLED = os.path.join(os.path.dirname(__file__), "sounds")
_SUFFIX = ".yaml"
_KEYS = ("description", "sounds", "groups")


@dataclass(frozen=True)
class Transcription:
    """`rules[spelling][sound]` is the cost of one rule.

    A spelling is folded, lower case, and never empty. A sound is one symbol, or "" for silence.
    `groups` are the symbols that stand for several sounds at once, as one does for both mc and mac.
    """

    description: str = ""
    rules: Mapping[str, Mapping[str, float]] = field(default_factory=dict, repr=False)
    groups: frozenset[str] = field(default=frozenset(), repr=False)


def load_transcription(name_or_path: str | os.PathLike[str] = DEFAULT_TRANSCRIPTION) -> Transcription:
    """Load a bundled transcription or a YAML file. A mistake's `InkgrepError` names the file and the line."""
    root = read_yaml(_find(name_or_path))
    entries = root.as_mapping("a transcription", _KEYS, "sounds: {f: [f, ff, ph]}")
    sounds, groups = (_section(entries, key) for key in ("sounds", "groups"))
    for symbol, node in groups.items():
        if symbol in sounds or not symbol:
            raise node.mistake(f"{quoted(symbol)} is a sound; give the group a symbol of its own")
    rules = _rules(sounds | groups)
    if not rules:
        raise root.mistake("a transcription needs rules; write them as sounds: {f: [f, ff, ph]}")
    described = entries.get("description")
    description = described.as_text("the description") if described and described.value else ""
    return Transcription(description, rules, frozenset(groups))


def _find(name_or_path: str | os.PathLike[str]) -> str:
    name = os.fspath(name_or_path)
    bundled = [file.removesuffix(_SUFFIX) for file in os.listdir(_BUNDLED)]
    if name in bundled:
        return os.path.join(_BUNDLED, name + _SUFFIX)
    path = os.path.expanduser(name) if name.isprintable() else name
    if not os.path.exists(path):
        remedy = "check the path" if "." in name or os.sep in name else suggestion(name, bundled)
        raise InkgrepError(f"{name!r} is neither a bundled transcription nor a file; {remedy}")
    return path


def _section(entries: Mapping[str, Node], key: str) -> dict[str, Node]:
    written = entries[key].as_mapping(key, example="f: [f, ff, ph]") if key in entries else {}
    section: dict[str, Node] = {}
    for symbol, node in written.items():
        if section.setdefault(unicodedata.normalize("NFC", symbol), node) is not node:
            raise node.mistake(f"repeated key {quoted(symbol)}; merge the two entries")
    return section


def _rules(section: Mapping[str, Node]) -> dict[str, dict[str, float]]:
    rules: dict[str, dict[str, float]] = {}
    for sound, spellings in section.items():
        if len(sound) > 1:
            raise spellings.mistake(
                f'the sound {quoted(sound)} is several characters; name it by one, or by "" for silence'
            )
        for written, cost, node in _spellings(spellings, quoted(sound)):
            if not 0 < len(written) <= LONGEST_SPELLING:
                raise node.mistake(
                    f"the spelling {quoted(written)} has {len(written)} characters; "
                    f"write from 1 to the limit of {LONGEST_SPELLING}"
                )
            sounds = rules.setdefault(fold(written), {})
            if sound in sounds:
                raise node.mistake(f"{quoted(written)} is listed twice for {quoted(sound)}; remove one")
            sounds[sound] = cost
            if len(rules) > MOST_SPELLINGS:
                raise node.mistake(f"more than the limit of {MOST_SPELLINGS:,} spellings; remove the rarest")
    return rules


def _spellings(listed: Node, sound: str) -> Iterator[tuple[str, float, Node]]:
    """The entries of `[f, ff, gh: 0.2]`: a spelling alone is free."""
    what = f"the spellings of {sound}"
    for item in [listed] if isinstance(listed.value, dict) else listed.as_list(what):
        if isinstance(item.value, dict):
            for spelling, node in item.value.items():
                yield spelling, node.as_cost(f"the cost of {quoted(spelling)} for {sound}"), node
            continue
        spelling = item.as_text(f"a spelling of {sound}")
        if item is listed and "," in spelling[1:-1]:
            raise item.mistake(f"{quoted(spelling)} has no brackets; write the list as [f, ff, ph]")
        yield spelling, 0.0, item
