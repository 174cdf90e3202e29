"""A notebook, a backup folder and a download, as JupyterLab wrote them with commit 8a0c062.

The student made two predictions and finished Theorem 1 with help in lesson 4, added a helper cell,
passed exercise 4.1, and saved. They wrote on a practice sheet without saving. They began a proof in
lesson 3, and then started that lesson afresh.
"""

import json
import shutil
from pathlib import Path

import pytest

from johnson_lib import explorers
from johnson_lib.course_files import copy_course
from johnson_lib.exercises import mark_hand_ins
from johnson_lib.work.current import current_record

from ..explorers.driving import page
from ..explorers.pages.my_work.test_my_work import load, words
from ..work.course_copy import LESSON, CourseCopy
from ..work.desk import answer, restart_kernel

SAVED = Path(__file__).parent / "saved_with_version_3"
NOTEBOOK = SAVED / f"{LESSON}.saved"
ANSWER = 'left = shorter(7, 4)\nright = shorter(5, 3)\ncheck("4.1", left, right)'
DONE = ("✓ Predict: another pair", "✓ Predict: the number of swaps", "✓ Exercise 4.1")
DONE += ("✓ Prove: Theorem 1 (with help",)


@pytest.fixture
def course(notebook):
    copy = CourseCopy(notebook.parent / "course")
    copy_course(copy.folder)
    return copy


@pytest.fixture
def run(course, monkeypatch):
    def start(name):
        restart_kernel()
        monkeypatch.setenv("JPY_SESSION_NAME", str(course.folder / name))
        return current_record()

    return start


def assert_all_is_done(run):
    assert run(LESSON).work.predictions["the number of swaps"].first == "2"
    run("my_work.ipynb")
    shown = words(explorers.my_work())
    assert [line for line in DONE if line not in shown] == [] and "other work" not in shown


@pytest.mark.parametrize("has_notebook", [True, False])
def test_the_backup_folder_opens_whole(course, run, has_notebook):
    shutil.copytree(SAVED / "my_work", course.folder / ".my_work")
    if has_notebook:
        shutil.copy(NOTEBOOK, course.path)
    assert_all_is_done(run)
    assert "The work of Student A" in repr(explorers.my_work())
    run("practice.ipynb")
    assert explorers.practice().sheet.written == {"makespan": "4321"}
    cleared = run("03_idle_time.ipynb")
    assert cleared.work.is_empty and [list(work.proofs) for work in cleared.set_aside()] == [
        ["The delay"]
    ]


def test_the_notebook_opens_alone_and_moves_into_todays_lesson(course, run):
    todays = [cell.source for cell in course.cells() if cell.kind == "markdown"]
    shutil.copy(NOTEBOOK, course.path)
    assert_all_is_done(run)
    answer(explorers.my_work(), "Get the newer lesson")
    assert [cell.source for cell in course.cells() if cell.kind == "markdown"] == todays
    code = [cell.source for cell in course.cells() if cell.kind == "code"]
    assert code[code.index(ANSWER) - 1].startswith("def shorter")
    assert_all_is_done(run)


def test_the_download_loads_and_is_marked(course, run, tmp_path):
    run("my_work.ipynb")
    load(explorers.my_work(), (SAVED / "download.json").read_bytes())
    assert course.source() == ANSWER
    assert_all_is_done(run)
    run("practice.ipynb")
    assert "4321" in page(explorers.practice())
    (tmp_path / "class").mkdir()
    shutil.copy(SAVED / "download.json", tmp_path / "class")
    (row,) = mark_hand_ins(tmp_path / "class").rows
    assert (row["Name"], row["Proofs rebuilt"], row["Predictions made"]) == ("Student A", 1, 2)


@pytest.mark.parametrize(("lines_missing", "rebuilt"), [(0, 1), (1, 0)])
def test_a_whole_proof_that_was_never_checked_keeps_its_mark(
    course, run, tmp_path, lines_missing, rebuilt
):
    """That release counted it. The board has more lines today."""
    file = json.loads((SAVED / "download.json").read_bytes())
    (lesson,) = (notebook for notebook in file["notebooks"] if notebook["name"] == LESSON)
    proof = lesson["work"]["proofs"]["Theorem 1"]
    proof.update(finished=None, checks=0, placed=proof["placed"][lines_missing:])
    old_file = json.dumps(file).encode()
    run("my_work.ipynb")
    my_work = explorers.my_work()
    load(my_work, old_file)
    assert words(my_work).count("✓ Prove: Theorem 1") == rebuilt
    (tmp_path / "class").mkdir()
    for content in (old_file, course.download()):
        (tmp_path / "class" / "work.json").write_bytes(content)
        (row,) = mark_hand_ins(tmp_path / "class").rows
        assert row["Proofs rebuilt"] == rebuilt
