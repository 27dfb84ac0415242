"""Knows a format by the start of a file, from the rules in `registry`."""

import re

from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions
from inkgrep.corpus.formats.preamble import JSON_OPENING, outline
from inkgrep.corpus.formats.registry import BYTES, JSON, PLAIN_TEXT, REGISTRY, XML, Identity, Peek

# Declarations, then the name of the document type or the first element.
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>)*+<(?:!(?i:DOCTYPE)\s+)?(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s>/\[]", re.DOTALL
)
# Noise can look like a tag, but seldom declares or closes one.
_TRULY_MARKUP = re.compile(r"""\A<[?!]|</[A-Za-z]|/>|\A<[^<>]*=\s*["']""")
_MARKUP_SUFFIXES = ("xml", "html", "htm", "xhtml")
_JSON_SUFFIXES = ("json", "jsonl", "ndjson")
_RECORD_SUFFIXES = {"jsonl": "jsonl", "ndjson": "jsonl", "csv": "csv", "tsv": "csv", "tab": "csv"}
_SUFFIX = re.compile(r"\.(\w+?)(?:\.(?:gz|bz2|xz|zst|lzma))?$")
# Viewers accept this much rubbish before a PDF's header.
_PDF_HEADER_WITHIN = 1024


def recognise(head: bytes, name: str, options: ReadOptions, peek: Peek | None) -> Identity:
    """What the content shows. The name only settles what the content leaves open."""
    found = _SUFFIX.search(name.lower())
    suffix = found[1] if found else ""
    if re.match(rb"\s*%PDF-\d", head) or (suffix == "pdf" and b"%PDF-" in head[:_PDF_HEADER_WITHIN]):
        return Identity("pdf")
    # With a field, JSON is records whatever wrote it, so there is no need to wait for more of it.
    text = outline(head, None if options.field is not None and b"<" not in head[:8] else peek)
    if root := _ROOT.match(text):
        if format := _registered(XML, root[1].lower(), text) or ("hocr" if suffix == "hocr" else None):
            return Identity(format)
        return (
            Identity(syntax=XML) if suffix in _MARKUP_SUFFIXES or _TRULY_MARKUP.search(text) else PLAIN_TEXT
        )
    for rule in REGISTRY:
        opens = head.startswith(rule.opening.encode("latin-1")) or text.startswith(rule.opening)
        if rule.syntax == BYTES and opens and re.search(rule.evidence, head.decode("latin-1")):
            # Tesseract's rows may also be searched as a table.
            as_table = rule.name == "tesseract" and options.field is not None
            return Identity((as_table and _records(text, name, suffix, options.field or "")) or rule.name)
    if options.field is not None and (format := _records(text, name, suffix, options.field)):
        return Identity(format)
    if JSON_OPENING.match(text) or (suffix in _JSON_SUFFIXES and text.startswith(("[", "{"))):
        format = _registered(JSON, "", text)
        return Identity(format) if format else Identity(syntax=JSON)
    return Identity(syntax=XML if suffix in _MARKUP_SUFFIXES else JSON if suffix in _JSON_SUFFIXES else None)


def _registered(syntax: str, root: str, text: str) -> str | None:
    for rule in REGISTRY:
        if rule.syntax == syntax and re.fullmatch(rule.opening, root) and re.search(rule.evidence, text):
            return rule.name
    return None


def _records(text: str, name: str, suffix: str, field: str) -> str | None:
    if suffix in _RECORD_SUFFIXES:
        return _RECORD_SUFFIXES[suffix]
    if re.match(r'\[*\{"|[\[{]+\Z', text):
        return "jsonl"
    header = {cell.strip(' "').lower() for cell in re.split("[,;\t|]", re.split("[\r\n]", text)[0])}
    return "csv" if field.lower() in header or name == STANDARD_INPUT else None
