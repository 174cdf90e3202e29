"""The practice page, used through its form alone."""

import re
import shutil
from html import unescape

import pytest

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.exercises import problem_set
from johnson_lib.exercises.problem_sets.sheet_codes import code_for
from johnson_lib.explorers.widgets.panel import Panel

from ....charts.legibility import faults
from ....exercises.practice.pupil import worked
from ....work.desk import restart_kernel, save
from ...driving import all_of, page, shown


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)


def fields(practice):
    html = page(practice)
    typed = re.findall(r'<input[^>]* name="([^"]+)"[^>]* value="([^"]*)"', html)
    chosen = re.findall(r'<select name="([^"]+)"(?:(?!</select).)*?selected>(\w+)', html)
    return {"table": "", "jobs_in": ""} | {name: unescape(text) for name, text in typed + chosen}


def act(practice, action, typed=None):
    (form,) = (panel for panel in all_of(Panel, practice) if panel.typing)
    form.act(action, fields(practice) | (typed or {}))
    return unescape("".join(re.findall(r'(?:jl-said|jl-note)">([^<]*)', page(practice))))


@pytest.mark.parametrize("number", [1001, 2001, 3001])
def test_a_whole_problem(number):
    practice = explorers.practice(number)
    boxes = worked(practice.sheet.shop)
    assert act(practice, "check times", boxes).startswith("✓ All right")
    assert page(practice).count(">✓<") == len(boxes) and faults(practice.scene) == []
    size = practice.sheet.shop.ticks.size
    assert f"{size} of {size} bars" in shown(practice) and "✗" not in shown(practice)


def test_the_chart_grows_from_the_students_own_times():
    practice = explorers.practice(1001)
    act(practice, "write", {"order": "q t p r s", "in-1-1": "0", "out-1-1": "2 h", "in-2-1": "1"})
    assert "1 of 10 bars" in shown(practice) and "✓" not in page(practice)
    act(practice, "write", {"out-2-1": "6"})
    assert "holds both Q and T from 1 to 2" in shown(practice) and faults(practice.scene) == []
    act(practice, "write", {"in-2-1": "2", "in-1-2": "0", "out-1-2": "10"})
    assert "job Q is on Machine 2 at 0, but leaves Machine 1 only at 2" in shown(practice)


def test_help_comes_in_steps_and_fills_in_nothing():
    practice = explorers.practice(1001)
    boxes = worked(practice.sheet.shop)
    assert "Look along both rows" in act(practice, "help order")
    assert f"is {boxes['time-1']}." in act(practice, "help order")
    assert boxes["makespan"] not in page(practice)
    act(practice, "help order")
    assert f"Makespan <strong>{boxes['makespan']}<" in page(practice)
    assert practice.sheet.written == {} and "the whole working was shown" in repr(practice)
    assert "Whose time" in act(practice, "help order", {"time-1": boxes["time-1"]})


def test_a_new_problem_or_a_new_run_loses_nothing(tmp_path):
    practice = explorers.practice()
    assert list(tmp_path.iterdir()) == []
    late = fields(practice)
    act(practice, "new 3", {"time-1": "2"})
    assert practice.sheet.number // 1000 == 3 and fields(practice)["time-1"] == ""
    act(practice, "write", late | {"time-1": "2", "job-1": "Q"})  # typed before the page changed
    act(practice, "write", {"limit-A": "7"})
    assert "Step 1, job: Q" in repr(practice) and "Least A: 7" in repr(practice)

    again = explorers.practice()
    assert again.sheet.number == practice.sheet.number and fields(again)["limit-A"] == "7"
    act(again, "earlier 1001")
    assert (fields(again)["time-1"], fields(again)["job-1"]) == ("2", "Q")


def test_two_pages_on_one_problem_keep_each_others_work():
    one = explorers.practice()
    restart_kernel()
    other = explorers.practice()
    act(one, "write", {"time-1": "2"})
    assert "another page" in act(other, "write", {"job-1": "Q"})
    assert fields(other)["time-1"] == "2"
    assert explorers.practice().sheet.written == {"time-1": "2", "job-1": "Q"}


