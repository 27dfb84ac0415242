"""Links from a report to the files that it speaks of."""

import os
from html import escape
from urllib.parse import quote

from inkgrep.corpus.names import as_bytes
from inkgrep.output.files import local_file


class Links:
    """They are relative, so that they survive when the report moves together with the corpus."""

    def __init__(self, destination: str) -> None:
        # Nobody can tell where a report that goes down a pipe will lie.
        piped = os.path.exists(destination) and not os.path.isfile(destination)
        self._folder = None if piped else os.path.dirname(os.path.abspath(destination))

    def around(self, markup: str, path: str, page: int | None = None) -> str:
        """A member of an archive leads to the archive. What a browser cannot open gets no link."""
        if path.startswith(("http://", "https://")):
            address = quote(as_bytes(path.partition("!")[0]), safe="%/:?&=")
        elif (file := local_file(path)) is None:
            return markup
        elif self._folder is None:
            address = "file://" + quote(as_bytes(os.path.abspath(file)))
        else:
            # With its dot, a name such as `javascript:x` stays a name.
            address = "./" + quote(as_bytes(os.path.relpath(file, self._folder)))
        if page and address.lower().endswith(".pdf"):
            address += f"#page={page}"
        return f'<a href="{escape(address)}">{markup}</a>'
