"""The one reader of a notebook's JSON. It reads the text of the cells, and never runs them."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from ..errors import ShopError

# The pictures that were pasted into a cell: by name, and then by media type, as base64 text.
Pictures = Mapping[str, Mapping[str, str]]


class NotANotebook(ShopError):
    """The data does not have the shape of a notebook."""


@dataclass(frozen=True)
class Output:
    text: str  # its plain text
    metadata: dict[str, Any]


@dataclass(frozen=True)
class Cell:
    """`data` is the cell's own JSON. A cell of an old notebook has no id, so it gets one."""

    id: str
    kind: str  # "code", "markdown" or "raw"
    source: str
    slide_type: str
    outputs: tuple[Output, ...]
    pictures: Pictures
    data: dict[str, Any]

    @property
    def headings(self) -> list[str]:
        """The lines of a Markdown cell that begin with #, in order."""
        if self.kind != "markdown":
            return []
        return [line for line in self.source.splitlines() if line.startswith("#")]


def fingerprint(text: str) -> str:
    """A short name for a text. Two different texts get different names."""
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:12]


def cells_of(notebook: Any) -> list[Cell]:
    try:
        return [_cell(data) for data in notebook["cells"]]
    except (LookupError, TypeError, AttributeError):
        raise NotANotebook("This is not a notebook that I can read.") from None


def _cell(data: dict[str, Any]) -> Cell:
    source = "".join(data.get("source", ""))  # a text is stored whole, or as a list of lines
    slide_type = data.get("metadata", {}).get("slideshow", {}).get("slide_type", "")
    outputs = tuple(_output(output) for output in data.get("outputs", []))
    cell_id = str(data.get("id") or fingerprint(source))
    kind, pictures = str(data.get("cell_type")), _pictures(data.get("attachments") or {}, source)
    return Cell(cell_id, kind, source, str(slide_type), outputs, pictures, data)


def _pictures(attachments: dict[str, Any], source: str) -> Pictures:
    """Jupyter may keep a picture that was deleted from the text. That one does not count."""
    return {
        name: {kind: "".join(data) for kind, data in forms.items() if kind.startswith("image/")}
        for name, forms in attachments.items()
        if f"attachment:{unquote(name)}" in unquote(source)
    }


def _output(data: dict[str, Any]) -> Output:
    text = data.get("data", {}).get("text/plain", data.get("text", ""))
    return Output("".join(text), {**data.get("metadata", {})})


def notebook_bytes(notebook: Any) -> bytes:
    return f"{json.dumps(notebook, indent=1, ensure_ascii=False)}\n".encode("utf-8", "replace")
