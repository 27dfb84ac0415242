"""The inputs that sections make from the corpus. Each is the same on every run."""

import re
import tarfile
from collections import Counter
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from random import Random

_SEED = 1916
_TITLED = re.compile(rb"\b(?:Mrs?\.|Miss) ([A-Z][a-z]{3,})\b(?! [A-Z])")
# Rarer ones are mostly misreadings.
_DATELINE = re.compile(rb"^((?:[A-Z][a-z]+ )?[A-Z][a-z]{3,}), (?:[A-Z][\w. ]+, )?[A-Z][a-z]+\.? \d", re.M)
_LEAST_SIGHTINGS = 3
_NEAR_MATCHES = (
    "Billmgton",
    "Biliington",
    "BilIingtou",
    "Wellington",
    "Bil-\nlington",
    "Billing",
    "llington",
)


def join_files(files: Sequence[Path], target: Path, size: int, line_ends: bool = True) -> Path:
    """Write the files one after another, over again if need be, until there are so many bytes."""
    with target.open("wb") as joined:
        for file in cycle(files):
            text = file.read_bytes()
            joined.write(text if line_ends else text.replace(b"\n", b" ").replace(b"\r", b" "))
            if joined.tell() >= size:
                break
    return target


def surnames(files: Sequence[Path], count: int) -> list[str]:
    """Capitalised words that follow Mr., Mrs. or Miss, and that no other capitalised word follows."""
    seen = Counter(name for file in files for name in _TITLED.findall(file.read_bytes()))
    names = sorted(name.decode() for name, sightings in seen.items() if sightings >= _LEAST_SIGHTINGS)
    return Random(_SEED).sample(names, min(count, len(names)))


def datelines(files: Sequence[Path], count: int) -> list[str]:
    """The places from which most stories were sent, as `New York, Jan. 2` shows."""
    found = Counter(place for file in files for place in _DATELINE.findall(file.read_bytes()))
    return [place.decode() for place, _ in found.most_common(count)]


def archive_of(folder: Path, target: Path) -> Path:
    """As `tar czf` makes it."""
    with tarfile.open(target, "w:gz", compresslevel=6, format=tarfile.GNU_FORMAT) as archive:
        archive.add(folder, folder.name)
    return target


def quotation(files: Sequence[Path], words: int) -> str:
    """A run of lower-case words, which is likely to be prose that was read well."""
    run = re.compile(rb"(?<=\s)(?:[a-z]{2,}[,.]?\s){%d}" % words)
    for file in Random(_SEED).sample(files, len(files)):
        if found := run.search(file.read_bytes()):
            return " ".join(found[0].decode().split())
    raise OSError(f"the corpus has no run of {words} words in lower case")


def wire_story(files: Sequence[Path]) -> str:
    """The 18 lines from a dateline on, or failing that the first of the corpus."""
    story = re.compile(rb"^(?:Washington|London|Berlin), \w+\.? \d+(?:.*\n){18}", re.MULTILINE)
    for file in Random(_SEED).sample(files, len(files)):
        if found := story.search(file.read_bytes()):
            return found[0].decode(errors="replace")
    return files[0].read_text(encoding="utf-8", errors="replace")[:600]


def long_lines(target: Path, lines: int, length: int) -> Path:
    """Lines on which Smith stands every few words."""
    phrase = b"Mr. Smith went to town, and "
    target.write_bytes((phrase * (length // len(phrase)) + b"\n") * lines)
    return target


def near_matches(target: Path, size: int) -> Path:
    """Lines of nothing but misreadings of Billington, and words that come close."""
    random = Random(_SEED)
    with target.open("wb") as text:
        while text.tell() < size:
            text.write(" ".join(random.choices(_NEAR_MATCHES, k=8)).encode() + b"\n")
    return target
