"""Reading the files in a student's folder, and writing one so that a failure loses nothing."""

import os
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from . import browser_storage
from .plain_data import UnreadableWork, content_of
from .read_once import read_cached
from .saved_notebook import SavedNotebook, parse_notebook
from .snapshot import new_id

T = TypeVar("T")

_parsed: dict[Path, tuple[bytes, Any]] = {}
_WAITS_FOR_A_SCANNER = (0.05, 0.2, 0.5)  # seconds


def read_file(path: Path, parse: Callable[[bytes], T]) -> T:
    """Parse a file, or give what it gave last time if its bytes are the same."""
    content = read_cached(content_of, path)
    if path not in _parsed or _parsed[path][0] != content:
        _parsed[path] = content, parse(content)
    return _parsed[path][1]


def saved_in(path: Path | None) -> SavedNotebook:
    try:
        return read_file(path, parse_notebook) if path else SavedNotebook()
    except UnreadableWork as error:
        return SavedNotebook(why_unreadable=error.why)


def notebooks_in(folder: Path) -> list[Path]:
    return read_cached(_list_notebooks, folder)


def _list_notebooks(folder: Path) -> list[Path]:
    return sorted(folder.glob("*.ipynb"))


def write_whole(file: Path, content: bytes) -> None:
    """Replace a file in one step, so that a full disk or a killed kernel leaves the old one."""
    if browser_storage.contains(file):
        browser_storage.write(file, content)
        return
    draft = file.with_name(f".{new_id()}.draft")
    try:
        with draft.open("xb") as opened:
            opened.write(content)
        with suppress(OSError):
            shutil.copymode(file, draft)
        _replace(draft, file)
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise


def _replace(draft: Path, file: Path) -> None:
    """Windows refuses for a moment while a virus scanner has the file open."""
    for seconds in _WAITS_FOR_A_SCANNER if os.name == "nt" else ():
        with suppress(PermissionError):
            return os.replace(draft, file)
        time.sleep(seconds)
    os.replace(draft, file)
