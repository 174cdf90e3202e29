"""A lecture's notes on paper. They are read from its notebook, so an instructor's edits print."""

import re
from html import escape
from pathlib import Path
from typing import NamedTuple

from ....errors import ShopError
from ....support.formulas import formula_html
from ....support.notebooks import Cell
from ....work.notebook_file import saved_in

# Release 1.0 wrote each slide's number in its heading.
_HEADING = re.compile(r"^##? +(?:\d+\. )?(.*)", re.MULTILINE)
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

    @property
    def is_extra(self) -> bool:
        return "Extra" in self.text.partition("\n")[0]


def slide_title(cell: Cell) -> str:
    """The cell's first large heading, if it has one. The slides are numbered by these."""
    found = _HEADING.search(cell.source) if cell.kind == "markdown" else None
    return found[1] if found else ""


def cells_in(path: Path) -> list[Cell]:
    saved = saved_in(path)
    if saved.why_unreadable:
        raise ShopError(f"{path.name} cannot be read as a notebook.")
    return saved.cells


def read_notes(path: Path) -> list[SlideNotes]:
    """Each Markdown cell whose slide type is Notes, with the number and heading of its slide."""
    found, heading, number = [], "", 0
    for cell in cells_in(path):
        if cell.kind == "markdown" and cell.slide_type == "notes":
            found.append(SlideNotes(f"{number}. {heading}", cell.source.strip()))
        elif title := slide_title(cell):
            heading, number = title, number + 1
    if not found:
        raise ShopError(f"{path.name} has no cell whose slide type is Notes.")
    return found


def notes_page(path: Path) -> str:
    """A whole HTML page, with the minute at which each slide should begin."""
    sections, clock = [], 0
    for slide in read_notes(path):
        paragraphs = "".join(f"<p>{formula_html(part)}</p>" for part in slide.text.split("\n\n"))
        start = (
            "" if slide.is_extra else f'<span class="clock">{clock // 60}:{clock % 60:02}</span>'
        )
        sections.append(f"<section><h2>{start}{escape(slide.heading)}</h2>{paragraphs}</section>")
        clock += 0 if slide.is_extra else slide.minutes
    title = escape(f"Notes for {path.name}: {clock} minutes")
    return (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>'
        f"<style>{_PAGE_STYLE}</style><h1>{title}</h1>{''.join(sections)}</html>"
    )
