"""The work of all the notebooks in a folder: gathered into one file, and loaded from one."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ..support.notebooks import cells_of, notebook_bytes
from ..support.validation import counted
from .backups import IN_USE, BackupFolder
from .cell_history import CellHistory
from .cells import Merged, OwnCell, merge_into, own_cells
from .course import lesson_of, lessons
from .hand_in import HandIn, NotebookWork
from .newer_lessons import blank_lesson
from .notebook_file import notebooks_in, saved_in, write_whole
from .ownership import Owners
from .plain_data import UnreadableWork, content_of, from_json
from .read_once import read_once
from .record import Record, metadata_for
from .saved_notebook import notebook_from
from .snapshot import Work

OLD_FILES = "earlier_versions"  # the folder for each notebook as it was before we changed it
_SAFE_NAME = re.compile(r"[^./\\:\x00-\x1f\ud800-\udfff][^/\\:\x00-\x1f\ud800-\udfff]*\.ipynb")
_MOST_NAME_BYTES = 230
_UPDATED = "This notebook now has the newest version of the lesson."
_MADE = "This notebook was not here, so I have made it."
_RUN_ALL = {"text/plain": "Your work is here. Choose Run ▸ Run All Cells to see it."}


@dataclass
class Loaded:
    """What was done to one notebook, in sentences, and the texts that are not in its cells."""

    name: str
    told: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)


class Portfolio:
    """`own` is the record of the notebook that is running, whose folder this is."""

    def __init__(self, own: Record) -> None:
        self._home, self._own = own.home, own
        self._history = CellHistory(own.home)

    def records(self) -> list[Record]:
        """A record for each notebook here, and for loaded work that waits for its notebook."""
        if self._home is None:
            return []
        paths = [path for path in notebooks_in(self._home) if not saved_in(path).is_lecture]
        found = [self._record(path) for path in paths]
        backups = BackupFolder(self._home).all().values()
        owners = Owners(self._home, backups, {})
        asked = [conflict.work for record in found for conflict in record.conflicts]
        names = {
            backup.notebook
            for backup in backups
            if backup.state == IN_USE
            and _is_safe_name(backup.notebook)
            and backup.notebook not in owners.names
            and not (backup.last_seen or owners.of(backup) or backup.work in asked)
            and not any(backup.work.version in record.work.declined for record in found)
            and not any(record.work.includes(backup.work.version) for record in found)
        }
        return found + [self._record(self._home / name) for name in sorted(names)]

    def _record(self, path: Path) -> Record:
        record = self._own if path == self._own.path else Record(self._home, path)
        record.reload()
        return record

    def work_in(self, record: Record) -> NotebookWork | None:
        """A notebook's work, with the cells that were typed and saved. None if there is none."""
        saved = saved_in(record.path)
        work = replace(record.work, student={})  # a download gives the name once
        is_of_the_course = saved.edition.file or saved.tasks or not work.is_empty
        cells = own_cells(saved, self._history.of(record.name, work)) if is_of_the_course else ()
        typed = {cell.source for cell in cells}
        answers = {
            k: one for k, one in saved.answers.items() if one.code in typed or one.was_marked
        }
        if work.is_empty and not cells:
            return None
        return NotebookWork(record.name, work, answers, cells, saved.edition.file)

    def note_download(self, hand_in: HandIn) -> None:
        """Remember these texts, so that a later text in the same cell is known to be newer."""
        for notebook in hand_in.notebooks:
            self._history.remember(notebook.name, notebook.work, notebook.cells)

    @read_once()
    def would_mix(self, hand_in: HandIn) -> list[str]:
        """The notebooks into which Load would put typed cells, beside different work."""
        records = self.records()
        here = {record.name: record.work for record in records}
        return [
            notebook.name
            for notebook in _notebooks_to_load(hand_in, records)
            if notebook.cells and _are_different(notebook.work, here.get(notebook.name, Work()))
        ]

    def load(self, hand_in: HandIn) -> list[Loaded]:
        """Nothing in the file is run. A notebook that changes is first copied to OLD_FILES."""
        if not all(_is_safe_name(notebook.name) for notebook in hand_in.notebooks):
            raise UnreadableWork("names a notebook that could not be in this folder")
        if self._home is None:
            raise UnreadableWork("can be loaded only in Jupyter")
        home = self._home
        with read_once():
            notebooks = _notebooks_to_load(hand_in, self.records())
        # Read the lessons first, since in a clone this load may change the installed files.
        starts = [_blank_if_missing(home / notebook.name, notebook) for notebook in notebooks]
        return [
            self._load(home / one.name, one, start)
            for one, start in zip(notebooks, starts, strict=True)
        ]

    def _load(self, path: Path, notebook: NotebookWork, start: Any) -> Loaded:
        loaded, record = Loaded(notebook.name), self._record(path)
        if not notebook.work.is_empty:
            loaded.told.append(record.load(notebook.work))
        if start is None and not path.exists():
            loaded.told.append("This notebook is not here. Upload it, and its work will be ready.")
        else:
            self._rewrite(path, record, notebook.cells, start, loaded)
        return loaded

    def update(self, record: Record) -> Loaded:
        """Put the installed lesson in place of an older copy, with the student's work and cells."""
        loaded, path = Loaded(record.name), record.path
        assert path
        record.reload()
        saved = saved_in(path)
        lesson = blank_lesson(saved.edition.file, path.parent)
        if lesson is None:
            loaded.told.append("The installed course has no newer version of this notebook.")
        else:
            self._rewrite(path, record, own_cells(saved, {}), lesson, loaded)
        return loaded

    def _rewrite(
        self, path: Path, record: Record, cells: tuple[OwnCell, ...], start: Any, loaded: Loaded
    ) -> None:
        """Write the notebook `start`, or else the one at `path`, with these cells and its work."""
        try:
            before = content_of(path) if path.exists() else b""
            notebook = start or from_json(before)
            saved = notebook_from(notebook)
            merged = merge_into(notebook, cells, self._history.of(path.name, record.work))
            is_saved = saved.work.includes(record.work.version)
            if start or merged.put_in or merged.kept_both or not is_saved:
                in_folders = [work for work in saved_in(path).works if work.folder]
                _add_outputs(notebook, [record.work, *in_folders])
                kept = _keep_old_file(path, before) if start or merged.older else ""
                write_whole(path, notebook_bytes(notebook))
                record.open()
                if start:
                    loaded.told.append(_UPDATED if before else _MADE)
                if kept:
                    loaded.told.append(f"The file that was here is now {kept}.")
        except (UnreadableWork, OSError) as error:
            if isinstance(error, UnreadableWork):
                cause = error.why
            else:
                cause = f"could not be written ({error.strerror})"
            loaded.told.append(f"The notebook {cause}.")
            loaded.left_out = [cell.source for cell in cells]
            return
        self._history.remember(path.name, record.work, merged.in_place)
        loaded.told += _in_words(merged)
        loaded.left_out = merged.older


