"""Lessons as the installed course has them now, for a student whose copy is older or missing."""

from pathlib import Path
from typing import Any

from ..course_files import course_folder
from ..course_files.copies import installed_notebook
from ..course_files.editions import MANUAL, Edition, edition_of, is_newer
from ..support.notebooks import NotANotebook, cells_of
from .notebook_file import saved_in
from .saved_notebook import SAVED_AS


def blank_lesson(file: str, home: Path) -> Any:
    """The JSON of an installed lesson, for the folder `home`. None if there is no such lesson."""
    if not _is_installed(file, home):
        return None
    try:
        notebook = installed_notebook(file, links_for_a_copy=(home / MANUAL).is_dir())
    except (OSError, ValueError, NotANotebook):
        return None
    for cell in cells_of(notebook):
        if any(SAVED_AS in output.metadata for output in cell.outputs):  # it was used in a clone
            cell.data.update(outputs=[], execution_count=None)
    return notebook


def _is_installed(file: str, home: Path) -> bool:
    """In a clone a student works in the installed files, and their text is not the course's."""
    if Path(file).name != file:
        return False
    saved = saved_in(course_folder() / file)
    is_edited = home == course_folder() and saved.edition.changed_among(saved.cells)
    return bool(saved.cells) and not is_edited


def has_newer_lesson(path: Path | None) -> bool:
    saved = saved_in(path)
    if path is None or not saved.tasks or saved.is_lecture:
        return False
    installed = _installed_edition(saved.edition, path.parent)
    return installed is not None and is_newer(installed, saved.edition)


def _installed_edition(own: Edition, home: Path) -> Edition | None:
    notebook = blank_lesson(own.file, home) if own.file else None
    return edition_of(notebook) if notebook else None
