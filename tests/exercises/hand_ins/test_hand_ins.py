"""Marking a class from its files. The sheets in them are worked without the library."""

import csv
import io
import json
import os
import re
from dataclasses import replace
from pathlib import Path

import nbformat
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.course_files import course_folder
from johnson_lib.exercises import mark_hand_ins, problem_set, write_sample_hand_ins
from johnson_lib.exercises.hand_ins import one_hand_in
from johnson_lib.exercises.hand_ins.places import SLIPS
from johnson_lib.exercises.practice.marking import marked
from johnson_lib.exercises.practice.problems import numbered_problem
from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.exercises.proofs.attempts import model_attempt
from johnson_lib.support.limits import MOST_UPLOAD_BYTES
from johnson_lib.work.entries import PredictionWork, ProofWork, WholeProof
from johnson_lib.work.hand_in import HandIn, NotebookWork
from johnson_lib.work.snapshot import Work

from ..practice.pupil import worked
from .made_up import PROBLEM, download, hand_in, rows_of, sheet

RELEASED = Path(__file__).parents[2] / "released" / "saved_with_version_2"
PASSED = "Exercises passed (as the notebook says)"


def test_sheets_are_marked_from_what_was_written(tmp_path):
    easier = jl.Shop([(1, 2), (3, 4)], jobs=["P", "Q"])
    rows = rows_of(
        tmp_path,
        {
            "a/deep/down.json": download("A", sheet(), sheet(numbered_problem(3001), 3001)),
            "b.json": download("B", sheet(slip_at="out-2-1")),
            "c.json": download("C", sheet(history=("Makespan: the whole working was shown",))),
            "d.json": download("D", sheet(easier)),
        },
    )
    columns = ("Sheets right", "Sheets right unaided", "Sheets begun", "Which sheets")
    assert [tuple(map(row.get, columns)) for row in rows.values()] == [
        (2, 2, 2, "1001, 3001"),
        (0, 0, 1, ""),
        (1, 0, 1, "1001"),
        (0, 0, 1, ""),
    ]
    assert [row["Notes"] for row in rows.values()][:3] == ["", "", ""]
    assert "Problem 1001 had other times" in rows["d.json"]["Notes"]


def test_a_stored_tick_on_a_proof_is_not_believed(tmp_path):
    right = model_attempt(PROOFS["Theorem 1"])
    backwards = right.placed[::-1]
    attempts = {
        "right": right,
        "helped": replace(right, help=2, finished=None),
        "ticked": ProofWork(finished=WholeProof(checks=1)),
        "backwards": ProofWork(
            backwards, right.blanks, finished=WholeProof(backwards, right.blanks)
        ),
        "no blank": ProofWork(right.placed, finished=WholeProof(right.placed)),
    }
    files = {name: download(name, proofs={"Theorem 1": work}) for name, work in attempts.items()}
    found = {
        name: (row["Proofs rebuilt"], row["Proofs rebuilt unaided"], row["Proofs begun"])
        for name, row in rows_of(tmp_path, files).items()
    }
    assert found == dict.fromkeys(attempts, (0, 0, 1)) | {"right": (1, 1, 1), "helped": (1, 0, 1)}


def test_only_a_first_prediction_made_unseen_counts(tmp_path):
    cards = {
        "right": PredictionWork("4 + 7 + 1 = 12"),
        "second try": PredictionWork("10", later=("12",), current="12"),
        "peeked": PredictionWork("12", peeked=True),
    }
    files = {name: download(name, predictions={"a slower job 2": c}) for name, c in cards.items()}
    files["own"] = download("own", predictions={"Will it rain?": PredictionWork("Yes")})
    rows = rows_of(tmp_path, files)
    assert {
        name: (row["Predictions right"], row["Predictions made"]) for name, row in rows.items()
    } == {
        "right": (1, 1),
        "second try": (0, 1),
        "peeked": (0, 0),
        "own": (0, 0),
    }
    assert "1 task from outside the course" in rows["own"]["Notes"]


def in_two_notebooks(first, second):
    """One download, in which the second notebook was changed later. Each is a dict of entries."""
    earlier = NotebookWork("z.ipynb", Work(changed_at=1, **first))
    later = NotebookWork("a.ipynb", Work(changed_at=2, **second))
    return HandIn("A", (later, earlier)).as_bytes()


