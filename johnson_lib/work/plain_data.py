"""Dataclasses to JSON and back. A file may contain anything, so every type is checked."""

import json
import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from ..errors import ShopError
from . import browser_storage, migrations

STORED_AS = "stored as"  # in a field's metadata: its key in a file, if that is not its name
DAMAGED = "is damaged"
NEWER = "was saved by a newer release of the course, so upgrade to open it"

T = TypeVar("T")


class UnreadableWork(ShopError):
    """`why` ends a sentence about the file, such as "is damaged"."""

    def __init__(self, why: str) -> None:
        super().__init__(f"This file {why}.")
        self.why = why


def as_data(value: Any) -> Any:
    if is_dataclass(value):
        return {
            key: as_data(getattr(value, name)) for key, name in _names_by_key(type(value)).items()
        }
    if isinstance(value, Mapping):
        return {key: as_data(part) for key, part in value.items()}
    if isinstance(value, tuple | list):
        return [as_data(part) for part in value]
    return value


def content_of(file: Path) -> bytes:
    try:
        return browser_storage.read(file) if browser_storage.contains(file) else file.read_bytes()
    except OSError as error:
        raise UnreadableWork(f"could not be opened ({error.strerror})") from None


def from_json(content: bytes) -> Any:
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        raise UnreadableWork(DAMAGED) from None


def from_data(kind: type[T], data: Any) -> T:
    """A field that is missing takes its default. One that is unknown is refused, not dropped."""
    try:
        return _checked(kind, data)
    except UnreadableWork:
        raise
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError):
        raise UnreadableWork(DAMAGED) from None


def _checked(kind: Any, data: Any) -> Any:
    origin, parts = get_origin(kind), get_args(kind)
    if origin is UnionType:  # always "X | None"
        return None if data is None else _checked(parts[0], data)
    if origin is tuple and isinstance(data, list):
        return tuple(_checked(parts[0], item) for item in data)
    if origin is Mapping and isinstance(data, dict):
        return {key: _checked(parts[1], item) for key, item in data.items()}
    if type(data) is kind and kind in (str, int, bool):
        return data
    if kind is float and type(data) in (int, float) and math.isfinite(data):
        return data
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(data, dict):
        if "format" in data:
            _check_format(data["format"])
            data = migrations.in_current_format(kind.__name__, data)
        names, types = _names_by_key(kind), _types_of(kind)
        return kind(**{names[key]: _checked(types[names[key]], item) for key, item in data.items()})
    raise TypeError(f"not {kind}")


def _check_format(number: Any) -> None:
    if type(number) is not int or number < migrations.OLDEST_FORMAT:
        raise UnreadableWork(DAMAGED)
    if number > migrations.FORMAT:
        raise UnreadableWork(NEWER)


def _names_by_key(kind: Any) -> dict[str, str]:
    return {part.metadata.get(STORED_AS, part.name): part.name for part in fields(kind)}


_types_of = cache(get_type_hints)
