"""The lists of a session at the screen, and the verdicts that can still be undone."""

import os

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.finding import NO_LIST, find_list
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.fitting import writing
from inkgrep.fitting.own_list import Change, OwnList


class ListKeeper:
    """Verdicts go into the last of the `lists`, if that is a file of the user's. These calls may block."""

    def __init__(self, lists: tuple[str, ...]) -> None:
        self.lists = lists
        self.changes: list[Change] = []

    @property
    def path(self) -> str | None:
        if not self.lists or self.lists[-1] in (*bundled_names(), NO_LIST):
            return None
        return find_list(self.lists[-1])

    def confusions(self) -> Confusions:
        return load_confusions(*self.lists)

    def adopt(self, name: str) -> None:
        """Save to this file from now on. If it is new, it extends the lists in use."""
        path = os.path.expanduser(name)
        if path in (*bundled_names(), NO_LIST, "-"):
            path = os.path.join(os.curdir, path)
        if not os.path.exists(path):
            writing.save(path, writing.new_list(writing.as_seen_from(path, self.lists or [DEFAULT_LIST])))
            lists: tuple[str, ...] = (path,)
        elif os.path.isfile(path):
            lists = (*self.lists, path)
        else:
            raise InkgrepError(f"{path}: not a regular file")
        load_confusions(*lists)
        self.lists = lists

    def record(self, pattern: str, spelling: str, accepted: bool | None) -> Change:
        self.changes.append(self._own_list().record(pattern, spelling, accepted))
        return self.changes[-1]

    def undo(self) -> Change:
        self._own_list().undo(self.changes[-1])
        return self.changes.pop()

    def _own_list(self) -> OwnList:
        return OwnList(find_list(self.lists[-1]), self.lists[:-1])