@pytest.mark.parametrize("right_one_first", [True, False])
def test_of_a_sheet_or_proof_in_two_notebooks_the_better_counts(tmp_path, right_one_first):
    right = {
        "sheets": {"1001": sheet()},
        "proofs": {"Theorem 1": model_attempt(PROOFS["Theorem 1"])},
    }
    wrong = {
        "sheets": {"1001": sheet(slip_at="makespan")},
        "proofs": {"Theorem 1": ProofWork(placed=("pair",), checks=1)},
    }
    file = in_two_notebooks(right, wrong) if right_one_first else in_two_notebooks(wrong, right)
    (row,) = rows_of(tmp_path, {"a.json": file}).values()
    assert (row["Sheets right"], row["Sheets begun"]) == (1, 1)
    assert (row["Proofs rebuilt"], row["Proofs begun"]) == (1, 1)


@pytest.mark.parametrize("step", [1, -1])
def test_the_better_counts_though_neither_notebook_says_that_it_is_right(tmp_path, step):
    homework = problem_set(1, ["A"])
    one_slip = sheet(homework.shops[0], 0, slip_at="idle-1")
    begun = replace(one_slip, written={"time-1": "999"})
    unchecked = replace(model_attempt(PROOFS["Theorem 1"]), finished=None)
    better = {"sheets": {begun.key: one_slip}, "proofs": {"Theorem 1": unchecked}}
    worse = {"sheets": {begun.key: begun}, "proofs": {"Theorem 1": ProofWork(checks=1)}}
    file = in_two_notebooks(*[better, worse][::step])
    (row,) = rows_of(tmp_path, {"a.json": file}, homework).values()
    assert (row["Own sheet"], row["Proofs rebuilt"]) == ("1 slip", 1)


@pytest.mark.parametrize(("first", "second", "right"), [("12", "10", 1), ("10", "12", 0)])
def test_of_a_prediction_in_two_notebooks_the_first_counts(tmp_path, first, second, right):
    made = [{"predictions": {"a slower job 2": PredictionWork(said)}} for said in (first, second)]
    (row,) = rows_of(tmp_path, {"a.json": in_two_notebooks(*made)}).values()
    assert (row["Predictions right"], row["Predictions made"]) == (right, 1)


def test_a_box_that_cannot_be_read_is_a_slip(tmp_path):
    homework = problem_set(1, ["A"])
    own = sheet(homework.shops[0], 0)
    scribbled = replace(own, written={**own.written, "makespan": "about a week"})
    (row,) = rows_of(tmp_path, {"a.json": download("A", scribbled)}, homework).values()
    assert row["Own sheet"] == "1 slip"


def test_what_the_class_got_wrong_most_and_where_it_is_taught(tmp_path):
    false_line = PROOFS["Theorem 1"].false_lines[0]
    mended = ("Step 1, end: wrong end", "Step 2, end: wrong end")
    wrong_end = download(
        "A",
        sheet(slip_at="end-1", entry="back"),
        proofs={"Theorem 1": ProofWork(checks=1, false_lines=(false_line.key,))},
        predictions={"a slower job 2": PredictionWork("10 hours")},
    )
    files = {
        "a.json": wrong_end,
        "a again.json": wrong_end,
        "b.json": download("B", sheet(history=mended)),
        "c.json": download("C", sheet(slip_at="makespan")),
    }
    results = mark_hand_ins(hand_in(tmp_path, files))
    found = [(m.kind, students, m.place.split(":")[0]) for m, students in results.mistakes.items()]
    assert found == [
        ("slip", 2, "01_worked_example"),
        ("false line", 1, "04_interchange"),
        ("prediction", 1, "01_worked_example"),
        ("slip", 1, "01_worked_example"),
    ]
    slip, line, prediction, _ = results.mistakes
    assert "wrong end" in slip.what and slip.place.endswith("The working rule")
    assert false_line.shown in line.what and "said “10”, and it is “12”" in prediction.what
    assert all(mistake.place in results._repr_html_() for mistake in results.mistakes)


@pytest.mark.full
def test_every_kind_of_slip_has_a_place_that_exists():
    kinds = set()
    for shop in (PROBLEM, numbered_problem(3001)):
        right = worked(shop)
        entries = ["-1", "1", "99", "P", "Q", "front", "back", "no", "0", "P P"]
        entries += [" ".join(shop.jobs), str(sum(shop.rows()[0]))]
        first_boxes = [name for name in right if not re.search("[3-5]", name)]
        for name in [*first_boxes, "order"]:
            for entry in entries:
                for others in (right, {}):
                    slips = marked(shop, others | {name: entry}).all_that_are("slip")
                    kinds |= {mark.kind.lower() for mark in slips}
    assert kinds == set(SLIPS)
    for _, (notebook, section) in SLIPS.values():
        assert f'"## {section}\\n"' in (course_folder() / f"{notebook}.ipynb").read_text("utf-8")


