"""Follows `extends`, and lays each list over those before it."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.finding import NO_LIST, find_list
from inkgrep.confusions.language_names import language_code
from inkgrep.confusions.layers import RuleLayers
from inkgrep.confusions.load import DEFAULT_LIST
from inkgrep.confusions.remedies import quoted
from inkgrep.confusions.snapshot import read_snapshot
from inkgrep.confusions.stated import ListFile, Mention, Verdict
from inkgrep.errors import InkgrepError

DEFAULT_COSTS = {"substitution": 1.0, "indel": 1.0, "combination": 0.3, "accent": 0.25}
# The `language` of a list that leaves it to be told from the text.
AUTOMATIC = "auto"
# Both count all that one load meets, through `extends` too. A combination is two rules.
MOST_LISTS = 100
MOST_RULES = 50_000


def merge(
    names: Iterable[str | os.PathLike[str]], drafts: Mapping[str, ListFile] | None = None
) -> Confusions:
    """`drafts` stand in for the files at these real paths."""
    merger, cleared = None, False
    for name in names:
        if name == NO_LIST:
            merger, cleared = None, True
        else:
            merger = merger or _Merger(drafts or {})
            merger.add(name, find_list(name))
    if merger is None:
        return Confusions()
    if not cleared:
        merger.warn_if_adrift()
    return merger.confusions()


class _Merger:
    def __init__(self, drafts: Mapping[str, ListFile]) -> None:
        self.drafts = drafts
        self.layers: list[tuple[str, ListFile]] = []
        self.warnings: list[str] = []
        self.applied: set[str] = set()
        self.open: dict[str, str] = {}
        self.lists = self.rules = 0

    def add(self, name: str | os.PathLike[str], path: str) -> None:
        bundled = name in bundled_names()
        origin, identity = os.fspath(name) if bundled else path, os.path.realpath(path)
        stated = read_snapshot(origin) if bundled else self.drafts.get(identity)
        if stated is None:
            from inkgrep.confusions.listfile import read_list

            stated = read_list(path)
        self.rules += sum(map(len, stated.rules.values())) + sum(map(len, stated.adjustments.values()))
        if self.rules > MOST_RULES:
            raise InkgrepError(f"{path}: more than the limit of {MOST_RULES:,} rules; remove the dearest")
        self.open[identity] = path
        for base in stated.extends or ():
            self.extend(path, base)
        del self.open[identity]
        self.applied.add(identity)
        self.layers.append((origin, stated))
        if stated.language and stated.language.name != AUTOMATIC:
            try:
                language_code(stated.language.name)
            except InkgrepError as error:
                self.warnings.append(f"{path}:{stated.language.line}: language: {error}")

    def extend(self, file: str, base: Mention) -> None:
        def mistake(message: str) -> InkgrepError:
            return InkgrepError(f"{file}:{base.line}: {message}")

        self.lists += 1
        if self.lists > MOST_LISTS:
            raise mistake(f"extends more than the limit of {MOST_LISTS} lists in all; merge some")
        if base.name == NO_LIST:
            return
        try:
            # Beside the file itself, where the list was reached through a link.
            beside = os.path.realpath(file) if os.path.islink(file) else file
            path = find_list(base.name, os.path.dirname(beside), in_a_list=True)
        except InkgrepError as error:
            raise mistake(f"extends: {error}") from None
        if not os.path.isfile(path):
            raise mistake(f"extends: {path} is not a regular file; name a YAML file")
        identity = os.path.realpath(path)
        if identity in self.open:
            loop = " -> ".join([*self.open.values(), path])
            raise mistake(f"extends makes a loop ({loop}); remove {quoted(base.name)} here")
        # A second helping of a shared base would undo what the lists in between changed.
        if identity not in self.applied:
            self.add(base.name, path)

    def warn_if_adrift(self) -> None:
        """Lists that rest on no bundled one, and do not say that they mean to, lose hits in silence."""
        for origin, stated in self.layers:
            stands_alone = stated.extends is not None and all(base.name == NO_LIST for base in stated.extends)
            if stands_alone or origin in bundled_names():
                return
        self.warnings.append(
            f"{self.layers[0][0]}: has no `extends`, so it replaces the default list, and a search with it "
            f"misses what only the default's rules explain; add the line `extends: [{DEFAULT_LIST}]`, "
            "or `extends: []` if it is meant to stand alone"
        )

    def confusions(self) -> Confusions:
        files = [stated for _, stated in self.layers]
        costs = DEFAULT_COSTS | {name: cost for stated in files for name, cost in stated.costs.items()}
        languages = [AUTOMATIC, *(stated.language.name for stated in files if stated.language)]
        unlisted = Confusions(
            substitution=costs["substitution"], indel=costs["indel"], accent=costs["accent"]
        )
        rules = RuleLayers()
        for origin, stated in self.layers:
            rules.doubt(origin, stated.unseen, unlisted)
            rules.lay(origin, stated.rules, costs["combination"])
            rules.adjust(origin, stated.adjustments, unlisted)
        accept, reject = _last_verdicts([verdict for stated in files for verdict in stated.verdicts])
        return replace(
            unlisted,
            description=files[-1].description or "",
            language=next((name for name in reversed(languages) if name != AUTOMATIC), Confusions.language),
            rules={printed: readings for printed, readings in rules.costs.items() if readings},
            detect_language=languages[-1] == AUTOMATIC,
            accept=accept,
            reject=reject,
            origins=rules.origins,
            warnings=tuple(self.warnings),
        )


def _last_verdicts(verdicts: list[Verdict]) -> tuple[dict[str, tuple[str, ...]], dict[str, tuple[str, ...]]]:
    """The accepted and the rejected spellings. The last list to speak of a spelling decides."""
    if not verdicts:
        return {}, {}
    from inkgrep.confusions.verdicts import spelling_key

    last = {(spelling_key(one.pattern), spelling_key(one.spelling)): one for one in verdicts}
    accept: dict[str, tuple[str, ...]] = {}
    reject: dict[str, tuple[str, ...]] = {}
    for pattern, spelling, accepted in last.values():
        side = accept if accepted else reject
        side[pattern] = (*side.get(pattern, ()), spelling)
    return accept, reject