@pytest.mark.parametrize("path", ["{home}/mine.ipynb", "from/the/root/mine.ipynb"])
def test_a_saved_notebook_brings_the_work_to_another_server(notebook, monkeypatch, path):
    practice = explorers.practice(2005)
    act(practice, "write", {"time-1": "3"})
    home = notebook.parent / "another server"
    home.mkdir()
    save(home / "mine.ipynb", practice)
    monkeypatch.chdir(home)
    monkeypatch.setenv("JPY_SESSION_NAME", path.format(home=home))
    assert explorers.practice().sheet == practice.sheet


def test_each_folder_that_is_named_has_work_of_its_own(notebook):
    pages = {name: explorers.practice(folder=name) for name in ("ann", "practice_work", "bo")}
    for name, practice in pages.items():
        act(practice, "write", {"makespan": name})
    save(notebook, *pages.values())
    for lost in ("nothing", "ann", "bo"):
        restart_kernel()
        shutil.rmtree(lost, ignore_errors=True)
        for name in pages:
            again = explorers.practice(folder=name)
            assert again.sheet.written == {"makespan": name} and "other work" not in page(again)


def test_a_folder_that_cannot_be_written_is_reported(tmp_path):
    (tmp_path / "practice_work").write_text("a file")
    practice = explorers.practice()
    assert "could not write" in act(practice, "write", {"time-1": "2"})
    assert "shortest time: 2" in repr(practice)
    assert explorers.practice().sheet.written == {"time-1": "2"}


def test_a_problem_sets_sheet_opens_by_its_code():
    shop = problem_set(1, 3).shops[2]
    practice = explorers.practice()
    act(practice, "number", {"number": f" {code_for(3, shop).lower()} "})
    act(practice, "write", {"makespan": "9"})
    assert practice.sheet.shop.rows() == shop.rows() and "Sheet 3 of your" in page(practice)
    restart_kernel()
    assert explorers.practice(code_for(3, shop)).sheet == practice.sheet


def test_a_table_of_your_own_and_your_text_stay_text():
    practice = explorers.practice()
    act(practice, "own", {"table": "Job,<i>Cut,Sew\n<b>x,0.1,0.2\nHat,0.3,0"})
    assert act(practice, "check times", worked(practice.sheet.shop)).startswith("✓")
    act(practice, "check times", {"makespan": '"><b>'})
    for _ in range(3):
        act(practice, "help times")
    for html in (page(practice), practice.still()[0]["text/html"]):
        assert "&lt;b&gt;x" in html and not re.search("<[bi]>", html)
    assert explorers.practice().sheet.shop == practice.sheet.shop


@pytest.mark.parametrize(
    ("action", "typed", "cause"),
    [
        ("number", {"number": "77"}, "from 1000 to 3999"),
        ("number", {"number": ""}, "one number"),
        ("number", {"number": "S1-21J9-DR82-Y2JH-JNW"}, "code"),
        ("own", {"table": "Job,A,B\nx,1O,2\ny,1,2"}, "not a number"),
        ("own", {"table": str([[1, 2, 3, 4]] * 2)}, "2 or 3 machines"),
        ("own", {"table": str([[1, 2]] * 13)}, "2 to 12 jobs"),
    ],
)
def test_a_bad_choice_leaves_the_sheet_alone(action, typed, cause):
    practice = explorers.practice()
    assert cause in act(practice, action, typed | {"time-1": "2"})
    assert fields(practice)["time-1"] == "2"
    with pytest.raises(jl.ShopError, match="numbered from"):
        explorers.practice("one")


def test_the_way_round_is_chosen_for_one_table_only():
    def menu(practice):
        return re.search(r'<select name="jobs_in" data-key="(.*?)"', page(practice))[1]

    practice = explorers.practice()
    before = menu(practice)
    act(practice, "own", {"table": "4 5 6\n7 1 2", "jobs_in": "columns"})
    assert len(practice.sheet.shop) == 3 and menu(practice) != before
    assert "still your earlier one" in act(practice, "own", {"table": "Job,A,B\np,1,x\nq,2,2"})
