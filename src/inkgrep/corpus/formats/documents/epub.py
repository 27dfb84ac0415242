"""EPUB 2 and 3: `META-INF/container.xml` names a package document, whose spine orders the chapters."""

from collections.abc import Iterator

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.documents.events import linked, listed, listen, package_of
from inkgrep.corpus.formats.documents.html import HtmlListener
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.model import Page

_ENCRYPTION = "META-INF/encryption.xml"


def pages(source: Input) -> Iterator[Page]:
    package = package_of(source)
    if package is None:
        raise DamagedError("is not an EPUB")
    chapters = _chapters(source)
    if not chapters and not source.faults:
        raise DamagedError("lists no chapters, so no text was found; --format text searches its parts")
    # Embedded fonts are often scrambled in a book that is otherwise open.
    references = listed(source, _ENCRYPTION, "CipherReference") if _ENCRYPTION in package else []
    locked = {linked("", reference.get("URI", "")) for _, reference in references}
    if not locked.isdisjoint(chapters):
        source.fault("its chapters are encrypted (DRM); search a copy that is not")
    prose = Prose()
    for chapter in chapters:
        if chapter not in locked:
            yield from listen(source, HtmlListener(prose, with_title=False), chapter)
            prose.end_paragraph()
    yield from prose.take(last=True)


def _chapters(source: Input) -> list[str]:
    """Those of the spine, then any others but the table of contents. Later renditions repeat the first."""
    paths = (root.get("full-path", "") for _, root in listed(source, "META-INF/container.xml", "rootfile"))
    if not (path := next(filter(None, paths), "")):
        return []
    entries = listed(source, path := linked("", path), "item", "itemref")
    items = {item.get("id"): item for name, item in entries if name == "item"}
    spine = [
        items[key] for name, item in entries if name == "itemref" and (key := item.get("idref")) in items
    ]
    others = [item for item in items.values() if "nav" not in item.get("properties", "").split()]
    chapters = [item for item in spine if "ml" in item.get("media-type", "html")]
    chapters += [item for item in others if "html" in item.get("media-type", "")]
    return list(dict.fromkeys(linked(path, item.get("href", "")) for item in chapters))
