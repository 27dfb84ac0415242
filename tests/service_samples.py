"""The responses of OCR services, made to order. Their words stand where `ocr_samples.placed` puts them."""

import json
from html import escape

from ocr_samples import PAGE_SIZE, placed

WIDTH, HEIGHT = PAGE_SIZE


def points(x, y, width, height):
    return [
        {"x": x + across, "y": y + down}
        for across, down in ((0, 0), (width, 0), (width, height), (0, height))
    ]


def flat(*box):
    return [value for point in points(*box) for value in point.values()]


def joined(line):
    return " ".join(text for text, *_ in line)


def whole(line):
    """The box of a line."""
    return line[0][1], line[0][2], line[-1][1] + line[-1][3] - line[0][1], line[0][4]


def vision(*pages):
    def word(text, box, last):
        symbols = [{"text": letter} for letter in text]
        symbols[-1]["property"] = {"detectedBreak": {"type": "EOL_SURE_SPACE" if last else "SPACE"}}
        return {"boundingBox": {"vertices": points(*box)}, "symbols": symbols}

    def response(page):
        words = [word(one[0], one[1:], one is line[-1]) for line in placed(page) for one in line]
        each = [
            {"description": text, "boundingPoly": {"vertices": points(*box)}}
            for line in placed(page)
            for text, *box in line
        ]
        sheet = {"width": WIDTH, "height": HEIGHT, "blocks": [{"paragraphs": [{"words": words}]}]}
        return {
            "textAnnotations": [{"description": page}, *each],
            "fullTextAnnotation": {"pages": [sheet], "text": page},
        }

    return {"responses": [response(page) if page else {} for page in pages]}


def docai(*pages, length=len, offset=0):
    text, sheets = "", []
    for number, page in enumerate(pages, 1):
        tokens = []
        for line in placed(page):
            for word in line:
                start = length(text) + offset
                text += word[0] + ("\n" if word is line[-1] else " ")
                segment = {"endIndex": str(length(text) + offset)} | (
                    {"startIndex": str(start)} if start else {}
                )
                corners = [{"x": point["x"] / WIDTH, "y": point["y"] / HEIGHT} for point in points(*word[1:])]
                tokens.append(
                    {
                        "layout": {
                            "textAnchor": {"textSegments": [segment]},
                            "boundingPoly": {"normalizedVertices": corners},
                        }
                    }
                )
        sheets.append(
            {"pageNumber": number, "dimension": {"width": WIDTH, "height": HEIGHT}, "tokens": tokens}
        )
    return {"text": text, "pages": sheets, "shardInfo": {"textOffset": str(offset)}}


def textract(*pages):
    def block(kind, id, page, text, box):
        sides = zip(("Left", "Top", "Width", "Height"), box, PAGE_SIZE * 2, strict=True)
        geometry = {"BoundingBox": {name: value / size for name, value, size in sides}}
        return {"BlockType": kind, "Id": id, "Page": page, "Text": text, "Geometry": geometry}

    blocks = []
    for number, page in enumerate(pages, 1):
        blocks.append({"BlockType": "PAGE", "Page": number})
        words = []
        for row, line in enumerate(placed(page)):
            own = [
                block("WORD", f"{number}.{row}.{at}", number, text, box)
                for at, (text, *box) in enumerate(line)
            ]
            links = [{"Type": "CHILD", "Ids": [word["Id"] for word in own]}]
            blocks.append(
                block("LINE", f"{number}.{row}", number, joined(line), whole(line)) | {"Relationships": links}
            )
            words += own
        blocks += words
    return {"DocumentMetadata": {"Pages": len(pages)}, "Blocks": blocks}


def azure_lines(page, key="boundingBox", box=flat):
    return [
        {
            "text": joined(line),
            key: box(*whole(line)),
            "words": [{"text": text, key: box(*sides)} for text, *sides in line],
        }
        for line in placed(page)
    ]


def azure_read(*pages):
    sheets = [
        {"page": at, "width": WIDTH, "height": HEIGHT, "lines": azure_lines(page)}
        for at, page in enumerate(pages, 1)
    ]
    return {"status": "succeeded", "analyzeResult": {"version": "3.2.0", "readResults": sheets}}


def azure_documents(*pages, length=len):
    content, sheets = "", []
    for number, page in enumerate(pages, 1):
        words, lines = [], []
        for line in placed(page):
            spans = [{"offset": length(content), "length": length(joined(line))}]
            lines.append({"content": joined(line), "polygon": flat(*whole(line)), "spans": spans})
            for word in line:
                span = {"offset": length(content), "length": length(word[0])}
                words.append({"content": word[0], "polygon": flat(*word[1:]), "span": span})
                content += word[0] + ("\n" if word is line[-1] else " ")
        sheets.append(
            {"pageNumber": number, "width": WIDTH, "height": HEIGHT, "words": words, "lines": lines}
        )
    return {
        "analyzeResult": {
            "apiVersion": "2024-11-30",
            "modelId": "prebuilt-read",
            "content": content,
            "pages": sheets,
        }
    }


