"""The other forms in which each service answers."""

import pytest
import service_samples as samples
from ocr_samples import read
from service_samples import annotation, azure_lines, points, saved

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.formats import detect

TEXT = "Café 𝔸 sold\nthe wheat\n"
WHEAT = [(1, 90, 130, 50, 20)]


def read_well(response):
    reading = read(saved(response))
    assert reading.problems == []
    return reading


def test_vision_without_the_full_annotation_has_boxes_too():
    (response,) = samples.vision(TEXT)["responses"]
    reading = read_well({"textAnnotations": response["textAnnotations"]})
    assert (reading.text, reading.boxes("wheat")) == (TEXT, WHEAT)
    assert read_well(response["fullTextAnnotation"]).boxes("wheat") == WHEAT


def test_vision_for_a_pdf_gives_page_numbers_parts_of_the_page_and_a_hyphen_that_is_not_in_the_text():
    def word(text, **detected):
        box = {"normalizedVertices": [{}, {"x": 0.5, "y": 0.25}]}
        return {"boundingBox": box, "symbols": [{"text": text, "property": {"detectedBreak": detected}}]}

    words = [word("rail", type=4), word("way"), word(","), word("or", type="SPACE", isPrefix=True)]
    page = {"width": 600, "height": 800, "blocks": [{"paragraphs": [{"words": words}]}]}
    response = {"fullTextAnnotation": {"pages": [page]}, "context": {"pageNumber": 21}}
    reading = read_well({"responses": [{"inputConfig": {}, "responses": [response]}]})
    assert (reading.text, reading.boxes("rail")) == ("rail-\nway, or\n", [(21, 0, 0, 300, 200)])


def test_a_page_that_the_service_failed_on_is_named():
    response = samples.vision(TEXT)
    response["responses"].append({"error": {"code": 3, "message": "Bad image data."}})
    reading = read(saved(response))
    assert (reading.text, reading.causes) == (TEXT, "the OCR service reported an error: 'Bad image data.'")


@pytest.mark.parametrize("length", [len, lambda text: len(text.encode())])
@pytest.mark.parametrize("offset", [0, 5000])
def test_document_ai_may_count_bytes_or_from_an_earlier_shard(length, offset):
    reading = read_well({"document": samples.docai(TEXT, length=length, offset=offset)})
    assert (reading.text, reading.boxes("wheat")) == (TEXT, WHEAT)


def test_document_ai_gives_the_blocks_of_its_layout_parser_and_not_their_chunks_again():
    def block(text, page, *inner):
        return {"textBlock": {"text": text, "blocks": inner}, "pageSpan": {"pageStart": page}}

    table = {"tableBlock": {"bodyRows": [{"cells": [{"blocks": [block("rye", 2)]}]}]}}
    chunks = {"chunkedDocument": {"chunks": [{"content": "Prices\nwheat\nrye"}]}}
    reading = read_well(
        {"documentLayout": {"blocks": [block("Prices", 1, block("wheat", 1), table)]}} | chunks
    )
    assert (reading.text, reading.place("rye")[0]) == ("Prices\nwheat\nrye\n", 2)
    assert read_well(chunks).text == reading.text


def test_textract_joins_responses_that_part_a_line_from_its_words_and_loses_nothing_in_either_alone():
    blocks = samples.textract(TEXT)["Blocks"]
    parts = [{"Blocks": blocks[:3], "NextToken": "a"}, {"Blocks": blocks[3:]}]
    assert read_well(parts).boxes("wheat") == [(1, 0.09, 0.1625, 0.05, 0.025)]
    assert [read_well(one).text for one in (parts, *parts)] == [TEXT] * 3


def sides(*box):
    return ",".join(map(str, box))


@pytest.mark.parametrize(
    "response",
    [
        {"textAngle": 0, "regions": [{"boundingBox": "0,0,9,9", "lines": azure_lines(TEXT, box=sides)}]},
        {"recognitionResult": {"lines": azure_lines(TEXT)}},
        {"recognitionResults": [{"page": 1, "lines": azure_lines(TEXT)}]},
        {"readResult": {"blocks": [{"lines": azure_lines(TEXT, "boundingPolygon", points)}]}},
        {"readResult": samples.azure_documents(TEXT)["analyzeResult"]},
        samples.azure_documents(TEXT)["analyzeResult"],
        samples.azure_documents(TEXT, length=lambda text: len(text.encode("utf-16-le")) // 2),
    ],
    ids=["ocr", "recognize text", "read 2", "read 4", "read 4 preview", "client library", "utf-16 offsets"],
)
def test_every_version_of_azure_is_read(response):
    reading = read_well(response)
    assert (reading.text, reading.boxes("wheat")) == (TEXT, WHEAT)


def test_azure_gives_the_content_of_a_document_that_has_no_lines():
    response = samples.azure_documents(TEXT, "rye")
    for page in response["analyzeResult"]["pages"]:
        del page["lines"]
    reading = read_well(response)
    assert (reading.text, reading.place("rye")[0]) == (TEXT + "rye\n", 2)


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        (
            "## The **corn** *market*\n\n![img-0.jpeg](img-0.jpeg)\n> of [old](a.html)",
            "The corn market\nof old",
        ),
        ("| wheat <br> and rye | Ort-<br>schaft |\n| :-- | --: |", "wheat and rye Ort-\nschaft"),
        (r"$\begin{gathered} \text { Mittel- } \\ \text { stadt } \end{gathered}$", "Mittel-\nstadt"),
        (r"\$5 \& $\mathrm{Mrs}$ a_b_c 2 * 3 * 4 &amp; $1 or $2", "$5 & Mrs a_b_c 2 * 3 * 4 & $1 or $2"),
    ],
)
def test_mistral_loses_its_markdown(markdown, text):
    assert read_well(samples.mistral(markdown)).text == text + "\n"


