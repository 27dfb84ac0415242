"""`NamedTuple` for the classes that every search defines.

The standard one checks each annotation and compiles a constructor for each class: together a tenth of the
time of a small search. Here one constructor is compiled for each number of fields, and methods are shared.
"""

import collections
from collections.abc import Iterable
from functools import cache
from operator import itemgetter
from types import CodeType, FunctionType
from typing import TYPE_CHECKING, Any, ClassVar, Self

__all__ = ["NamedTuple"]

# CPython's own reader of a field is twice as quick as a property.
_reader = getattr(collections, "_tuplegetter", lambda index, _: property(itemgetter(index)))
_SCOPE = {"_new": tuple.__new__}


class _Methods(tuple[Any, ...]):
    __slots__ = ()
    _fields: ClassVar[tuple[str, ...]]

    @classmethod
    def _make(cls, values: Iterable[Any]) -> Self:
        return cls(*values)

    def _asdict(self) -> dict[str, Any]:
        return dict(zip(self._fields, self, strict=True))

    def _replace(self, /, **changes: Any) -> Self:
        changed = tuple.__new__(type(self), map(changes.pop, self._fields, self))
        if changes:
            raise ValueError(f"Got unexpected field names: {[*changes]}")
        return changed

    __replace__ = _replace

    def __getnewargs__(self) -> tuple[Any, ...]:
        return tuple(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in self._asdict().items())})"


@cache
def _constructor(size: int) -> CodeType:
    names = "".join(f"_{index}, " for index in range(size))
    code: CodeType = eval(f"lambda _cls, {names}: _new(_cls, ({names}))").__code__
    return code


class _Maker(type):
    """As in `typing`, what seems to be a subclass of `NamedTuple` comes out as an ordinary class."""

    def __new__(cls, name: str, _: object, body: dict[str, Any]) -> Any:
        made: Any = type(name, (_Methods,), body | {"__slots__": ()})
        made._fields = fields = tuple(made.__annotations__)
        made.__match_args__ = fields  # type: ignore[misc]
        made._field_defaults = defaults = {field: body[field] for field in fields if field in body}
        if tuple(defaults) != fields[len(fields) - len(defaults) :]:
            raise TypeError(f"{name}: a field without a default follows one with a default")
        code = _constructor(len(fields)).replace(co_varnames=("_cls", *fields))
        constructor = FunctionType(code, _SCOPE, "__new__", (*defaults.values(),))
        constructor.__qualname__, constructor.__annotations__ = f"{name}.__new__", made.__annotations__
        made.__new__ = staticmethod(constructor)
        for index, field in enumerate(fields):
            setattr(made, field, _reader(index, None))
        return made


if TYPE_CHECKING:
    from typing import NamedTuple
else:
    NamedTuple = type.__new__(_Maker, "NamedTuple", (), {})