def mistral(*pages):
    dimensions = {"dpi": 200, "width": WIDTH, "height": HEIGHT}
    return {
        "pages": [{"index": at, "markdown": page, "dimensions": dimensions} for at, page in enumerate(pages)]
    }


def docling(*pages):
    texts = []
    for number, page in enumerate(pages, 1):
        for line in placed(page):
            x, y, width, height = whole(line)
            box = {
                "l": x,
                "t": HEIGHT - y,
                "r": x + width,
                "b": HEIGHT - y - height,
                "coord_origin": "BOTTOMLEFT",
            }
            texts.append(
                {"text": joined(line), "orig": joined(line), "prov": [{"page_no": number, "bbox": box}]}
            )
    size = {"width": WIDTH, "height": HEIGHT}
    return {
        "schema_name": "DoclingDocument",
        "body": {"self_ref": "#/body", "children": [{"$ref": f"#/texts/{at}"} for at in range(len(texts))]},
        "texts": texts,
        "pages": {str(number): {"page_no": number, "size": size} for number in range(1, len(pages) + 1)},
    }


def annotation(text, target, **more):
    return {"type": "Annotation", "body": {"type": "TextualBody", "value": text}, "target": target, **more}


def iiif(*pages):
    items = [
        annotation(text, "https://example.org/p{}#xywh={},{},{},{}".format(number, *box))
        for number, page in enumerate(pages, 1)
        for line in placed(page)
        for text, *box in line
    ]
    return {"type": "AnnotationPage", "items": items}


def corners(x, y, width, height):
    return [x, y, x + width, y + height]


def pairs(*box):
    return [list(point.values()) for point in points(*box)]


def doctr(*pages):
    def geometry(x, y, width, height):
        return [[x / WIDTH, y / HEIGHT], [(x + width) / WIDTH, (y + height) / HEIGHT]]

    def line(words):
        each = [{"value": text, "confidence": 0.9, "geometry": geometry(*box)} for text, *box in words]
        return {"geometry": geometry(*whole(words)), "words": each}

    sheets = [
        {"page_idx": at, "dimensions": [HEIGHT, WIDTH], "blocks": [{"lines": list(map(line, placed(page)))}]}
        for at, page in enumerate(pages)
    ]
    return {"pages": sheets}


def paddle(*pages):
    def result(at, lines):
        outlines = [pairs(*whole(line)) for line in lines]
        return {
            "input_path": "My Scans/a.pdf",
            "page_index": at,
            "model_settings": {"use_doc_preprocessor": False},
            "dt_polys": [pairs(0, 0, 1, 1), *outlines],
            "rec_texts": list(map(joined, lines)),
            "rec_polys": outlines,
        }

    return {"results": [{"res": result(at, list(placed(page)))} for at, page in enumerate(pages)]}


def surya(*pages):
    def line(words):
        each = [{"text": text, "bbox": corners(*box)} for text, *box in words]
        return {"polygon": pairs(*whole(words)), "text": f"<b>{joined(words)}</b>", "words": each}

    sheets = [
        {"text_lines": list(map(line, placed(page))), "image_bbox": [0, 0, WIDTH, HEIGHT], "page": at}
        for at, page in enumerate(pages, 1)
    ]
    return {"scan": sheets}


def marker(*pages):
    def block(id, kind, html, box, children=None):
        return {"id": id, "block_type": kind, "html": html, "bbox": corners(*box), "children": children}

    def sheet(at, page):
        blocks = [
            block(
                f"/page/{at}/Text/{row}",
                "Text",
                f"<p block-type='Text'>{escape(joined(line))}</p>",
                whole(line),
            )
            for row, line in enumerate(placed(page))
        ]
        html = "".join(f"<content-ref src='{one['id']}'></content-ref>" for one in blocks)
        group = block(f"/page/{at}/ListGroup/9", "ListGroup", f"<p><ul>{html}</ul></p>", (0, 0, 9, 9), blocks)
        return block(
            f"/page/{at}/Page/8", "Page", "<content-ref src='a'></content-ref>", (0, 0, *PAGE_SIZE), [group]
        )

    return {"children": [sheet(*page) for page in enumerate(pages)], "block_type": "Document"}


def impresso(*pages):
    def line(words):
        return {"c": whole(words), "t": [{"c": box, "tx": text} for text, *box in words]}

    sheets = [
        {"id": f"GDL-1900-01-02-a-p{at:04}", "r": [{"p": [{"l": list(map(line, placed(page)))}]}]}
        for at, page in enumerate(pages, 1)
    ]
    return {"issue": sheets}


WRITERS = (
    *(vision, docai, textract, azure_read, azure_documents, mistral, docling, iiif),
    *(doctr, paddle, surya, marker, impresso),
)


def saved(response, **settings):
    return json.dumps(response, **settings).encode()
