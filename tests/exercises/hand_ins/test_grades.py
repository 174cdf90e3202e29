"""The gradebook and the pages of feedback. Each score here was worked out by hand."""

import csv
from dataclasses import replace

import pytest

import johnson_lib as jl
from johnson_lib.exercises import mark_hand_ins, problem_set
from johnson_lib.exercises.hand_ins import one_hand_in
from johnson_lib.exercises.practice.marking import marked
from johnson_lib.exercises.proofs import PROOFS, attempts
from johnson_lib.exercises.proofs.attempts import model_attempt
from johnson_lib.work.entries import ExerciseWork, PredictionWork, ProofWork, WholeProof
from johnson_lib.work.hand_in import HandIn, NotebookWork
from johnson_lib.work.snapshot import Work

from .made_up import download, hand_in, sheet

# Five steps of three boxes, five jobs in and out of two machines, the makespan and two idle times.
BOXES = 15 + 20 + 1 + 2


def class_of(folder, **options):
    (folder / "roster.csv").write_text("Name,ID\n<b>Ann Lee,a1\n=Bo Ito,b2\nCy Roy,../c3\n")
    return problem_set(1, folder / "roster.csv", **options)


def gradebook_in(folder):
    with open(folder / "gradebook.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("change", "earned", "verdict"),
    [
        ({}, BOXES, "right"),
        ({"slip_at": "idle-1"}, BOXES - 1, "1 slip"),
        ({"steps": 0}, BOXES - 15 + 1, "right, steps skipped"),
        ({"history": ("Makespan: a nudge was shown",)}, BOXES, "right, with help"),
        ({"history": ("Makespan: this step was shown",)}, BOXES - 1, "right, with help"),
        ({"history": ("Makespan: the whole working was shown",)}, 0, "right, with help"),
    ],
)
def test_what_a_sheet_earns(tmp_path, change, earned, verdict):
    homework = problem_set(1, ["A"])
    files = {"a.json": download("A", sheet(homework.shops[0], 0, **change))}
    results = mark_hand_ins(hand_in(tmp_path, files), homework)
    assert results.gradebook[0]["Score"] == round(100 * earned / BOXES, 1)
    assert results.rows[0]["Own sheet"] == verdict


def test_a_nearly_blank_sheet_does_not_read_as_a_finished_one(tmp_path):
    homework = problem_set(1, ["A"])
    begun = replace(sheet(homework.shops[0], 0), written={"time-1": "999"})
    results = mark_hand_ins(hand_in(tmp_path, {"a.json": download("A", begun)}), homework)
    assert results.rows[0]["Own sheet"] == f"unfinished (1 of {BOXES} boxes), 1 slip"
    assert results.gradebook[0]["Score"] == 0


def test_only_the_set_lessons_count_and_several_files_are_one_students_work(tmp_path):
    homework = class_of(tmp_path, lessons=[4])
    tasks = homework.lessons[0].tasks
    guesses = {task.name: PredictionWork("wrong") for task in tasks if task.call == "predict"}
    proofs = {name: model_attempt(PROOFS[name]) for name in ("From (I) to (II)", "Lemma 1")}
    proofs["Theorem 1"] = replace(model_attempt(PROOFS["Theorem 1"]), help=1, finished=None)
    files = {
        "a1/sheet.json": download("", sheet(homework.shops[0], 0)),
        "a1/lesson.json": download(
            "", predictions=guesses, proofs=proofs, exercises={"3.1": ExerciseWork(passed=True)}
        ),
    }
    folder = hand_in(tmp_path / "in", files)
    ann, bo, _ = mark_hand_ins(folder, homework).gradebook
    parts = [ann[f"{part} (%)"] for part in ("Sheet", "Predictions", "Proofs", "Exercises")]
    assert parts == [100, 100, 75, 0] and ann["Score"] == 68.8
    assert (bo["Score"], bo["Status"]) == (0, "nothing handed in")
    weighted = mark_hand_ins(folder, homework, weights={"sheet": 3, "exercises": 0})
    assert weighted.gradebook[0]["Score"] == (3 * 100 + 100 + 75) / 5
    for weights in ({"sheets": 1}, {"sheet": -1}, {"sheet": "2"}, [1]):
        with pytest.raises(jl.ShopError, match="weigh"):
            mark_hand_ins(folder, homework, weights=weights)


