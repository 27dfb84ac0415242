"""Finds the scans among the files of a search: which belong to a text, and which have none.

It opens every file, so what each holds is noted, and a second search opens only those that have changed.
"""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Any, BinaryIO, NamedTuple

from inkgrep.corpus import formats
from inkgrep.corpus.containers import Leaf, unpack
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.formats.layout import Sheet
from inkgrep.corpus.members import outermost_file, seekable
from inkgrep.corpus.read import documents
from inkgrep.corpus.scans import ScanFinder, lacks_text_layer, page_of_image
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.corpus.sources.globs import MemberFilter, uncompressed_name
from inkgrep.corpus.sources.opening import open_source
from inkgrep.corpus.sources.remote import is_url
from inkgrep.corpus.streams import cause_of
from inkgrep.scans import models, store
from inkgrep.scans.reading import unreadable
from inkgrep.scans.store import Scan

PDF = "pdf"


class Picture(NamedTuple):
    """An image or a PDF: the pixels of each of its pages, or else what is wrong with it."""

    digest: str
    pixels: list[int]
    trouble: str = ""


class Inventory:
    """`scans` has, for each text and for each image with no text, the scan of each page by its number.

    `problems` has what to tell of each file. `model` is the user's choice, if any. Otherwise the script of a
    file's text decides, or failing that the script of the `patterns`.
    """

    def __init__(self, options: ReadOptions, model: str = "", patterns: Iterable[str] = ()) -> None:
        self.scans: dict[str, dict[int, Scan]] = {}
        self.problems: dict[str, list[Problem]] = {}
        self._options = options
        self._model = model
        self._script = models.other_script(" ".join(patterns))
        self._pictures = cache(_pictures)
        self._finder = ScanFinder(lambda archive: list(self._pictures(archive)))

    def take(self, sources: Iterable[Source]) -> None:
        images, owned = [], set[str]()
        for source in filter(can_be_reread, sources):
            for member, kind, script, sheets in store.noted(
                source.path, f"texts {self._options}", partial(_texts, source, self._options)
            ):
                path = source.path + member
                if kind == IMAGE:
                    images.append(path)
                elif kind == PDF:
                    self._enter_whole(path, script)
                else:
                    owned.update(
                        map(_identity, self._enter_text(path, script, [Sheet(*row) for row in sheets]))
                    )
        for path in images:
            if _identity(path) not in owned:
                self._enter_whole(path, "")

    def distinct(self) -> list[Scan]:
        """Each page once, however many files hold it, and those of one file together."""
        scans = {scan[1:]: scan for pages in self.scans.values() for scan in pages.values()}
        return sorted(scans.values())

    def _enter_whole(self, path: str, script: str) -> None:
        picture = self._picture(path)
        if picture.trouble:
            self._note(path, unreadable(path, picture.trouble))
        elif picture.pixels:
            self._enter(path, script, {page + 1: (path, page) for page in range(len(picture.pixels))})

    def _enter_text(self, path: str, script: str, sheets: list[Sheet]) -> set[str]:
        """Gives all the images of its pages. Where a page has several, the finest is read."""
        pages, owned, lacking = {}, set(), []
        for sheet in sheets:
            found, troubled = list[tuple[int, str, int]](), False
            for image, of_page in self._finder.candidates(path, sheet):
                picture = self._picture(image)
                page = page_of_image(sheet.number, of_page or len(sheets) == 1, len(picture.pixels))
                if picture.trouble:
                    self._note(path, unreadable(image, picture.trouble))
                    troubled = True
                elif page is None or not picture.pixels or (found and _stem(image) != _stem(found[0][1])):
                    continue
                else:
                    found.append((picture.pixels[page], image, page))
                owned.add(image)
            if found:
                pages[sheet.number] = max(found, key=lambda choice: choice[0])[1:]
            elif not troubled:
                lacking.append(sheet)
        if lacking:
            self._note(path, Problem(path, missing_scans(lacking, len(sheets)), warning=True))
        self._enter(path, script, pages)
        return owned

    def _enter(self, path: str, script: str, pages: dict[int, tuple[str, int]]) -> None:
        try:
            model = pages and (self._model or models.for_script(script or self._script))
        except DamagedError as error:
            self._note(path, Problem(path, str(error)))
            return
        if pages:
            self.scans[path] = {
                number: Scan(image, page, self._picture(image).digest, model or "")
                for number, (image, page) in pages.items()
            }

    def _note(self, path: str, problem: Problem) -> None:
        if problem not in (known := self.problems.setdefault(path, [])):
            known.append(problem)

    def _picture(self, path: str) -> Picture:
        try:
            return self._pictures(outermost_file(path)).get(path) or Picture("", [], "not an image")
        except DamagedError as error:
            return Picture("", [], str(error))


