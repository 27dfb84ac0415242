"""Finds people. The whole text is scanned only for the surname, and for the name as it was given."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from inkgrep.alignment import Step, merge_runs
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, in_order
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.person.forms import Form, Surname
from inkgrep.match.patterns.person.lists import name_lists
from inkgrep.match.patterns.person.name import MOST_FORENAMES, Name
from inkgrep.match.patterns.person.reading import MOST_TOKENS, ForenameReader
from inkgrep.match.patterns.person.titles import SUFFIXES, Titles
from inkgrep.match.patterns.person.tokens import NEARBY, Token, tokens_after, tokens_before
from inkgrep.symbols import HYPHENS

# Each spelling of the surname, and under None the whole name as it was given.
Parts = dict[Surname | None, tuple[Spellings, Bounds]]


class Person(NamedTuple):
    name: Name
    sought: Parts
    titles: Titles
    forms: list[Form]


class PersonFinder:
    """Each person has one expansion for each of its `forms`."""

    def __init__(self, people: Sequence[Person], confusions: Confusions, options: MatchOptions) -> None:
        self._people = people
        self._parts = [(number, part) for number, person in enumerate(people) for part in person.sought]
        self._finder = Finder([people[n].sought[part] for n, part in self._parts], confusions, options)
        lists = name_lists(options.name_forms)
        self._readers = [ForenameReader(person.name, lists, confusions, options) for person in people]
        self._expansions = [(number, form) for number, person in enumerate(people) for form in person.forms]
        self._numbers = {expansion: number for number, expansion in enumerate(self._expansions)}
        self._is_bounded = options.max_cost is not None

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        candidates: list[Candidate] = []
        as_given = []
        whole_up_to = [0] * len(self._people)
        for found in self._finder.scan(data):
            number, part = self._parts[found.expansion]
            if part is None:
                as_given.append((number, found))
            elif name := self._around(data, found, number, part):
                if name.start < whole_up_to[number] < name.end and not self._is_inverted(name):
                    continue
                candidates.append(name)
                if self._is_whole(name):
                    whole_up_to[number] = name.end
        # The name as given counts where reading word by word failed, as it does on broken words.
        read = {(self._owner(c), at) for c in candidates if as_given for at in range(c.start, c.end)}
        for number, found in as_given:
            is_new = not found.cost or all((number, at) not in read for at in range(found.start, found.end))
            if is_new and not self._conflicts(data, found, number):
                candidates.append(found._replace(expansion=self._numbers[number, Form()]))
        candidates = in_order(_apart(candidates))
        return Candidates.of(rejects.sift(data, candidates) if rejects else candidates)

    def _around(self, data: bytes, surname: Candidate, number: int, spelling: Surname) -> Candidate | None:
        start, end, _, cost = surname
        reader = self._readers[number]
        if not self._people[number].name.forenames:
            return self._titled(data, surname, number, Form(surname=spelling), ())
        has_capitals = not data[max(start - NEARBY, 0) : end + NEARBY].decode(errors="ignore").islower()
        reading = reader.before(tokens_before(data, start), has_capitals) or reader.after(
            tokens_after(data, end), next(tokens_before(data, start), None), has_capitals
        )
        if reading is None:
            return None
        # Only the whole forename can make a surname of a word in lower case.
        if has_capitals and reading.form != Form() and data[start:end].decode(errors="ignore").islower():
            return None
        cost += reading.cost
        if self._is_bounded and cost > self._people[number].sought[None][1].limit:
            return None
        start, end = min(start, reading.tokens[0].start), max(end, reading.tokens[-1].end)
        form = reading.form._replace(surname=spelling)
        return self._titled(data, Candidate(start, end, 0, cost), number, form, reading.tokens)

    def _titled(
        self, data: bytes, found: Candidate, number: int, form: Form, tokens: Sequence[Token]
    ) -> Candidate:
        """The name in its form, with what its titles say. After a surname they are among its `tokens`."""
        if (titles := self._people[number].titles).doubts:
            before = tokens if form.inverted else tokens_before(data, found.start)
            # The Mrs. of `Mrs. Clara Harker, née Tarn` says nothing of Miss Tarn.
            before = () if any(map(self._readers[number].is_before_maiden_name, tokens)) else before
            form = form.doubted(
                titles.doubt(before, tokens_after(data, found.end), form.surname is Surname.MAIDEN)
            )
        return found._replace(expansion=self._numbers[number, form])

    def _owner(self, candidate: Candidate) -> int:
        return self._expansions[candidate.expansion][0]

    def _is_inverted(self, candidate: Candidate) -> bool:
        return self._expansions[candidate.expansion][1].inverted

    def _is_whole(self, candidate: Candidate) -> bool:
        """A name that has come to its surname, with no error, is not the beginning of a longer one."""
        return not candidate.cost and not self._is_inverted(candidate)

    def _conflicts(self, data: bytes, found: Candidate, number: int) -> bool:
        """Whether a match of the name as given has another's forename, or is the end of another's name."""
        reader = self._readers[number]
        if found.cost and any(map(reader.is_foreign, [*tokens_after(data, found.start, found.end)][:-1])):
            return True
        if self._people[number].name.forenames[0].forms:
            return False
        return any(reader.leads_on(token, True) for token in islice(tokens_before(data, found.start), 1))

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        start, end, expansion, cost = candidate
        number, form = self._expansions[expansion]
        first = max(start - NEARBY, 0)
        near = data[first : end + NEARBY]
        start, end = start - first, end - first
        for found in self._finder.scan(near):
            if found.start < start or found.end > end:
                continue
            if self._parts[found.expansion] == (number, None) and (*found[:2], found.cost) == (
                start,
                end,
                cost,
            ):
                if form == Form():
                    return self._finder.align(near, found)
            elif self._parts[found.expansion] == (number, form.surname) and (
                found.start == start if form.inverted else found.end == end
            ):
                steps = self._steps(near, start, end, found, self._readers[number])
                if round(sum(step.cost for step in steps) * 1000) == cost:
                    return steps
        raise AssertionError("the scan reported a name that is not there")

    def _steps(
        self, data: bytes, start: int, end: int, surname: Candidate, reader: ForenameReader
    ) -> tuple[Step, ...]:
        steps: list[Step] = []
        for token in reversed([*tokens_before(data, surname.start, start)]):
            steps += *reader.steps(token), _as_it_stands(token.gap)
        steps += self._finder.align(data, surname)
        for token in tokens_after(data, surname.end, end):
            steps += _as_it_stands(token.gap), *reader.steps(token)
        return merge_runs(steps)

    def undecided_from(self, data: bytes) -> int:
        """A name may go on if only names follow its first forename, or its surname."""
        undecided = self._finder.undecided_from(data)
        # A word that is cut there, or that a hyphen leaves unfinished, may be any part of a name.
        for token in islice(tokens_before(data, len(data)), MOST_FORENAMES):
            is_broken = token.gap.rstrip().endswith(tuple(HYPHENS)) and not data[token.end :].split()[1:]
            if token.start < undecided < token.end or (is_broken and not token.word.islower()):
                undecided = min(undecided, token.start)
        first = max(undecided - 2 * NEARBY, 0)
        tail, tokens = data[first:], [*islice(tokens_before(data, undecided), MOST_TOKENS)]
        surnames = [(self._parts[f.expansion][0], f.moved(first)) for f in self._finder.scan(tail)]
        names = [found.moved(first) for found in self.scan(tail)]
        whole = [*filter(self._is_whole, names)]
        for name in names:
            if self._people[self._owner(name)].name.kin & SUFFIXES and not data[name.end :].strip(
                b",.( \t\n\f"
            ):
                undecided = min(undecided, name.start)
        for number, reader in enumerate(self._readers):
            for token in tokens if self._people[number].name.forenames else ():
                if any(self._owner(c) == number and c.start <= token.start < c.end for c in whole):
                    break
                starts = [f.start for n, f in surnames if n == number and f.start <= token.start < f.end]
                if token.gap.strip() in ("", ",") and starts:
                    undecided = min(undecided, *starts)
                plain = token._replace(gap=token.gap.replace("&", "").replace(",", "").replace("(", ""))
                if not (reader.leads_on(plain, not tail.islower()) or reader.links(token)):
                    break
                if reader.is_first_name(token):
                    undecided = min(undecided, token.start)
        return undecided


def _as_it_stands(gap: str) -> Step:
    return Step("match", gap.strip() + " " * (gap != gap.strip()), gap, 0.0)


def _apart(candidates: list[Candidate]) -> Iterator[Candidate]:
    """Of the candidates of one expansion that overlap, the first."""
    ends: dict[int, int] = {}
    for candidate in sorted(candidates):
        if candidate.start >= ends.get(candidate.expansion, 0):
            ends[candidate.expansion] = candidate.end
            yield candidate
