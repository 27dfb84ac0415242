"""One JSON object a line."""

import re
from collections.abc import Mapping
from functools import lru_cache
from json.encoder import encode_basestring
from math import isfinite

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box
from inkgrep.output.plain import printable
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.sink import NOTHING, Needs, Sink

_MOST_CACHED = 1 << 14


def json_string(text: str) -> str:
    """Letters stay readable. Whatever a terminal might obey, or UTF-8 cannot hold, is escaped."""
    quoted = encode_basestring(text)
    if quoted.isprintable():
        return quoted
    return re.sub("[^ -~]", _escaped, quoted)


def json_value(value: object) -> str:
    """Any value of a record. What JSON lacks, such as a date, becomes text, and NaN becomes null."""
    if value is None or (isinstance(value, float) and not isfinite(value)):
        return "null"
    if isinstance(value, bool | int | float):
        return repr(value).lower()
    if isinstance(value, Mapping):
        members = (f"{json_string(str(name))}: {json_value(member)}" for name, member in value.items())
        return f"{{{', '.join(members)}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(json_value, value))}]"
    return json_string(str(value))


def _escaped(found: re.Match[str]) -> str:
    character = found[0]
    return character if printable(character) == character else f"\\u{ord(character):04x}"


@lru_cache(maxsize=_MOST_CACHED)
def short_number(value: float) -> str:
    """Without the noise that adding up floats leaves, and whole numbers without a point."""
    return repr(round(float(value), 9)).removesuffix(".0")


def json_boxes(boxes: tuple[Box, ...]) -> str:
    objects = [
        f'{{"page": {box.page}, "x": {short_number(box.x)}, "y": {short_number(box.y)}, '
        f'"width": {short_number(box.width)}, "height": {short_number(box.height)}}}'
        for box in boxes
    ]
    return f"[{', '.join(objects)}]"


class JsonLines(Sink):
    """Written out by hand, since `json.dumps` would take longer than finding the hit did."""

    def __init__(self, needs: Needs = NOTHING) -> None:
        super().__init__(needs._replace(hits=True, dates=True))
        self._alignments: dict[tuple[str, str], tuple[tuple[Step, ...], str]] = {}

    def hit(self, hit: Hit) -> bytes:
        extras = ""
        if hit.record is not None:
            extras += f', "record": {hit.record}'
        if hit.normalized is not None:
            extras += f', "normalized": {short_number(hit.normalized)}'
        if hit.reasons:
            extras += f', "reasons": [{", ".join(map(json_string, hit.reasons))}]'
        if hit.local_score is not None:
            extras += f', "local_score": {short_number(hit.local_score)}'
        if self.needs.width:
            extras += f', "left": {json_value(hit.left)}, "right": {json_value(hit.right)}'
        if hit.fields is not None:
            extras += f', "fields": {json_value(hit.fields)}'
        if self.needs.images:
            extras += f', "image": {json_value(hit.image)}'
        if self.needs.reread:
            extras += f', "reread": {json_value(hit.reread)}'
        extras += f', "date": "{hit.date}"' if hit.date else ', "date": null'
        if hit.label is not None:
            extras += f', "label": {json_string(hit.label)}'
        return (
            f'{{"pattern": {json_string(hit.pattern)}, "path": {json_string(hit.path)}, '
            f'"line": {hit.line}, "column": {hit.column}, "end_line": {hit.end_line}, '
            f'"text": {json_string(hit.text)}, "context": {json_string(hit.context)}, '
            f'"cost": {short_number(hit.cost)}, "score": {short_number(hit.score)}, '
            f'"alignment": [{self._alignment(hit)}], "page": {"null" if hit.page is None else hit.page}, '
            f'"boxes": {json_boxes(hit.boxes) if hit.boxes else "[]"}{extras}}}\n'
        ).encode()

    def _alignment(self, hit: Hit) -> str:
        key, steps = (hit.pattern, hit.text), hit.alignment
        known = self._alignments.get(key)
        # The same text may align otherwise in other surroundings.
        if known is None or known[0] is not steps:
            if len(self._alignments) >= _MOST_CACHED:
                self._alignments.clear()
            text = known[1] if known and known[0] == steps else ", ".join(map(_step, steps))
            known = self._alignments[key] = steps, text
        return known[1]


def _step(step: Step) -> str:
    return (
        f'{{"op": "{step.op}", "printed": {json_string(step.printed)}, '
        f'"read": {json_string(step.read)}, "cost": {short_number(step.cost)}}}'
    )
