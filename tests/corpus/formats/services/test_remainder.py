"""No text of a response is dropped, unless it is a copy."""

import json

import pytest
import service_samples as samples
from ocr_samples import read
from searching import inkgrep
from service_samples import annotation, saved

from inkgrep.corpus.formats.services.remainder import Known


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("by the railway", []),
        ("the corn market opens", []),
        ("The Dover market", ["The Dover market"]),
        ("the corn market at Dover, the corn market", [" at Dover, "]),
        ("東京市", []),
    ],
)
def test_only_what_was_not_read_is_new(text, parts):
    assert list(Known(["the corn market", "opens by the rail-", "way", "東京 市"]).new_parts(text)) == parts


def test_document_ai_gives_the_text_of_images_and_headers_on_their_pages():
    def on(page, **parts):
        return {"pageSpan": {"pageStart": page}, **parts}

    blocks = [on(1, imageBlock={"imageText": "a playbill"}), on(2, textBlock={"text": "wheat"})]
    chunk = on(
        1,
        content="# a playbill\nwheat",
        pageHeaders=[on(1, text="The Star")],
        pageFooters=[on(2, text="vii")],
    )
    reading = read(saved({"documentLayout": {"blocks": blocks}, "chunkedDocument": {"chunks": [chunk]}}))
    assert reading.text == "a playbill\nwheat\nThe Star\nvii\n"
    assert [reading.place(word)[0] for word in ("playbill", "Star", "vii")] == [1, 1, 2]


def test_a_description_of_a_picture_is_searched():
    response = samples.mistral("wheat ![A windmill](a.png)")
    response["pages"][0]["images"] = [{"id": "a.png", "image_annotation": "Seen from Dover"}]
    assert read(saved(response)).text == "wheat A windmill\nSeen from Dover\n"


def test_raised_letters_join_their_word_and_raised_digits_do_not():
    markdown = r"$\mathrm{W}^{\mathrm{m}}$ M$^{c}$Kay${ }^{12}$ on the $21^{\text {st }}$ day"
    assert read(saved(samples.mistral(markdown))).text == "Wm McKay¹² on the 21st day\n"


def iiif(*items):
    return read(saved({"type": "AnnotationPage", "items": items}))


@pytest.mark.parametrize(
    "body",
    [
        {"type": "Choice", "items": [{"value": "Wien"}, {"value": "Vienna"}, {"value": "Wien"}]},
        {"@type": "oa:Choice", "item": [{"chars": "Vienna"}], "default": {"chars": "Wien"}},
        [{"value": "Wien"}, {"type": "SpecificResource", "source": {"value": "Vienna"}}],
        {"type": "List", "items": [{"type": "Choice", "items": [{"value": "Wien"}]}, {"value": "Vienna"}]},
    ],
)
def test_iiif_gives_every_body_and_the_others_part_no_phrase(body):
    reading = iiif({"body": body, "target": "p#xywh=1,2,3,4"}, annotation("is far", "p"))
    assert (reading.text, reading.boxes("Vienna")) == ("Wien\nis far\nVienna\n", [(1, 1, 2, 3, 4)])


def test_iiif_gives_each_word_once_from_granularities_that_cover_different_parts():
    levels = [
        ("line", "Mrs. Bell sang well today"),
        ("word", "Concerts"),
        ("word", "Bell"),
        ("block", "Bell sang\nat Dover"),
    ]
    reading = iiif(*(annotation(text, "p", textGranularity=level) for level, text in levels))
    assert sorted(reading.text.split()) == sorted("Concerts Mrs. Bell sang well today at Dover".split())  # noqa: SIM905


def test_a_textract_job_that_is_partial_is_named():
    warnings = [{"ErrorCode": "PAGE_CHARACTERS_EXCEEDED", "Pages": [2]}]
    reading = read(saved(samples.textract("wheat") | {"JobStatus": "PARTIAL_SUCCESS", "Warnings": warnings}))
    assert reading.text == "wheat\n"
    assert reading.causes.endswith("job: 'PARTIAL_SUCCESS PAGE_CHARACTERS_EXCEEDED', first on page 2")
    assert read(saved(samples.textract("wheat") | {"JobStatus": "SUCCEEDED"})).problems == []


@pytest.mark.parametrize("field", [(), ("--field", "text")])
def test_other_json_that_was_encoded_twice_hides_no_hit(field):
    twice = json.dumps(json.dumps({"text": "Frau\nMüller"})) + "\n"
    assert len(inkgrep("--json", "-k0", *field, "Frau Müller", stdin=twice).hits) == 1