def _notebooks_to_load(hand_in: HandIn, records: list[Record]) -> list[NotebookWork]:
    """Those that have work or typed cells, under the names that they have in this folder."""
    notebooks = [replace(one, work=replace(one.work, student={})) for one in hand_in.notebooks]
    notebooks = [one for one in notebooks if one.cells or not one.work.is_empty]
    names = {notebook.name for notebook in notebooks}
    return [replace(one, name=_name_here(one, records, names)) for one in notebooks]


def _are_different(one: Work, other: Work) -> bool:
    """Whether both have entries, and neither grew from the other."""
    if one.is_empty or other.is_empty:
        return False
    return not (one.includes(other.version) or other.includes(one.version))


def _name_here(notebook: NotebookWork, records: list[Record], names_in_file: set[str]) -> str:
    """The name of a loaded notebook in this folder, where it may have been renamed."""
    runs = notebook.work.version.keys()
    related = {record.name for record in records if runs & record.work.version.keys()}
    renamed = related - names_in_file
    return renamed.pop() if len(renamed) == 1 and notebook.name not in related else notebook.name


def _is_safe_name(name: str) -> bool:
    return bool(_SAFE_NAME.fullmatch(name)) and len(name.encode()) <= _MOST_NAME_BYTES


def _blank_if_missing(path: Path, notebook: NotebookWork) -> Any:
    """A notebook that is not on this server is made again, from its lesson or from its cells."""
    if path.exists():
        return None
    is_all_their_own = not notebook.lesson and any(cell.id for cell in notebook.cells)
    lesson = None if is_all_their_own else lesson_of(notebook, lessons())
    start = blank_lesson(lesson.file, path.parent) if lesson else None
    if start is None and notebook.cells:
        kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
        return {"cells": [], "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
    return start


def _add_outputs(notebook: Any, works: list[Work]) -> None:
    """Save the work in the notebook too, so that it stays with the file after a rename."""
    for cell in [cell for cell in cells_of(notebook) if cell.kind == "code"][:1]:
        outputs = [
            output for output in cell.data.get("outputs", []) if output.get("data") != _RUN_ALL
        ]
        added = [
            {"output_type": "display_data", "data": _RUN_ALL, "metadata": metadata_for(work)}
            for work in works
            if not work.is_untouched
        ]
        cell.data["outputs"] = added + outputs


def _keep_old_file(path: Path, content: bytes) -> str:
    """Returns where the old file is kept, or nothing if there was none."""
    if not content:
        return ""
    folder, number = path.parent / OLD_FILES, 1
    folder.mkdir(exist_ok=True)
    while (folder / f"{path.stem}-{number}.ipynb").exists():
        number += 1
    write_whole(folder / f"{path.stem}-{number}.ipynb", content)
    return f"{OLD_FILES}/{path.stem}-{number}.ipynb"


def _in_words(merged: Merged) -> list[str]:
    told = []
    if merged.put_in:
        told.append(f"I put in {counted(merged.put_in, 'cell')} that you had typed.")
    if merged.kept_both:
        told.append(
            f"For {counted(merged.kept_both, 'cell')} I could not tell which version you want. "
            "The cell stays as it is, and your other version is in a note under it."
        )
    return told
