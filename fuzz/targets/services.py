"""JSON of every kind: the OCR services, records with --field, and text that is only unescaped."""

import io
import json
import random
import re
from contextlib import suppress
from pathlib import Path

import service_samples
from targets.formats import VALUES, check_document

from inkgrep.corpus import formats
from inkgrep.corpus.document import Document, ReadOptions
from inkgrep.corpus.escapes import spellings
from inkgrep.corpus.formats import assembly

SERVICES = ["vision", "docai", "textract", "azure", "mistral", "docling", "iiif", "paddle"]
SOURCE = "".join(path.read_text() for path in sorted(Path(formats.__file__).parent.glob("services/*.py")))
KEYS = sorted(set(re.findall(r'"([A-Za-z_$@:-]{1,24})"', SOURCE)))
MARKS = ["[]", "{}", "true", "**", "_", "$", "|", "<br>", "![a](b)", "\\\\", "#xywh=1,2,3,4", "#/texts/0"]
WORDS = [*VALUES, *MARKS * 3, *KEYS]
OTHER_XML = "<?xml version='1.0'?><a><b>M</b>rs<br/>Bil-</a><!--c--><a>l&#233;&amp;eacute;<![CDATA[d]]></a>"
WRONG = [None, -1, 1e300, 10**400, "", "nan", "a b\nc", True, [], [[1]], [0, 1, 2, 3], {}, [{}]]


def seeds():
    responses = [write("Mrs Bil-\nlé", "b") for write in service_samples.WRITERS]
    responses.append({"recognitionResult": {"lines": service_samples.azure_lines("a b")}})
    responses.append({"documentLayout": {"blocks": [{"textBlock": {"text": "a", "blocks": [{}]}}]}})
    responses.append(service_samples.mistral("# **a** [t](t) | $b$ &amp;\n|-|-|"))
    block = {"content": "**a**", "top_left_x": 1, "bottom_right_x": 2, "bottom_right_y": 2}
    responses.append({"pages": [{"index": 0, "markdown": "**a** b", "blocks": [block]}]})
    responses.append([{"text": "a", "page": {"lines": [{"text": "<b>é</b>"}], "n": 1.5}}] * 2)
    outline = service_samples.pairs(1, 2, 3, 4)
    block = {"id": "/page/1/Text/1", "block_type": "Text", "reading_order": 0, "html": "a<sup>1</sup>"}
    choice = {"type": "Choice", "items": [{"type": "TextualBody", "value": "a"}, {"value": "b"}]}
    responses += [
        [None, [[outline, ["a", 0.9]]]],
        {"parsing_res_list": [{"block_content": "a", "block_bbox": outline}], "res": {"rec_texts": ["b c"]}},
        {"a": [{"blocks": [block], "image_bbox": [0, 0, 9, 9]}]},
        {"blocks": [block], "page_info": {"1": {"bbox": [0, 0, 9, 9]}}},
        {"ppreb": [{"n": 1, "t": [{"c": [1, 2, 3, 4], "s": 2, "l": 1}]}], "ft": "a b", "lb": [1]},
        {"items": [{"body": choice, "target": "a", "textGranularity": level} for level in ("word", "line")]},
        {"JobStatus": "FAILED", "Warnings": [{"Pages": [1]}], "body": json.dumps(responses[2])},
    ]
    return [*(service_samples.saved(one, separators=(",", ":")) for one in responses), OTHER_XML.encode()]


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def regrafted(data, rng):
    """Changed bytes seldom change the type of a value, or move it under another key."""
    value = json.loads(data)
    every = list(places(value))
    for _ in range(rng.choice([1, 2, 5])):
        (holder, key), (other, name) = rng.choice(every), rng.choice(every)
        new = json.loads(json.dumps(rng.choice([rng.choice(WRONG), other[name]])))
        holder[rng.choice([key, rng.choice(KEYS)]) if isinstance(holder, dict) else key] = new
    return json.dumps(value).encode()


def check(data):
    rng = random.Random(data)
    if rng.random() < 0.5:
        with suppress(ValueError, IndexError, RecursionError):
            data = regrafted(data, rng)
    field = rng.choice([None] * 5 + ["text", "page.lines.text"])
    options = ReadOptions(field=field, keep=("page", "page.n"))
    assembly.BLOCK_SIZE = rng.choice([97, 1 << 20])
    format = formats.identify_file(io.BytesIO(data), "a.json", options).format or rng.choice(SERVICES)
    for item in formats.read(format, "a.json", io.BytesIO(data), options):
        if isinstance(item, Document):
            json.dumps(item.fields, allow_nan=False, ensure_ascii=False).encode()
            check_document(item)
    check_unescaping(data.decode(errors="replace").encode(), rng)


def check_unescaping(raw, rng):
    for plain in spellings(raw, rng.choice(["xml", "json"])):
        text = plain.text.decode()
        start, end = sorted(len(text[: rng.randint(0, len(text))].encode()) for _ in range(2))
        if start < end:
            first, last = plain.origin(start, end)
            assert 0 <= first < last <= len(raw)
            raw[first:last].decode()
