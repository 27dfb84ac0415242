"""A user's own list, in which verdicts and what they teach are recorded."""

import os
from collections.abc import Mapping
from typing import NamedTuple

from yaml import YAMLError

from inkgrep.confusions.listfile import stated_by
from inkgrep.confusions.merging import merge
from inkgrep.confusions.remedies import quoted
from inkgrep.confusions.stated import ListFile, Rule, Verdict
from inkgrep.confusions.textfile import decoded, read_bytes, with_text
from inkgrep.confusions.verdicts import spelling_key, unbroken
from inkgrep.confusions.yaml_nodes import LARGEST_FILE, parse_yaml
from inkgrep.errors import InkgrepError
from inkgrep.fitting import yaml_edits
from inkgrep.fitting.feedback import adjustments
from inkgrep.fitting.writing import save

_ADJUSTMENTS = "adjustments"
_SECTIONS = {True: "accept", False: "reject"}


class Change(NamedTuple):
    """One verdict as it was recorded. `costs` has the old and the new cost of each rule that it moved."""

    pattern: str
    spelling: str
    earlier_verdict: bool | None
    costs: dict[Rule, tuple[float, float]]
    before: bytes
    after: bytes


class OwnList:
    """The file at `path`, which a search lays over the lists `beneath`.

    The file is read afresh for each change, so that what was edited by hand meanwhile is kept.
    """

    def __init__(self, path: str, beneath: tuple[str, ...] = ()) -> None:
        self.path = path
        self._beneath = beneath

    def record(self, pattern: str, spelling: str, accepted: bool | None) -> Change:
        """Accept or reject a spelling, or with None take back the verdict on it; then learn, and save."""
        before = read_bytes(self.path, LARGEST_FILE)
        text = decoded(before, self.path)
        stated = self._stated(text)
        key = spelling_key(pattern), spelling_key(spelling)
        earlier = next((one for one in stated.verdicts if _key(one) == key), None)
        verdicts = [one for one in stated.verdicts if _key(one) != key]
        if accepted is not None:
            # Under the pattern as the file already spells it, so that its spellings stay together.
            like = (one.pattern for one in verdicts if (_key(one)[0], one.accepted) == (key[0], accepted))
            verdicts.append(Verdict(next(like, unbroken(pattern)), unbroken(spelling), accepted))

        unadjusted = {os.path.realpath(self.path): stated._replace(adjustments={})}
        start = merge([*self._beneath, self.path], unadjusted)
        learned = adjustments(start, verdicts)
        changes: dict[str, dict[str, float]] = {}
        for (printed, read), adjustment in learned.items():
            changes.setdefault(printed, {})[read] = adjustment.change

        wanted = stated._replace(verdicts=verdicts, adjustments=changes)
        after = with_text(before, self._edited(text, stated, wanted, key))
        save(self.path, after)
        costs = {}
        for (printed, read), (cost, change) in learned.items():
            if (old := stated.adjustments.get(printed, {}).get(read, 0.0)) != change:
                costs[printed, read] = round(cost + old, 2), round(cost + change, 2)
        return Change(pattern, spelling, earlier and earlier.accepted, costs, before, after)

    def undo(self, change: Change) -> None:
        if read_bytes(self.path, LARGEST_FILE) == change.after:
            save(self.path, change.before)
        else:
            self.record(change.pattern, change.spelling, change.earlier_verdict)

    def _stated(self, text: str) -> ListFile:
        return stated_by(parse_yaml(text, self.path))

    def _edited(self, text: str, stated: ListFile, wanted: ListFile, key: tuple[str, str]) -> str:
        """The text with the one verdict and the adjustments changed. It is checked to say what is wanted."""
        refusal = InkgrepError(
            f"{self.path}: cannot record the verdict without changing what else the list says; "
            "write out any aliases under accept, reject and adjustments"
        )
        try:
            # A spelling may stand several times, in several cases.
            while old := next((one for one in stated.verdicts if _key(one) == key), None):
                shorter = yaml_edits.remove(text, [_SECTIONS[old.accepted], old.pattern], old.spelling)
                if shorter == text:
                    raise refusal
                text, stated = shorter, self._stated(shorter)
            for new in wanted.verdicts:
                if _key(new) == key:
                    text = yaml_edits.append(text, [_SECTIONS[new.accepted], new.pattern], new.spelling)
            for printed in sorted(stated.adjustments.keys() | wanted.adjustments.keys()):
                if printed not in wanted.adjustments:
                    text = yaml_edits.remove(text, [_ADJUSTMENTS, printed])
                elif wanted.adjustments[printed] != stated.adjustments.get(printed):
                    text = yaml_edits.put(text, [_ADJUSTMENTS, printed], _inline(wanted.adjustments[printed]))
            if _meaning(self._stated(text)) != _meaning(wanted):
                raise refusal
        except (InkgrepError, YAMLError):
            raise refusal from None
        return text


def refuse_idle_verdict(pattern: str, spelling: str, accepted: bool) -> None:
    if not spelling_key(pattern) or not spelling_key(spelling):
        raise InkgrepError("the pattern or a spelling is empty")
    if not accepted and spelling_key(pattern) == spelling_key(spelling):
        raise InkgrepError(f"cannot reject {quoted(spelling)}, since an exact match is always a hit")


def _key(verdict: Verdict) -> tuple[str, str]:
    return spelling_key(verdict.pattern), spelling_key(verdict.spelling)


def _inline(changes: Mapping[str, float]) -> str:
    pairs = (f"{yaml_edits.in_quotes(read)}: {change:+.2f}" for read, change in changes.items())
    return f"{{{', '.join(pairs)}}}"


def _meaning(stated: ListFile) -> tuple[object, ...]:
    """All that a list says, without the lines on which it says it."""
    return (
        stated._replace(language=None, extends=None, verdicts=[]),
        stated.language and stated.language.name,
        stated.extends and [base.name for base in stated.extends],
        {_key(verdict): verdict.accepted for verdict in stated.verdicts},
    )
