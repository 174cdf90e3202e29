"""Finding a class's hand-ins, and telling whose each is."""

import hashlib
import os
from collections import defaultdict
from pathlib import Path

from ...errors import ShopError
from ...work.hand_in import HandIn, read_hand_in
from ...work.plain_data import UnreadableWork, content_of
from ..problem_sets.problem_sets import ProblemSet
from .doubles import note_doubles
from .one_hand_in import Mistake, marks_of
from .own_sheets import Roster
from .results import ClassResults, Row

MOST_SHEETS = 200
_LITTER = {"__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini"}
_MOST_NAME_LETTERS = 100


def mark_hand_ins(
    folder: str | os.PathLike[str], problem_set: ProblemSet | None = None
) -> ClassResults:
    """Mark each file from Download my work, and each saved notebook, in a folder and below it.

    No file is changed, and no code in one is run. A file that cannot be marked gets a row that
    says why. Given the `problem_set`, it checks that each student worked their own sheet.
    """
    if not isinstance(folder, str | os.PathLike) or not Path(folder).is_dir():
        raise ShopError(
            f"There is no folder {str(folder)!r}. If it is a zip file, unpack it first."
        )
    if problem_set is not None and not isinstance(problem_set, ProblemSet):
        raise ShopError("problem_set must be the set itself, as problem_set(seed, ...) returns it.")
    root = Path(folder)
    rows = [_mark_file(root, file) for file in _files_in(root)]
    note_doubles(rows)
    missing = _check_own_sheets(rows, Roster(problem_set)) if problem_set else []
    return ClassResults(rows, _count_mistakes(rows), missing, has_set=problem_set is not None)


def _files_in(root: Path) -> list[Path]:
    """Every file that is not hidden, and any folder that cannot be opened."""
    found = []

    def note_unopened(error: OSError) -> None:
        found.append(Path(error.filename))

    for folder, subfolders, files in os.walk(root, onerror=note_unopened):
        subfolders[:] = filter(_is_handed_in, subfolders)
        found += [Path(folder, name) for name in filter(_is_handed_in, files)]
    return sorted(found)


def _is_handed_in(name: str) -> bool:
    return not name.startswith(".") and name not in _LITTER


def _mark_file(root: Path, file: Path) -> Row:
    path = file.relative_to(root)
    goes_by, stand_in = "file", path.stem
    if len(path.parts) > 1:
        goes_by, stand_in = "folder", path.parent.as_posix()
    row = Row(_printable(stand_in), _printable(path.as_posix()))
    try:
        hand_in = _read(file)
        name = _printable(hand_in.name[:_MOST_NAME_LETTERS])
        row.name = name or row.name
        row.digest = hashlib.sha256(content_of(file)).hexdigest()
        row.marks = marks_of(hand_in.notebooks)
    except UnreadableWork as error:
        row.notes.append(f"Not marked: this file {error.why}.")
        return row
    except Exception as error:  # whatever is in one file, the rest of the class is still marked
        row.notes.append(f"Not marked: this file is damaged ({type(error).__name__}).")
        return row
    row.marked, row.counts_for = True, row.name.casefold()
    row.works = [notebook.work for notebook in hand_in.notebooks]
    row.notes.extend(dict.fromkeys(row.marks.notes))
    if not name:
        row.notes.append(f"It has no name, so it goes by its {goes_by}.")
    if not row.marks.tasks:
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


def _printable(text: str) -> str:
    """Text on one line, without the characters that cannot be shown or saved."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _check_own_sheets(rows: list[Row], roster: Roster) -> list[str]:
    """Fill in each row's own sheet, and return the students from whom there is no file."""
    heard_from: set[int] = set()
    for row in rows:
        places = roster.places_of(row.name, row.file)
        heard_from.update(places)
        if row.marked:
            row.own_sheet, notes = roster.verdict(places, roster.worked(row.marks.sheets.values()))
            row.notes += notes
    return [student for place, student in enumerate(roster.students) if place not in heard_from]


def _count_mistakes(rows: list[Row]) -> dict[Mistake, int]:
    """How many students made each mistake."""
    students: dict[Mistake, set[str]] = defaultdict(set)
    for row in rows:
        for mistake in row.marks.mistakes:
            students[mistake].add(row.counts_for)
    return {mistake: len(who) for mistake, who in students.items()}
