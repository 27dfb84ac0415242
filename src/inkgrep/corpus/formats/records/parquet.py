"""Parquet, through pyarrow. Only the columns that are wanted are read, a few rows at a time."""

import math
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.encoding.decoding import decode
from inkgrep.corpus.formats.assembly import Input, Record, listing
from inkgrep.corpus.formats.records import arrow_times
from inkgrep.corpus.formats.records.paths import MISSING, lookup, text_of
from inkgrep.tables import column_of

# Rows are taken in batches of about this many bytes, by the sizes that the file states.
_BATCH_SIZE = 8 << 20
# A dictionary can make a small row group stand for any amount of text, so a batch has few rows anyway.
_MOST_ROWS = 64


def records(source: Input, field: str) -> Iterator[Record]:
    try:
        pyarrow, parquet = import_module("pyarrow"), import_module("pyarrow.parquet")
    except ImportError:
        # Naming the extra would not help on a Python so new that the extra leaves pyarrow out.
        raise DamagedError("reading Parquet needs pyarrow: pip install pyarrow") from None
    try:
        stream = source.stream if source.stream.seekable() else source.seekable("a Parquet file")
        # Spark's INT96 times would else be read as nanoseconds, which wrap round before the year 1677.
        file = parquet.ParquetFile(
            stream, buffer_size=1 << 20, pre_buffer=False, coerce_int96_timestamp_unit="us"
        )
        yield from _records(source, file, field, pyarrow)
    except MemoryError:
        raise DamagedError("out of memory in a row group of the Parquet file") from None
    except (pyarrow.ArrowException, OSError, ValueError, OverflowError, LookupError) as error:
        cause = str(error).strip().partition("\n")[0]
        raise DamagedError(f"the Parquet file is truncated or damaged: {cause!r:.200}") from error


def _records(source: Input, file: Any, field: str, pyarrow: Any) -> Iterator[Record]:
    names = file.schema_arrow.names
    paths = {name: path for name in (field, *source.options.keep) if (path := _path(name, names))}
    if field not in paths:
        raise DamagedError(f"has no field {field!r}; it has {listing(names)}")
    columns = list(dict.fromkeys(column for column, _ in paths.values()))
    for index in range(file.num_row_groups):
        group = file.metadata.row_group(index)
        rows = min(max(group.num_rows * _BATCH_SIZE // max(group.total_byte_size, 1), 1), _MOST_ROWS)
        for batch in file.iter_batches(rows, row_groups=[index], columns=columns, use_threads=False):
            # Of two columns with one name, the first counts.
            values = [_values(batch.column(batch.schema.names.index(name)), pyarrow) for name in columns]
            for cells in zip(*values, strict=True):
                row = _plain(dict(zip(columns, cells, strict=True)), source)
                found = {
                    name: lookup(row[column], rest) if rest else row[column]
                    for name, (column, rest) in paths.items()
                }
                if found[field] is MISSING:
                    column = file.schema_arrow.field(names.index(paths[field][0]))
                    source.fault(f"a record has no field {field!r}; {column.name!r} is {column.type}")
                    found[field] = None
                kept = {
                    name: found[name]
                    for name in source.options.keep
                    if found.get(name, MISSING) is not MISSING
                }
                yield Record(text_of(found[field]), kept)


def _path(field: str, names: list[str]) -> tuple[str, str] | None:
    """The column that a field is in, and the path within it."""
    for cut in reversed([at for at, character in enumerate(field + ".") if character == "."]):
        if (column := column_of(field[:cut], names)) is not None:
            return names[column], field[cut + 1 :]
    return None


def _values(column: Any, pyarrow: Any) -> list[Any]:
    if _is_awkward(column.type, pyarrow):
        return [_value(scalar, pyarrow) for scalar in column]
    return list(column.to_pylist())


def _is_awkward(kind: Any, pyarrow: Any) -> bool:
    """Whether pyarrow may refuse a sound value of this type: it holds a time, or a name twice in a struct."""
    if isinstance(kind, pyarrow.BaseExtensionType):
        return _is_awkward(kind.storage_type, pyarrow)
    if isinstance(kind, pyarrow.DictionaryType):
        return _is_awkward(kind.value_type, pyarrow)
    fields = [kind.field(at) for at in range(kind.num_fields)]
    return (
        pyarrow.types.is_temporal(kind)
        or len({field.name for field in fields}) < len(fields)
        or any(_is_awkward(field.type, pyarrow) for field in fields)
    )


def _value(scalar: Any, pyarrow: Any) -> Any:
    """As `as_py` would give it, but with times as text."""
    kind, types = scalar.type, pyarrow.types
    if not scalar.is_valid:
        return None
    if types.is_timestamp(kind):
        return arrow_times.timestamp(scalar.value * arrow_times.NANOSECONDS[kind.unit], kind.tz)
    if types.is_date(kind):
        unit = arrow_times.DAY if types.is_date32(kind) else arrow_times.NANOSECONDS["ms"]
        return arrow_times.date(scalar.value * unit)
    if types.is_time(kind):
        return arrow_times.time(scalar.value * arrow_times.NANOSECONDS[kind.unit])
    if types.is_duration(kind):
        return arrow_times.duration(scalar.value * arrow_times.NANOSECONDS[kind.unit])
    if not _is_awkward(kind, pyarrow):
        return scalar.as_py()
    if types.is_struct(kind):
        fields: dict[str, Any] = {}
        for at, field in enumerate(kind):
            fields.setdefault(field.name, _value(scalar[at], pyarrow))
        return fields
    if types.is_map(kind):
        return [(_value(pair[0], pyarrow), _value(pair[1], pyarrow)) for pair in scalar.values]
    if isinstance(scalar, pyarrow.ListScalar):
        return _values(scalar.values, pyarrow)
    # A dictionary's entry, or an extension type's storage.
    return _value(scalar.value, pyarrow)


def _plain(value: Any, source: Input) -> Any:
    """As JSON would hold it."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, bytes):
        return b"".join(decode([value], source.options.encoding, lambda _: None)).decode()
    if isinstance(value, dict):
        return {key: _plain(item, source) for key, item in value.items()}
    if isinstance(value, list | tuple):
        # A map comes as a list of pairs.
        if value and isinstance(value[0], tuple):
            return {str(key): _plain(item, source) for key, item in value}
        return [_plain(item, source) for item in value]
    return str(value)
