"""Whole files in the site's storage, with one request each.

Python's own way to open, read or replace a file there takes up to ten, and each one is slow.
"""

import errno
import json
from pathlib import Path
from typing import Any

from .host import IN_A_BROWSER

_DRIVE = "/drive"  # where JupyterLite puts the browser's storage


def contains(file: Path) -> bool:
    return IN_A_BROWSER and file.absolute().is_relative_to(_DRIVE)


def _storage() -> Any:
    from pyodide_js import FS

    return FS.lookupPath(_DRIVE).node.mount.type.API


def read(file: Path) -> bytes:
    from pyodide.ffi import JsException

    try:
        return _storage().get(str(file.absolute())).data.to_bytes()
    except JsException:
        raise OSError(errno.ENOENT, "there is no such file") from None


def write(file: Path, content: bytes) -> None:
    """The browser saves a whole file or nothing. It fails in silence, so the file is read back."""
    from pyodide.ffi import to_js

    form = "json" if file.suffix == ".ipynb" else "base64"
    _storage().put(str(file.absolute()), to_js({"data": content, "format": form}))
    try:
        stored = read(file)
        is_saved = stored == content or json.loads(stored) == json.loads(content)
    except (OSError, ValueError):
        is_saved = False
    if not is_saved:
        raise OSError(errno.ENOSPC, "the browser's storage is full or switched off")
