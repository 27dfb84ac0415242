"""The index. Whatever befalls an entry, a search reads what it would without one, and a build mends it."""

import json
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

import samples
from choices import Choices, random_seeds
from corpus.files import Reading

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.index import entry, record
from inkgrep.corpus.index.locations import entry_path

seeds = random_seeds
os.environ["INKGREP_INDEX_DIR"] = os.path.abspath("indexes")

FILTERS = [{}, {"include": ("*.xml",)}, {"exclude": ("z.txt",)}]


@cache
def stored_files():
    """Each file's path, its sound entry, and what it reads as under each filter."""
    rng, found = Choices(b""), []
    for number, data in enumerate(samples.files() * 3):
        for _ in range(number % 3):
            data = samples.packed(rng, data)
        path = os.path.realpath(f"file-{number}")
        Path(path).write_bytes(data[:-9] if rng.chance(0.2) else data)
        if record.update(path).state is record.State.STORED:
            readings = [Reading(path, use_index=False, **chosen).items for chosen in FILTERS]
            found.append((path, Path(entry_path(path)).read_bytes(), readings))
    return found


def check(data):
    rng = Choices(data)
    path, sound, readings = rng.choice(stored_files())
    stored, chosen = Path(entry_path(path)), rng.randrange(len(FILTERS))
    if rng.chance(0.3):
        stored.write_bytes(sound)
        forge(rng, stored)
        # An entry with a true checksum is believed, so its text may be wrong; but it must not crash a search.
        with suppress(DamagedError):
            Reading(path, **FILTERS[chosen])
        record.examine(path)
        return
    other = rng.choice(stored_files())[1]
    cut = rng.randint(0, len(sound))
    stored.write_bytes(sound[:cut] + other[cut:] if rng.chance(0.1) else rng.damaged(sound))
    assert Reading(path, **FILTERS[chosen]).items == readings[chosen]
    if rng.chance(0.1):
        record.update(path)
        assert record.examine(path).state is record.State.CURRENT
        assert Reading(path).items == readings[0]


def forge(rng, stored):
    """Damages, drops or moves a frame, and makes the closing checksum fit."""
    data = stored.read_bytes()
    with stored.open("rb") as file:
        stamp, *frames = [(f.tag, data[f.offset : f.offset + f.size]) for f in entry.frames(file)]
    if frames:
        tag, payload = frames.pop(at := rng.randrange(len(frames)))
        if rng.chance(0.7):
            frames.insert(at, (tag, rng.damaged(payload)))
        elif rng.chance(0.7):
            frames.insert(rng.randint(0, len(frames)), (tag, payload))
    with stored.open("wb") as file:
        writer = entry.Writer(file, json.loads(stamp[1]))
        for frame in frames:
            writer.add(*frame)
        writer.finish()