def test_notebooks_saved_with_the_last_release(tmp_path):
    files = {
        f"Student {x}/practice.ipynb": (RELEASED / f"sheet_{x}.ipynb.saved").read_bytes()
        for x in "ab"
    }
    homework = nbformat.read(RELEASED / "sheet_a.ipynb.saved", 4)
    homework.cells[0].outputs[0].metadata["johnson_lib/practice"][0].update(
        written=worked(PROBLEM), changed_at=1
    )
    files["Student c/practice.ipynb"] = nbformat.writes(homework).encode()
    rows = rows_of(tmp_path, files).values()
    assert [(row["Name"], row["Sheets right"], row["Sheets begun"]) for row in rows] == [
        ("Student a", 0, 1),
        ("Student b", 0, 1),
        ("Student c", 1, 1),
    ]
    assert {row["Notes"] for row in rows} == {"It has no name, so it goes by its folder."}


def test_no_code_is_run_and_no_file_is_changed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def cell(call, said):
        output = nbformat.v4.new_output("execute_result", {"text/plain": said})
        return nbformat.v4.new_code_cell(f"open('ran', 'w')\n{call}", outputs=[output])

    cells = [
        cell('check("3.3", mine)', "✓ Passed. It was right."),
        cell("jl.check_rule(my_rule)", "✓ Passed. Your rule gave an optimal order."),
        cell('check("2.1", 4)', "✗ Not yet. 4 is too few."),
        cell('check("3.1", ...)', "No answer yet."),
        cell('check("99.9", 1)', "✓ Passed."),
    ]
    notebook = nbformat.writes(nbformat.v4.new_notebook(cells=cells)).encode()
    hand_in(tmp_path, {"a/mine.ipynb": notebook, "b.json": download("B", sheet())})

    def on_disk():
        return {
            path: (path.stat().st_mtime_ns, path.stat().st_size) for path in tmp_path.rglob("*")
        }

    before, results = on_disk(), mark_hand_ins(tmp_path)
    row = results.rows[0]
    assert on_disk() == before
    assert (row[PASSED], row["Exercises tried (as the notebook says)"]) == (2, 3)
    assert row["Which exercises (as the notebook says)"] == "1.4, 3.3"
    assert "as the notebook says" in results._repr_html_()


def test_a_bad_file_gets_a_row_and_the_rest_are_marked(tmp_path):
    good = download("A", sheet())
    many = [replace(sheet(), number=1000 + k) for k in range(201)]
    causes = {
        "cut.json": (good[:200], "is damaged"),
        "deep.json": (b'{"a":' + b"[" * 100_000, "is damaged"),
        "empty.ipynb": (b"", "is empty"),
        "essay.pdf": (b"%PDF-1.4", "neither"),
        "all.zip": (b"PK", "unpack it"),
        "future.json": (good.replace(b'"format": 4', b'"format": 99'), "newer release"),
        "huge.json": (b" " * (MOST_UPLOAD_BYTES + 1), "too large"),
        "many.json": (download("M", *many), "too many"),
    }
    litter = {".DS_Store": b"", "__MACOSX/x": b"", "a/.ipynb_checkpoints/p.ipynb": good}
    files = {"good.json": good} | litter | {name: bad for name, (bad, _) in causes.items()}
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "pipe.json")
        causes["pipe.json"] = (b"", "could not be opened")
    rows = rows_of(tmp_path, files)
    assert rows.pop("good.json")["Sheets right"] == 1 and set(rows) == set(causes)
    for name, (_, cause) in causes.items():
        assert cause in rows[name]["Notes"] and rows[name]["Sheets right"] == ""


def test_a_fault_of_ours_on_one_file_does_not_stop_the_class(tmp_path, monkeypatch):
    monkeypatch.setattr(one_hand_in, "judge", lambda *_: 1 / 0)
    files = {
        "a": download("A", proofs={"Lemma 1": ProofWork(checks=1)}),
        "b": download("B", sheet()),
    }
    rows = rows_of(tmp_path, files)
    assert "ZeroDivisionError" in rows["a"]["Notes"] and rows["b"]["Sheets right"] == 1


