"""The tables that an instructor sees in a notebook after marking."""

from collections.abc import Collection, Mapping, Sequence
from html import escape

from ...support.exact import as_text
from ...support.formulas import formula_html
from ...support.markup import table_of
from .files import Row
from .grades import Grade
from .one_hand_in import Marks, Mistake

COMMONEST = 5
_HEADINGS = {
    "slip": "The commonest slips on sheets",
    "false line": "The false lines most often put in a proof",
    "prediction": "The commonest wrong predictions",
}
_COUNTS = ["Sheets right", "Proofs rebuilt", "Predictions right"]
_COUNTS += ["Exercises passed, as the notebook says"]


def files_table(rows: Sequence[Row], names: Sequence[str]) -> str:
    """For a class with no problem set: a row for each file."""
    cells = (
        [escape(name) + _aside(row.file), *_counts(row.marks), _notes(row)]
        for name, row in zip(names, rows, strict=True)
    )
    return table_of(["Hand-in", *_COUNTS, "Notes"], cells, has_sentences=True)


def students_table(grades: Sequence[Grade]) -> str:
    parts = [part for part in grades[0].weights if part != "sheet"]
    header = ["Student", "Score", "Own sheet", *map(str.capitalize, parts), "Matched by"]
    return table_of(header, (_student_cells(grade, parts) for grade in grades), has_sentences=True)


def _student_cells(grade: Grade, parts: list[str]) -> list[str]:
    score = "not yet" if grade.score is None else as_text(grade.score)
    points = [f"{as_text(earned)} of {most}" for earned, most in map(grade.points, parts)]
    if grade.score is None or not grade.files:
        points = ["–"] * len(parts)
    ways = dict.fromkeys(row.matched_by for row in grade.files)
    status = _aside(grade.status) if grade.status != "marked" else ""
    name = escape(grade.name) + _aside(grade.id)
    return [name, score, escape(grade.own_sheet), *points, "; ".join(ways) + status]


def notes_table(rows: Sequence[Row]) -> str:
    cells = [[_aside(row.file), _notes(row)] for row in rows if row.needs_a_look]
    if not cells:
        return ""
    table = table_of(["File", "Note"], cells, has_sentences=True)
    return (
        f"<p><strong>Read these notes on the files before you give out grades</strong></p>{table}"
    )


def mistakes_tables(mistakes: Mapping[Mistake, int]) -> str:
    html = ""
    for kind, heading in _HEADINGS.items():
        rows = [
            [str(students), formula_html(mistake.what), escape(mistake.place)]
            for mistake, students in mistakes.items()
            if mistake.kind == kind
        ]
        if rows:
            header = ["Students", "What", "Where it is taught"]
            table = table_of(header, rows[:COMMONEST], has_sentences=True)
            html += f"<p><strong>{heading}</strong></p>{table}"
    return html


def _counts(marks: Marks) -> list[str]:
    sheets = [sheet.right for sheet in marks.sheets.values()]
    proofs = [proof.rebuilt for proof in marks.proofs.values()]
    return [
        _count(sheets, helped=sum(sheets) - marks.sheets_unaided),
        _count(proofs, helped=sum(proofs) - marks.proofs_unaided),
        _count(marks.predictions.values()),
        _count(marks.exercises.values()),
    ]


def _count(outcomes: Collection[bool], helped: int = 0) -> str:
    if not outcomes:
        return "–"
    return f"{sum(outcomes)} of {len(outcomes)}" + (_aside(f"{helped} with help") if helped else "")


def _notes(row: Row) -> str:
    return "<br>".join(map(escape, row.notes))


def _aside(text: str) -> str:
    style = "font-weight:normal;min-width:9em;overflow-wrap:anywhere"
    return f'<div style="{style}"><small>{escape(text)}</small></div>' if text else ""
