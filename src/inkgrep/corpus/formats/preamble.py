"""Looks past what may stand before a file shows its format: comments, styles, scripts and long strings."""

import re
from collections.abc import Callable

from inkgrep.corpus.streams import HEAD_SIZE

# Document AI puts a whole scan, of up to 40 MB and in base64, before its pages.
LONGEST_PREAMBLE = 64 << 20
_LONGEST_OUTLINE = 64 << 10

JSON_OPENING = re.compile(r'(?:\[\s*(?:null,\s*)*+)*(?:\{\s*"|\[\s*"|\[\s*\[\s*\[\s*-?\d)')
# A string that holds JSON, as when a script saves a response that was JSON already.
_ENCODED_AGAIN = re.compile(r'"(?<!\\")([\[{](?:[\[{ ]|\\[nrt])*+\\"(?:[^"\\]++|\\.)*+)"?')
_ESCAPE = re.compile(r'\\(?:[nrt]|(["\\]))')
# Each of these may be cut off by the end of the head.
_MARKUP_PADDING = re.compile(
    r"<!--.*?(?:-->|\Z)|<(style|script)\b[^<>]*+(?<!/)>.*?(?:</\1|\Z)|<!(?:ENTITY|ATTLIST|ELEMENT)[^>]*+>?"
    r"|(?<=\s)\s++",
    re.DOTALL | re.IGNORECASE,
)
_JSON_PADDING = re.compile(r'("(?:[^"\\]|\\.){0,100}+")|"(?:[^"\\]++|\\.?)*+"?|\s++', re.DOTALL)
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"', re.DOTALL)
_ELEMENT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s>/]")
_BEFORE_BODY = ("html", "head", "meta", "title", "link")


def outline(head: bytes, peek: Callable[[int], bytes] | None) -> str:
    """The start of a file without its padding, as ASCII whatever its encoding. Other bytes are Latin-1."""
    asked = len(head)
    while True:
        # Every signature is ASCII, so without its NULs and byte-order mark any encoding reads alike.
        text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1").lstrip()
        if text.startswith(('"', "{", "[")):
            text = _ENCODED_AGAIN.sub(lambda inner: _ESCAPE.sub(r"\1", inner[1]), text)
        if text.startswith("<"):
            text = _MARKUP_PADDING.sub("", text).lstrip()[:_LONGEST_OUTLINE]
            unsettled = _markup_is_unsettled(text)
        elif JSON_OPENING.match(text) or not text.strip("[{ \t\r\n"):
            text = _JSON_PADDING.sub(r"\1", text, count=_LONGEST_OUTLINE)[:_LONGEST_OUTLINE]
            unsettled = _json_is_unsettled(text) and (bool(text) or len(head) >= HEAD_SIZE)
        else:
            return text
        if not (peek and unsettled) or len(head) < asked or asked >= LONGEST_PREAMBLE:
            return text
        asked = min(max(4 * asked, HEAD_SIZE), LONGEST_PREAMBLE)
        head = peek(asked)


def _markup_is_unsettled(text: str) -> bool:
    """Whether the root is yet to come or, in HTML, the first of the body, which shows if it is hOCR."""
    root = _ELEMENT.search(text)
    if root is None:
        return not text or text.startswith(("<?", "<!"))
    if root[1].lower() not in _BEFORE_BODY:
        return False
    body = re.search(r"(?i)<body\b", text)
    return len(text) - body.start() < HEAD_SIZE // 2 if body else len(text) < _LONGEST_OUTLINE


def _json_is_unsettled(text: str) -> bool:
    """Whether the first value goes on, and little of it has been seen."""
    if len(text) >= HEAD_SIZE // 2:
        return False
    depth = 0
    for bracket in re.findall(r"[][{}]", _STRING.sub("", text)):
        depth += 1 if bracket in "[{" else -1
        if not depth:
            return False
    return True