def test_a_page_explains_each_slip_and_holds_nothing_of_anyone_else(tmp_path):
    homework = class_of(tmp_path, lessons=[4])
    own = sheet(homework.shops[0], 0, slip_at="out-2-1")
    own = replace(own, written={**own.written, "idle-2": "<script>"})
    false_line = PROOFS["Theorem 1"].false_lines[2]
    files = {
        "a1/a.json": download(
            "", own, proofs={"Theorem 1": ProofWork((false_line.key,), checks=1)}
        ),
        "a1/from Bo Ito.json": download("Bo Ito", sheet(homework.shops[1], 0)),
        "b2/cut.json": b"{",
    }
    mark_hand_ins(hand_in(tmp_path / "in", files), homework).write(tmp_path / "marks")
    book = gradebook_in(tmp_path / "marks")
    assert [(row["ID"], row["Name"], row["Score"] == "") for row in book] == [
        ("a1", "<b>Ann Lee", False),
        ("b2", "'=Bo Ito", True),
        ("../c3", "Cy Roy", False),
    ]
    pages = {path.name: path.read_text("utf-8") for path in (tmp_path / "marks/feedback").iterdir()}
    assert set(pages) == {"a1.html", "b2.html", "c3.html"}
    page = pages["a1.html"]
    assert marked(homework.shops[0], own.written).fault.told in page.replace("&#x27;", "'")
    assert "Line 1 is false" in page and "Missing: it was not begun" in page
    assert not any(text in page for text in ("Ito", "b2", "Roy", "<b>Ann", "<script>"))
    assert "No file from you" in pages["c3.html"] and "could be marked" in pages["b2.html"]


def test_blank_notebooks_beside_a_damaged_file_do_not_earn_a_zero(tmp_path):
    files = {"a1/blank.json": download(""), "a1/cut.json": b"{", "b2/blank.json": download("")}
    results = mark_hand_ins(hand_in(tmp_path / "in", files), class_of(tmp_path))
    assert [row["Score"] for row in results.gradebook] == ["", 0, 0]


def test_marking_again_gives_new_marks_and_keeps_the_old(tmp_path):
    homework, marks = class_of(tmp_path), tmp_path / "marks"
    folder = hand_in(tmp_path / "in", {"a1.json": download("", sheet(homework.shops[0], 0))})
    for _ in range(2):
        mark_hand_ins(folder, homework).write(marks)
    assert not (marks / "earlier-1").exists()
    hand_in(folder, {"b2.json": download("", sheet(homework.shops[1], 0))})
    results = mark_hand_ins(folder, homework)
    results.write(marks)
    assert [row["Score"] for row in gradebook_in(marks)] == ["100", "100", "0"]
    assert [row["Score"] for row in gradebook_in(marks / "earlier-1")] == ["100", "0", "0"]
    with pytest.raises(jl.ShopError, match="among the hand-ins"):
        results.write(folder / "marks")
    with pytest.raises(jl.ShopError, match="list of students"):
        mark_hand_ins(folder).write(marks)


def test_a_file_of_many_proofs_is_judged_only_a_few_times(tmp_path, monkeypatch):
    right, judged, judge = model_attempt(PROOFS["Theorem 1"]), [], one_hand_in.judge
    monkeypatch.setattr(one_hand_in, "judge", lambda *both: judged.append(1) or judge(*both))
    tries = [ProofWork(right.placed, {"crossed": f"A_x + {n}"}) for n in range(150)]
    tries[70] = right
    notebooks = (NotebookWork("a.ipynb", Work(proofs={"Theorem 1": one})) for one in tries)
    results = mark_hand_ins(hand_in(tmp_path, {"a.json": HandIn("A", tuple(notebooks)).as_bytes()}))
    assert results.rows[0]["Proofs rebuilt"] == 1 and len(judged) == 1


@pytest.mark.parametrize("helped", [0, 1])
def test_no_blank_is_judged_that_could_not_change_the_mark(tmp_path, monkeypatch, helped):
    right, typed, judge_blank = model_attempt(PROOFS["Theorem 1"]), [], attempts.judge_blank
    monkeypatch.setattr(
        attempts, "judge_blank", lambda *three: typed.append(three[2]) or judge_blank(*three)
    )
    with_a_gap = WholeProof(right.placed[:-1], dict.fromkeys(right.blanks, "slow"), help=helped)
    tries = [replace(right, checks=n, help=helped, finished=with_a_gap) for n in range(9)]
    notebooks = (NotebookWork("a.ipynb", Work(proofs={"Theorem 1": one})) for one in tries)
    results = mark_hand_ins(hand_in(tmp_path, {"a.json": HandIn("A", tuple(notebooks)).as_bytes()}))
    assert results.rows[0]["Proofs rebuilt"] == 1 and typed == list(right.blanks.values())
