"""Which text in a notebook is the course's own, and which edition of the course it came from.

Each course notebook has a stamp in its metadata, with a fingerprint of every cell as we wrote it.
So any other text in a student's copy is the student's.
"""

import json
from dataclasses import asdict, dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

from ..support.notebooks import Cell, cells_of, fingerprint

STAMP = "johnson_lib/edition"
# A student's copy has nothing above it, so the pages that the notebooks link to go in this folder.
MANUAL = "manual"


@dataclass(frozen=True)
class Edition:
    """`file` is the notebook's name in the course. `cells` has fingerprints, by the cell's id."""

    file: str = ""
    number: int = 0
    cells: dict[str, list[str]] = field(default_factory=dict)

    @property
    def fingerprints(self) -> set[str]:
        return {one for some in self.cells.values() for one in some}

    def changed_among(self, cells: list[Cell]) -> list[Cell]:
        """The cells that someone has added or changed. An empty cell does not count."""
        ours = self.fingerprints
        return [cell for cell in cells if cell.source.strip() and text_key(cell.source) not in ours]


def text_key(source: str) -> str:
    """A fingerprint that is the same in the course and in a copy, whose links differ."""
    return fingerprint(source.replace(f"]({MANUAL}/", "](../"))


def edition_of(notebook: Any) -> Edition:
    """The edition that a notebook came from. Its `file` is empty if it is not the course's."""
    try:
        stamp = notebook["metadata"][STAMP]
        cells = {str(key): [*map(str, keys)] for key, keys in stamp["cells"].items()}
        return Edition(str(stamp["file"]), int(stamp["number"]), cells)
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError):
        return _edition_with_no_stamp(cells_of(notebook))


def _edition_with_no_stamp(cells: list[Cell]) -> Edition:
    """Release 1.0 wrote no stamps. Its notebooks are known by the cells that they still have."""
    keys = {text_key(cell.source) for cell in cells}
    likeliest = max(_release_1_0(), key=lambda edition: len(edition.fingerprints & keys))
    in_common = len(likeliest.fingerprints & keys)
    return likeliest if in_common >= max(2, len(cells) / 4) else Edition()


@cache
def _release_1_0() -> list[Edition]:
    listed = json.loads(files(__package__).joinpath("release_1_0.json").read_bytes())
    return [Edition(file, 0, cells) for file, cells in listed.items()]


def as_it_stands(notebook: Any, file: str) -> Edition:
    """The edition that has all of this notebook's text. It gets the next number if any is new."""
    stamped = edition_of(notebook)
    cells = {cell.id: [text_key(cell.source)] for cell in cells_of(notebook)}
    return Edition(file, stamped.number + (cells != stamped.cells), cells)


def add_stamp(notebook: Any, file: str) -> None:
    notebook["metadata"][STAMP] = asdict(as_it_stands(notebook, file))


def is_newer(installed: Edition, own: Edition) -> bool:
    """An instructor's correction has a new number only if the notebook was then refreshed."""
    return installed.number >= own.number and installed.cells != own.cells
