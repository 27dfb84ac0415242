"""Knows a format by the first few kilobytes of a file."""

import re

from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions

# Declarations and comments, then the name of the document type or the first element.
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:!(?i:DOCTYPE)\s+)?(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s>/\[]", re.DOTALL
)
# For each root: its format, and what else must be there, since noise can look like a tag.
_ROOTS = {
    "alto": ("alto", r"<\?xml|xmlns|<!DOCTYPE|[<:](?:Description|Layout|Page|Styles)\b"),
    "pcgts": ("page", ""),
    "document": ("abbyy", r"abbyy\.com|FineReader|<page\b[^<]*(?:resolution=|<block\b)"),
    "djvuxml": ("djvu", ""),
    "object": ("djvu", r"<HIDDENTEXT|image/x\.djvu"),
    **dict.fromkeys(
        ("tei", "tei.2", "teicorpus", "teicorpus.2"),
        ("tei", r"<\?xml|xmlns|<!DOCTYPE|[<:](?:teiHeader|text|sourceDoc|facsimile)\b"),
    ),
}
_HOCR = r"""<\w[^<>]*\s(?:class\s*=\s*["']?[\w ]*\bocrx?_[a-z]|name\s*=\s*["']?ocr-(?:system|capabilities))"""
_TESSERACT = "level\tpage_num\tblock_num\t"
_RECORD_SUFFIXES = {"jsonl": "jsonl", "ndjson": "jsonl", "csv": "csv", "tsv": "csv", "tab": "csv"}
_SUFFIX = re.compile(r"\.(\w+?)(?:\.(?:gz|bz2|xz|zst))?$")
# Viewers accept this much rubbish before a PDF's header.
_PDF_HEADER_WITHIN = 1024


def recognise(head: bytes, name: str, options: ReadOptions) -> str | None:
    """The format that the content shows. The name only settles what the content leaves open."""
    found = _SUFFIX.search(name.lower())
    suffix = found[1] if found else ""
    if re.match(rb"\s*%PDF-\d", head) or (suffix == "pdf" and b"%PDF-" in head[:_PDF_HEADER_WITHIN]):
        return "pdf"
    # Every signature is ASCII, so without its NULs and byte-order mark any encoding reads alike.
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1").lstrip()
    if root := _ROOT.match(text):
        return _markup(root[1].lower(), text, suffix)
    if options.field is not None and (records := _records(text, name, suffix, options.field)):
        return records
    return "tesseract" if text.startswith(_TESSERACT) else None


def _markup(root: str, text: str, suffix: str) -> str | None:
    if root in _ROOTS:
        format, evidence = _ROOTS[root]
        return format if re.search(evidence, text) else None
    return "hocr" if suffix == "hocr" or re.search(_HOCR, text) else None


def _records(text: str, name: str, suffix: str, field: str) -> str | None:
    if suffix in _RECORD_SUFFIXES:
        return _RECORD_SUFFIXES[suffix]
    if re.match(r'\[?\s*\{\s*"', text):
        return "jsonl"
    header = {cell.strip(' "').lower() for cell in re.split("[,;\t|]", re.split("[\r\n]", text)[0])}
    return "csv" if field.lower() in header or name == STANDARD_INPUT else None
