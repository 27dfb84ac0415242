"""Files in object stores and on servers, reached through fsspec."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

from inkgrep.corpus.document import Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources.globs import EXCLUDED, SPECIAL, wants_file, wants_folder
from inkgrep.corpus.streams import cause_of

# Left alone, the S3 client would try a dead address for many minutes. The first request gets one chance.
_PATIENT = {"connect_timeout": 5, "retries": {"total_max_attempts": 3}}
_PROMPT = {"connect_timeout": 5, "read_timeout": 8, "retries": {"total_max_attempts": 1}}
# Each request has a price in time and money, so files up to this size take one, and others one a block.
_BLOCK_SIZE = 8 << 20


def is_url(path: str) -> bool:
    """Whether the path starts with a scheme, such as `s3://`."""
    return "://" in path and re.match(r"[A-Za-z][A-Za-z0-9+.-]+://", path) is not None


def walk(url: str, options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    """The files at or under a URL, in sorted order."""
    try:
        with _failures():
            top = _store(url, _PROMPT).info(url)
    except OSError as error:
        yield Problem(url, cause_of(error))
        return
    pending = [(url, url, top)]
    while pending:
        path, name, info = pending.pop()
        if info["type"] == "file":
            size = -1 if info.get("size") is None else info["size"]
            yield Source(path, size) if wants_file(name, options) else Skipped(path, EXCLUDED)
        elif info["type"] != "directory" or (info.get("islink") and info is not top):
            yield Skipped(path, SPECIAL)
        elif not wants_folder(name, options):
            yield Skipped(path, EXCLUDED)
        else:
            try:
                pending += _listing(path, info["name"])
            except OSError as error:
                yield Problem(path, cause_of(error))


def _listing(url: str, own_name: str) -> list[tuple[str, str, dict[str, Any]]]:
    """The URL, name and details of everything in a folder, last first."""
    with _failures():
        infos = _store(url, _PATIENT).ls(url, detail=True)
    children = []
    for info in infos:
        path = info["name"].rstrip("/")
        if path != own_name.rstrip("/"):  # A store may list the empty object that stands for the folder.
            name = path.rpartition("/")[2]
            children.append((f"{url.removesuffix('/')}/{name}", name, info))
    return sorted(children, key=lambda child: child[1] + "/" * (child[2]["type"] != "file"), reverse=True)


def open_url(url: str, size: int) -> BinaryIO:
    """Open a remote file, whose size is -1 if unknown. Every failure, now or later, is an `OSError`."""
    with _failures():
        store = _store(url, _PATIENT)
        if 0 <= size <= _BLOCK_SIZE:
            return io.BytesIO(store.cat_file(url))
        return io.BufferedReader(_RemoteFile(store.open(url, "rb", block_size=_BLOCK_SIZE)))


class _RemoteFile(io.RawIOBase):
    def __init__(self, file: Any) -> None:
        self._file = file

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return bool(getattr(self._file, "size", None) and self._file.seekable())

    def readinto(self, buffer: Any) -> int:
        with _failures():
            data = self._file.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def seek(self, offset: int, whence: int = 0) -> int:
        with _failures():
            return int(self._file.seek(offset, whence))

    def tell(self) -> int:
        return int(self._file.tell())

    def close(self) -> None:
        self._file.close()
        super().close()


def _store(url: str, s3_settings: dict[str, Any]) -> Any:
    import fsspec

    scheme = url.partition("://")[0].lower()
    if scheme in ("s3", "s3a"):
        users_own = fsspec.config.conf.get("s3", {}).get("config_kwargs", {})
        store = fsspec.filesystem("s3", config_kwargs=s3_settings | users_own)
        store.retries = 1  # The client below it does the retrying.
    else:
        store = fsspec.filesystem(scheme)
    store.invalidate_cache()  # It would keep every listing, and serve it stale to the next search.
    return store


@contextmanager
def _failures() -> Iterator[None]:
    """Each kind of store has exceptions of its own, with no base in common."""
    try:
        yield
    except ImportError as error:
        if error.name == "fsspec" or "s3fs" in str(error):
            raise OSError("remote paths need an extra: pip install 'inkgrep[cluster]'") from error
        raise OSError(str(error)) from error
    except FileNotFoundError as error:
        # Over HTTP, fsspec reports a server that cannot be reached as a missing file.
        hidden = error.__cause__
        raise OSError(str(hidden) if isinstance(hidden, OSError) else "No such file or directory") from error
    except Exception as error:
        cause = cause_of(error)
        if type(error).__name__ == "NoCredentialsError":
            cause += "; for a public bucket, set FSSPEC_S3_ANON=true"
        raise OSError(cause) from error
