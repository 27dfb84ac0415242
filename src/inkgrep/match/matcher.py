"""Patterns and options in, unscored candidates out."""

from collections.abc import Sequence
from itertools import groupby
from mmap import mmap

from inkgrep.alignment import Step
from inkgrep.confusions.costs import folded
from inkgrep.confusions.verdicts import Verdicts
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.digraphs import with_digraphs
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, Expansion
from inkgrep.match.finder import AnyFinder, Finders
from inkgrep.match.limits import check_request
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import expansions
from inkgrep.match.patterns.sought import Sought
from inkgrep.match.restating import Plain, Respeller, Restated, without_asides
from inkgrep.match.running import AsideFinder, asides_of


class Matcher:
    """Texts are UTF-8 with LF line ends. A pattern that is given twice counts once, unless as `queries`.

    `confusions` are the costs in use: folded, with their chains if those were asked for, and with digraphs.
    """

    def __init__(self, patterns: Sequence[str], options: MatchOptions) -> None:
        self.patterns = tuple(patterns if options.queries else dict.fromkeys(patterns))
        check_request(self.patterns, options)
        self.options = options
        numbered = [(n, sought) for n in range(len(self.patterns)) for sought in self._expansions_of(n)]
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
        self._asides = AsideFinder(self._finder, [sought.stride() for sought in self._sought])
        self._respellers = {
            number: Respeller(sought.spellings)
            for number, sought in enumerate(self._sought)
            if sought.literal and not sought.accepted and options.max_cost is None
            if sought.spellings.respellings or not (sought.literal.isascii() and sought.literal.isalpha())
        }
        self._most = [
            self._respellers[n].most if n in self._respellers else 0 for n in range(len(self._sought))
        ]

    def _expansions_of(self, number: int) -> list[Sought]:
        try:
            return [*expansions(self.patterns[number], self.options.of_pattern(number))]
        except InkgrepError as error:
            places = [query.place for query in self.options.queries[number : number + 1] if query.place]
            raise InkgrepError(": ".join([*places, str(error)])) from error

    def _new_finder(self) -> AnyFinder:
        groups = [list(group) for _, group in groupby(self._sought, type)]
        finders = [(group[0].finder(group, self.confusions, self.options), len(group)) for group in groups]
        return finders[0][0] if len(finders) == 1 else Finders(finders)

    def candidates(self, text: bytes) -> Candidates:
        """Those of the text as it stands, by their starts. The text's ends count as a document's."""
        return self._finder.scan(text, self._rejects)

    def read(self, text: bytes) -> tuple[Candidates, Restated | None]:
        """The candidates that are scored as they stand, and those that are scored in a plain form.

        The second kind pass over asides, or have words written otherwise. They may overlap the first.
        """
        candidates, restated, taken = self.candidates(text), [], []
        for index in self._cheap(candidates) if self._respellers and candidates else ():
            if plain := self._respelt(text, candidate := candidates[index]):
                restated.append((candidate, plain))
                taken.append(index)
        for passage in self._asides.scan(text, self._rejects):
            plain = without_asides(text, passage)
            restated.append((passage.found, self._respelt(*plain[:2]) or plain))
        if not restated:
            return candidates, None
        return candidates.without(taken), Restated.of(sorted(restated, key=lambda pair: pair[0]))

    def plainly(self, text: bytes, candidate: Candidate) -> Plain:
        """The form in which a candidate of either kind is scored."""
        notes: tuple[str, ...] = ()
        if passage := self._asides.passage(text, candidate):
            asides = [f"“{' '.join(aside.split())}”" for aside in asides_of(text, passage)]
            notes = (f"passes over {', '.join(dict.fromkeys(asides)) or 'the marks beside it'}",)
            text, candidate, _ = without_asides(text, passage)
        plain = self._respelt(text, candidate) or Plain(text, candidate)
        return plain._replace(notes=notes + plain.notes)

    def _cheap(self, candidates: Candidates) -> list[int]:
        """The indexes of the inexact ones that cost no more than another spelling could."""
        costs, expansions = candidates.column("cost"), candidates.column("expansion")
        return [index for index in candidates.where("cost") if costs[index] <= self._most[expansions[index]]]

    def _respelt(self, text: bytes, candidate: Candidate) -> Plain | None:
        start, end, number, cost = candidate
        respeller = self._respellers.get(number)
        if not (respeller and 0 < cost <= respeller.most and respeller.may_apply(text[start:end], cost)):
            return None
        plain = respeller.respelt(text, candidate, self._finder.align(text, candidate))
        verdicts = Verdicts(self.options.confusions, self.patterns[self.expansions[number].pattern])
        if not plain or verdicts.on(text[start:end].decode()) is False:
            return None
        # What is left of the cost must be that of the cheapest reading, or it could not be aligned.
        return plain if not plain.candidate.cost or plain.candidate in self._finder.scan(plain.text) else None

    def align(self, text: bytes, candidate: Candidate) -> tuple[Step, ...]:
        if passage := self._asides.passage(text, candidate):
            return self._asides.align(text, passage)
        return self._finder.align(text, candidate)

    def undecided_from(self, text: bytes) -> int:
        """The first offset from which further text could change the candidates, or else the text's length.

        A last line that lacks its line end is always undecided.
        """
        lines = text[: text.rfind(b"\n") + 1]
        return min(self._finder.undecided_from(lines), self._asides.undecided_from(lines)) if lines else 0

    @property
    def rejects(self) -> mmap | None:
        """The table behind `reject`, for the kernel to add to."""
        return self._rejects.table

    def reject(self, text: bytes, candidate: Candidate) -> None:
        """Later scans may leave out this inexact candidate where it recurs between the same white space."""
        self._rejects.add(text, candidate)

    def grep_finds(self, text: bytes, candidate: Candidate) -> bool:
        """Whether grep would find the pattern here too."""
        pattern = self.patterns[self.expansions[candidate.expansion].pattern]
        read = text[candidate.start : candidate.end].decode(errors="replace")
        return self._sought[candidate.expansion].grep_finds(pattern, read, self.options.ignore_case)
