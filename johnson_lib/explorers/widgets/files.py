"""Buttons that carry a file from the browser to the kernel, or back."""

from collections.abc import Callable
from typing import NamedTuple

import ipywidgets as widgets
import traitlets

from ...support.limits import MOST_UPLOAD_BYTES
from .live import guarded
from .widget import BrowserWidget, browser_file


class Download(NamedTuple):
    name: str
    media_type: str
    content: bytes


class _FileButton(BrowserWidget):
    _esm = browser_file("files.js")
    description = traitlets.Unicode().tag(sync=True)
    most_bytes = traitlets.Int().tag(sync=True)


def upload_button(label: str, take: Callable[[str, bytes | None], None]) -> widgets.Widget:
    """`take(name, content)` gets None for the content of a file that is too large to send."""
    made = _FileButton(description=label, most_bytes=MOST_UPLOAD_BYTES)
    made.on_msg(
        guarded(made, lambda _, file, parts: take(file["name"], bytes(parts[0]) if parts else None))
    )
    return made


def download_button(label: str, make: Callable[[], Download]) -> widgets.Widget:
    """A file is made only when asked for, and the server keeps nothing."""

    def send(button: _FileButton, request: dict[str, str], _: object) -> None:
        file = make()
        button.send({**request, "name": file.name, "type": file.media_type}, [file.content])

    made = _FileButton(description=label)
    made.on_msg(guarded(made, send))
    return made
