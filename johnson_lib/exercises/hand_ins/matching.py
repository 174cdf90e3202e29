"""Telling whose each file is: by an id in its path, a name in its path, or the name typed in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath

from ...errors import ShopError
from ...support.markup import listed
from ..problem_sets.problem_sets import ProblemSet
from .clues import TYPED, Clue, clues_for
from .files import Row
from .name_index import NameIndex
from .one_hand_in import SheetMarks, better_sheet

_NAME_OF_THE_COURSE = re.compile(r"(\d\d_[a-z_]+|practice|my_work)\.ipynb|my-work\.json")

Whose = Mapping[str, str | int | None]


class Matcher:
    def __init__(self, problem_set: ProblemSet) -> None:
        self._set, self._labels = problem_set, problem_set.labels
        self._index = NameIndex(problem_set)
        self._by_times = {tuple(shop.rows()): one for one, shop in enumerate(problem_set.shops)}

    def match(self, rows: list[Row], whose: Whose) -> None:
        """Fill in each row's student, or else its candidates, and say how that was decided."""
        settled = self._settled(rows, whose)
        owners = {row.file: self._owners_of_sheets(row) for row in rows}
        clues = clues_for(rows, self._index, owners)
        for row in rows:
            if row.file in settled:
                row.student, row.matched_by = settled[row.file], "you"
            else:
                self._match_by_clues(row, clues[row.file])
        undecided = [row for row in rows if not row.matched_by]
        self._match_by_sheet_alone(undecided, rows)
        self._match_by_folder(undecided, rows)
        self._note_missing_namesakes(rows)
        for row in rows:
            self._describe(row)

    def sheets_worked(self, sheets: Iterable[SheetMarks]) -> dict[int, SheetMarks]:
        """The sheets that are from the set, by whose they are. They are known by their times."""
        found: dict[int, SheetMarks] = {}
        for sheet in sheets:
            student = self._by_times.get(tuple(sheet.shop.rows()))
            if student is not None:
                found[student] = better_sheet(found.get(student, sheet), sheet)
        return found

    def _owners_of_sheets(self, row: Row) -> set[int]:
        return set(self.sheets_worked(row.marks.sheets.values()))

    def _settled(self, rows: list[Row], whose: Whose) -> dict[str, int | None]:
        """The instructor's own word. What is said of a file beats what is said of its folder."""
        settled: dict[str, int | None] = {}
        for given in sorted(whose, key=lambda path: len(str(path))):
            path = str(given).replace("\\", "/").strip("/")
            files = [row.file for row in rows if f"{row.file}/".startswith(f"{path}/")]
            if not files:
                raise ShopError(f"`whose` names {given!r}, but no such file or folder was found.")
            who = whose[given]
            settled |= dict.fromkeys(files, None if who is None else self._student(str(who)))
        return settled

    def _student(self, who: str) -> int:
        numbered = [f"sheet {number}" for number in range(1, len(self._labels) + 1)]
        for column in (*self._set.roster.id_columns.values(), self._set.students, numbered):
            places = [place for place, cell in enumerate(column) if who in (cell, cell.lstrip("#"))]
            if len(places) == 1:
                return places[0]
            if places:
                choices = " or ".join(repr(self._key(place)) for place in places)
                raise ShopError(f"In `whose`, {who!r} fits several students. Write {choices}.")
        raise ShopError(f"In `whose`, {who!r} is no student's id, and no name on the list.")

    def _key(self, student: int) -> str:
        """What to call a student in `whose`."""
        name = self._set.students[student]
        is_shared = self._set.students.count(name) > 1
        return self._set.ids[student] or (f"sheet {student + 1}" if is_shared else name)

    def _match_by_clues(self, row: Row, clues: list[Clue]) -> None:
        """Each clue narrows the candidates of the one before it, until one student is left."""
        if not clues:
            return
        students, sources = clues[0].students, [clues[0].source]
        is_sure = clues[0].strong
        sheet = Clue(self._owners_of_sheets(row), "the sheet")
        for clue in [*clues[1:], sheet]:
            if len(students) == 1 and is_sure:
                break
            if agreed := students & clue.students:
                students, is_sure = agreed, is_sure or clue.strong
                sources.append(clue.source)
        if sheet.students & clues[0].less_likely and not sheet.students & students:
            is_sure = False  # "Ana Ruiz", with the sheet of Ana Ruiz Soto
        if len(students) == 1 and is_sure:
            (row.student,) = students
            if sheet.source in sources and clues[0].strong:
                row.namesakes = clues[0].students - students
            row.matched_by = ", and ".join(dict.fromkeys(sources))
            self._note_other_names(row, clues)
        else:
            row.candidates = sorted(students | sheet.students)

    def _note_other_names(self, row: Row, clues: list[Clue]) -> None:
        """Say so if the file has another student's name too, as a friend's file has."""
        has_own_sheet = self._owners_of_sheets(row) == {row.student}
        for clue in clues:
            if row.student in clue.students | clue.less_likely:
                continue
            other = listed([self._labels[student] for student in sorted(clue.students)], 4)
            if clue.strong and has_own_sheet:
                row.flag(f"It has the right sheet, but by {clue.source} it is from {other}.")
                return
            if clue.strong:
                row.is_counted, row.may_be_from = False, sorted(clue.students)
                keys = [self._key(student) for student in (row.student or 0, min(clue.students))]
                choices = " or ".join(f"whose={{{row.file!r}: {key!r}}}" for key in keys)
                row.flag(
                    f"Not counted: by {clue.source}, it belongs to {other}. To count it for one "
                    f"of them, pass {choices}."
                )
                return
            if clue.source == TYPED and not has_own_sheet:
                row.flag(f"It is counted, but by {clue.source} it may be from {other}.")

    def _match_by_sheet_alone(self, undecided: list[Row], rows: list[Row]) -> None:
        """A file that names nobody goes to its sheet's owner, if no other file has that sheet."""
        files_with = Counter(student for row in rows for student in self._owners_of_sheets(row))
        for row in undecided:
            owners = sorted(self._owners_of_sheets(row))
            names_nobody = not (row.typed_name or row.candidates)
            if names_nobody and len(owners) == 1 and files_with[owners[0]] == 1:
                row.student, row.matched_by = owners[0], "the sheet alone"
                row.flag(f"Only its sheet shows that it is from {self._labels[owners[0]]}.")

    def _match_by_folder(self, undecided: list[Row], rows: list[Row]) -> None:
        """A notebook with the course's own file name goes with its folder, if one student's."""
        matched: dict[str, list[Row]] = defaultdict(list)
        for row in rows:
            if row.student is not None and row.folder:
                matched[row.folder].append(row)
        courses = {row.folder for row in rows if row.file.endswith("/00_start_here.ipynb")}
        for row in undecided:
            is_unnamed = _NAME_OF_THE_COURSE.fullmatch(PurePosixPath(row.file).name)
            if row.student is not None or not is_unnamed or row.typed_name:
                continue
            owners = {other.student for other in matched[row.folder]}
            student = owners.pop() if len(owners) == 1 else None
            if student is None or student not in (row.candidates or [student]):
                continue
            shares_work = any(row.runs & other.runs for other in matched[row.folder])
            if not (row.candidates or row.folder in courses or shares_work or row.is_blank):
                row.flag(f"Only its folder shows that it is from {self._labels[student]}.")
            row.student, row.candidates = student, []
            row.matched_by = "the other files in its folder"

    def _note_missing_namesakes(self, rows: list[Row]) -> None:
        """If two namesakes worked one sheet, the sheet gives both files to one of them."""
        heard_from = {row.student for row in rows}
        by_the_sheet = Counter(row.student for row in rows if row.namesakes)
        for row in rows:
            absent = [self._labels[student] for student in sorted(row.namesakes - heard_from)]
            if absent and by_the_sheet[row.student] > 1:
                row.flag(f"It may instead be from {listed(absent, 4)}, who has no file.")

    def _describe(self, row: Row) -> None:
        worked = self.sheets_worked(row.marks.sheets.values())
        if row.marked:
            row.own_sheet = _verdict(row, worked)
        if row.matched_by == "you" and row.student is None:
            row.needs_a_look = False
            return
        for student, sheet in worked.items():
            if student != row.student:
                name = self._labels[student]
                row.flag(f"Worked sheet {student + 1}, which is for {name} ({sheet}).")
        if row.student is None and not row.is_blank:
            likely = row.may_be_from = row.candidates or sorted(worked)
            names = listed([self._labels[student] for student in likely], 6)
            doubt = f"It may be from: {names}." if likely else "I cannot tell whose it is."
            example = self._key(likely[0]) if len(likely) == 1 else "an id or a name"
            row.flag(f"{doubt} To settle it, pass whose={{{row.file!r}: {example!r}}}.")


def _verdict(row: Row, worked: Mapping[int, SheetMarks]) -> str:
    if row.student is None:
        return "not sure whose" if row.candidates else "not on the list"
    if row.student in worked:
        return str(worked[row.student])
    return "wrong sheet" if worked else "not begun"
