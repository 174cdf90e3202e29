"""Reading the names and ids of a class from the list that a course platform exports."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import ShopError
from ...reading.advice import Note
from ...reading.decoding import decoded, plain_text
from ...reading.limits import check_bytes
from ...reading.workbook import sheets_in
from ...support.markup import listed
from ...support.spelling import plain_words, printable

Rows = list[list[str]]


def _spelled(text: str) -> str:
    return "".join(plain_words(text))


def _headings(text: str) -> list[str]:
    return [_spelled(heading) for heading in text.split(",")]


# In each list, an earlier heading is preferred to a later one.
_FULL_NAME = _headings(
    "student name, full name, name, student, sortable name, display name, student full name,"
    "last name first name, first name last name, first name surname, nombre completo, nom complet,"
    "vollständiger name, learner, participant, nom, nombre, nome, naam, namn, navn, 姓名, 氏名"
)
_GIVEN_NAME = _headings(
    "first name, given name, given names, forename, forenames, first, student first name, vorname,"
    "prénom, nombre, nome, voornaam, förnamn, fornavn, imię, имя, 名"
)
_FAMILY_NAME = _headings(
    "last name, surname, family name, last, student last name, nachname, nom de famille, nom,"
    "apellido, apellidos, apellido(s), cognome, sobrenome, achternaam, efternamn, etternavn,"
    "nazwisko, фамилия, 姓, name"
)
_ID = _headings(
    "id, id number, student id, student number, student no, org defined id, matrikelnummer,"
    "id-nummer, número de id, numéro d'identification, roll no, roll number, 学号, 学籍番号,"
    "sis user id, sis id, user id, username, login, login id, sis login id, net id, identifier,"
    "email address, email, e-mail-adresse, adresse de courriel, dirección de correo"
)
_NOT_STUDENTS = _headings(
    "points possible, muted, manual posting, student test, test student, total, average,"
    "class average, overall average, mean, median"
)
_NOT_STUDENTS_WITHOUT_AN_ID = _headings("date, points")  # but Date is a surname too
_STAFF = _headings(
    "teacher, non-editing teacher, instructor, ta, teaching assistant, observer, grader, designer"
)
_SEPARATORS = "\t,;|"


@dataclass(frozen=True)
class Roster:
    """`id_columns` has every column of ids by its heading, with a cell for each student."""

    names: tuple[str, ...] = ()
    id_columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    @property
    def ids(self) -> tuple[str, ...]:
        """For each student, their first id that is filled in."""
        columns = self.id_columns.values()
        places = range(len(self.names))
        return tuple(next((ids[place] for ids in columns if ids[place]), "") for place in places)


class _Header(NamedTuple):
    """Where the header is, and which columns it has. All are counted from 0."""

    row: int
    names: list[int]
    ids: list[int]
    role: int | None


def is_roster(students: object) -> bool:
    return isinstance(students, str | PathLike) or hasattr(students, "columns")


def read_roster(source: Any) -> Roster:
    """The students in a CSV file, an xlsx file or a DataFrame, in the order of its rows."""
    notes: list[Note] = []
    if hasattr(source, "columns"):
        tables = [_rows_of_frame(source)]
    else:
        tables = list(_readings_of_file(Path(source), notes))
    headed = [(header, rows) for rows in tables if (header := _header_in(rows))]
    if not headed:
        raise ShopError(
            "I found no column of names in the roster. Give that column the heading “Name”, or "
            "use two columns with the headings “First name” and “Last name”."
        )
    header, rows = max(headed, key=lambda pair: len(pair[0].names) + len(pair[0].ids))
    return _roster_in(rows, header, [note.told for note in notes])


def _rows_of_frame(frame: Any) -> Rows:
    if any(getattr(getattr(frame, "index", None), "names", ())):
        frame = frame.reset_index()  # the names or the ids are its index
    columns = [[heading, *column] for heading, column in frame.items()]
    return [list(map(_cell, row)) for row in zip(*columns, strict=True)]


def _cell(value: object) -> str:
    if value is None or repr(value) in ("nan", "np.float64(nan)", "<NA>", "NaT"):
        return ""
    return str(value)


def _readings_of_file(path: Path, notes: list[Note]) -> Iterator[Rows]:
    """The sheets of a workbook, or a text as each separator would split it."""
    if not path.is_file():
        raise ShopError(
            f"There is no roster file {str(path)!r}. The students must be a number, a list of "
            "names, a DataFrame, or the path of a CSV or xlsx file."
        )
    check_bytes(path.stat().st_size, "The roster")
    try:
        content = path.read_bytes()
    except OSError as error:
        raise ShopError(f"Could not read {path}: {error.strerror}.") from None
    if content.startswith(b"PK\x03\x04"):
        visible = [sheet for sheet in sheets_in(content) if not sheet.hidden]
        yield from (list(sheet.grid().rows.values()) for sheet in visible)
        return
    text = plain_text(decoded(content, None, notes))
    for separator in _SEPARATORS:
        try:
            yield list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True))
        except csv.Error as error:
            raise ShopError(f"The roster is not a table that I can read: {error}.") from None


def _header_in(rows: Rows) -> _Header | None:
    """The first of the rows that name the most columns. A title above it may name one too."""
    headers = [header for at, row in enumerate(rows[:30]) if (header := _as_header(at, row))]
    return max(headers, key=lambda header: len(header.names) + len(header.ids), default=None)


def _as_header(at: int, row: list[str]) -> _Header | None:
    spelled = list(map(_spelled, row))

    def columns(headings: list[str]) -> list[int]:
        return [spelled.index(heading) for heading in headings if heading in spelled]

    given, family = columns(_GIVEN_NAME), columns(_FAMILY_NAME)
    names = [given[0], family[0]] if given and family else columns(_FULL_NAME)[:1]
    if not names:
        return None
    return _Header(at, names, columns(_ID), next(iter(columns(["role", "roles"])), None))


def _roster_in(rows: Rows, header: _Header, notes: list[str]) -> Roster:
    def cells(row: list[str], columns: list[int]) -> list[str]:
        return [printable(row[column]) if column < len(row) else "" for column in columns]

    students: list[tuple[str, list[str]]] = []
    passed_over = []
    headings = rows[header.row]
    for row in rows[header.row + 1 :]:
        if any(cell.strip() for cell in row[len(headings) :]) and _is_split_name(row, header):
            raise ShopError(
                f"The row “{listed(row, 6)}” has more cells than the header. If a name has a "
                "comma in it, put that name in double quotes."
            )
        name, ids = " ".join(cells(row, header.names)).strip(), cells(row, header.ids)
        ids = [re.sub(r"^(\d+)\.0$", r"\1", its_id) for its_id in ids]  # as pandas writes them
        if not _spelled(name + "".join(ids)):
            continue
        is_staff = header.role is not None and _spelled(*cells(row, [header.role])) in _STAFF
        is_repeated = row == headings or (any(ids) and (name, ids) in students)
        if is_staff or is_repeated or _is_not_a_student(name, ids):
            passed_over.append(name)
        else:
            students.append((name or next(filter(None, ids)), ids))
    if not students:
        raise ShopError("The roster has a header, but no students below it.")
    if passed_over:
        notes.append(f"These rows were passed over: {'; '.join(passed_over)}.")
    id_columns = {
        heading: tuple(ids[at] for _, ids in students)
        for at, heading in enumerate(cells(headings, header.ids))
        if any(ids[at] for _, ids in students)
    }
    roster = Roster(tuple(name for name, _ in students), id_columns, tuple(notes))
    if shared := [one for one, count in Counter(roster.ids).items() if one and count > 1]:
        raise ShopError(f"Two students in the roster have the id {shared[0]}. Correct one of them.")
    return roster


def _is_not_a_student(name: str, ids: list[str]) -> bool:
    """Whether a platform added the row, as Blackboard adds the instructor's preview user."""
    if any(_spelled(text).endswith("previewuser") for text in (name, *ids)):
        return True
    return _spelled(name) in _NOT_STUDENTS + ([] if any(ids) else _NOT_STUDENTS_WITHOUT_AN_ID)


def _is_split_name(row: list[str], header: _Header) -> bool:
    """Whether extra cells may have come from a name, which would move the columns after it."""
    return len(header.names) == 1 and not any(c.isdigit() for c in row[header.names[0] + 1])
