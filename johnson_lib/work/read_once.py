"""Ask the disk about each file only once while work is gathered. A browser's disk is slow."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

_answers: ContextVar[dict[Any, Any] | None] = ContextVar("answers", default=None)


@contextmanager
def read_once() -> Iterator[None]:
    """Remember what is read inside this block. Write nothing here: it would not be seen."""
    outer = _answers.get()
    token = _answers.set({} if outer is None else outer)
    try:
        yield
    finally:
        _answers.reset(token)


def ask(question: Callable[[Path], T], path: Path) -> T:
    """`question(path)`, or what that gave before in the same `read_once` block."""
    answers = _answers.get()
    if answers is None:
        return question(path)
    if (question, path) not in answers:
        answers[question, path] = question(path)
    return answers[question, path]
