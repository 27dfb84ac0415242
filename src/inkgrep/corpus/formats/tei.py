"""TEI: the prose of `text`, and then whatever else the surfaces of a facsimile have transcribed on them."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, parse
from inkgrep.corpus.formats.model import OtherReading, Page, page_of_words
from inkgrep.corpus.formats.tei_flow import Flow
from inkgrep.corpus.formats.tei_zones import Facsimile, Picture

_INCLUDE = "{http://www.w3.org/2001/XInclude}include"
_REMEDY = "search those files, or join them first with xmllint --xinclude"


def pages(source: Input) -> Iterator[Page]:
    root = parse(source)
    facsimile = Facsimile(root)
    flow = Flow(facsimile)
    for text in root.iter("{*}text"):
        if next(text.iterancestors("{*}text"), None) is None:
            flow.read_whole(text)
    _add_transcriptions(root, flow, facsimile)
    _tell_what_is_missing(source, root, bool(flow.lines))
    for number, group in groupby(flow.lines, lambda line: line.page):
        lines = list(group)
        picture = facsimile.picture(flow.surfaces[number]) if number in flow.surfaces else Picture()
        others = [
            OtherReading(index, first, text, count)
            for index, line in enumerate(lines)
            for first, count, text in line.others
        ]
        yield page_of_words(number, [line.words for line in lines], picture.size, picture.image, others)


def _add_transcriptions(root: Element, flow: Flow, facsimile: Facsimile) -> None:
    """Add the lines on surfaces that the running text does not repeat."""
    said: defaultdict[int, list[str]] = defaultdict(list)
    for line in flow.lines:
        said[line.page].append(line.text)
    letters = {number: _letters("".join(texts)) for number, texts in said.items()}
    numbers = {surface: number for number, surface in flow.surfaces.items()}
    for part in ("{*}sourceDoc", "{*}facsimile"):
        surfaces = [surface for holder in root.iter(part) for surface in holder.iter("{*}surface")]
        for place, surface in enumerate(dict.fromkeys(surfaces), 1):
            number = numbers.get(surface, place)
            repeated = letters.get(number if flow.paged else 1, "")
            for label in surface.findall("{*}label"):  # It names the leaf, and is not written on it.
                label.text, label[:] = None, []
            lines = Flow(facsimile).read_whole(surface)
            if lines or part == "{*}sourceDoc":
                flow.surfaces.setdefault(number, surface)
            for line in lines:
                if _letters(line.text) not in repeated:
                    line.page = number
                    flow.lines.append(line)


def _tell_what_is_missing(source: Input, root: Element, has_text: bool) -> None:
    includes = any(next(item.iterancestors("{*}teiHeader"), None) is None for item in root.iter(_INCLUDE))
    if includes and has_text:
        source.warn(f"part of its text is in files that it includes, which are never loaded; {_REMEDY}")
    elif includes:
        source.fault(f"its text is in files that it includes, which are never loaded; {_REMEDY}")
    elif not has_text and next(root.iter("{*}text", "{*}sourceDoc"), None) is None and not source.faults:
        source.warn("has no text or sourceDoc element; --format text searches its header")


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
