"""Read each file only once while work is gathered. A browser's disk is slow."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

_cache: ContextVar[dict[Any, Any] | None] = ContextVar("cache", default=None)


@contextmanager
def read_once() -> Iterator[None]:
    """Cache what is read inside this block. A later read in it does not see a write."""
    outer = _cache.get()
    token = _cache.set({} if outer is None else outer)
    try:
        yield
    finally:
        _cache.reset(token)


def read_cached(read: Callable[[Path], T], path: Path) -> T:
    """Call `read(path)`, or return its earlier result from the same `read_once` block."""
    cache = _cache.get()
    if cache is None:
        return read(path)
    if (read, path) not in cache:
        cache[read, path] = read(path)
    return cache[read, path]
