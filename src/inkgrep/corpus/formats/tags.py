"""Reads tags straight from the bytes of XML, for a reader that cannot afford a tree.

Building and walking a tree takes three times as long as checking that a file is well-formed. Patterns are
safe on *plain* markup: well-formed UTF-8 with no comments, CDATA, prefixes or entities of its own, in which
every `<` opens a tag. A file that is not plain is parsed and written out again, which makes it so.
"""

import re
from collections.abc import Iterator
from functools import cache
from html import unescape
from itertools import chain

from lxml import etree

from inkgrep.corpus.formats import markup
from inkgrep.corpus.formats.assembly import Input

_PREFIX = re.compile(rb"""xmlns:([^\s=]+)\s*=\s*["'](?!http://www\.w3\.org/)""")
# With more than these, one slow pass costs less than a quick pass for each.
_MOST_PREFIXES_REPLACED = 3
_COMMENT_OR_INSTRUCTION = re.compile(rb"<(?:!--.*?--|\?.*?\?)>", re.DOTALL)


@cache
def start_tag(name: str) -> re.Pattern[bytes]:
    """Finds where elements of this name begin."""
    return re.compile(rb"<%s(?=[\s/>])" % name.encode())


@cache
def attribute(name: str) -> re.Pattern[bytes]:
    """Finds the raw values of an attribute. The name comes first, so that the search can skip to it."""
    return re.compile(rb"""%s(?<=\s%s)\s*=\s*["']((?<=")[^"]*|[^']*)""" % (name.encode(), name.encode()))


def value(tag: bytes, name: str) -> str:
    """An attribute of the tag with which these bytes start, or nothing."""
    end = tag.find(b"<", 1)
    found = attribute(name).search(tag, 0, end if end > 0 else len(tag))
    return text_of(found[1]) if found else ""


def text_of(raw: bytes) -> str:
    """What a raw value says."""
    text = raw.decode()
    return unescape(text) if "&" in text else text


def plain_pages(source: Input, name: str) -> Iterator[tuple[bytes, bytes, bool]]:
    """For each page: the plain markup of the file's head and of the page, and whether the file is large."""
    blocks = source.blocks()
    start = markup.take(blocks, markup.PARSED_WHOLE)
    large = len(start) >= markup.PARSED_WHOLE
    if not (large or b"<!DOCTYPE" in start or b"<![CDATA[" in start) and markup.is_sound(source, start):
        plain = _without_prefixes(_COMMENT_OR_INSTRUCTION.sub(b"", start))
        head, *pages = start_tag(name).split(plain)
        if pages:
            yield from ((head, page, False) for page in pages)
            return
    for number, element, _ in markup.page_elements(source, name, blocks=chain([start], blocks)):
        if number == 1:
            parts = element.getroottree().getroot()
            head = b"".join(_written(part) for part in parts if next(part.iter("{*}" + name), None) is None)
        yield head, _written(element), large


def _written(element: markup.Element) -> bytes:
    return _without_prefixes(etree.tostring(element, encoding="utf-8", with_tail=False))


def _without_prefixes(data: bytes) -> bytes:
    prefixes = set(_PREFIX.findall(data))
    if len(prefixes) > _MOST_PREFIXES_REPLACED:
        return re.sub(rb"<[^\s<>:/]+:", b"<", data)
    for prefix in prefixes:
        data = data.replace(b"<%s:" % prefix, b"<")
    return data
