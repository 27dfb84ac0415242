"""Confusion lists and transcriptions. A file is refused in one line, or it loads and can be searched with."""

import math
from pathlib import Path

from inkgrep.confusions.closure import chained
from inkgrep.confusions.costs import folded
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.transcription import load_transcription
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.phonetic import sound_alikes

LIST = """\
description: The Northern Star
language: en
costs: {substitution: 1, indel: 1, combination: 0.3, accent: 0.25}
combinations:
  m: &shapes [in, rn]
  w: *shapes
misreadings:
  h: {b: 0.55, li: 0.7}
  s: {"": 0.7}
  "": {"~": 0.4}
"""
TRANSCRIPTION = (
    'description: Sounds\nsounds:\n  f: [f, ph, gh: 0.2]\n  "": {h: 0.5}\ngroups: {M: [mc, mac]}\n'
)
SYNTAX = r"""
{ } [ ] [] {} , : - ? | > & * ! # % ' " ~ null no .inf .nan -1 0 1e9 1e-9 1e999 0x10 1_0 0,5 ١ ² é ﬁ İ
"" "\0" "\n" "\ud800" "\U00110000" "\UFFFFFFFF" "\u0301" "\x1b" "\x20" !!str !!binary <<: &a *a --- ...
extends description language costs combinations misreadings sounds groups none list.yaml
"""
BLANKS = ["\t", "\n", "\n  ", "\r", "\x85", "\u2028", "\ufeff"]
WORDS = [*SYNTAX.split(), *BLANKS, "%YAML 1.1\n---\n", "%TAG ! x\n", "a" * 17, "9" * 400]


def seeds():
    texts = [LIST, TRANSCRIPTION, "extends: [none, base.yaml]\nmisreadings: {é: {e: 0}}\n"]
    return [text.encode(encoding) for text in texts for encoding in ("utf-8", "utf-16", "cp1252")]


def check(data):
    Path("base.yaml").write_text("combinations: {d: cl}")
    Path("list.yaml").write_bytes(data)
    for use in (use_list, use_transcription):
        try:
            use("list.yaml")
        except InkgrepError as error:
            assert "\n" not in str(error), error


def check_costs(rules):
    assert all(0 <= cost < math.inf for costs in rules.values() for cost in costs.values()), rules


def use_list(path):
    confusions = folded(load_confusions(path))
    check_costs(confusions.rules)
    pattern = "".join(confusions.rules)[:4] + "m"
    text = "".join(read for readings in confusions.rules.values() for read in readings)[:12].encode()
    confusions = chained(confusions, pattern)
    finder = Finder([(literal(pattern, True), Bounds(1000, 1000))], confusions, MatchOptions())
    for span in [*finder.scan(text)][:1]:
        finder.align(text, span)


def use_transcription(path):
    transcription = load_transcription(path)
    check_costs(transcription.rules)
    sound_alikes("".join(transcription.rules)[:6] + "f", True, transcription)