def can_be_reread(source: Source) -> bool:
    """A pipe gives its bytes only once."""
    return source.size >= 0 or is_url(source.path)


def missing_scans(lacking: list[Sheet], pages: int) -> str:
    name = f", {lacking[0].image}," if lacking[0].image else ""
    if pages == 1:
        return f"its scan{name} was not found"
    others = f", nor were those of {len(lacking) - 1:,} more" * (len(lacking) > 1)
    return f"the scan of page {lacking[0].number}{name} was not found{others}"


def _identity(path: str) -> str:
    return os.path.realpath(path)


def _stem(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0].lower()


def _texts(source: Source, options: ReadOptions) -> list[tuple[str, str, str, list[Sheet]]]:
    """Each image, PDF and text with boxes in a source: its place there, its kind, script and pages."""
    found: dict[str, tuple[str, str, list[Sheet]]] = {}
    for item in documents(source._replace(named=False), options):
        member = item.path[len(source.path) :]
        if isinstance(item, Skipped) and item.reason == IMAGE:
            found[member] = IMAGE, "", []
        elif isinstance(item, Problem) and lacks_text_layer(item):
            found[member] = PDF, "", []
        elif isinstance(item, Document) and item.layout:
            with suppress(DamagedError):
                layout = item.layout.whole()
                script = models.other_script(next(iter(item.chunks), b"").decode(errors="replace"))
                if item.format == PDF:
                    found[member] = PDF, script, []
                elif layout.has_boxes or any(sheet.image for sheet in layout.sheets):
                    found[member] = item.format, script, list({s.number: s for s in layout.sheets}.values())
        elif isinstance(item, Document) and item.path == source.path:
            break
    return [(member, *facts) for member, facts in found.items()]


def _pictures(path: str) -> dict[str, Picture]:
    """The images and PDFs that a file is or holds."""

    def measured() -> list[Any]:
        return [(file[0][len(path) :], *_measured(*file[1:])) for file in picture_files(path)]

    return {path + member: Picture(*facts) for member, *facts in store.noted(path, "pictures", measured)}


def picture_files(path: str) -> Iterator[tuple[str, bool, Callable[[], BinaryIO]]]:
    """The path of each, whether it is an image, and what opens it, all in one pass through a file."""
    options = ReadOptions()
    try:
        with open_source(Source(path, -1 if is_url(path) else 0)) as stream:
            for item in unpack(path, stream, MemberFilter.of(path, options)):
                if isinstance(item, Leaf):
                    with suppress(DamagedError):
                        head, name = item.stream.head(), uncompressed_name(item.path)
                        is_image = kind_of(head) == IMAGE
                        if is_image or formats.identify(head, name, options).format == PDF:
                            yield item.path, is_image, partial(seekable, item.stream)
    except OSError as error:
        raise DamagedError(cause_of(error)) from error


def _measured(is_image: bool, opened: Callable[[], BinaryIO]) -> Picture:
    from inkgrep.corpus.pictures import page_sizes, pdf_page_count

    try:
        file = opened()
        digest = hashlib.file_digest(file, "sha256").hexdigest()  # type: ignore[call-overload]
        pixels = (
            [width * height for width, height in page_sizes(file)] if is_image else [0] * pdf_page_count(file)
        )
    except (OSError, DamagedError) as error:
        return Picture("", [], cause_of(error))
    return Picture(digest, pixels)
