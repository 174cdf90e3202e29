"""A class's marks: as tables in a notebook, and as a gradebook with feedback."""

import csv
import io
import os
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...errors import ShopError
from ...reading.export import inert
from ...support.exact import as_text
from ...support.markup import html_block
from ...support.validation import counted
from ..problem_sets.problem_sets import ProblemSet, file_name
from .class_tables import files_table, mistakes_tables, notes_table, students_table
from .feedback import feedback_page
from .files import Row
from .grades import Grade
from .one_hand_in import Mistake
from .saving import save_marks

_METHOD = (
    "Sheets, proofs and first predictions are marked again from what was written. Exercises are "
    "as each notebook says, since no code was run."
)


class Grading(NamedTuple):
    hand_ins: Path
    problem_set: ProblemSet
    grades: list[Grade]


class ClassResults:
    """What `mark_hand_ins` found.

    `rows` has a dict for each file, with the columns of `csv()`. `gradebook` has a dict for each
    student. `mistakes` has the number of students who made each, the commonest first. `missing`
    names the students of the problem set to whom no file was matched.
    """

    def __init__(
        self,
        rows: list[Row],
        mistakes: Mapping[Mistake, int],
        missing: list[str],
        has_set: bool,
        grading: Grading | None = None,
    ) -> None:
        self._rows, self._has_set, self._grading = rows, has_set, grading
        self._grades = grading.grades if grading else []
        self.mistakes = dict(sorted(mistakes.items(), key=lambda pair: (-pair[1], pair[0])))
        self.missing = tuple(missing)

    @property
    def rows(self) -> list[dict[str, str | int]]:
        return [self._columns(row) for row in self._rows]

    def csv(self) -> str:
        """The rows as text. A cell that a spreadsheet would run as a formula gets a leading '."""
        return _csv(self._columns(Row("")), self.rows)

    @property
    def gradebook(self) -> list[dict[str, str | float]]:
        """A row for each student of the problem set, with the ids under the roster's headings."""
        id_columns, book = self._graded().problem_set.roster.id_columns, []
        for grade, page in zip(self._grades, self._page_names(), strict=True):
            row: dict[str, str | float] = {
                heading: ids[grade.sheet_number - 1] for heading, ids in id_columns.items()
            }
            row |= {"Name": grade.name, "Score": "" if grade.score is None else grade.score}
            for part in grade.weights:
                earned, most = grade.points(part)
                share = "" if grade.score is None else round(100 * earned / most, 1)
                row[f"{part.capitalize()} (%)"] = share
            book.append(row | {"Status": grade.status, "Feedback": page})
        return book

    def write(self, folder: str | os.PathLike[str]) -> Path:
        """Save gradebook.csv, files.csv and a page of feedback for each student, in a folder.

        Marks that are there already, and differ, are moved to a subfolder such as earlier-1.
        Returns the path of the gradebook.
        """
        hand_ins, problem_set, _ = self._graded()
        book = self.gradebook
        if Path(folder).resolve().is_relative_to(hand_ins):
            raise ShopError(f"{folder} is among the hand-ins. Choose a folder outside theirs.")
        # With this encoding, a spreadsheet reads accents rightly.
        files = {
            "gradebook.csv": _csv(book[0], book).encode("utf-8-sig"),
            "files.csv": self.csv().encode("utf-8-sig"),
        }
        for grade, name in zip(self._grades, self._page_names(), strict=True):
            files[name] = feedback_page(grade, problem_set).encode(errors="replace")
        save_marks(Path(folder), files)
        return Path(folder, "gradebook.csv")

    def _graded(self) -> Grading:
        if self._grading is None:
            raise ShopError("Grades need a list of students: mark_hand_ins(folder, problem_set).")
        return self._grading

    def _page_names(self) -> list[str]:
        """By the id. The sheet's number is added if there is none, or if two would be alike."""
        by_id = [file_name(grade.id) for grade in self._grades]
        uses = Counter(name.casefold() for name in by_id)
        names = []
        for grade, name in zip(self._grades, by_id, strict=True):
            if not name or uses[name.casefold()] > 1:
                name = f"{grade.sheet_number:02}_{name or file_name(grade.name)}"
            names.append(f"feedback/{name}.html")
        return names

    def _name(self, row: Row) -> str:
        """The typed name, or else the student's, the folder's or the file's."""
        student = "" if row.student is None else self._grades[row.student].name
        return row.typed_name or student or row.folder or PurePosixPath(row.file).stem

    def _columns(self, row: Row) -> dict[str, str | int]:
        marks = row.marks
        sheets = [sheet.label for sheet in marks.sheets.values() if sheet.right]
        proofs = [name for name, proof in marks.proofs.items() if proof.rebuilt]
        exercises = [key for key, passed in marks.exercises.items() if passed]
        counts: dict[str, str | int] = {
            "Sheets right": len(sheets),
            "Sheets right unaided": marks.sheets_unaided,
            "Sheets begun": len(marks.sheets),
            "Proofs rebuilt": len(proofs),
            "Proofs rebuilt unaided": marks.proofs_unaided,
            "Proofs begun": len(marks.proofs),
            "Predictions right": sum(marks.predictions.values()),
            "Predictions made": len(marks.predictions),
            "Exercises passed (as the notebook says)": len(exercises),
            "Exercises tried (as the notebook says)": len(marks.exercises),
            "Which sheets": ", ".join(sheets),
            "Which proofs": ", ".join(proofs),
            "Which exercises (as the notebook says)": ", ".join(exercises),
        }
        if not row.marked:
            counts = dict.fromkeys(counts, "")  # a 0 would pass for a mark
        columns: dict[str, str | int] = {"Name": self._name(row), "File": row.file}
        if self._has_set:
            columns["Own sheet"] = row.own_sheet
        columns |= {**counts, "Notes": " ".join(row.notes)}
        if self._has_set:
            grade = None if row.student is None else self._grades[row.student]
            columns["Student"] = grade.name if grade else ""
            columns["Student's id"] = grade.id if grade else ""
            columns["Matched by"] = row.matched_by
        return columns

    def __repr__(self) -> str:
        marked = sum(row.marked for row in self._rows)
        return f"<ClassResults: {marked:,} of {counted(len(self._rows), 'hand-in')} marked>"

    def _repr_html_(self) -> str:
        if not self._rows:
            return html_block("<p>There are no files in that folder, or in those below it.</p>")
        html = f"<p>{counted(len(self._rows), 'file')}. {_METHOD}</p>"
        if self._has_set:
            html += students_table(self._grades) + notes_table(self._rows)
        else:
            html += files_table(self._rows, list(map(self._name, self._rows)))
        return html_block(html + mistakes_tables(self.mistakes))


def _csv(header: Iterable[str], rows: Iterable[Mapping[str, str | float]]) -> str:
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(map(inert, header))
    for row in rows:
        writer.writerow(inert(c) if isinstance(c, str) else as_text(c) for c in row.values())
    return file.getvalue()
