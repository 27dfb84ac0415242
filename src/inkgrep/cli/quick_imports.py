"""A short way to the bytecode of inkgrep's own modules.

A search imports over a hundred small ones. For each, Python asks several finders, lists a folder, tries
several suffixes and takes paths apart, which together takes longer than running the module. This finder
goes straight to the file. Whatever is not plain source with fresh bytecode is left to Python.
"""

import marshal
import os
import sys
from collections.abc import Sequence
from importlib._bootstrap_external import MAGIC_NUMBER  # `importlib.util` imports much else.
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import CodeType

_TAG = sys.implementation.cache_tag


def install() -> None:
    # With either of these, bytecode has another path.
    if not (sys.flags.optimize or sys.pycache_prefix or _Finder in sys.meta_path):
        sys.meta_path.insert(0, _Finder)


class _Loader(SourceFileLoader):
    bytecode = b""

    def get_code(self, fullname: str) -> CodeType | None:
        bytecode, self.bytecode = self.bytecode, b""
        code: CodeType | None = marshal.loads(bytecode) if bytecode else None
        # Python mends the file names in bytecode that has been moved.
        return code if code and code.co_filename == self.path else super().get_code(fullname)


class _Finder:
    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if not (path and name.startswith("inkgrep.")):
            return None
        last = name.rpartition(".")[2]
        for folder, stem in ((path[0], last), (f"{path[0]}/{last}", "__init__")):
            source, cached = f"{folder}/{stem}.py", f"{folder}/__pycache__/{stem}.{_TAG}.pyc"
            if bytecode := _fresh_bytecode(source, cached):
                loader = _Loader(name, source)
                loader.bytecode = bytecode
                spec = ModuleSpec(name, loader, origin=source)
                spec.has_location, spec.cached = True, cached
                spec.submodule_search_locations = [folder] if stem == "__init__" else None
                return spec
        return None


def _fresh_bytecode(source: str, cached: str) -> bytes | None:
    """PEP 552 gives the header: the magic number, no flags, and the source's time and size."""
    try:
        status = os.stat(source)
        with open(cached, "rb", buffering=0) as file:
            data = file.readall()
    except OSError:
        return None
    stamp = (int(status.st_mtime) << 32 | status.st_size << 64).to_bytes(12, "little")
    return data[16:] if data[:16] == MAGIC_NUMBER + stamp else None
