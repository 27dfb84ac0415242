"""`dataclass`, `field` and `replace` for the classes that every search defines.

The standard module imports `inspect`, and compiles up to six methods for each class: together a quarter of
the time of a small search. Here only `__init__` is compiled, when it is first used. The standard module is
imported when it is first asked about a class, and `asdict`, `fields` and the rest then work as usual.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

__all__ = ["dataclass", "field", "replace"]

# What `field` was told, by the name of each field.
_Fields = dict[str, "_Field"]


class _Field(dict[str, Any]):
    """The keywords of `dataclasses.field`."""


class _Unset:
    def __repr__(self) -> str:
        return "<factory>"


class _Described:
    """Stands for an attribute by which the standard module knows its classes."""

    def __init__(self, name: str, frozen: bool) -> None:
        self._name, self._frozen = name, frozen
        self._twin: type | None = None

    def __get__(self, _: object, cls: Any) -> Any:
        import dataclasses

        if self._twin is None:
            hints = {
                k: v for base in cls.__mro__[::-1] for k, v in vars(base).get("__annotations__", {}).items()
            }
            fields = [(name, hints[name], dataclasses.field(**told)) for name, told in cls._fields_.items()]
            self._twin = dataclasses.make_dataclass(cls.__name__, fields, frozen=self._frozen)
        return getattr(self._twin, self._name)


class _Uncompiled:
    """Stands for `__init__`, until that is needed."""

    def __init__(self, cls: Any, frozen: bool) -> None:
        self._cls, self._frozen = cls, frozen

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        made = self._cls.__init__ = _initialiser(self._cls, self._cls._fields_, self._frozen)
        return made.__get__(instance, owner)


def _dataclass(cls: Any = None, *, frozen: bool = False, slots: bool = False, kw_only: bool = False) -> Any:
    if cls is None:
        return lambda cls: _dataclass(cls, frozen=frozen, slots=slots, kw_only=kw_only)
    body, own = dict(vars(cls)), _Fields()
    for name in cls.__annotations__:
        told = body.pop(name, _Field())
        own[name] = _Field({"kw_only": kw_only} | (told if isinstance(told, _Field) else {"default": told}))
        if "default" in own[name] and not slots:
            setattr(cls, name, own[name]["default"])
        elif name in vars(cls):
            delattr(cls, name)
    if slots:
        body = {name: value for name, value in body.items() if name not in ("__dict__", "__weakref__")}
        cls = type(
            cls.__name__, cls.__bases__, body | {"__slots__": (*own,), "__qualname__": cls.__qualname__}
        )
    cls._fields_ = fields = getattr(cls, "_fields_", {}) | own
    made: dict[str, object] = {
        "__init__": _Uncompiled(cls, frozen),
        "__repr__": _shown,
        "__eq__": _equal,
        "__hash__": _hashed if frozen else None,
        "__replace__": _replace,
        "__match_args__": tuple(name for name, told in fields.items() if not told["kw_only"]),
        **{name: _Described(name, frozen) for name in ("__dataclass_fields__", "__dataclass_params__")},
    }
    if frozen:
        made |= {"__setattr__": _refuse, "__delattr__": _refuse} | (
            {"__setstate__": _restore} if slots else {}
        )
    for name, value in made.items():
        if body.get(name) is None:
            setattr(cls, name, value)
    return cls


def _initialiser(cls: Any, fields: _Fields, frozen: bool) -> Callable[..., None]:
    scope: dict[str, Any] = {"_set": object.__setattr__, "_unset": _Unset(), "__name__": cls.__module__}
    ordinary, keywords, lines = ["self"], list[str](), []
    for name, told in fields.items():
        parameter = value = name
        if "default" in told:
            parameter, scope[f"_{name}_"] = f"{name}=_{name}_", told["default"]
        elif "default_factory" in told:
            parameter, scope[f"_{name}_"] = f"{name}=_unset", told["default_factory"]
            value = f"_{name}_() if {name} is _unset else {name}"
        (keywords if told["kw_only"] else ordinary).append(parameter)
        lines.append(f"_set(self, {name!r}, {value})" if frozen else f"self.{name} = {value}")
    lines += ["self.__post_init__()"] * hasattr(cls, "__post_init__")
    parameters = ", ".join(ordinary + ["*"] * bool(keywords) + keywords)
    exec(f"def __init__({parameters}): {'; '.join(lines) or 'pass'}", scope)
    made: Callable[..., None] = scope["__init__"]
    made.__qualname__ = f"{cls.__qualname__}.__init__"
    return made


def _values(self: Any, purpose: str) -> dict[str, Any]:
    return {name: getattr(self, name) for name, told in self._fields_.items() if told.get(purpose, True)}


def _shown(self: Any) -> str:
    return f"{type(self).__qualname__}({', '.join(f'{k}={v!r}' for k, v in _values(self, 'repr').items())})"


def _equal(self: Any, other: Any) -> Any:
    return (
        _values(self, "compare") == _values(other, "compare") if type(other) is type(self) else NotImplemented
    )


def _hashed(self: Any) -> int:
    return hash((*_values(self, "compare").values(),))


def _refuse(self: Any, name: str, *_: object) -> None:
    from dataclasses import FrozenInstanceError

    raise FrozenInstanceError(f"cannot change field {name!r}")


def _restore(self: Any, state: tuple[None, dict[str, Any]]) -> None:
    for name, value in state[1].items():
        object.__setattr__(self, name, value)


def _replace(self: Any, /, **changes: Any) -> Any:
    names = vars(type(self)).get("_fields_") or self.__dataclass_fields__
    return type(self)(**{name: getattr(self, name) for name in names} | changes)


if TYPE_CHECKING:
    from dataclasses import dataclass, field, replace
else:
    dataclass, field, replace = _dataclass, _Field, _replace
