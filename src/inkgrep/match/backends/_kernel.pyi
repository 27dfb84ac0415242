from collections.abc import Callable

def paths() -> list[str]: ...

class Scanner:
    def __init__(
        self,
        path: str,
        describe: Callable[[bytes, int], tuple[int, int, bytes, bytes]],
        labels: int,
        automata: tuple[bytes, bytes, bytes],
        sieve: tuple[bool, int, bytes, bytes, bytes, bytes],
        /,
    ) -> None: ...
    def scan(self, text: bytes, /) -> list[tuple[int, int, int, int]]: ...
    def dismiss(self, text: bytes, hit: tuple[int, int, int, int], /) -> None: ...

class Trie:
    def __init__(self, lines: bytes, /) -> None: ...
    def frequency(self, word: bytes, /) -> int: ...
    def nearest(
        self,
        read: bytes,
        barred: bytes,
        columns: bytes,
        drops: bytes,
        rules: bytes,
        rarity: int,
        bound: int,
        /,
    ) -> tuple[int, bytes]: ...