@settings(max_examples=40)
@given(data=st.data())
def test_any_value_in_any_field_is_foreseen(tmp_path_factory, data):
    content = json.loads(
        download("A", sheet(), proofs={"Theorem 1": model_attempt(PROOFS["Theorem 1"])})
    )
    work = content["notebooks"][0]["work"]
    holder = work[data.draw(st.sampled_from(["sheets", "proofs"]))]
    while True:
        key = data.draw(st.sampled_from(sorted(holder) if isinstance(holder, dict) else [0]))
        if not (holder[key] and isinstance(holder[key], dict | list)):
            break
        holder = holder[key]
    holder[key] = data.draw(st.sampled_from([None, -1, 10**400, 1e308, "", "9" * 5000, "\ud800"]))
    folder = hand_in(tmp_path_factory.mktemp("class"), {"a.json": json.dumps(content).encode()})
    results = mark_hand_ins(folder)
    assert "Error" not in results.rows[0]["Notes"]
    assert (results.csv() + results._repr_html_()).encode()


def test_doubled_hand_ins_say_so_and_are_still_marked(tmp_path):
    other_problem = sheet(numbered_problem(1002), 1002)
    rows = rows_of(
        tmp_path,
        {
            "a1.json": download("Student A", sheet(slip_at="makespan"), version={"monday": 5}),
            "a2.json": download("student a", sheet(), version={"tuesday": 5}),
            "b.json": download("Student B", sheet(), version={"b": 9}),
            "c.json": download("Student C", sheet(), version={"b": 9, "c": 1}),
            "d1.json": download("Student D", sheet(), version={"hand-out": 2, "d1": 9}),
            "d2.json": download("Student D", other_problem, version={"hand-out": 2, "d2": 9}),
        },
    )
    assert [row["Notes"] for row in rows.values()] == [
        "",
        "",
        "Doubled: it shares work with c.json.",
        "Doubled: it shares work with b.json.",
        "",
        "",
    ]
    assert [row["Sheets right"] for row in rows.values()] == [0, 1, 1, 1, 1, 1]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1+1", '=1,"\n2'])
def test_a_name_stays_text_in_a_spreadsheet(tmp_path, name):
    results = mark_hand_ins(hand_in(tmp_path, {"=2+2.json": download(name, sheet())}))
    (row,) = csv.DictReader(io.StringIO(results.csv()))
    assert row["Name"] == "'" + " ".join(name.split()) and row["File"] == "'=2+2.json"
    assert row["Sheets right"] == "1"


def test_a_name_stays_text_on_the_page(tmp_path):
    homework = problem_set(1, ["<i>A", "<i>B"])
    files = {"a.json": download("<i>A\ud800", sheet(homework.shops[1], 0))}
    html = mark_hand_ins(hand_in(tmp_path, files), homework)._repr_html_()
    assert html.encode().count(b"&lt;i&gt;") == 3 and "<i>" not in html


def test_each_student_must_work_their_own_sheet(tmp_path):
    names = [f"Student {number}" for number in (1, 2, 3, 4, 5, 10, 11)]
    homework = problem_set(1, names)
    own = [sheet(shop, 0) for shop in homework.shops]
    files = {
        "1.json": download("1, STÜDENT", own[0]),
        "2.json": download("Student 2", sheet(homework.shops[1], 0, slip_at="idle-1")),
        "3.json": download("Student 3", replace(own[0], set_sheet=3)),
        "4.json": download("Student 4", sheet()),
        "5.json": download("A visitor", own[4]),
        "Student 10_4711_assignsubmission_file/work.json": download(
            "", sheet(homework.shops[5], 0, steps=0)
        ),
    }
    results = mark_hand_ins(hand_in(tmp_path, files), homework)
    verdicts = ["right", "1 slip", "wrong sheet", "not begun", "not on the list"]
    verdicts.append("right, steps skipped")
    assert [row["Own sheet"] for row in results.rows] == verdicts
    assert results.rows[2]["Notes"] == "Worked sheet 1, which is for Student 1 (right)."
    assert results.missing == ("Student 5", "Student 11")


def test_the_samples_are_what_they_claim(tmp_path):
    homework = problem_set(2, 6, machines=3, theorem_2=True)
    write_sample_hand_ins(tmp_path, homework)
    results = mark_hand_ins(tmp_path, homework)
    verdicts = ["right", "2 slips", "wrong sheet", "1 slip", ""]
    assert [row["Own sheet"] for row in results.rows] == verdicts
    assert all("made-up" in row["File"] for row in results.rows)
    with pytest.raises(jl.ShopError, match="empty folder"):
        write_sample_hand_ins(tmp_path, homework)


def test_a_folder_that_is_missing_or_empty(tmp_path):
    with pytest.raises(jl.ShopError, match="no folder"):
        mark_hand_ins(tmp_path / "typo")
    with pytest.raises(jl.ShopError, match="the set itself"):
        mark_hand_ins(tmp_path, 1954)
    results = mark_hand_ins(tmp_path)
    assert results.csv().count("\n") == 1 and "no files" in results._repr_html_()