def test_mistral_puts_back_what_was_asked_for_apart():
    response = samples.mistral("Prices\n\n[tbl-0.html](tbl-0.html)\n\nend")
    table = {"id": "tbl-0.html", "content": "<table><tr><td>rye</td><td>3</td></tr></table>"}
    response["pages"][0] |= {"tables": [table], "header": "The Star", "footer": "7"}
    assert read_well(response).text == "The Star\nPrices\nrye 3\nend\n7\n"


def test_docling_follows_its_tree_then_adds_what_that_leaves_out():
    response = samples.docling("last\nfirst\ncaption")
    cells = [{"text": text, "start_row_offset_idx": at // 2} for at, text in enumerate("abc")]
    table = {"data": {"table_cells": cells, "grid": [cells]}, "captions": [{"$ref": "#/texts/2"}]}
    response["tables"] = [table | {"children": [{"$ref": "#/body"}, {"$ref": "#/tables/0"}]}]
    response["body"]["children"] = [{"$ref": "#/texts/1"}, {"$ref": "#/tables/0"}]
    assert read_well(response).text == "first\na b\nc\ncaption\nlast\n"


def test_a_paragraph_of_docling_may_run_on_to_the_next_page():
    response = samples.docling("corn market prices", "")
    response["texts"][0]["prov"].append({"page_no": 2, "charspan": [12, 18]})
    reading = read_well(response)
    assert (reading.text, reading.place("prices")[0]) == ("corn market\nprices\n", 2)


def test_the_older_form_of_docling_is_read():
    place = [{"page": 1, "bbox": [10, 700, 30, 780]}]
    response = {
        "main-text": [{"$ref": "#/tables/0"}, {"text": "wheat", "prov": place}],
        "tables": [{"data": [[{"text": "rye"}, {"text": "rye"}, {"text": "3"}]], "prov": place}],
        "page-dimensions": [{"page": 1, "width": 600, "height": 800}],
    }
    reading = read_well(response)
    assert (reading.text, reading.boxes("wheat")) == ("rye 3\nwheat\n", [(1, 10, 20, 20, 80)])


@pytest.mark.parametrize(
    "target",
    [
        "p1#xywh=pixel:1,2,3,4",
        [{"source": {"id": "p1"}, "selector": [{"type": "FragmentSelector", "value": "xywh=1,2,3,4"}]}],
        {"full": "p1", "selector": {"@type": "oa:Choice", "default": {"value": "xywh=1,2,3,4"}}},
        {"source": "p1", "selector": {"value": '<svg><polygon points="1,2 4,2 4,6"/></svg>'}},
    ],
)
def test_iiif_2_and_3_point_at_the_canvas_in_several_ways(target):
    resource = {"@type": "cnt:ContentAsText", "format": "text/html", "chars": "<p>caf&eacute; au lait</p>"}
    older = {"@type": "sc:AnnotationList", "resources": [{"resource": resource, "on": target}]}
    for response in older, {"type": "AnnotationPage", "items": [annotation("café au lait", target)]}:
        reading = read_well(response)
        assert (reading.text, reading.boxes("lait")) == ("café au lait\n", [(1, 1, 2, 3, 4)])


def test_iiif_gives_only_the_finest_of_several_granularities():
    response = samples.iiif(TEXT)
    words = [item | {"textGranularity": "word"} for item in response["items"]]
    response["items"] = [annotation(TEXT, "https://example.org/p1", textGranularity="page"), *words]
    assert read_well(response).text == TEXT


def test_iiif_annotations_that_only_point_to_their_text_are_named_but_a_blank_page_is_not():
    pointer = {"body": {"id": "https://example.org/text#char=0,9"}, "target": "p1"}
    assert "only point to other files" in read(saved({"type": "AnnotationPage", "items": [pointer]})).causes
    assert read_well({"type": "AnnotationPage", "items": []}).text == ""


@pytest.mark.parametrize(
    "value",
    [
        {"type": "Manifest", "items": [{"type": "Canvas", "annotations": [samples.iiif("a")]}]},
        {"text": 'It has "fullTextAnnotation": {} and "BlockType": "LINE".'},
        {"pages": [{"text": "a", "markdown": "b"}]},
    ],
)
def test_other_json_is_no_service(value):
    assert detect(saved(value), "a.json", ReadOptions()) is None


def test_with_a_field_a_response_is_a_record():
    assert read(saved(samples.textract("a b"), indent=2), field="Blocks.Text").text == "a b\na\nb"


def test_azure_may_give_the_text_of_a_word_file_as_markdown():
    result = {"apiVersion": "4", "contentFormat": "markdown", "content": "# The <b>corn</b> market"}
    assert read(saved({"analyzeResult": result})).text == "The corn market\n"


def test_the_blocks_of_mistral_give_boxes_to_its_text():
    corners = "top_left_x", "top_left_y", "bottom_right_x", "bottom_right_y"
    blocks = [
        {"content": content, **dict(zip(corners, (10, top, 90, top + 30), strict=True))}
        for content, top in [("# Corn", 20), ("![a.png](a)", 50), ("The **wheat**\nsold", 80)]
    ]
    markdown = "# Corn\n\n![a.png](a)\n\nThe **wheat**\nsold\n\nunplaced"
    reading = read(saved({"pages": [{"index": 0, "markdown": markdown, "blocks": blocks}]}))
    assert reading.text == "Corn\nThe wheat\nsold\nunplaced\n"
    assert [reading.boxes(word) for word in ("Corn", "sold", "unplaced")] == [
        [(1, 10, 20, 80, 30)],
        [(1, 10, 80, 80, 30)],
        [],
    ]
