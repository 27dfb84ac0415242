"""What the screen asks of a search process, and what it is told."""

import pickle
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from inkgrep.confusions.verdicts import spelling_key, unbroken
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job

# These bound the memory of a search for `the`. Further hits are counted, but not listed.
MOST_LISTED = 200_000
MOST_SPELLINGS = 20_000
# Hits are unpacked so many at a time, which takes about a millisecond.
_BUNDLE = 128


class Query(NamedTuple):
    """A search. `piped` is a file that stands in for standard input."""

    job: Job
    paths: tuple[str, ...]
    jobs: int | None = None
    scheduler: str | None = None
    piped: str | None = None


class Progress(NamedTuple):
    """`done` and `total` are bytes as stored. The total is None until it is known."""

    hits: int
    files: int
    done: int
    total: int | None


@dataclass
class VariantHits:
    """One spelling of a pattern, with its hits. They stay packed until they are looked at.

    `count` hits are reported by a plain search, and `doubtful` more fall short. `score` is the best.
    """

    pattern: str
    text: str
    score: float = 0.0
    exact: bool = False
    count: int = 0
    doubtful: int = 0
    listed: int = 0
    _bundles: list[bytes] = field(default_factory=list, repr=False)
    _loose: list[Hit] = field(default_factory=list, repr=False)

    @property
    def key(self) -> tuple[str, str]:
        return self.pattern, spelling_key(self.text)

    def hit(self, index: int) -> Hit:
        bundle, place = divmod(index, _BUNDLE)
        return (_unpacked(self._bundles[bundle]) if bundle < len(self._bundles) else self._loose)[place]

    def keep(self, hit: Hit) -> None:
        self.listed += 1
        self._loose.append(hit)
        if len(self._loose) == _BUNDLE:
            self._bundles.append(_packed(self._loose))
            self._loose = []

    def __getstate__(self) -> dict[str, object]:
        bundles = [*self._bundles, _packed(self._loose)] if self._loose else self._bundles
        return {**vars(self), "_bundles": bundles, "_loose": []}


@dataclass
class Findings:
    """`troubles` are sentences about files. `unlisted` counts the hits of spellings past the limit."""

    variants: list[VariantHits] = field(default_factory=list)
    files: int = 0
    troubles: list[str] = field(default_factory=list)
    unlisted: int = 0
    final: bool = False


class VariantGatherer:
    """Groups hits by their spelling, in the order in which they come."""

    def __init__(self) -> None:
        self._variants: dict[tuple[str, str], VariantHits] = {}
        self._key = lru_cache(1 << 14)(spelling_key)
        self._listed = self._unlisted = 0

    def add(self, hits: Iterable[Hit], doubtful: bool = False) -> None:
        for hit in hits:
            key = hit.pattern, self._key(hit.text)
            variant = self._variants.get(key)
            if variant is None:
                if len(self._variants) == MOST_SPELLINGS:
                    self._unlisted += not doubtful
                    continue
                variant = self._variants[key] = VariantHits(hit.pattern, unbroken(hit.text) or hit.text)
            variant.score = max(variant.score, hit.score)
            variant.exact |= hit.score == 1 and not hit.cost
            variant.count += not doubtful
            variant.doubtful += doubtful
            # A common spelling must not use up the room of the rare ones, which are the ones to judge.
            if self._listed < MOST_LISTED or variant.listed < _BUNDLE // 8:
                self._listed += 1
                variant.keep(hit)

    def findings(self, files: int, troubles: list[str], final: bool = False) -> Findings:
        variants = sorted(self._variants.values(), key=lambda one: (-one.score, -one.count, one.key))
        return Findings(variants, files, troubles, self._unlisted, final)


def _packed(hits: list[Hit]) -> bytes:
    return zlib.compress(pickle.dumps(hits), 1)


@lru_cache(maxsize=8)
def _unpacked(bundle: bytes) -> list[Hit]:
    hits: list[Hit] = pickle.loads(zlib.decompress(bundle))
    return hits
