"""The two forms of a word list on disk. The file's suffix tells them apart.

Both begin with `_HEADER`, then the alphabet in UTF-8, then the letter table.

- A `.trie` goes on, at the next multiple of 8 bytes, with the trie's nodes, little-endian, and then with
  those of the words spelt backwards. It is mapped as it is, so it loads at once, but it is large.
- A `.words` goes on with a frequency byte for each word, then the sorted words in UTF-8, front-coded: a byte
  under 32 says how many symbols of the last word to keep, and the rest follow. The whole file is compressed
  with zlib.
"""

import mmap
import os
import sys
import zlib
from array import array
from struct import Struct, iter_unpack, unpack

from inkgrep.errors import InkgrepError
from inkgrep.native import kernel
from inkgrep.native.limits import LETTERS, NODE
from inkgrep.scoring.languages.word_list import WordList
from inkgrep.symbols import shared_start

MAPPED, PACKED = ".trie", ".words"

# The mark of this format, the bytes of the alphabet, and how many nodes or words there are.
_HEADER = Struct("<8sII")
_MARK = b"inkword1"
_STORED_NODE = NODE.format.replace("=", "<")


def mapped(path: str) -> memoryview:
    """A file's bytes, which are read only as they are needed, and once for all processes."""
    with open(path, "rb") as file:
        return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))


def mapped_integers(path: str) -> memoryview:
    """A file of little-endian integers of 32 bits."""
    if sys.byteorder == "little":
        return mapped(path).cast("I")
    swapped = array("I", bytes(mapped(path)))
    swapped.byteswap()
    return memoryview(swapped)


def data_path(*names: str) -> str:
    return os.path.join(os.path.dirname(os.path.dirname(__file__)), "data", *names)


def read_word_list(path: str | os.PathLike[str]) -> WordList:
    path = os.fspath(path)
    try:
        data = mapped(path) if path.endswith(MAPPED) else memoryview(zlib.decompress(mapped(path)))
        mark, size, count = _HEADER.unpack(bytes(data[: _HEADER.size]).ljust(_HEADER.size))
        if mark != _MARK:
            raise ValueError("it is in another format")
        table = _HEADER.size + size
        rest = table + LETTERS**3
        alphabet = str(data[_HEADER.size : table], "utf-8")
        if path.endswith(MAPPED):
            both = data[rest + -rest % NODE.size :]
            nodes, backwards = map(_in_machine_order, (both[: count * NODE.size], both[count * NODE.size :]))
        else:
            entries = str(data[rest + count :], "utf-8")
            nodes = kernel.trie_nodes(alphabet, entries, bytes(data[rest : rest + count]))
            backwards = b""
    except (OSError, ValueError, zlib.error) as error:
        raise InkgrepError(f"{path}: cannot read this word list ({error}); install inkgrep again") from error
    return WordList(alphabet, nodes, bytes(data[table:rest]), backwards)


def _in_machine_order(nodes: memoryview) -> bytes | memoryview:
    # The last node only ends the children of the one before it, so it holds its own number.
    count, spare = divmod(len(nodes), NODE.size)
    if spare or not count or unpack(_STORED_NODE, nodes[-NODE.size :])[0] != count - 1:
        raise ValueError("it is cut short")
    if sys.byteorder == "little":
        return nodes
    return b"".join(NODE.pack(*node) for node in iter_unpack(_STORED_NODE, nodes))


def write_word_list(words: WordList, path: str | os.PathLike[str]) -> None:
    """Replaces the file in one step, so that no reader sees a part of it."""
    path = os.fspath(path)
    data = _as_trie(words) if path.endswith(MAPPED) else _as_words(words)
    unfinished = f"{path}.{os.urandom(6).hex()}"
    try:
        with open(unfinished, "xb") as file:
            file.write(data)
        os.replace(unfinished, path)
    finally:
        if os.path.exists(unfinished):
            os.remove(unfinished)


def _head(words: WordList, count: int) -> bytes:
    alphabet = words.alphabet.encode()
    return _HEADER.pack(_MARK, len(alphabet), count) + alphabet + words.letter_table


def _as_trie(words: WordList) -> bytes:
    pack = Struct(_STORED_NODE).pack
    nodes = [pack(*node) for node in NODE.iter_unpack(bytes(words.nodes) + words.nodes_backwards())]
    head = _head(words, len(words.nodes) // NODE.size)
    return head + bytes(-len(head) % NODE.size) + b"".join(nodes)


def _as_words(words: WordList) -> bytes:
    items = sorted(words.items())
    entries, last = [], ""
    for word, _ in items:
        kept = shared_start(last, word)
        entries.append(chr(kept) + word[kept:])
        last = word
    frequencies = bytes(frequency for _, frequency in items)
    return zlib.compress(_head(words, len(items)) + frequencies + "".join(entries).encode(), 9)
