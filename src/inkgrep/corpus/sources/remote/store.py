"""Any store that fsspec knows, taken for a tree of folders."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from inkgrep.corpus.streams import cause_of

MISSING = "No such file or directory"
# Each request has a price in time and money.
_BLOCK_SIZE = 8 << 20


class Entry(NamedTuple):
    """A "file", a "directory" or something else. A folder's URL ends in a slash; an unknown size is -1."""

    url: str
    kind: str
    size: int = -1


class Store:
    """Every failure of its methods is an `OSError`."""

    def __init__(self, scheme: str) -> None:
        self._scheme = scheme

    def filesystem(self) -> Any:
        """fsspec's object for the store, of which each process has its own."""
        import fsspec

        filesystem = fsspec.filesystem(self._scheme)
        filesystem.invalidate_cache()  # It would keep every listing, and serve it stale to the next search.
        return filesystem

    def find(self, url: str) -> list[Entry]:
        """What a URL names."""
        with failures():
            return [_entry(url, self.filesystem().info(url) | {"islink": False})]

    def entries(self, folder: str) -> list[Entry]:
        """What a folder holds."""
        with failures():
            filesystem = self.filesystem()
            own_name = filesystem._strip_protocol(folder).rstrip("/")
            infos = filesystem.ls(folder, detail=True)
        # A store may list the empty object that stands for the folder.
        named = [(name, info) for info in infos if (name := info["name"].rstrip("/")) != own_name]
        return [_entry(folder + name.rpartition("/")[2], info) for name, info in named]

    def open(self, url: str) -> io.RawIOBase:
        """A file, for reading."""
        with failures():
            return _File(self.filesystem().open(url, "rb", block_size=_BLOCK_SIZE))


def _entry(url: str, info: dict[str, Any]) -> Entry:
    if info["type"] == "file":
        return Entry(url, "file", -1 if info.get("size") is None else info["size"])
    if info["type"] == "directory" and not info.get("islink"):
        return Entry(url.removesuffix("/") + "/", "directory")
    return Entry(url, "other")


class _File(io.RawIOBase):
    def __init__(self, file: Any) -> None:
        self._file = file

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return bool(getattr(self._file, "size", None) and self._file.seekable())

    def readinto(self, buffer: Any) -> int:
        with failures():
            data = self._file.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def seek(self, offset: int, whence: int = 0) -> int:
        with failures():
            return int(self._file.seek(offset, whence))

    def tell(self) -> int:
        return int(self._file.tell())

    def close(self) -> None:
        self._file.close()
        super().close()


@contextmanager
def failures() -> Iterator[None]:
    """Each kind of store has exceptions of its own, with no base in common."""
    try:
        yield
    except ImportError as error:
        if error.name in ("fsspec", "aiohttp") or "s3fs" in str(error) or "aiohttp" in str(error):
            raise OSError("remote paths need an extra: pip install 'inkgrep[cluster]'") from error
        raise OSError(str(error)) from error
    except FileNotFoundError as error:
        raise FileNotFoundError(MISSING) from error
    except PermissionError as error:
        raise PermissionError(cause_of(error)) from error
    except Exception as error:
        cause = cause_of(error)
        if type(error).__name__ == "NoCredentialsError":
            cause += "; for a public bucket, set FSSPEC_S3_ANON=true"
        raise OSError(cause) from error
