"""What is counted of every document that is read, whether or not it has a match."""

from inkgrep.corpus.document import Document
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.searcher import Searcher
from inkgrep.pipeline.sink import Origin
from inkgrep.pipeline.tally import Tally


def origin_of(job: Job, path: str, document: Document | None = None) -> Origin:
    """`path` is the name to show. Without a `document`, it is that of a plain text."""
    needs, fields, day = job.sink.needs, document and document.fields, ""
    if needs.period:
        from inkgrep.pipeline.dates import date_in, date_in_path

        if needs.date_field is None:
            day = date_in_path(path)
        elif fields and (value := fields.get(needs.date_field)) is not None:
            day = date_in(str(value))
    kept = {name: (fields or {}).get(name) for name in needs.fields} if needs.fields else None
    if document is None:
        return Origin(path, None, False, day, kept)
    return Origin(path, document.record, document.binary, day, kept)


def count_document(job: Job, tally: Tally, origin: Origin, document: Document | None = None) -> None:
    if job.sink.needs.period:
        layout = document and document.layout
        tally.pages_of(origin.date).searched += layout.page_count if layout else 1


def count_block(job: Job, searcher: Searcher, tally: Tally, origin: Origin, block: Block) -> None:
    text, needs = block.text, job.sink.needs
    if needs.languages:
        matches = (match for match in block.matches if (match.start, match.pattern) not in block.readings)
        tally.languages.update(filter(None, (searcher.language(text, match) for match in matches)))
    if needs.period and origin.record is None and text.find(b"\f", block.start, block.stop) >= 0:
        # pdftotext ends its last page with a form feed, and that starts no new one.
        end = (
            len(text.rstrip(b" \n").removesuffix(b"\f")) if text.rstrip(b" \n").endswith(b"\f") else len(text)
        )
        tally.pages_of(origin.date).searched += text.count(b"\f", block.start, min(block.stop, end))
