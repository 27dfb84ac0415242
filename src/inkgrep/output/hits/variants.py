"""Each spelling that was found: as a table, as data, and as a query for a hosted archive."""

from collections.abc import Iterator, Sequence

from inkgrep.output.hits.json_lines import json_string, short_number
from inkgrep.output.hits.spreadsheet import cell, csv_header, csv_number, csv_row
from inkgrep.output.hits.terminal import Screen, score_text
from inkgrep.output.looks import BOLD, DIM, paint, visible
from inkgrep.output.plain import printable
from inkgrep.pipeline.summaries import Variant


def as_tsv(found: Sequence[Variant]) -> Iterator[bytes]:
    for text, hits, score, cost, pattern in found:
        yield f"{cell(text)}\t{hits}\t{short_number(score)}\t{short_number(cost)}\t{cell(pattern)}\n".encode()


def as_csv(found: Sequence[Variant]) -> Iterator[bytes]:
    yield csv_header(Variant._fields)
    for text, hits, score, cost, pattern in found:
        yield csv_row((cell(text), hits, csv_number(score), csv_number(cost), cell(pattern)))


def as_json(found: Sequence[Variant]) -> Iterator[bytes]:
    for text, hits, score, cost, pattern in found:
        values = (json_string(text), hits, short_number(score), short_number(cost), json_string(pattern))
        members = (f'"{name}": {value}' for name, value in zip(Variant._fields, values, strict=True))
        yield f"{{{', '.join(members)}}}\n".encode()


def as_query(found: Sequence[Variant]) -> Iterator[bytes]:
    """Archives ignore case, so spellings that differ only in that stand once."""
    terms: dict[str, str] = {}
    for variant in found:
        # A soft hyphen would be pasted unseen.
        text = variant.text.replace("\u00ad ", "- ").replace("\u00ad", "")
        term = printable(text).replace("\\", "\\\\").replace('"', '\\"')
        terms.setdefault(term.lower(), f'"{term}"')
    if terms:
        yield " OR ".join(terms.values()).encode() + b"\n"


def as_table(found: Sequence[Variant], screen: Screen) -> Iterator[bytes]:
    from inkgrep.output.tables import drawn_table

    if not found:
        return
    colour, columns = screen.colour, 5 if len({variant.pattern for variant in found}) > 1 else 4
    rows = [
        (
            paint(visible(text), BOLD, colour),
            f"{hits:,}",
            score_text(score, colour),
            f"{cost:.2f}",
            visible(name),
        )
        for text, hits, score, cost, name in found
    ]
    headings = ("spelling", ">count", ">score", ">cost", "pattern")
    yield drawn_table(headings[:columns], [row[:columns] for row in rows], screen.width, colour).encode()
    yield f"\n{paint('To paste into a hosted archive:', DIM, colour)}\n".encode()
    yield from as_query(found)
