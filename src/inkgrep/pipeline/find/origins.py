"""Where a document stands: its date, its turn in the order, and the group under which its pages count."""

import re
from collections.abc import Mapping

from inkgrep.corpus.document import Document
from inkgrep.pipeline.batch import Batch, Origin
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.results import ResultBuffer
from inkgrep.pipeline.sink import Period

# It sorts after every date.
_UNDATED = "~"


class Origins:
    """Gives the origins of the documents of a task. A file is named once for each thing that it lacks."""

    def __init__(self, job: Job, buffer: ResultBuffer) -> None:
        self._job = job
        self._needs = needs = job.sink.needs
        self._buffer = buffer
        self._periods = needs.periods
        self._dated = needs.dates or bool(self._periods) or job.order is Order.DATE
        self._keys = [key for key in needs.count_by if key not in (*Period, "label")]
        self._named: set[tuple[str, str]] = set()

    def of(self, path: str, document: Document, serial: int, part: int, is_first: bool = True) -> Origin:
        """`path` is the name to show. The numbers are those of the file, and of this part of it.

        A range that is not the first of its file starts no page.
        """
        needs, order, fields, tally = self._needs, self._job.order, document.fields or {}, self._buffer.tally
        flaws: dict[str, str] = {}
        date = self._date(path, fields, flaws) if self._dated else ""
        group = tuple(self._value(key, path, fields, flaws) for key in self._keys) if self._keys else ()
        if is_first:
            for flaw, name in flaws.items():
                if (flaw, path) not in self._named:
                    self._named.add((flaw, path))
                    tally.count_flaw(flaw, [name])
            if needs.count_by:
                tally.pages_of(date, group).searched += document.layout.page_count if document.layout else 1
        kept = {name: fields.get(name) for name in needs.fields} if needs.fields else None
        lead = f"{date or _UNDATED} {path}" if order is Order.DATE else "" if order is Order.FILE else path
        return Origin(path, document.record, document.binary, date, kept, (lead, serial, part), group)

    def count_further_pages(self, origin: Origin, batch: Batch) -> None:
        """A record is one page. pdftotext ends its last page with a form feed, and that starts no new one."""
        if origin.record is None and batch.text.find(b"\f", batch.start, batch.stop) >= 0:
            pages = batch.text.rstrip(b" \n").removesuffix(b"\f").count(b"\f", batch.start, batch.stop)
            self._buffer.tally.pages_of(origin.date, origin.group).searched += pages

    def _date(self, path: str, fields: Mapping[str, object], flaws: dict[str, str]) -> str:
        from inkgrep.pipeline.dates import ambiguous_in, date_in, date_in_path

        field, periods = self._needs.date_field, self._periods
        text = path if field is None else "" if fields.get(field) is None else str(fields[field])
        date = date_in_path(path) if field is None else date_in(text)
        lacks_its_day = len(date) == len("1916") and (periods != [Period.YEAR] or self._needs.dates)
        if lacks_its_day and (written := ambiguous_in(text)):
            flaws["the day could be either number, so only the year is known for"] = f"{written} in {path}"
        if periods and not periods[0].of(date) and not self._needs.hits:
            flaws[f"no {periods[0]} is known for"] = path
        elif not date and self._job.order is Order.DATE:
            flaws["these come last, since no date is known for"] = path
        return date

    def _value(self, key: str, path: str, fields: Mapping[str, object], flaws: dict[str, str]) -> object:
        if key != "source" or self._needs.source is None:
            value = fields.get(key.removeprefix("fields."))
            if value is None or value != value or value == "":
                return None
            return value if isinstance(value, str | int | float) else str(value)
        if not (found := re.search(self._needs.source, path)):
            flaws["--source finds nothing in"] = path
            return None
        return found.groupdict().get("source") or next(filter(None, found.groups()), found[0])
