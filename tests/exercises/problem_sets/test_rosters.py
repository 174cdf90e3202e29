"""A roster is read as a course platform exports it."""

import openpyxl
import pandas as pd
import pytest

import johnson_lib as jl
from johnson_lib.exercises import problem_set

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (77)
,,,,,Manual Posting
    Points Possible,,,,,10
"Sørby, Åke",4411,S1,as,A,9
"Okoro, Femi",4412,,fo,A,
"Student, Test",4499,,x1,A,
"""
FROM_CANVAS = ("Sørby, Åke", "Okoro, Femi"), ("4411", "4412")
IN_TWO_COLUMNS = "Åke Sørby", "Femi Okoro"
ROSTERS = {
    CANVAS: FROM_CANVAS,
    "Course list\nName,Scheduling 101\n\n" + CANVAS: FROM_CANVAS,
    'sep=;\nStudent;ID\nSørby, Åke;4411\n;\nOkoro, Femi;4412\n"Okoro, Femi";4412': FROM_CANVAS,
    "ID\tFull name\n4411\tSørby, Åke\nID\tFull name\n4412\tOkoro, Femi": FROM_CANVAS,
    "Name\nSørby, Åke\nOkoro, Femi": (FROM_CANVAS[0], ("", "")),
    "First name,Last name,ID number,Email address\n"
    "Åke,Sørby,007,a@example.org\nFemi,Okoro,,f@example.org": (
        IN_TWO_COLUMNS,
        ("007", "f@example.org"),
    ),
    "Last Name,First Name,Email Address,Essay\nDate,,,Sep 1\nPoints,,,100\n"
    "Date,,d@example.org,\n-,,-,": (("Date",), ("d@example.org",)),
    "Last Name,First Name,Username\nSørby,Åke,as\nOkoro,Femi,fo\n"
    "Varga_PreviewUser,Ilona,iv_previewuser": (IN_TWO_COLUMNS, ("as", "fo")),
    "Name;Vorname;Matrikelnummer;Role\nSørby;Åke;1;Student\nOkoro;Femi;2;\nVarga;I;3;Teacher": (
        IN_TWO_COLUMNS,
        ("1", "2"),
    ),
}


def read(source):
    homework = problem_set(1, source)
    return homework.students, homework.ids


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("text", ROSTERS, ids=range(len(ROSTERS)))
def test_names_and_ids_are_found(tmp_path, text, encoding):
    (tmp_path / "class.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read(tmp_path / "class.csv") == read(str(tmp_path / "class.csv")) == ROSTERS[text]


def test_a_data_frame_and_a_workbook(tmp_path):
    (tmp_path / "class.csv").write_text(CANVAS, "utf-8")
    frame = pd.read_csv(tmp_path / "class.csv")
    assert read(frame) == read(frame.set_index("Student")) == FROM_CANVAS
    assert read(frame.rename(columns={"SIS Login ID": "ID"})) == FROM_CANVAS
    book = openpyxl.Workbook()
    book.active.append(["Notes for the term"])
    sheet = book.create_sheet()
    for row in (["Class list"], [], ["Name", "ID"], ["Sørby, Åke", 4411], ["Okoro, Femi", 4412.0]):
        sheet.append(row)
    book.save(tmp_path / "class.xlsx")
    assert read(tmp_path / "class.xlsx") == FROM_CANVAS


def test_the_set_shows_who_was_read_and_gives_the_sheets_of_a_list(tmp_path):
    (tmp_path / "class.csv").write_text(CANVAS, "utf-8")
    homework = problem_set(1, tmp_path / "class.csv")
    assert homework.shops == problem_set(1, 2).shops
    shown = homework._repr_html_()
    assert "Okoro, Femi (4412)" in shown and "over: Points Possible; Student, Test." in shown
    assert homework.write_sheets(tmp_path)[1].name == "02-Okoro-Femi-4412.html"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ilona Varga,4411\nFemi Okoro,4412", "no column of names"),
        ("Name,ID\n", "no students"),
        ("Name,ID\nIlona,1\nFemi,1", "Two students in the roster have the id 1"),
        ("Name,ID\nVarga, Ilona,1", "in double quotes"),
    ],
)
def test_a_roster_that_cannot_be_read_says_why(tmp_path, text, cause):
    (tmp_path / "class.csv").write_text(text)
    with pytest.raises(jl.ShopError, match=cause):
        read(tmp_path / "class.csv")
    with pytest.raises(jl.ShopError, match="no roster file"):
        read(tmp_path / "typo.csv")


def test_a_sheet_says_which_lessons_to_do_and_what_to_hand_in():
    page = problem_set(1, 1, lessons=["04_interchange.ipynb", 1, "01"]).questions()
    assert page.count("<em>1. ") == page.count("<em>4. ") == 1 and "<em>2. " not in page
    assert "Download my work" in page and "Download" not in problem_set(1, 1).questions()
    with pytest.raises(jl.ShopError, match="no lesson 12"):
        problem_set(1, 1, lessons=[12])
