"""The cells that a student added or changed, and how Load puts them into another notebook."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import quote

from ..course_files.editions import edition_of, text_key
from ..support.notebooks import Cell, Pictures, cells_of
from .saved_notebook import SavedNotebook, Task, tasks_in
from .snapshot import new_id

# For each cell's id, the fingerprints of the texts that it had at each download and each load.
History = Mapping[str, tuple[str, ...]]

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
    pictures: Pictures = field(default_factory=dict)


@dataclass
class Merged:
    """What Load did with some cells.

    `older` has each text that gave way to a newer one. `in_place` has the loaded cells that are
    now in the notebook, with the ids that they have there.
    """

    put_in: int = 0
    kept_both: int = 0
    older: list[str] = field(default_factory=list)
    in_place: list[OwnCell] = field(default_factory=list)


def own_cells(saved: SavedNotebook, history: History) -> tuple[OwnCell, ...]:
    ids, found = [cell.id for cell in saved.cells], []
    for cell in saved.edition.changed_among(saved.cells):
        follows = ids[: ids.index(cell.id)][::-1][:_MOST_NEIGHBOURS]
        earlier, original = history.get(cell.id, ()), saved.edition.cells.get(cell.id, ())
        own = OwnCell(cell.source, cell.kind, cell.id, (*follows,), earlier, (*original,))
        found.append(replace(own, pictures=cell.pictures))
    return tuple(found)


def merge_into(notebook: Any, loaded: Sequence[OwnCell], history: History) -> Merged:
    """Change the notebook's JSON. A text is replaced only by one that is known to be newer."""
    merged, course_texts = Merged(), edition_of(notebook).fingerprints
    loaded_ids = {cell.id for cell in loaded}
    for cell in loaded:
        cells = cells_of(notebook)
        at = _place_of(cell, cells, loaded_ids)
        if at is None:
            new = _new_cell(cell)
            notebook["cells"].insert(_place_for_new(cell, cells), new)
            merged.put_in += 1
            merged.in_place.append(replace(cell, id=new["id"]))
            continue
        here = cells[at]
        is_typed = bool(here.source.strip()) and text_key(here.source) not in course_texts
        newer = _newer(here, cell, history) if is_typed else None
        if _are_the_same(here, cell):
            if not cell.pictures.keys() <= here.pictures.keys():  # they were too large last time
                here.data["attachments"] = {**here.pictures, **cell.pictures}
                merged.put_in += 1
            merged.in_place.append(replace(cell, id=here.id))
        elif newer is cell or (not is_typed and _is_the_start_of(here, cell)):
            notebook["cells"][at] = _new_cell(replace(cell, id=here.id), here.data)
            merged.put_in += 1
            merged.in_place.append(replace(cell, id=here.id))
            merged.older += [here.source] if is_typed else []
        elif newer is here:
            merged.older.append(cell.source)
        elif not any(_are_the_same(other, _as_a_note(cell)) for other in cells):
            notebook["cells"].insert(at + 1, _new_cell(_as_a_note(cell)))
            merged.kept_both += 1
    return merged


def _are_the_same(here: Cell, loaded: OwnCell) -> bool:
    """The text is not enough, because two different pictures can have the same name."""
    in_both = here.pictures.keys() & loaded.pictures.keys()
    have_the_same_pictures = all(here.pictures[name] == loaded.pictures[name] for name in in_both)
    return here.source == loaded.source and have_the_same_pictures


def _newer(here: Cell, loaded: OwnCell, history: History) -> Cell | OwnCell | None:
    """The newer cell has had every text that the other has had, and more. None if neither has."""
    if here.source == loaded.source:  # only their pictures differ, and those have no history
        return None
    recorded, key = history.get(here.id, ()), text_key(here.source)
    texts_here, texts_loaded = {*recorded, key}, {*loaded.earlier, text_key(loaded.source)}
    if texts_here > texts_loaded:
        return here
    # A text that is not recorded here was typed since the last download or load, at any time.
    return loaded if texts_loaded > texts_here and key in recorded else None


def _is_the_start_of(untyped: Cell, loaded: OwnCell) -> bool:
    """Whether `loaded` can replace this cell without hiding a correction to the lesson."""
    is_unchanged = text_key(untyped.source) in loaded.original
    return is_unchanged or not untyped.source.strip() or bool(_exercises(untyped.source))


def _exercises(code: str) -> set[Task]:
    return {task for task in tasks_in(code) if task.call == "check"}


def _place_of(cell: OwnCell, cells: list[Cell], loaded_ids: set[str]) -> int | None:
    """The same cell in this notebook: it has the same id, the same text or the same exercise."""
    for at, here in enumerate(cells):
        if here.id == cell.id:
            return at
    free = {at: here for at, here in enumerate(cells) if here.id not in loaded_ids}
    for at, here in free.items():
        if _are_the_same(here, cell):
            return at
    if cell.id and not cell.original:  # the student added it
        return None
    for at, here in free.items():
        if here.kind == "code" and _exercises(here.source) & _exercises(cell.source):
            return at
    return None


def _place_for_new(cell: OwnCell, cells: list[Cell]) -> int:
    ids = [here.id for here in cells]
    for above in cell.follows:
        if above in ids:
            return ids.index(above) + 1
    is_first = cell.id and not cell.follows
    return 0 if is_first else len(cells)


def _as_a_note(cell: OwnCell) -> OwnCell:
    fence = "`" * max(3, cell.source.count("`") + 1)
    text = f"{_OTHER_VERSION}\n\n{fence}\n{cell.source}\n{fence}"
    for name in cell.pictures:
        text += f"\n\n![A picture that you pasted](attachment:{quote(name)})"
    return OwnCell(text, "markdown", pictures=cell.pictures)


def _new_cell(own: OwnCell, old: Any = None) -> dict[str, Any]:
    kind = own.kind if own.kind in ("code", "markdown") else "raw"
    metadata = {**old.get("metadata", {})} if old else {}
    metadata.pop("trusted", None)
    cell: dict[str, Any] = {"cell_type": kind, "id": own.id or new_id(), "metadata": metadata}
    cell["source"] = own.source.splitlines(keepends=True)
    if kind == "code":
        cell.update(outputs=[], execution_count=None)
    elif own.pictures:
        cell["attachments"] = own.pictures
    return cell
