"""Whose each file is. The classes are made up, with files named as course platforms name them."""

import shutil

import pytest

import johnson_lib as jl
from johnson_lib.course_files import course_folder
from johnson_lib.exercises import mark_hand_ins, problem_set
from johnson_lib.work.entries import PredictionWork

from .made_up import download, hand_in, sheet

GUESS = {"a slower job 2": PredictionWork("10")}
BY_ID, BY_PATH, TYPED = "an id in its path", "a name in its path", "the name typed in it"
AND_SHEET = ", and the sheet"
CLASS = {
    "4411": "Varga, Ilona Marta",
    "4412": "O'Dwyer, Niamh",
    "4413": "Sørby, Åke",
    "4414": "林 美華",
    "4415": "Ruiz, Ana",
    "4416": "Ruiz Soto, Ana",
    "4417": "Okoro, Sam",
    "4418": "Okoro, Sam",
    "4419": "Müller-Łoś, Sam",
    "7": "Kim, Jo",
}
SHEET_OF = {its_id: number for number, its_id in enumerate(CLASS)}


@pytest.fixture
def homework(tmp_path):
    lines = ["Student;ID", *(f"{name};{its_id}" for its_id, name in CLASS.items())]
    (tmp_path / "roster.csv").write_text("\n".join(lines), "utf-8")
    return problem_set(1, tmp_path / "roster.csv")


@pytest.fixture
def mark(tmp_path, homework):
    """Each file is given as the name that is typed in it, and the id of its sheet's owner."""

    def mark(files, **options):
        contents = {}
        for path, (typed, owner) in files.items():
            sheets = [sheet(homework.shops[SHEET_OF[owner]], 0)] if owner else []
            contents[path] = download(typed, *sheets, predictions=GUESS, version={path: 1})
        return mark_hand_ins(hand_in(tmp_path / "in", contents), homework, **options)

    return mark


@pytest.mark.parametrize(
    ("path", "typed", "owner", "how"),
    [
        ("vargaili_4411_90211_my-work.json", "Ili", "4411", BY_ID),
        ("okorosam_LATE_4418_4411_my-work-Sam.json", "Sam", "4418", BY_ID),
        ("7/work.json", "", "7", BY_ID),
        ("vargailona_1_7_practice-7.json", "", "4411", BY_PATH),
        ("Niamh ODwyer_70101_assignsubmission_file_/a.json", "", "4412", BY_PATH),
        ("o_dwyer_niamh.json", "", "4412", BY_PATH),
        ("srbyke_1_2_a.json", "", "4413", BY_PATH),
        ("SamMuellerŁos.json", "", "4419", BY_PATH),
        ("Ana Ruiz_1/my-work-Ana-Ruiz.json", "Ana Ruiz", "4415", BY_PATH),
        ("Ana Ruiz Soto_1/my-work-Ana-Ruiz.json", "Ana Ruiz", "4416", BY_PATH),
        ("Ana Ruiz Soto_1/Ana Ruiz.json", "", "4416", BY_PATH),
        ("Sam Okoro_1/a.json", "Sam", "4418", BY_PATH + AND_SHEET),
        ("a.json", "ake  SORBY", "4413", TYPED),
        ("a.json", "林美華", "4414", TYPED),
        ("a.json", "Niamh Rose O’Dwyer", "4412", TYPED),
        ("my-work-Ana-Ruiz.json", "Ana Ruiz", "4416", TYPED + AND_SHEET),
        ("my-work-Sam.json", "Sam", "4419", TYPED + AND_SHEET),
    ],
)
def test_a_file_finds_its_student_and_says_how(mark, path, typed, owner, how):
    results = mark({path: (typed, owner)})
    (row,) = results.rows
    assert (row["Student's id"], row["Own sheet"], row["Notes"]) == (owner, "right", "")
    assert row["Matched by"].replace(f", and {TYPED}", "") == how
    assert len(results.missing) == len(CLASS) - 1


