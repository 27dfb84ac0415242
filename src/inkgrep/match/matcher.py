"""Patterns and options in, unscored candidates out."""

from collections.abc import Sequence
from itertools import groupby

from inkgrep.alignment import Step
from inkgrep.confusions.costs import folded
from inkgrep.match.automaton.digraphs import with_digraphs
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, Expansion
from inkgrep.match.finder import AnyFinder, Finders
from inkgrep.match.limits import check_request
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import expansions


class Matcher:
    """Texts are UTF-8 with LF line ends. A pattern that is given twice counts once.

    `confusions` are the costs in use: folded, with their chains if those were asked for, and with digraphs.
    """

    def __init__(self, patterns: Sequence[str], options: MatchOptions) -> None:
        self.patterns = tuple(dict.fromkeys(patterns))
        check_request(self.patterns, options)
        self.options = options
        numbered = [
            (n, sought) for n, text in enumerate(self.patterns) for sought in expansions(text, options)
        ]
        # Expansions of one class share a finder, so they stand together.
        numbered.sort(key=lambda entry: type(entry[1]).__name__)
        self._sought = [sought for _, sought in numbered]
        self.expansions = [Expansion(n, s.literal, s.prior, s.note, s.accepted) for n, s in numbered]
        self.confusions = folded(options.confusions, options.ignore_case)
        if options.transitive:
            from inkgrep.match.patterns.transitive import with_chains

            self.confusions = with_chains(self.confusions, [sought.spellings for sought in self._sought])
        if options.max_cost is None:
            self.confusions = with_digraphs(self.confusions, options.ignore_case)
        self._finder = self._new_finder()
        self._rejects = RejectCache(len(self.expansions))

    def _new_finder(self) -> AnyFinder:
        groups = [list(group) for _, group in groupby(self._sought, type)]
        finders = [(group[0].finder(group, self.confusions, self.options), len(group)) for group in groups]
        return finders[0][0] if len(finders) == 1 else Finders(finders)

    def candidates(self, text: bytes) -> Candidates:
        """In the order of their starts. The text's ends count as a document's."""
        return self._finder.scan(text, self._rejects)

    def align(self, text: bytes, candidate: Candidate) -> tuple[Step, ...]:
        return self._finder.align(text, candidate)

    def undecided_from(self, text: bytes) -> int:
        """The first offset from which further text could change the candidates, or else the text's length.

        A last line that lacks its line end is always undecided.
        """
        lines = text[: text.rfind(b"\n") + 1]
        return self._finder.undecided_from(lines) if lines else 0

    def reject(self, text: bytes, candidate: Candidate) -> None:
        """Later scans may leave out this inexact candidate where it recurs between the same white space."""
        self._rejects.add(text, candidate)

    def grep_finds(self, text: bytes, candidate: Candidate) -> bool:
        """Whether grep would find the pattern here too."""
        pattern = self.patterns[self.expansions[candidate.expansion].pattern]
        read = text[candidate.start : candidate.end].decode(errors="replace")
        return self._sought[candidate.expansion].grep_finds(pattern, read, self.options.ignore_case)
