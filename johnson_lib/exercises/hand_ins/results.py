"""A class's marks: as a table in a notebook, and as CSV for a gradebook."""

import csv
import io
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from html import escape

from ...reading.export import inert
from ...support.formulas import formula_html
from ...support.markup import html_block, table_of
from ...support.validation import counted
from ...work.snapshot import Work
from .one_hand_in import Marks, Mistake

COMMONEST = 5
_FILE_STYLE = "min-width:13em;overflow-wrap:anywhere"
_HEADINGS = {
    "slip": "The commonest slips on sheets",
    "false line": "The false lines most often put in a proof",
    "prediction": "The commonest wrong predictions",
}
_METHOD = (
    "Sheets, proofs and first predictions are marked again from what was written. Exercises are "
    "as each notebook says, since no code was run."
)


@dataclass
class Row:
    """One hand-in. If the file holds no name, `name` is that of its folder, or else its own.

    A doubled pair `counts_for` one student in what the class got wrong.
    """

    name: str
    file: str
    marked: bool = False
    marks: Marks = field(default_factory=Marks)
    works: list[Work] = field(default_factory=list)
    digest: str = ""
    double_of: str = ""
    counts_for: str = ""
    own_sheet: str = ""
    notes: list[str] = field(default_factory=list)


class ClassResults:
    """What `mark_hand_ins` found.

    `rows` has a dict for each hand-in, with the columns of `csv()`. `mistakes` has the number of
    students who made each, the commonest first. `missing` names those in a problem set's list
    from whom there is no file.
    """

    def __init__(
        self, rows: list[Row], mistakes: Mapping[Mistake, int], missing: list[str], has_set: bool
    ) -> None:
        self._rows, self._has_set = rows, has_set
        self.mistakes = dict(sorted(mistakes.items(), key=lambda pair: (-pair[1], pair[0])))
        self.missing = tuple(missing)

    @property
    def rows(self) -> list[dict[str, str | int]]:
        return [self._columns(row) for row in self._rows]

    def csv(self) -> str:
        """The rows as text. A cell that a spreadsheet would run as a formula gets a leading '."""
        file = io.StringIO()
        writer = csv.writer(file)
        writer.writerow(self._columns(Row("", "")))
        for row in self.rows:
            writer.writerow(inert(str(cell)) for cell in row.values())
        return file.getvalue()

    def _columns(self, row: Row) -> dict[str, str | int]:
        marks = row.marks
        sheets = [sheet.label for sheet in marks.sheets.values() if sheet.right]
        proofs = [name for name, proof in marks.proofs.items() if proof.rebuilt]
        exercises = [key for key, passed in marks.exercises.items() if passed]
        counts: dict[str, str | int] = {
            "Sheets right": len(sheets),
            "Sheets right unaided": _sheets_unaided(marks),
            "Sheets begun": len(marks.sheets),
            "Proofs rebuilt": len(proofs),
            "Proofs rebuilt unaided": _proofs_unaided(marks),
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
        own_sheet = {"Own sheet": row.own_sheet} if self._has_set else {}
        notes = " ".join(row.notes)
        return {"Name": row.name, "File": row.file, **own_sheet, **counts, "Notes": notes}

    def __repr__(self) -> str:
        marked = sum(row.marked for row in self._rows)
        return f"<ClassResults: {marked:,} of {counted(len(self._rows), 'hand-in')} marked>"

    def _repr_html_(self) -> str:
        if not self._rows:
            return html_block("<p>There are no files in that folder, or in those below it.</p>")
        header = ["Hand-in", "Sheets right", "Proofs rebuilt", "Predictions right"]
        header += ["Exercises passed, as the notebook says", "Notes"]
        if self._has_set:
            header.insert(1, "Own sheet")
        html = f"<p>{counted(len(self._rows), 'hand-in')}. {_METHOD}</p>"
        html += table_of(header, map(self._cells, self._rows), has_sentences=True)
        if self.missing:
            html += f"<p>There is no file from: {escape(', '.join(self.missing))}.</p>"
        return html_block(html + "".join(map(self._commonest, _HEADINGS)))

    def _cells(self, row: Row) -> list[str]:
        marks = row.marks
        sheets = [sheet.right for sheet in marks.sheets.values()]
        proofs = [proof.rebuilt for proof in marks.proofs.values()]
        cells = [
            f'{escape(row.name)}<div style="{_FILE_STYLE}">{_aside(row.file)}</div>',
            _score(sheets, helped=sum(sheets) - _sheets_unaided(marks)),
            _score(proofs, helped=sum(proofs) - _proofs_unaided(marks)),
            _score(marks.predictions.values()),
            _score(marks.exercises.values()),
            "<br>".join(map(escape, row.notes)),
        ]
        if self._has_set:
            cells.insert(1, escape(row.own_sheet))
        return cells

    def _commonest(self, kind: str) -> str:
        rows = [
            [str(students), formula_html(mistake.what), escape(mistake.place)]
            for mistake, students in self.mistakes.items()
            if mistake.kind == kind
        ]
        if not rows:
            return ""
        table = table_of(
            ["Students", "What", "Where it is taught"], rows[:COMMONEST], has_sentences=True
        )
        return f"<p><strong>{_HEADINGS[kind]}</strong></p>{table}"


def _sheets_unaided(marks: Marks) -> int:
    return sum(sheet.right and not sheet.helped for sheet in marks.sheets.values())


def _proofs_unaided(marks: Marks) -> int:
    return sum(proof.unaided for proof in marks.proofs.values())


def _score(outcomes: Collection[bool], helped: int = 0) -> str:
    if not outcomes:
        return "–"
    score = f"{sum(outcomes)} of {len(outcomes)}"
    return f"{score}<br>{_aside(f'{helped} with help')}" if helped else score


def _aside(text: str) -> str:
    return f'<small style="font-weight:normal">{escape(text)}</small>'
