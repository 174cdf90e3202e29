"""The cells that a student added or changed, and how Load puts them into another notebook."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..course_files.editions import edition_of, text_key
from ..support.notebooks import Cell, cells_of
from .saved_notebook import SavedNotebook, Task, tasks_in

# For each cell's id, the fingerprints of the texts that it had at each download and each load.
History = Mapping[str, Sequence[str]]

_MOST_NEIGHBOURS = 8
_OTHER_VERSION = "**Your other version of the cell above.** It does not run. Copy what you need."


@dataclass(frozen=True)
class OwnCell:
    """`follows` has the ids of the cells above it, the nearest first.

    `earlier` has the fingerprints of the texts that the student had in it before this one, and
    `original` has those of the course's text that it began with.
    """

    source: str
    kind: str = "code"
    id: str = ""
    follows: tuple[str, ...] = ()
    earlier: tuple[str, ...] = ()
    original: tuple[str, ...] = ()


@dataclass
class Merged:
    """What Load did with some cells. `older` has each text that a newer text replaces."""

    put_in: int = 0
    kept_both: int = 0
    older: list[str] = field(default_factory=list)


def own_cells(saved: SavedNotebook, history: History) -> tuple[OwnCell, ...]:
    ids, found = [cell.id for cell in saved.cells], []
    for cell in saved.edition.changed_among(saved.cells):
        follows = ids[: ids.index(cell.id)][::-1][:_MOST_NEIGHBOURS]
        earlier, original = history.get(cell.id, ()), saved.edition.cells.get(cell.id, ())
        found.append(
            OwnCell(cell.source, cell.kind, cell.id, (*follows,), (*earlier,), (*original,))
        )
    return tuple(found)


def merge_into(notebook: Any, loaded: Sequence[OwnCell], history: History) -> Merged:
    """Change the notebook's JSON. A text is replaced only by one that is known to be newer."""
    merged, ours = Merged(), edition_of(notebook).fingerprints
    for cell in loaded:
        cells = cells_of(notebook)
        if any(here.source in (cell.source, _as_a_note(cell)) for here in cells):
            continue
        at = _place_of(cell, cells, {other.id for other in loaded})
        if at is None:
            new = _new_cell(cell.kind, cell.source, cell.id)
            notebook["cells"].insert(_place_for_new(cell, cells), new)
            merged.put_in += 1
            continue
        here, key = cells[at], text_key(cells[at].source)
        is_untyped = key in ours or not here.source.strip()
        is_same_start = key in cell.original or _exercises(here.source) or not here.source.strip()
        loaded_is_newer = key in cell.earlier
        here_is_newer = not is_untyped and text_key(cell.source) in history.get(here.id, ())
        if (is_untyped and is_same_start) or (loaded_is_newer and not here_is_newer):
            notebook["cells"][at] = _new_cell(cell.kind, cell.source, here.id, here.data)
            merged.put_in += 1
            merged.older += [] if is_untyped else [here.source]
        elif here_is_newer and not loaded_is_newer:
            merged.older.append(cell.source)
        else:
            notebook["cells"].insert(at + 1, _new_cell("markdown", _as_a_note(cell)))
            merged.kept_both += 1
    return merged


def _exercises(code: str) -> set[Task]:
    return {task for task in tasks_in(code) if task.call == "check"}


def _place_of(cell: OwnCell, cells: list[Cell], loaded_ids: set[str]) -> int | None:
    """The same cell in this notebook: it has the same id, or else checks the same exercise."""
    for at, here in enumerate(cells):
        if here.id == cell.id:
            return at
    if cell.id and not cell.original:  # the student added it
        return None
    for at, here in enumerate(cells):
        is_free = here.kind == "code" and here.id not in loaded_ids
        if is_free and _exercises(here.source) & _exercises(cell.source):
            return at
    return None


def _place_for_new(cell: OwnCell, cells: list[Cell]) -> int:
    ids = [here.id for here in cells]
    for above in cell.follows:
        if above in ids:
            return ids.index(above) + 1
    is_first = cell.id and not cell.follows
    return 0 if is_first else len(cells)


def _as_a_note(cell: OwnCell) -> str:
    fence = "`" * max(3, cell.source.count("`") + 1)
    return f"{_OTHER_VERSION}\n\n{fence}\n{cell.source}\n{fence}"


def _new_cell(kind: str, source: str, cell_id: str = "", old: Any = None) -> dict[str, Any]:
    kind = kind if kind in ("code", "markdown") else "raw"
    metadata = {**old.get("metadata", {})} if old else {}
    metadata.pop("trusted", None)
    cell = {"cell_type": kind, "id": cell_id or text_key(source), "metadata": metadata}
    cell["source"] = source.splitlines(keepends=True)
    return {**cell, "outputs": [], "execution_count": None} if kind == "code" else cell
