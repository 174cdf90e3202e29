"""Finding the files that a class handed in, and marking each one by itself."""

import hashlib
import os
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from ...support.spelling import printable
from ...work.hand_in import HandIn, NotebookWork, read_hand_in
from ...work.plain_data import UnreadableWork, content_of
from ...work.saved_notebook import Task
from .one_hand_in import Marks, marks_of
from .platform_names import without_receipts

MOST_SHEETS = 200
_LITTER = {"__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini"}
_BESIDE_THE_NOTEBOOKS = {"practice_work", "problem_sets"}
_IN_THE_FOLDER_OF_NOTEBOOKS = {"00_start_here.ipynb", "for_instructors.ipynb"}
_MOST_NAME_LETTERS = 100


@dataclass
class Row:
    """One file. `student` is its owner's place in the problem set, counted from 0.

    `candidates` are the students whose it may be, when its names do not settle that. If it counts
    for nobody, the scores of those whom it `may_be_from` wait for it. Files with one `counts_for`
    are one student in the count of what the class got wrong.
    """

    file: str
    typed_name: str = ""
    marked: bool = False
    marks: Marks = field(default_factory=Marks)
    notebooks: tuple[NotebookWork, ...] = ()
    digest: str = ""
    student: int | None = None
    matched_by: str = ""
    candidates: list[int] = field(default_factory=list)
    may_be_from: list[int] = field(default_factory=list)
    namesakes: set[int] = field(default_factory=set)  # who would fit too, but for the sheet
    is_counted: bool = True
    needs_a_look: bool = False
    counts_for: str = ""
    own_sheet: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def folder(self) -> str:
        return self.file.rpartition("/")[0]

    @property
    def runs(self) -> set[str]:
        """The runs of a kernel in which its work was changed."""
        versions = (notebook.work.version for notebook in self.notebooks)
        return {run for version in versions for run, changes in version.items() if changes}

    @property
    def is_blank(self) -> bool:
        return self.marked and not self.marks.tasks

    def flag(self, note: str) -> None:
        """Add a note that the instructor should read before giving out grades."""
        self.needs_a_look = True
        self.notes.append(note)


def marked_files(root: Path, only: Collection[Task] | None) -> list[Row]:
    return [_mark_file(root, file, only) for file in _files_in(root)]


def _files_in(root: Path) -> list[Path]:
    """Every file that is not hidden, and any folder that cannot be opened."""
    found = []

    def note_unopened(error: OSError) -> None:
        found.append(Path(error.filename))

    for folder, subfolders, files in os.walk(root, onerror=note_unopened):
        subfolders[:] = filter(_is_handed_in, subfolders)
        files = without_receipts(files, subfolders)
        if "johnson_lib" in subfolders:  # a whole copy of the course
            subfolders[:] = [name for name in subfolders if name == "notebooks"]
            files = [name for name in files if name.endswith(".ipynb") or "my-work" in name]
        elif set(files) >= _IN_THE_FOLDER_OF_NOTEBOOKS:
            subfolders[:] = [name for name in subfolders if name not in _BESIDE_THE_NOTEBOOKS]
            files = [name for name in files if name.endswith((".ipynb", ".json"))]
        found += [Path(folder, name) for name in filter(_is_handed_in, files)]
    return sorted(found)


def _is_handed_in(name: str) -> bool:
    return not name.startswith(".") and name not in _LITTER


def _mark_file(root: Path, file: Path, only: Collection[Task] | None) -> Row:
    path = printable(file.relative_to(root).as_posix())
    row = Row(path, counts_for=path)
    try:
        hand_in = _read(file)
        row.typed_name = printable(hand_in.name[:_MOST_NAME_LETTERS])
        row.digest = hashlib.sha256(content_of(file)).hexdigest()
        row.marks = marks_of(hand_in.notebooks, only)
    except UnreadableWork as error:
        row.flag(f"Not marked: this file {error.why}.")
        return row
    except Exception as error:  # whatever is in one file, the rest of the class is still marked
        row.flag(f"Not marked: this file is damaged ({type(error).__name__}).")
        return row
    row.marked, row.notebooks = True, hand_in.notebooks
    for note in dict.fromkeys(row.marks.notes):
        row.flag(note)
    if row.is_blank:
        row.notes.append("It holds no work to mark.")
    return row


def _read(file: Path) -> HandIn:
    if not file.is_file():  # to read a pipe or a device might never end
        raise UnreadableWork("could not be opened")
    if file.suffix.lower() == ".zip":
        raise UnreadableWork("is a zip file, so unpack it")
    hand_in = read_hand_in(file)
    if sum(len(notebook.work.sheets) for notebook in hand_in.notebooks) > MOST_SHEETS:
        raise UnreadableWork(f"has over {MOST_SHEETS} sheets, which is too many to be homework")
    return hand_in
