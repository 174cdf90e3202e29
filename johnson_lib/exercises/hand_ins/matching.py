"""Telling whose each file is: by an id in its path, a name in its path, or the name typed in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from ...errors import ShopError
from ...support.markup import listed
from ..problem_sets.problem_sets import ProblemSet
from .files import Row
from .name_index import Fit, Found, NameIndex
from .one_hand_in import SheetMarks, better_sheet

# Download my work puts the typed name into the file's name, so that part is no evidence of its own.
_DOWNLOAD = re.compile(r"my-work-.*", re.IGNORECASE)
_NAME_OF_THE_COURSE = re.compile(r"(\d\d_[a-z_]+|practice|my_work)\.ipynb|my-work\.json")

Whose = Mapping[str, str | int | None]


class Clue(NamedTuple):
    """The students to whom some evidence points. If it is not `strong`, the sheet must agree.

    The names of `less_likely` students fit too, but less well.
    """

    students: set[int]
    source: str
    strong: bool = True
    less_likely: frozenset[int] = frozenset()


class Matcher:
    def __init__(self, problem_set: ProblemSet) -> None:
        self._set, self._labels = problem_set, problem_set.labels
        self._index = NameIndex(problem_set)
        self._by_times = {tuple(shop.rows()): one for one, shop in enumerate(problem_set.shops)}

    def match(self, rows: list[Row], whose: Whose) -> None:
        """Fill in each row's student, or else its candidates, and say how that was decided."""
        settled = self._settled(rows, whose)
        for row in rows:
            if row.file in settled:
                row.student, row.matched_by = settled[row.file], "you"
            else:
                self._match_by_clues(row)
        undecided = [row for row in rows if not row.matched_by]
        self._match_by_sheet_alone(undecided, rows)
        _match_by_folder(undecided, rows)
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
            places = [place for place, cell in enumerate(column) if cell == who]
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

    def _clues(self, row: Row) -> list[Clue]:
        """The strongest first. A platform names the outer folder, and a student names the rest."""
        path = PurePosixPath(row.file)
        parts = [*path.parts[:-1], _DOWNLOAD.sub("", path.stem)]
        clues = [clue for part in parts for clue in self._clues_in_path(part)]
        if clue := self._typed_clue(row):
            clues.append(clue)
        return sorted(clues, key=lambda clue: not clue.strong)

    def _clues_in_path(self, part: str) -> list[Clue]:
        ids, names = self._index.ids_in(part), self._index.names_in(part)
        by_id = {found.student for found in ids}
        best_fit = max((found.fit for found in names), default=Fit.PART)
        start = min((found.start for found in names if found.fit == best_fit), default=0)
        first_names = [found for found in names if (found.fit, found.start) == (best_fit, start)]
        by_name = _clue_from(first_names, "a name in its path")
        if by_name:
            at_start = {found.student for found in names if found.start == start}
            by_name = by_name._replace(less_likely=frozenset(at_start - by_name.students))
        if not by_id:
            return [by_name] if by_name else []
        if not (by_name and by_name.strong):
            return [Clue(by_id, "an id in its path"), *filter(None, [by_name])]
        if agreed := by_id & (by_name.students | by_name.less_likely):
            return [Clue(agreed, "an id in its path")]
        if min(found.start for found in ids) < start:
            return [Clue(by_id, "an id in its path"), by_name]
        # The number after a name may be the platform's number for the upload, and not an id.
        return [Clue(by_id | by_name.students, "an id and a name in its path")]

    def _typed_clue(self, row: Row) -> Clue | None:
        """A student may type less than their whole name, so a part of a longer name fits too."""
        in_file_name = _DOWNLOAD.search(PurePosixPath(row.file).stem)
        typed = row.typed_name or (in_file_name[0][len("my-work-") :] if in_file_name else "")
        names = self._index.names_in(typed)
        return _clue_from(names or self._index.ids_in(typed), "the name typed in it")

    def _match_by_clues(self, row: Row) -> None:
        """Each clue narrows the candidates of the one before it, until one student is left."""
        clues = self._clues(row)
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
        for clue in clues:
            if clue.strong and row.student not in clue.students | clue.less_likely:
                other = listed([self._labels[student] for student in sorted(clue.students)], 4)
                if self._owners_of_sheets(row) == {row.student}:
                    row.flag(f"It has the right sheet, but by {clue.source} it is from {other}.")
                    return
                row.is_counted = False
                row.flag(
                    f"Not counted: by {clue.source}, it belongs to {other}. If it should count, "
                    f"pass whose={{{row.file!r}: {self._key(row.student or 0)!r}}}."
                )
                return

    def _match_by_sheet_alone(self, undecided: list[Row], rows: list[Row]) -> None:
        """A file that names nobody goes to its sheet's owner, if no other file has that sheet."""
        files_with = Counter(student for row in rows for student in self._owners_of_sheets(row))
        for row in undecided:
            owners = sorted(self._owners_of_sheets(row))
            names_nobody = not (row.typed_name or row.candidates)
            if names_nobody and len(owners) == 1 and files_with[owners[0]] == 1:
                row.student, row.matched_by = owners[0], "the sheet alone"
                row.flag(f"Only its sheet shows that it is from {self._labels[owners[0]]}.")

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
            likely = row.candidates or sorted(worked)
            names = listed([self._labels[student] for student in likely], 6)
            doubt = f"It may be from: {names}." if likely else "I cannot tell whose it is."
            example = self._key(likely[0]) if len(likely) == 1 else "an id or a name"
            row.flag(f"{doubt} To settle it, pass whose={{{row.file!r}: {example!r}}}.")


def _clue_from(names: list[Found], source: str) -> Clue | None:
    if not names:
        return None
    strong = [found for found in names if found.fit > Fit.PART]
    spans = {(found.start, found.end) for found in strong or names}
    students = {found.student for found in names if (found.start, found.end) in spans}
    return Clue(students, source, bool(strong))


def _match_by_folder(undecided: list[Row], rows: list[Row]) -> None:
    """A notebook with the course's own file name goes with its folder, if that is one student's."""
    owners: dict[str, set[int]] = defaultdict(set)
    for row in rows:
        if row.student is not None and row.folder:
            owners[row.folder].add(row.student)
    for row in undecided:
        is_unnamed = _NAME_OF_THE_COURSE.fullmatch(PurePosixPath(row.file).name)
        if row.student is None and is_unnamed and not row.typed_name:
            fits = owners[row.folder] & set(row.candidates or owners[row.folder])
            if len(owners[row.folder]) == 1 and fits:
                (row.student,) = fits
                row.matched_by, row.candidates = "the other files in its folder", []


def _verdict(row: Row, worked: Mapping[int, SheetMarks]) -> str:
    if row.student is None:
        return "not sure whose" if row.candidates else "not on the list"
    if row.student in worked:
        return str(worked[row.student])
    return "wrong sheet" if worked else "not begun"
