"""RTF, through striprtf, which decodes its characters but gives only the main text.

So the groups are gone through first. Notes, headers and text boxes become plain groups between two marks,
by which they are told apart afterwards. Pictures and the codes of fields are taken out, for speed.
"""

import re
from collections.abc import Iterator
from io import StringIO

from striprtf.striprtf import charset_map, rtf_to_text

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.markup import take
from inkgrep.corpus.formats.model import Page

# The file is held whole. Of its text and formatting, striprtf reads a few megabytes a second.
LARGEST_FILE = 256 << 20
MOST_MARKUP = 32 << 20
DEEPEST_NESTING = 2048

_ASIDE, _BACK, _PAGE = "\x02", "\x03", "\f"
_ASIDES = re.compile("footnote|annotation|(?:header|footer)[lrf]?|shptxt|dptxbxtext")
# These hold asides, or show an object. `shprslt`, which is left out, is a copy of `shpinst`.
_HOLDERS = {"shp", "shpgrp", "shpinst", "do", "object", "result"}
_NO_TEXT = {"pict", "objdata", "fldinst", "fonttbl", "themedata", "datastore"}
_SPELT = {"page": _PAGE, "cell": r"\par ", "nestcell": r"\par ", "column": r"\par ", "-": "", "_": "-"}
_TOKEN = re.compile(
    r"\{(?:\s*+\\\*)?\s*+\\(?P<group>[a-z]++)(?![-\d]) ?|[{}]|\\bin(?P<size>\d{1,10}) ?"
    r"|\\(?P<sign>(?:page|cell|nestcell|column)(?![a-zA-Z]) ?|[-_])|\\[\\{}]"
    # In East Asian code pages a character's second byte may stand as a plain letter, or on the next line.
    r"|(?:\\'(?P<hex>(?i:[89a-f][\da-f]))|(?P<byte>[\x80-\xff]))[\r\n]*+(?P<next>[@-\[\]-z|~]?)"
)
# Passes over the digits of a picture far sooner than `_TOKEN` does.
_PLAIN = re.compile(r"[^{}\\]*+")
_FONT = re.compile(r"\\f(\d{1,9})(?:[^;\\]|\\(?!f\d)){0,300}?\\fcharset(\d{1,3})")
# Python lacks these code pages of the Macintosh, and has others that are the same but for some signs.
_NEAREST_CHARSET = {78: 128, 79: 136, 80: 129, 82: 177, 85: 134, 86: 77, 87: 84, 88: 222}


def pages(source: Input) -> Iterator[Page]:
    data = take(source.blocks(), LARGEST_FILE + 1)
    if len(data) > LARGEST_FILE:
        raise DamagedError(f"refused: past the limit of {LARGEST_FILE >> 20} MB for RTF")
    markup = _opened_up(source, data.decode("latin-1"))
    try:
        text = rtf_to_text(markup, source.options.encoding or "cp1252", "replace")  # type: ignore[no-untyped-call]
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        raise DamagedError(f"malformed RTF: {error}") from error
    # A character beyond the first 65,536 comes as two halves.
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    prose, asides = Prose(), 0
    for found in re.finditer(f"[\r\n{_ASIDE}{_BACK}{_PAGE}]|[^\r\n{_ASIDE}{_BACK}{_PAGE}]+", text):
        if (piece := found[0]) == _ASIDE and asides < DEEPEST_NESTING:
            prose.open_aside()
            asides += 1
        elif piece == _BACK and asides:
            prose.close_aside()
            asides -= 1
        elif piece == _PAGE:
            prose.break_page()
        elif piece in "\r\n":
            prose.end_paragraph()
            yield from prose.take()
        else:
            prose.add(piece)
    for _ in range(asides):
        prose.close_aside()
    yield from prose.take(last=True)


def _opened_up(source: Input, rtf: str) -> str:
    """One group that holds all of the file, since text may follow a brace too many."""
    kept = StringIO()
    groups: list[tuple[str, int]] = []
    fonts: dict[str, str] = {}
    at, hidden, has_objects = 0, 0, False
    while token := _TOKEN.search(rtf, digits.end() if hidden and (digits := _PLAIN.match(rtf, at)) else at):
        new = token[0]
        if not hidden:
            kept.write(rtf[at : min(token.start(), at + MOST_MARKUP + 1)])
        at = token.end() + int(token["size"] or 0)
        if new[0] == "{":
            groups.append((name := token["group"] or "", at))
            hidden += name in _NO_TEXT
            if name in _HOLDERS or _ASIDES.fullmatch(name):
                new = "{" if name in _HOLDERS else "{" + _ASIDE + "}{"
            elif name in _SPELT:
                new = "{" + _SPELT[name]
            elif name == "objdata":
                has_objects = True
        elif new == "}":
            name, start = groups.pop() if groups else ("", -1)
            hidden -= name in _NO_TEXT
            if name == "fonttbl" and not fonts:
                fonts = dict(_FONT.findall(rtf, start, min(at, start + MOST_MARKUP // 32)))
            new = "" if name in _NO_TEXT or start < 0 else "}" + _BACK * bool(_ASIDES.fullmatch(name))
        elif token["hex"] or token["byte"]:
            codes = [token["hex"] or f"{ord(token['byte']):x}", *(f"{ord(sign):x}" for sign in token["next"])]
            new = "\\'" + "\\'".join(codes)
        elif token["sign"] or token["size"]:
            new = "{}" + _SPELT.get((token["sign"] or "").strip(), "")
        if not hidden:
            kept.write(new)
        if len(groups) > DEEPEST_NESTING or kept.tell() > MOST_MARKUP:
            break
    else:
        kept.write("" if hidden else rtf[at : at + MOST_MARKUP + 1])
    if len(groups) > DEEPEST_NESTING or kept.tell() > MOST_MARKUP:
        source.fault(
            f"refused: past the limit of {MOST_MARKUP >> 20} MB or {DEEPEST_NESTING:,} levels of RTF"
        )
    elif groups:
        source.fault("truncated: the RTF ends early")
    if has_objects:
        source.warn("its embedded objects are not read; save the file as DOCX to search them")
    return "{" + _font_table(fonts) + kept.getvalue()[:MOST_MARKUP] + "}"


def _font_table(fonts: dict[str, str]) -> str:
    """In the one form in which striprtf is sure to find each font's code page."""
    charsets = {font: _NEAREST_CHARSET.get(int(charset), int(charset)) for font, charset in fonts.items()}
    entries = (
        f"\\f{font}\\fcharset{charset} a;\n" for font, charset in charsets.items() if charset in charset_map
    )
    return "{\\fonttbl" + "".join(entries) + "}"
