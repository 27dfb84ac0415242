"""Every format: the module that reads it, and how its content is known. The first that fits is taken."""

from collections.abc import Callable
from typing import NamedTuple

XML, JSON, BYTES = "xml", "json", "bytes"


# Gives so many bytes from the start of a file, or all that it has.
Peek = Callable[[int], bytes]


class Identity(NamedTuple):
    """A file's format. One that has none is read as text, which may still have the syntax of XML or JSON."""

    format: str | None = None
    syntax: str | None = None


PLAIN_TEXT = Identity()


class Format(NamedTuple):
    """The module has `pages(source)`, or `records(source, field)` for `--field`, or both.

    For XML, `opening` is a regular expression for the name of the root, in lower case. For BYTES it is what
    the file starts with. `evidence` is a regular expression that must also be found near the start, since
    noise can look like a tag. With no syntax, a format is known in some other way.
    """

    name: str
    module: str
    syntax: str = ""
    opening: str = ""
    evidence: str = ""


def _keys(names: str) -> str:
    """Client libraries write `block_type`, `blockType` or `BlockType`."""
    return f'"(?i:{names.replace("_", "_?")})":'


_DECLARED = r"<\?xml|xmlns|<!DOCTYPE|"
_HOCR = r"""<\w[^<>]*\s(?:class\s*=\s*["']?[\w ]*\bocrx?_[a-z]|name\s*=\s*["']?ocr-(?:system|capabilities))"""
# The evidence in JSON is sought with its white space and long strings taken out.
_SYMBOLS = r'[\[{]|"paragraphs":\[\{.*"symbols":\[\{'
_AZURE = (
    r'[\[{]|"regions":\[\{"bounding_?[Bb]ox":"|\A(?=.*"api_?[Vv]ersion":)(?=.*"model_?[Ii]d":).*"content":'
)
# A manifest has annotations too, but its text is in its labels, so it is searched as it is.
_IIIF = (
    r'\A(?!(?:(?!"@?type":).)*+"@?type":"(sc:)?(Manifest|Collection|Canvas)")(?!.*"(dctypes:)?Image")'
    r'(?=.*"(items|resources)":\[).*"(AnnotationPage|sc:AnnotationList|TextualBody|cnt:ContentAsText)"'
)
# Its chunks are records of plain text, and are searched as they are.
_DOCLING = r'"DoclingDocument"|"main-text":\[|\A(?!.*"doc_items":).*"self_ref":"#/'
_DOCTR = r'"page_idx":\d+,"dimensions":\[|"words":\[\{.{0,200}?"geometry":\[\[[-\d]'
_PADDLE = (
    r'"(rec_texts?|parsing_res_list)":\[|\A(?=.*"use_doc_preprocessor":).*"dt_polys":\['
    r'|\A(\[|null,)+\[(\[[-\d.]+,[-\d.]+\],?){4}\],(\[?"|\[?,[\d.])'
    r'|\[\{(?=[^{}]*"(text|transcription)":)[^{}]*"(points|text_region|text_box_position)":\[\['
)
_SURYA = (
    r'"text_lines":\[(\{.{0,500}?"(bbox|polygon)":\[|\].{0,200}"image_bbox":)'
    r'|"blocks":\[\{(?=[^{}]*"reading_order":)[^{}]*"html":'
)

REGISTRY = (
    Format("alto", "alto", XML, "alto", _DECLARED + r"[<:](?:Description|Layout|Page|Styles)\b"),
    Format("page", "page", XML, "pcgts"),
    Format("abbyy", "abbyy", XML, "document", r"abbyy\.com|FineReader|<page\b[^<]*(?:resolution=|<block\b)"),
    Format("djvu", "djvu", XML, "djvuxml|object", r"(?i:DjVuXML)|<HIDDENTEXT|image/x\.djvu"),
    Format(
        "tei", "tei", XML, r"tei(corpus)?(\.2)?", _DECLARED + r"[<:](?:teiHeader|text|sourceDoc|facsimile)\b"
    ),
    Format("miniocr", "miniocr", XML, "ocr|p", r"(?s)<p\b.*<w\s[^<>]*\bx\s*="),
    Format("olive", "olive", XML, "xmd-entity"),
    Format("hocr", "hocr", XML, ".*", _HOCR),
    Format("html", "documents.html", XML, "html|head|body"),
    # These are zips, which `containers` knows. The rules are for a main part that stands alone.
    Format("docx", "documents.docx", XML, "document", "wordprocessingml"),
    Format("odt", "documents.odt", XML, "document(-content)?", ":opendocument:xmlns:office:"),
    Format("epub", "documents.epub"),
    Format("pptx", "documents.docx"),
    Format("xlsx", "documents.spreadsheet"),
    Format("ods", "documents.spreadsheet"),
    Format("rtf", "documents.rtf", BYTES, "{\\rtf"),
    Format("djvu-file", "djvu_file", BYTES, "AT&TFORM", r"(?s)\AAT&TFORM.{4}(?:DJV[UMI]|THUM)"),
    Format("tesseract", "tesseract", BYTES, "level\tpage_num\tblock_num\t"),
    Format("pdf", "pdf"),
    Format(
        "docai", "services.docai", JSON, "", _keys("text_anchor|document_layout|chunked_document|shard_info")
    ),
    Format("vision", "services.vision", JSON, "", _keys("full_text_annotation|text_annotations") + _SYMBOLS),
    Format(
        "textract",
        "services.textract",
        JSON,
        "",
        _keys("block_type") + '"(PAGE|LINE|WORD|CELL|KEY_VALUE_SET)"',
    ),
    Format("azure", "services.azure", JSON, "", _keys("(analyze|read|recognition)_results?") + _AZURE),
    Format("mistral", "services.mistral", JSON, "", r'"index":"?[\d.]+"?,"markdown":|"dpi":\d.*"markdown":'),
    Format("docling", "services.docling", JSON, "", _DOCLING),
    Format("iiif", "services.iiif", JSON, "", _IIIF),
    Format("doctr", "services.shapes", JSON, "", _DOCTR),
    Format("paddle", "services.shapes", JSON, "", _PADDLE),
    Format("surya", "services.shapes", JSON, "", _SURYA),
    Format(
        "marker",
        "services.shapes",
        JSON,
        "",
        r'\A(?=.*"block_type":)(?=.*"(children|blocks)":\[).*"id":"/page/\d',
    ),
    Format(
        "impresso", "services.shapes", JSON, "", r'"t":\[\{[^{}]*"tx":|"ppreb":\[\{|-p\d{4}",.{0,500}"r":\['
    ),
    Format("jsonl", "records.jsonl"),
    Format("csv", "records.csv"),
    Format("parquet", "records.parquet", BYTES, "PAR1", r"\APAR1[\x00-\x08\x0e-\x1f]"),
)
BY_NAME = {format.name: format for format in REGISTRY}
