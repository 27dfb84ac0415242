"""Finds the scan of a page, by the habits with which libraries name and file their images."""

import os
import posixpath
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from inkgrep.corpus.document import Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.formats.layout import Sheet
from inkgrep.corpus.read import documents

# The quickest to decode come first.
_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp", ".jp2")
_IMAGE_FOLDERS = ("images", "image", "img", "jpg", "jpeg", "png", "tif", "tiff", "jp2", "scans", "master")
_OF_IMAGES = re.compile("|".join(_IMAGE_FOLDERS), re.IGNORECASE)
# What follows the page's name in that of its OCR: `p1.alto.xml.gz`, `p1_djvu.xml`.
_ROLES = "alto|hocr|ocr|page|abbyy|djvu|tei|gcv|vision|docai|textract|azure|docling|anno|response|output"
_OF_TEXTS = re.compile(rf"{_ROLES}|xml|te?xt|json")
_ENDING = re.compile(rf"(?:\.[a-z]\w{{1,4}}|[._-](?:{_ROLES}))$", re.IGNORECASE)


def page_of_image(number: int, of_page: bool, pages: int) -> int | None:
    """Which of an image's pages, from 0, shows the page of this number. `of_page` is as a finder gives it."""
    return number - 1 if 0 < number <= pages else 0 if of_page else None


def lacks_text_layer(problem: Problem) -> bool:
    """Whether it tells of pages in a PDF that are only scans."""
    return "no text layer" in problem.cause and "PDF" in problem.cause


def _images_in(archive: str) -> Iterable[str]:
    # Read as plain text, a member is never parsed, and an image is reported as skipped.
    members = documents(Source(archive, -1), ReadOptions(format="text", use_index=False))
    return (item.path for item in members if isinstance(item, Skipped))


class ScanFinder:
    """Each folder is listed once, however many pages it holds, and so is each archive, by `images_in`."""

    def __init__(self, images_in: Callable[[str], Iterable[str]] = _images_in) -> None:
        self._images_in = images_in
        self._folders: dict[str, dict[str, str]] = {}
        self._archives: dict[str, dict[str, dict[str, str]]] = {}

    def candidates(self, path: str, sheet: Sheet) -> Iterator[tuple[str, bool]]:
        """Images that may show this page, likeliest first, and whether each is named for this page alone.

        One that is named for the whole file has to hold a frame for each page.
        """
        archive, member = _split_archive(path.replace(os.sep, "/"))
        folder, name = posixpath.split(member)
        parent = posixpath.normpath(posixpath.join(folder, ".."))
        # The path that the file gives is not followed: a corpus must not pull other pictures into a report.
        *named_folders, named = re.split(r"[/\\]", sheet.image)
        subfolders = [part for part in named_folders[-1:] if _OF_IMAGES.search(part)] + list(_IMAGE_FOLDERS)
        folders = [
            folder,
            *(posixpath.join(base, sub) for base in (folder, parent) for sub in subfolders),
            parent,
        ]
        stems = list(_stems(name))
        wanted = [(stem, False) for stem in stems]
        wanted.insert(0 if sheet.number > 1 else len(wanted), (posixpath.splitext(named)[0], True))
        for place in folders:
            for stem, of_page in wanted:
                yield from ((image, of_page) for image in self._images(archive, place, stem))
        # Chronicling America keeps `seq-1/ocr.xml` beside `seq-1.jp2`.
        if stems[-1:] == ["ocr"]:
            yield from ((image, False) for image in self._images(archive, parent, posixpath.basename(folder)))

    def _images(self, archive: str, folder: str, stem: str) -> list[str]:
        folder = posixpath.normpath(folder)
        listed = self._in_archive(archive).get(folder, {}) if archive else self._in_folder(folder)
        return [listed[name] for suffix in _SUFFIXES if stem and (name := stem.lower() + suffix) in listed]

    def _in_folder(self, folder: str) -> dict[str, str]:
        if folder not in self._folders:
            try:
                with os.scandir(folder) as entries:
                    self._folders[folder] = {
                        item.name.lower(): item.path for item in entries if item.is_file()
                    }
            except (OSError, ValueError):
                self._folders[folder] = {}
        return self._folders[folder]

    def _in_archive(self, archive: str) -> dict[str, dict[str, str]]:
        if archive not in self._archives:
            folders = self._archives[archive] = defaultdict(dict)
            for image in self._images_in(archive):
                folder, name = posixpath.split(_split_archive(image)[1])
                folders[posixpath.normpath(folder)][name.lower()] = image
        return self._archives[archive]


class TextFinder:
    """The other way round: whether an image has a file of its name where its OCR would be."""

    def __init__(self) -> None:
        self._listed = lru_cache(64)(_stems_and_folders)

    def has_text(self, image: str) -> bool:
        if "://" in image:
            return True
        folder, name = os.path.split(os.path.abspath(image))
        folders = [folder, os.path.dirname(folder)]
        if _OF_IMAGES.search(os.path.basename(folder)):
            folders += self._listed(folders[1])[1]
        return any(os.path.splitext(name)[0].lower() in self._listed(place)[0] for place in folders)


def _stems_and_folders(folder: str) -> tuple[set[str], list[str]]:
    stems, folders = set[str](), list[str]()
    with suppress(OSError, ValueError), os.scandir(folder) as entries:
        for item in entries:
            name = item.name.lower()
            if not item.is_dir():
                stems.update(() if name.endswith(_SUFFIXES) else _stems(name))
            elif os.path.exists(os.path.join(item.path, "ocr.xml")):
                stems.add(name)
            elif _OF_TEXTS.search(name):
                folders.append(item.path)
    return stems, folders


def _split_archive(path: str) -> tuple[str, str]:
    """The outermost archive, if any, and the path within it, in which an inner archive is a folder."""
    for mark in re.finditer("!", path):
        archive = path[: mark.start()]
        if os.path.isfile(archive):
            return archive, path[mark.end() :].replace("!", "/")
    return "", path


def _stems(name: str) -> Iterator[str]:
    while (shorter := _ENDING.sub("", name)) and shorter != name:
        name = shorter
        yield name
