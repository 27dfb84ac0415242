"""S3, whose keys are any strings: a segment may be empty, and a key may also be the prefix of others.

s3fs tidies names into a tree, and loses such keys, so only its client is used.
"""

import io
from typing import Any

from inkgrep.corpus.sources.remote.download import Download, Response
from inkgrep.corpus.sources.remote.store import MISSING, Entry, Store, failures

# Left alone, the client would try a dead address for many minutes. The first request gets one chance.
_PATIENT = {"connect_timeout": 5, "retries": {"total_max_attempts": 3}}
_PROMPT = {"connect_timeout": 5, "read_timeout": 8, "retries": {"total_max_attempts": 1}}


class S3(Store):
    def filesystem(self, settings: dict[str, Any] = _PATIENT) -> Any:
        import fsspec

        users_own = fsspec.config.conf.get("s3", {}).get("config_kwargs", {})
        filesystem = fsspec.filesystem("s3", config_kwargs=settings | users_own)
        filesystem.retries = 1  # The client below it does the retrying.
        return filesystem

    def _split(self, url: str, settings: dict[str, Any] = _PATIENT) -> tuple[Any, dict[str, str], str]:
        """The file system, what every request to the URL's bucket must say, and the key."""
        filesystem = self.filesystem(settings)
        bucket = filesystem.split_path(url)[0]
        key = url.partition("://")[2].lstrip("/")[len(bucket) + 1 :]
        return filesystem, {"Bucket": bucket, **filesystem.req_kw}, key

    def find(self, url: str) -> list[Entry]:
        with failures():
            filesystem, bucket, key = self._split(url, _PROMPT)
        found = []
        refusal: OSError = FileNotFoundError(MISSING)
        # One may be allowed to read a key and not to list, or the reverse.
        if key and not key.endswith("/"):
            try:
                with failures():
                    size = filesystem.call_s3("head_object", Key=key, **bucket)["ContentLength"]
                found.append(Entry(url, "file", size))
            except (FileNotFoundError, PermissionError) as error:
                refusal = error
        try:
            prefix = key and key.removesuffix("/") + "/"
            with failures():
                listing = filesystem.call_s3("list_objects_v2", Prefix=prefix, MaxKeys=1, **bucket)
            if listing.get("Contents") or not key:
                found.append(Entry(url.removesuffix("/") + "/", "directory"))
        except (FileNotFoundError, PermissionError) as error:
            refusal = error
        if not found:
            raise refusal
        return found

    def entries(self, folder: str) -> list[Entry]:
        entries: list[Entry] = []
        more: dict[str, str] = {}
        with failures():
            filesystem, bucket, prefix = self._split(folder)
            base = folder[: len(folder) - len(prefix)]
            while True:
                page = filesystem.call_s3("list_objects_v2", Prefix=prefix, Delimiter="/", **bucket, **more)
                entries += [
                    Entry(base + item["Prefix"], "directory") for item in page.get("CommonPrefixes", ())
                ]
                # An empty object may stand for the folder itself.
                objects = [item for item in page.get("Contents", ()) if item["Size"] or item["Key"] != prefix]
                entries += [Entry(base + item["Key"], "file", item["Size"]) for item in objects]
                if not page.get("IsTruncated"):
                    return entries
                more = {"ContinuationToken": page["NextContinuationToken"]}

    def open(self, url: str) -> io.RawIOBase:
        with failures():
            filesystem, bucket, key = self._split(url)

        async def request(start: int) -> Response:
            span = {"Range": f"bytes={start}-"} if start else {}
            answer = await filesystem._call_s3("get_object", Key=key, **bucket, **span)
            body, start = answer["Body"], start if answer.get("ContentRange") else 0
            size = start + answer["ContentLength"] if "ContentLength" in answer else -1
            return Response(body.read, body.close, start, size, True, answer.get("ETag", ""))

        return Download(filesystem.loop, request)
