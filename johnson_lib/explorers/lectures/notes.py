"""A lecture's notes on paper. They are read from its notebook, so an instructor's edits print."""

import json
import re
from html import escape
from pathlib import Path
from typing import NamedTuple

from ...course_files import course_folder
from ...errors import ShopError
from ...support.formulas import formula_html
from ...support.markup import html_block
from ..widgets.live import Bundle, Live, guarded
from ..widgets.widget import BrowserWidget, browser_file

_HEADING = re.compile(r"^#+ +(.*)", re.MULTILINE)
_MINUTES = re.compile(r"(\d+) minutes?\b")
_PAGE_STYLE = """
@page { margin: 13mm; }
body { font: 10pt/1.25 Arial, "Liberation Sans", sans-serif; margin: 0; }
body { columns: 2; column-gap: 7mm; }
h1 { font-size: 13pt; column-span: all; margin: 0 0 2mm; }
section { break-inside: avoid; border-top: 1px solid #999; padding: 1mm 0 1.5mm; }
h2 { font-size: 10pt; margin: 0; }
p { margin: 0; }
.clock { float: right; margin-left: 2mm; font-weight: normal; }
"""


class SlideNotes(NamedTuple):
    heading: str
    text: str

    @property
    def minutes(self) -> int:
        """The minutes that the first line names, or 0."""
        found = _MINUTES.search(self.text.partition("\n")[0])
        return int(found[1]) if found else 0


def _find(name: str) -> Path:
    """The notebook beside this kernel, or else the course's own of that name."""
    for path in (Path(name), course_folder() / name):
        if path.is_file():
            return path
    raise ShopError(f"There is no notebook {name!r} here. Give the file's name as it now is.")


def read_notes(path: Path) -> list[SlideNotes]:
    """Each Markdown cell whose slide type is Notes, with the last heading before it."""
    found, heading = [], ""
    try:
        for cell in json.loads(path.read_bytes())["cells"]:
            if cell["cell_type"] != "markdown":
                continue
            text = "".join(cell["source"])
            if cell["metadata"].get("slideshow", {}).get("slide_type") == "notes":
                found.append(SlideNotes(heading, text.strip()))
            elif headed := _HEADING.search(text):
                heading = headed[1]
    except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
        raise ShopError(f"{path.name} cannot be read as a notebook.") from error
    if not found:
        raise ShopError(f"{path.name} has no cell whose slide type is Notes.")
    return found


def notes_page(path: Path) -> str:
    """A whole HTML page, with the minute at which each slide should begin."""
    sections, clock = [], 0
    for slide in read_notes(path):
        paragraphs = "".join(f"<p>{formula_html(part)}</p>" for part in slide.text.split("\n\n"))
        start = f'<span class="clock">0:{clock:02}</span>'
        sections.append(f"<section><h2>{start}{escape(slide.heading)}</h2>{paragraphs}</section>")
        clock += slide.minutes
    title = escape(f"Notes for {path.name}: {clock} minutes")
    return (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>'
        f"<style>{_PAGE_STYLE}</style><h1>{title}</h1>{''.join(sections)}</html>"
    )


class _PrintButton(BrowserWidget):
    _esm = browser_file("print.js", __package__)


class NotesPrinter(Live):
    still_note = "Run all the cells for a button that prints them."

    def __init__(self, name: str) -> None:
        self._name = name
        self._count = len(read_notes(_find(name)))
        self._button = _PrintButton()
        self._button.on_msg(guarded(self._button, self._send_page))
        super().__init__([self._button])

    def _send_page(self, button: _PrintButton, request: dict[str, str], _: object) -> None:
        button.send({"id": request["id"], "page": notes_page(_find(self._name))})

    def still(self) -> Bundle:
        words = self._in_words()
        return {"text/html": html_block(f"<p>{escape(words)}</p>"), "text/plain": words}, {}

    def _in_words(self) -> str:
        return f"{self._name} has notes on {self._count} slides."


def print_notes(notebook: str) -> NotesPrinter:
    """A button that prints the notes of the notebook with this file name, as it was last saved."""
    return NotesPrinter(str(notebook))
