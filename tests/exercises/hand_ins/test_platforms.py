"""Classes in which an id is also a date, a title, a name or the number of an upload."""

import pytest

from johnson_lib.exercises import mark_hand_ins, problem_set
from johnson_lib.work.entries import PredictionWork

from .made_up import download, hand_in, sheet

ROSTER = """Name,ID,Email
Ilona Marta Varga,2026,iv@example.org
Femi Okoro,1159,fo@example.org
Wei Li,0055101,wei.li@example.org
Wei Li,55102,wei.li2@example.org
Mark May,#4411,may@example.org
Sam Roy,0700,sam@example.org
Sam Ito,700,si@example.org
"""
ILONA, FEMI, WEI, OTHER_WEI, MARK, SAM_ROY, SAM_ITO = range(7)
DATE = "attempt_2026-12-03-23-59-01"


def lesson(typed="", *sheets, run="monday"):
    return download(
        typed, *sheets, predictions={"a slower job 2": PredictionWork("10")}, version={run: 1}
    )


@pytest.fixture
def homework(tmp_path):
    (tmp_path / "roster.csv").write_text(ROSTER)
    return problem_set(1, tmp_path / "roster.csv", lessons=[1])


@pytest.fixture
def mark(tmp_path, homework):
    def mark(files, **options):
        return mark_hand_ins(hand_in(tmp_path / "in", files), homework, **options)

    return mark


def owners(results, homework):
    ids = [row["Student's id"] for row in results.rows]
    return [homework.ids.index(its_id) if its_id else None for its_id in ids]


@pytest.mark.parametrize(
    ("path", "typed", "owner"),
    [
        (f"Homework 1_fo_{DATE}_practice.ipynb", "", FEMI),
        ("late 2026-12-03/okorofemi_LATE_1159_90211_practice.ipynb", "", FEMI),
        ("4411-88123 - Sam Ito - Dec 3, 2026 1159 PM/practice.ipynb", "", SAM_ITO),
        ("4411-88123 - Sam Ito - May 3, 2026 1159 PM - practice.ipynb", "", SAM_ITO),
        ("my-work-Bobby - Femi Okoro.json", "Bobby", FEMI),
        ("my-work-Bobby_1159.json", "Bobby", FEMI),
        ("my-work-1159.json", "Bobby", None),
        ("hw_1_1159_practice.ipynb", "", FEMI),
        ("55101.json", "", WEI),
        ("0055102.json", "", OTHER_WEI),
        ("WeiLi55102.json", "", OTHER_WEI),
        ("a.json", "Wei Li 55102", OTHER_WEI),
        ("0700.json", "", SAM_ROY),
        ("700.json", "", SAM_ITO),
        ("00700.json", "", None),
        ("CS4411.json", "", None),
        ("551020.json", "", None),
        ("Wei Li_70101_assignsubmission_file/a.json", "", None),
        ("wei.li@example.org/a.json", "", WEI),
        ("Sam Ito/a.json", "", SAM_ITO),
        ("Sam.json", "", None),
    ],
)
def test_only_a_real_id_or_name_decides(mark, homework, path, typed, owner):
    results = mark({path: lesson(typed)})
    assert owners(results, homework) == [owner]
    assert bool(results.rows[0]["Notes"]) == (owner is None)


@pytest.mark.parametrize("pattern", ["Autumn 2026/{}.json", f"May homework_{{}}_{DATE}_a.json"])
def test_an_id_in_the_title_of_everyones_files_is_not_an_id(mark, homework, pattern):
    results = mark({pattern.format(who): lesson(run=who) for who in ("fo", "iv", "may", "si")})
    assert owners(results, homework) == [FEMI, ILONA, MARK, SAM_ITO]
    assert {row["Notes"] for row in results.rows} == {""}


def test_a_platforms_receipts_are_passed_over(mark):
    files = {f"HW_fo_{DATE}_a.json": lesson(), f"HW_fo_{DATE}.txt": b"Name: Femi Okoro"}
    files |= {"1-2 - Sam Ito - Dec 3, 2026 900 AM/a.json": lesson(run="b"), "index.html": b"<p>"}
    results = mark(files | {f"HW_iv_{DATE}.txt": b"Comments: I could not upload my file."})
    assert [row["File"][-5:] for row in results.rows] == [".json", ".json", "1.txt"]
    assert [results.gradebook[one]["Status"] for one in (FEMI, SAM_ITO)] == ["marked", "marked"]


@pytest.mark.parametrize(
    "path",
    [
        "vargailona_2026_90211_Femi Okoro.json",
        "Ilona Varga_70101_assignsubmission_file_Femi Okoro.json",
        f"HW_iv_{DATE}_1159.json",
        "Ilona Marta Varga and Femi Okoro.json",
    ],
)
def test_a_second_student_in_a_files_name_is_not_passed_over(mark, homework, path):
    results = mark({path: lesson()})
    assert "Not counted" in results.rows[0]["Notes"]
    assert [results.gradebook[one]["Score"] for one in (ILONA, FEMI)] == ["", ""]
    for student in (ILONA, FEMI):
        its_id = homework.ids[student]
        assert f"whose={{{path!r}: {its_id!r}}}" in results.rows[0]["Notes"]
        assert mark({}, whose={path: its_id}).gradebook[student]["Score"] > 0


def test_a_friends_first_name_in_ones_folder_gets_a_note(mark):
    assert "may be from Femi Okoro" in mark({"Sam Ito/a.json": lesson("Femi")}).rows[0]["Notes"]


def test_a_student_whose_sheet_is_in_an_unsettled_file_gets_no_zero(mark, homework):
    results = mark({"a.json": lesson("Bobby", sheet(homework.shops[MARK], 0))})
    assert results.gradebook[MARK]["Score"] == ""
    assert mark({}, whose={"a.json": 4411}).gradebook[MARK]["Sheet (%)"] == 100
    assert mark({}, whose={"a.json": None}).gradebook[MARK]["Score"] == 0


@pytest.mark.parametrize(("run", "is_sure"), [("monday", True), ("tuesday", False)])
def test_a_notebook_in_a_folder_that_may_be_shared_gets_a_note(mark, run, is_sure):
    files = {"all/a.json": lesson("Femi Okoro"), "all/practice.ipynb": lesson(run=run)}
    note = "" if is_sure else "Only its folder shows that it is from Femi Okoro (1159)."
    assert mark(files).rows[1]["Notes"] == note


def test_a_notebook_in_doubt_does_not_double_its_own_download(mark, homework):
    own = lesson("Wei Li", sheet(homework.shops[WEI], 0))
    results = mark({"my-work - Wei Li.json": own, "lesson - Wei Li.ipynb": lesson()})
    assert owners(results, homework) == [None, WEI] and "Doubled" not in results.csv()


def test_with_no_problem_set_the_files_of_one_upload_are_not_doubled(tmp_path):
    files = {"varga_1_71_a.json": lesson("Ilona"), "varga_1_72_a.ipynb": lesson()}
    assert "Doubled" not in mark_hand_ins(hand_in(tmp_path, files)).csv()
    assert "Doubled" in mark_hand_ins(hand_in(tmp_path, {"okoro_2_73_a.ipynb": lesson()})).csv()