@pytest.mark.parametrize(
    ("path", "typed", "owner", "candidates"),
    [
        ("Sam Okoro/a.json", "", "", ["4417", "4418"]),
        ("a.json", "Niamh", "", ["4412"]),
        ("a.json", "Niamh", "4411", ["4411", "4412"]),
        ("Ana Ruiz.json", "", "4416", ["4415", "4416"]),
        ("Jo and Kim.json", "", "", ["7"]),
        ("a.json", "Jo & Kim", "", ["7"]),
        ("Niamh ODwyer_4411_assignsubmission_file/a.json", "", "", ["4411", "4412"]),
    ],
)
def test_in_doubt_nobody_gets_it_until_one_line_settles_it(mark, path, typed, owner, candidates):
    results = mark({path: (typed, owner)})
    (row,) = results.rows
    assert row["Student"] == "" and f"whose={{{path!r}" in row["Notes"]
    assert [its_id for its_id in CLASS if f"({its_id})" in row["Notes"]] == candidates
    assert [one["ID"] for one in results.gradebook if one["Score"] == ""] == candidates
    (row,) = mark({}, whose={path.split("/")[0]: int(candidates[0])}).rows
    assert (row["Student's id"], row["Matched by"]) == (candidates[0], "you")


@pytest.mark.parametrize(
    ("whose", "cause"),
    [
        ({"b.json": "4411"}, "no such file"),
        ({"a.json": "99"}, "no student's id"),
        ({"a.json": "Okoro, Sam"}, "Write '4417' or '4418'"),
    ],
)
def test_a_wrong_settlement_is_refused(mark, whose, cause):
    with pytest.raises(jl.ShopError, match=cause):
        mark({"a.json": ("", "")}, whose=whose)


def test_a_match_by_the_sheet_alone_is_not_silent(mark):
    results = mark({"a.json": ("", "4411"), "b.json": ("", "4412"), "c.json": ("", "4412")})
    assert [row["Student's id"] for row in results.rows] == ["4411", "", ""]
    assert "Only its sheet shows" in results._repr_html_()


def test_namesakes_who_worked_one_sheet_are_not_joined_in_silence(mark):
    rows = mark({"Sam Okoro_1/a.json": ("", "4417"), "Sam Okoro_2/a.json": ("", "4417")}).rows
    assert all("may instead be from Okoro, Sam (4418)" in row["Notes"] for row in rows)


def test_honest_students_are_not_doubled_and_each_counts_once(mark, tmp_path):
    files = {f"all/Sam Okoro {n}.json": ("Sam", owner) for n, owner in enumerate(["4417", "4418"])}
    results = mark(files | {"all/Jo Kim.json": ("", "7"), "all/Jo Kim again.json": ("", "")})
    assert {row["Notes"] for row in results.rows} == {""}
    assert list(results.mistakes.values()) == [3]
    assert "Doubled" not in mark_hand_ins(tmp_path / "in").csv()


def test_a_friends_file_is_flagged_and_not_counted(mark, tmp_path):
    mark({"Niamh ODwyer/a.json": ("Niamh O'Dwyer", "4412"), "Jo Kim/own.json": ("", "7")})
    shutil.copy(tmp_path / "in/Niamh ODwyer/a.json", tmp_path / "in/Jo Kim")
    results = mark({})
    friends, own, original = (row["Notes"] for row in results.rows)
    assert "Not counted" in friends and "Doubled" in friends and "Doubled" in original and not own
    assert results.gradebook[-1]["Status"] == "see the notes on the files"


def test_a_whole_course_folder_is_one_students_work(mark, tmp_path):
    for folder in ("x", "y"):
        course = tmp_path / "in" / folder
        shutil.copytree(course_folder(), course / "notebooks")
        hand_in(course, {"johnson_lib/shop.py": b"", "README.md": b"", "tests/a.json": b"{}"})
    files = {"x/notebooks/my-work.json": ("Jo Kim", "7"), "y/notebooks/a.json": ("Ake Sorby", "")}
    results = mark(files | {"x/notebooks/01_mine.ipynb": ("", "")})
    assert "Read these notes" not in results._repr_html_()
    assert list(results.mistakes.values()) == [2]
    assert {row["File"]: row["Student"] for row in results.rows}[
        "x/notebooks/01_mine.ipynb"
    ] == "Kim, Jo"
