"""Makes small corpora, and writes down all that reading them gives."""

import io
import tarfile
import zipfile

from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Source
from inkgrep.corpus.read import documents
from inkgrep.corpus.sources.walk import walk

PNG = b"\x89PNG\r\n\x1a\n" + bytes(40)


def alto(*words):
    strings = "".join(
        f'<String CONTENT="{word}" HPOS="{100 * i}" VPOS="10" WIDTH="90" HEIGHT="20"/><SP/>'
        for i, word in enumerate(words)
    )
    return (
        '<?xml version="1.0"?>\n<alto><Layout><Page WIDTH="900" HEIGHT="900"><PrintSpace><TextBlock>'
        f"<TextLine>{strings}</TextLine></TextBlock></PrintSpace></Page></Layout></alto>"
    ).encode()


class _Unseekable(io.BytesIO):
    def seek(self, *_):
        raise OSError


def zipped(members, method=zipfile.ZIP_DEFLATED, piped=False, zip64=False):
    """A zip written to a pipe gives the sizes after each member's data."""
    buffer = _Unseekable() if piped else io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, data in members.items():
            with archive.open(name, "w", force_zip64=zip64) as member:
                member.write(data)
    return buffer.getvalue()


def tarred(members, format=tarfile.PAX_FORMAT):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=format) as archive:
        for name, data in members.items():
            header = tarfile.TarInfo(name)
            header.size = len(data)
            archive.addfile(header, io.BytesIO(data))
    return buffer.getvalue()


def write(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


class Reading:
    """Reads paths to the end."""

    def __init__(self, *paths, **options):
        self.texts, self.problems, self.items = {}, [], []
        self.extras = {}
        options = ReadOptions(**options)
        for found in walk([str(path) for path in paths], options):
            for item in documents(found, options) if isinstance(found, Source) else [found]:
                if isinstance(item, Document):
                    self._read(item)
                else:
                    self._note(item)

    def _note(self, item):
        self.items.append(item)
        if isinstance(item, Problem):
            self.problems.append(f"{item.path}: {item.cause}")

    def _read(self, document):
        chunks = []
        try:
            for chunk in document.chunks:
                chunk.decode()
                chunks.append(chunk)
        except DamagedError as error:
            self._note(Problem(document.path, str(error)))
        text = self.texts[document.path] = b"".join(chunks)
        place = document.layout and document.layout.place(0, len(text))
        layout = document.layout
        self.extras[document.path] = (
            document.syntax,
            document.fields,
            layout and (layout.page_count, layout.page_at(0), layout.image_name(1), layout.alternatives()),
        )
        self.items.append((document.path, text, document.format, document.record, document.binary, place))
