"""Other ways to write the words of a pattern: word_forms.yaml's, the user's, and those of numbers and quotes.

Each becomes a `Respelling`, which the automaton reads exactly or not at all.
"""

import json
import os
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from inkgrep.match.automaton.spellings import Respelling, Spellings
from inkgrep.match.options import NO_WORD_FORMS, MatchOptions
from inkgrep.symbols import fold, usual_form

if TYPE_CHECKING:
    from inkgrep.confusions.yaml_nodes import Node

BUNDLED = os.path.join(os.path.dirname(__file__), "word_forms.yaml")
# The same as JSON, since to import a YAML parser would slow every search. tools/make_word_forms.py writes it.
SNAPSHOT = BUNDLED.replace(".yaml", ".json")
# A letter also turns up in unrelated words, so it costs all that a short word has room for: two in `ioue`.
_LETTER_COST, _WORD_COST = 0.48, 0.05
_LONGEST_FORM, _MOST_FORMS = 40, 20
_WORD_START = "^"
_SECTIONS = {"letters": "ve: [ue]", "spellings": "harbour: [harbor]", "abbreviations": "Street: [St.]"}

# For each section, the entries with their forms.
Lists = dict[str, dict[str, list[str]]]
# In the pattern's symbols: a start and an end, what may be printed there, its cost, and whether it is a word.
_Form = tuple[int, int, str, float, bool]


def with_respellings(chain: Spellings, options: MatchOptions) -> Spellings:
    """`chain` is the one spelling of a word or phrase."""
    own = [arc.symbol if isinstance(arc.symbol, str) else " " for arc in chain.arcs]
    symbols, shown = "".join(own), [arc.shown for arc in chain.arcs]
    lower, lists = "".join(symbol.lower()[0] for symbol in own), _tables(options.word_forms)
    respellings = []
    for start, end, hint, cost, is_word in (*_listed(lower, lists), *_numbers(lower), *_quotes(lower)):
        form = hint
        if cost == _LETTER_COST:
            start, end, form = _differing(lower, start, end, form)
        printed, as_shown = symbols[start:end], "".join(shown[start:end])
        for read in {form} if options.ignore_case else _cased_like(printed, form):
            respellings.append(Respelling(start, end, printed, as_shown, read, cost, is_word, hint.strip()))
    return chain._replace(respellings=tuple(sorted(set(respellings))))


def _listed(pattern: str, lists: Lists) -> Iterator[_Form]:
    for section, cost in (("letters", _LETTER_COST), ("spellings", _WORD_COST)):
        for written, forms in lists[section].items():
            if (piece := written.removeprefix(_WORD_START)) in pattern:
                for found in re.finditer(r"\b" * (piece != written) + re.escape(piece), pattern):
                    yield from ((*found.span(), form, cost, False) for form in forms)
    # Alone, `St.` and `Co.` stand for too much.
    for found in re.finditer(r"[\w&]+(?:'\w+)?\.?", pattern) if " " in pattern.strip() else ():
        for form in lists["abbreviations"].get(found[0].rstrip("."), ()):
            yield from ((*found.span(), each, _WORD_COST, True) for each in {form, form.rstrip(".")})


def _numbers(pattern: str) -> Iterator[_Form]:
    """The thousands may be set apart. A number of four digits, which may be a year, takes only a comma."""
    for number in re.finditer(r"(?<![0-9.,])[1-9](?:[0-9]{3,}|[0-9]{0,2}(?:,[0-9]{3})+(?![0-9]))", pattern):
        digits = [at for at in range(*number.span()) if pattern[at] != ","]
        for at in digits[-3:0:-3]:
            for separator in ("", ",", ".", " ", "'") if len(digits) > 4 else ("", ","):
                start = at - (pattern[at - 1] == ",")
                if pattern[start:at] != separator:
                    yield start, at + 1, separator + pattern[at], _WORD_COST, False


def _quotes(pattern: str) -> Iterator[_Form]:
    """Quotation marks of more than one symbol: French ones with their spaces, TeX's and HTML's."""
    for at, symbol in enumerate(pattern):
        if usual_form(symbol) == '"':
            opens = not pattern[at - 1 : at].strip() and at + 1 < len(pattern)
            forms = ["« ", "``"] if opens else [" »", "''"] if at else []
            yield from ((at, at + 1, form, _WORD_COST, False) for form in (*forms, "&quot;", "&#39;"))


def _differing(pattern: str, start: int, end: int, form: str) -> tuple[int, int, str]:
    """Without the letters that only say where a form applies."""
    while min(end - start, len(form)) > 1 and pattern[start] == form[0]:
        start, form = start + 1, form[1:]
    while min(end - start, len(form)) > 1 and pattern[end - 1] == form[-1]:
        end, form = end - 1, form[:-1]
    return start, end, form


def _cased_like(printed: str, form: str) -> set[str]:
    """One capital alone does not tell `Vv` from `VV`."""
    capitals = {form.upper()} if printed.isupper() else set()
    is_capitalised = printed[0].isupper() and not printed[1:].isupper()
    return (capitals | {form.capitalize()} if is_capitalised else capitals) or {form}


@lru_cache(maxsize=4)
def _tables(own: tuple[tuple[str, str], ...]) -> Lists:
    """The lists, folded, with each form of a word leading to all the others."""
    lists: Lists = {section: {} for section in _SECTIONS}
    if NO_WORD_FORMS not in own:
        with open(SNAPSHOT, "rb") as file:
            lists = json.load(file)
    for path, text in own:
        for section, entries in parse_lists(text, path).items():
            lists[section].update(entries)
    tables: Lists = {"letters": lists.pop("letters")}
    for section, entries in lists.items():
        table = tables[section] = {}
        for word, forms in entries.items():
            for form in (row := [word, *forms]):
                key = form.rstrip(".") if section == "abbreviations" else form
                table[key] = [*table.get(key, ()), *(other for other in row if other != form)]
    return tables


def parse_lists(text: str, path: str) -> Lists:
    from inkgrep.confusions.remedies import quoted
    from inkgrep.confusions.yaml_nodes import Node, parse_yaml

    lists: Lists = {}
    root = parse_yaml(text, path).as_mapping(
        "a list of word forms", _SECTIONS, "spellings: {harbour: [harbor]}"
    )
    for section, entries in root.items():
        lists[section] = {}
        for word, node in entries.as_mapping(section, example=_SECTIONS[section]).items():
            forms = node.as_list(f"the forms of {quoted(word)}")
            if len(forms) > _MOST_FORMS:
                raise node.mistake(f"the forms of {quoted(word)} pass the limit of {_MOST_FORMS}")
            lists[section][_form(Node(path, node.line, word))] = [*map(_form, forms)]
    return lists


def _form(node: "Node") -> str:
    form = fold(node.as_text("a form")).strip()
    if not 0 < len(form.strip(_WORD_START + ".")) <= _LONGEST_FORM or "," in form:
        raise node.mistake(
            f"a form has 1 to {_LONGEST_FORM} letters and no comma; write a list as [St., Str.]"
        )
    return form
