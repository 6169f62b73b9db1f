"""JSON data as the dataclasses of `lambdabook.figures`, so that the two can never differ."""

import dataclasses
import functools
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

Figures = TypeVar("Figures")

_hints = functools.cache(get_type_hints)


def typed(kind: type[Figures], data: dict[str, Any]) -> Figures:
    """A field that the data lacks is None or empty. Its type must allow that."""
    return kind(**{name: _value(hint, data, name) for name, hint in _hints(kind).items()})  # type: ignore[arg-type]


def _value(hint: Any, data: dict[str, Any], name: str) -> Any:
    if get_origin(hint) is tuple:
        return _converted(hint, data.get(name, ()))
    return _converted(hint, data.get(name) if NoneType in get_args(hint) else data[name])


def _converted(hint: Any, value: Any) -> Any:
    if value is None:
        return None
    if get_origin(hint) is tuple:
        return tuple(_converted(get_args(hint)[0], item) for item in value)
    first = get_args(hint)[0] if isinstance(hint, UnionType) else hint
    return typed(first, value) if isinstance(first, type) and dataclasses.is_dataclass(first) else value
