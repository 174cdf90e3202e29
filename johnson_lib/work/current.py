"""The record of the notebook that this kernel is running."""

import os
from pathlib import Path

from . import host
from .notebook_file import notebooks_in, saved_in
from .record import Record

# By the notebook's name when the kernel started, and the folder that `practice` was given.
_records: dict[tuple[Path | None, Path | None], Record] = {}


def is_in_a_notebook() -> bool:
    return host.has_kernel() or host.named_notebook() is not None


def current_record(folder: str | os.PathLike[str] | None = None, sheets: bool = False) -> Record:
    """A script, a lecture, or a run that nobody attends gets a record that is never written."""
    named = host.named_notebook()
    if folder is None and named is None and not host.is_attended():
        return Record()
    home = None if folder is None else Path(folder).absolute()
    if (named, home) not in _records:
        paths = _possible_notebooks(named)
        path = paths.pop() if len(paths) == 1 else named
        if home:
            _records[named, home] = Record(home, path, os.fspath(folder or "."))
        elif saved_in(path).is_lecture:
            return Record()
        else:
            _records[named, home] = Record(named.parent if named else Path.cwd(), path, "", paths)
    record = _records[named, home]
    record.has_sheets |= sheets
    record.open()
    return record


def running_notebook() -> Path | None:
    """The notebook whose cell is running, if it can be known."""
    paths = _possible_notebooks(host.named_notebook())
    return paths[0] if len(paths) == 1 else None


def _possible_notebooks(named: Path | None) -> list[Path]:
    """If the host gave no name, or an old name, they are those that have the running cell."""
    if named and named.is_file():
        return [named]
    cell = host.running_cell()
    if not (cell and cell.id):
        return []
    folder = named.parent if named else Path.cwd()
    return [path for path in notebooks_in(folder) if cell.id in saved_in(path).cell_ids]
