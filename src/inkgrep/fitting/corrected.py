"""The text that a list is fitted to: OCR in any format, beside its corrections or alone."""

import os
import re
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence

from inkgrep.confusions.textfile import LARGEST_TEXT_FILE, MEGABYTE, read_table
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Source
from inkgrep.corpus.read import documents
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.fitting.pair_tables import COLUMNS, table_pairs

Pairs = list[tuple[str, str]]
Warn = Callable[[str], None]

_TABLE_SUFFIXES = (".tsv", ".csv", ".tab", ".xlsx", ".xls", ".ods")
# What tells `p1.alto.xml` from `p1.gt.txt`.
_SUFFIXES = re.compile(
    r"(\.(txt|text|xml|html?|hocr|alto|page|tei|tsv|pdf|ocr|gt|truth|gz|bz2|xz|zst))+$", re.IGNORECASE
)


def names_tables(paths: Sequence[str]) -> bool:
    return all(path.lower().endswith(_TABLE_SUFFIXES) and not os.path.isdir(path) for path in paths)


def corrected_texts(paths: Sequence[str], options: ReadOptions, warn: Warn) -> list[Pairs]:
    """The (ocr, truth) pairs of each table, or of two files, or of two folders."""
    if names_tables(paths):
        tables = [(path, read_table(path, COLUMNS, options.encoding)) for path in paths]
        # Tesseract's own TSV, beside a corrected copy, is two files and not two tables.
        if len(paths) != 2 or tables[0][1].has_header or tables[0][1].names[:1] != ["level"]:
            return [table_pairs(path, table) for path, table in tables]
    if len(paths) != 2:
        raise InkgrepError(
            "give the OCR text and then the corrected text, as two files or two folders; "
            "or .tsv, .csv, .xlsx or .ods tables with the columns ocr and truth"
        )
    ocr, truth = (_texts_by_name(path, options, warn) for path in paths)
    if not any(map(os.path.isdir, paths)) and 1 in (len(ocr), len(truth)):
        return [[("\n".join(ocr.values()), "\n".join(truth.values()))]]
    if not ocr.keys() & truth.keys():
        raise InkgrepError(
            f"no file in {paths[1]} has the name of one in {paths[0]}; give two files, "
            "or two folders in which each corrected page is named as its OCR is"
        )
    for path, own, other in ((paths[0], ocr, truth), (paths[1], truth, ocr)):
        if alone := sorted(own.keys() - other.keys()):
            warn(f"{path}: skipped {len(alone):,} of {len(own):,} files with no partner, such as {alone[0]}")
    return [[(ocr[name], text) for name, text in truth.items() if name in ocr]]


def corpus_texts(paths: Sequence[str], options: ReadOptions, warn: Warn) -> Iterator[str]:
    """Pieces of a corpus, its files in a fixed shuffle, so that the first pieces are a fair sample."""
    sources = sorted(
        _sources(paths, options), key=lambda source: zlib.crc32(os.fsencode(os.path.basename(source.path)))
    )
    for document in _documents(sources, options, warn):
        try:
            yield from (chunk.decode() for chunk in document.chunks)
        except DamagedError as error:
            warn(f"{document.path}: {error}")


def _texts_by_name(root: str, options: ReadOptions, warn: Warn) -> dict[str, str]:
    """The texts under a path, by their names within it, less the suffixes."""
    pieces: dict[str, list[bytes]] = {}
    owners: dict[str, str] = {}
    size = 0
    for document in _documents(_sources([root], options), options, warn):
        name = _SUFFIXES.sub("", document.path.removeprefix(root.rstrip("/")).lstrip("/!"))
        if owners.setdefault(name, document.path) != document.path:
            warn(f"{document.path}: left out, as it seems to be the same page as {owners[name]}")
            continue
        try:
            for chunk in (*document.chunks, b"\n") if document.record else document.chunks:
                pieces.setdefault(name, []).append(chunk)
                if (size := size + len(chunk)) > LARGEST_TEXT_FILE:
                    raise InkgrepError(
                        f"{root}: more than the limit of {LARGEST_TEXT_FILE // MEGABYTE} MB of text; "
                        "give only the pages that have been corrected"
                    )
        except DamagedError as error:
            warn(f"{document.path}: {error}")
    if not pieces:
        raise InkgrepError(f"{root}: no text found")
    return {name: b"".join(chunks).decode() for name, chunks in pieces.items()}


def _sources(paths: Sequence[str], options: ReadOptions) -> Iterator[Source]:
    for found in walk(paths, options):
        if isinstance(found, Problem):
            raise InkgrepError(f"{found.path}: {found.cause}")
        if isinstance(found, Source):
            yield found


def _documents(sources: Iterable[Source], options: ReadOptions, warn: Warn) -> Iterator[Document]:
    for source in sources:
        for found in documents(source, options):
            if isinstance(found, Problem):
                warn(f"{found.path}: {found.cause}")
            elif isinstance(found, Document) and not found.binary:
                yield found
