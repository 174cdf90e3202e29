"""A corrected lesson reaches a student who has begun the old one."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from johnson_lib import explorers
from johnson_lib.course_files import copies
from johnson_lib.course_files.editions import add_stamp
from johnson_lib.work import newer_lessons
from johnson_lib.work.entries import PredictionWork
from johnson_lib.work.newer_lessons import has_newer_lesson
from johnson_lib.work.portfolio import OLD_FILES
from johnson_lib.work.record import Record

from ..explorers.driving import page
from .course_copy import LESSON, CourseCopy, small_lesson
from .desk import answer, restart_kernel

ANSWER = 'check("4.1", shorter(7, 4), 3)'


@pytest.fixture
def student(notebook):
    copy = CourseCopy(notebook.parent / "student")
    copy.type("shorter = min", "helper")
    copy.type(ANSWER)
    copy.paste("AAAA", "![](attachment:image.png)")
    Record(copy.folder, copy.path).keep("another pair", PredictionWork().committed("7"))
    return copy


@pytest.fixture
def installed(notebook, student, monkeypatch):
    course = CourseCopy(notebook.parent / "installed")
    for module in (copies, newer_lessons):
        monkeypatch.setattr(module, "course_folder", lambda: course.folder)
    return course


def refresh(course):
    notebook = json.loads(course.path.read_bytes())
    add_stamp(notebook, LESSON)
    course.path.write_text(json.dumps(notebook))


def run(student, name, monkeypatch):
    restart_kernel()
    monkeypatch.setenv("JPY_SESSION_NAME", str(student.folder / name))


@pytest.mark.parametrize("is_refreshed", [True, False])
def test_a_correction_is_offered_and_the_work_moves_in(
    student, installed, is_refreshed, monkeypatch
):
    assert not has_newer_lesson(student.path)
    installed.type("The typo is gone.", "04-03")
    if is_refreshed:
        refresh(installed)
    old = student.path.read_bytes()
    run(student, LESSON, monkeypatch)
    first = explorers.predict("another pair")
    first._ipython_display_()
    second = explorers.rebuild("Theorem 1")
    assert "a newer version" in page(first) and "a newer version" not in page(second)

    run(student, "my_work.ipynb", monkeypatch)
    my_work = explorers.my_work()
    answer(my_work, "Get the newer lesson")
    assert "Get the newer lesson" not in page(my_work)
    assert student.source("04-03") == "The typo is gone." and student.source() == ANSWER
    assert student.source("helper") == "shorter = min"
    (photo,) = (cell.data for cell in student.cells() if cell.id == "photo")
    assert photo["attachments"] == {"image.png": {"image/png": "AAAA"}}
    assert [file.read_bytes() for file in (student.folder / OLD_FILES).iterdir()] == [old]
    run(student, LESSON, monkeypatch)
    card = explorers.predict("another pair")
    assert card.record.work.predictions["another pair"].first == "7"
    assert "a newer version" not in page(card) and "other work" not in page(card)


def test_one_press_updates_every_notebook_but_another_students(student, installed, monkeypatch):
    others = [Path(shutil.copy(student.path, student.folder / f"{n}.ipynb")) for n in ("a", "bo")]
    installed.type("The typo is gone.", "04-03")
    run(student, "my_work.ipynb", monkeypatch)
    my_work = explorers.my_work()
    answer(my_work, "Not mine: leave it out", which=2)
    assert page(my_work).count("Get the newer lesson") == 1
    answer(my_work, "Get the newer lesson")
    assert [has_newer_lesson(path) for path in (student.path, *others)] == [False, False, True]


def test_a_cell_that_both_sides_changed_keeps_both_texts(student, installed, monkeypatch):
    student.type("My own wording.", "04-03")
    installed.type("The typo is gone.", "04-03")
    run(student, "my_work.ipynb", monkeypatch)
    answer(explorers.my_work(), "Get the newer lesson")
    assert student.source("04-03") == "The typo is gone."
    assert any("My own wording." in cell.source for cell in student.cells())


def test_an_older_installed_course_is_not_offered(student, installed):
    student.type("A correction that came by nbgitpuller.", "04-03")
    refresh(student)
    assert not has_newer_lesson(student.path)


def test_in_a_clone_another_students_typing_is_not_a_correction(installed):
    mine = Path(shutil.copy(installed.path, installed.folder / "mine.ipynb"))
    installed.type("Bo's answer")
    assert not has_newer_lesson(mine)


@pytest.mark.skipif(not shutil.which("git"), reason="It needs git.")
def test_git_never_merges_a_notebook_by_lines(tmp_path):
    """As nbgitpuller merges: the student's file must stay whole."""

    def git(*arguments):
        who = ["-c", "user.name=A", "-c", "user.email=a@localhost", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *who, *arguments], cwd=tmp_path, check=True, capture_output=True)

    def commit(old, new):
        (tmp_path / LESSON).write_bytes(small_lesson().replace(old, new))
        git("add", "-A")
        git("commit", "-m", "change")
        return (tmp_path / LESSON).read_bytes()

    shutil.copy(Path(__file__).parents[2] / ".gitattributes", tmp_path)
    git("init", "-b", "course")
    commit(b"", b"")
    git("branch", "student")
    commit(b"# 4. ", b"# Four. ")
    git("checkout", "student")
    students = commit(b"left = ...", b"left = 4")
    git("merge", "-Xours", "course")
    assert (tmp_path / LESSON).read_bytes() == students
