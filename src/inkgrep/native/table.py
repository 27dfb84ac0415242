"""Rows of integers in one array. A common word has a million matches, too many to make an object of each."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, starmap
from struct import Struct
from typing import Any, ClassVar, Generic, Self, TypeVar

Row = TypeVar("Row", bound=tuple[int, ...])


class Table(Generic[Row]):
    """A subclass names its `row`, a named tuple whose fields are the columns. The kernel gets `cells`."""

    __slots__ = ("cells",)
    _row: ClassVar[Any]
    _columns: ClassVar[dict[str, int]]
    _width: ClassVar[int]
    _struct: ClassVar[Struct]

    def __init_subclass__(cls, row: Any) -> None:
        cls._row, cls._width = row, len(row._fields)
        cls._columns = {name: number for number, name in enumerate(row._fields)}
        cls._struct = Struct(f"{cls._width}q")

    def __init__(self, cells: "bytes | array[int]" = b"") -> None:
        self.cells = array("q", cells) if isinstance(cells, bytes) else cells

    @classmethod
    def of(cls, rows: Iterable[Row]) -> Self:
        return cls(array("q", chain.from_iterable(rows)))

    @classmethod
    def extending(cls, narrower: "Table[Any]", rest: Row) -> Self:
        """A table whose first columns are those of another. The others are as in `rest`."""
        cells = array("q", rest) * len(narrower)
        for column in range(narrower._width if cells else 0):
            cells[column :: cls._width] = narrower.cells[column :: narrower._width]
        return cls(cells)

    def __reduce__(self) -> tuple[type[Self], tuple[bytes]]:
        return type(self), (self.cells.tobytes(),)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table | list) and [*self] == [*other]

    def __repr__(self) -> str:
        return f"{type(self).__name__}.of({[*self]})"

    def __len__(self) -> int:
        return len(self.cells) // self._width

    def __iter__(self) -> Iterator[Row]:
        return starmap(self._row, self._struct.iter_unpack(self.cells))

    def __bool__(self) -> bool:
        return bool(self.cells)

    def __getitem__(self, index: int) -> Row:
        row: Row = self._row(*self._struct.unpack_from(self.cells, index * self._struct.size))
        return row

    def column(self, name: str) -> "array[int]":
        return self.cells[self._columns[name] :: self._width]

    def fill(self, name: str, values: Iterable[int]) -> None:
        if self.cells:
            self.cells[self._columns[name] :: self._width] = array("q", values)

    def shift(self, name: str, distance: int) -> None:
        if distance:
            self.fill(name, [value + distance for value in self.column(name)])

    def set(self, index: int, name: str, value: int) -> None:
        self.cells[index * self._width + self._columns[name]] = value

    def where(self, name: str) -> list[int]:
        """The indexes of the rows in which this column is not 0."""
        return [*compress(range(len(self)), self.column(name))]

    def between(self, start: int, stop: int) -> Self:
        return type(self)(self.cells[start * self._width : stop * self._width])

    def only(self, indexes: Iterable[int]) -> Self:
        return self._joined((index, index + 1) for index in indexes)

    def without(self, indexes: Sequence[int]) -> Self:
        """`indexes` are in rising order."""
        if not indexes:
            return self
        return self._joined(zip([0, *(index + 1 for index in indexes)], [*indexes, len(self)], strict=True))

    def _joined(self, runs: Iterable[tuple[int, int]]) -> Self:
        cells, own, width = array("q"), self.cells, self._width
        for start, stop in runs:
            if start < stop:
                cells += own[start * width : stop * width]
        return type(self)(cells)
