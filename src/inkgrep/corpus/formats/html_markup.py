"""Parses HTML, well-formed or not, for the formats that are built on it."""

import re
from html import escape

from lxml import etree

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, limit_passed

# The elements that a browser sets on lines of their own, and the cells of tables.
BLOCKS = frozenset(
    """address article aside blockquote body br caption center dd details dialog dir div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol
    option p plaintext pre section summary table td textarea th title tr ul xmp""".split()  # noqa: SIM905
)
# An unclosed section runs to the end, so that no search for its end is repeated.
_CDATA = re.compile(rb"<!\[CDATA\[(.*?)(\]\]>|\Z)", re.DOTALL)


def parse_html(source: Input, markup: bytes) -> Element | None:
    """The root of UTF-8 markup, if there is anything in it."""
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
    root = etree.fromstring(_CDATA.sub(_as_text, markup), parser) if markup.strip() else None
    if cause := limit_passed(parser.error_log):
        source.fault(cause)
    return root


def _as_text(section: re.Match[bytes]) -> bytes:
    """In XHTML a CDATA section is text, which a parser of HTML would take for a comment."""
    return escape(section[1].decode(), quote=False).encode() if section[2] else section[0]
