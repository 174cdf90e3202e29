import re
from inspect import signature

import ipywidgets as widgets
import pytest

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.explorers.pages.own_jobs.table_editor import Cells
from johnson_lib.support.limits import MOST_UPLOAD_BYTES
from johnson_lib.work.backups import FOLDER
from tools.refresh import NOTEBOOKS

from ....oracle import exact, optimum
from ....reading.test_files import ROWS, workbook
from ....work.desk import restart_kernel, save
from ...driving import all_of, control, page, press, shown, sliders, times_on_sliders


def pasted(text):
    explorer = explorers.your_own_jobs()
    control(explorer, "Table").value = text
    press(explorer, "Read the table")
    return explorer


def upload(explorer, content):
    control(explorer, "Upload a file")._handle_custom_msg({"name": "<i>.xlsx"}, [content])


def test_sliders_keep_decimals_and_large_values_to_their_ends():
    explorer = pasted("Job,A,B\nx,0.25,12000\ny,3.1,0.05")
    assert times_on_sliders(explorer) == [(0.25, 12000), (3.1, 0.05)]
    for end in ("max", "min"):
        for slider in sliders(explorer):
            slider.value = getattr(slider, end)
            span = shown(explorer).split("makespan ")[1].split(",")[0]
            assert exact(span) == optimum(times_on_sliders(explorer))
            assert f"Makespan {span}." in page(explorer)
    press(explorer, "Reset")
    assert "makespan 12000.3," in shown(explorer)


def test_a_guess_is_shown_and_can_be_corrected():
    explorer = pasted("4 5\n7 1\n30 4")
    assert "I took each row for a job" in page(explorer) and "Theorem 1" in page(explorer)
    press(explorer, "Swap rows and columns")
    assert times_on_sliders(explorer) == [(4, 7, 30), (5, 1, 4)]
    control(explorer, "Route").value = "3, 1"
    assert times_on_sliders(explorer) == [(30, 4), (4, 5)]
    press(explorer, "Clear the corrections")
    assert times_on_sliders(explorer) == [(4, 5), (7, 1), (30, 4)]


def test_an_error_is_shown_as_text_and_the_typing_stays():
    text = "Job,Cut,Sew\n<b>x</b>,1O,5\nHat,1,2"
    explorer = pasted(text)
    assert "Row 2 (&lt;b&gt;x&lt;/b&gt;), column 2 (Cut)" in page(explorer)
    assert control(explorer, "Table").value == text
    assert explorer.widget.children[-1].layout.display == "none"


def test_an_upload_offers_its_sheets_and_leaves_the_typing():
    explorer = pasted("4 5\n7 1")
    upload(explorer, workbook(May=ROWS, June=ROWS[:3]))
    assert "the file &lt;i&gt;.xlsx as 3 jobs" in page(explorer)
    control(explorer, "Sheet or instance").label = "June"
    assert len(times_on_sliders(explorer)) == 2
    assert control(explorer, "Table").value == "4 5\n7 1"
    press(explorer, "Read the table")
    assert "your table as 2 jobs" in page(explorer)


def test_a_large_shop_gets_a_chart_and_no_sliders():
    explorer = pasted("Job,A,B\n" + "\n".join(f"J{i},{i % 7},{i % 5}" for i in range(500)))
    assert sliders(explorer) == [] and "Too many jobs to name" in shown(explorer)


def test_reading_again_frees_the_old_sliders():
    def open_widgets():  # where ipywidgets 8 keeps them, or 7
        return getattr(widgets.widget, "_instances", None) or widgets.Widget.widgets

    explorer = explorers.your_own_jobs()
    before = len(open_widgets())
    press(explorer, "Read the table")
    assert len(open_widgets()) == before


def cells(explorer):
    (found,) = all_of(Cells, explorer)
    return found


def table(explorer):
    return [list(row) for row in cells(explorer).shown["cells"]]


def edit(explorer, action, row, column, text=None):
    sent = {"action": action, "row": row, "column": column, "text": text}
    cells(explorer)._handle_custom_msg(sent, [])


def saved(explorer):
    return explorer.still()[0]["text/html"]


def test_every_kind_of_edit_reaches_the_answer_and_can_be_undone():
    explorer = pasted("Job,Cut,Sew\nCoat,4,5\nHat,7,1")
    edit(explorer, "type", 1, 2, " 3,5 ")
    assert times_on_sliders(explorer) == [(4, 3.5), (7, 1)]
    edit(explorer, "type", 2, 0, "<b>Cap</b>")
    assert "&lt;b&gt;Cap" in page(explorer) and "<b>Cap" not in page(explorer) + saved(explorer)
    edit(explorer, "earlier", 0, 2)
    assert times_on_sliders(explorer) == [(3.5, 4), (1, 7)] and "Sew → Cut" in page(explorer)
    press(explorer, "Add a machine")
    assert "Job Coat, on Machine 3: type a time" in page(explorer)
    assert cells(explorer).shown["faults"] == [(1, 3), (2, 3)]
    edit(explorer, "type", 1, 3, "0")
    edit(explorer, "type", 2, 3, "9")
    press(explorer, "Swap rows and columns")
    assert times_on_sliders(explorer) == [(3.5, 1), (4, 7), (0, 9)]
    edit(explorer, "drop", 2, 0)
    edit(explorer, "drop", 0, 1)
    assert times_on_sliders(explorer) == [(1,), (9,)]
    edit(explorer, "drop", 0, 1)  # the last machine stays
    press(explorer, "Read the table")
    for _ in range(3):
        press(explorer, "Undo")
    assert times_on_sliders(explorer) == [(3.5, 1), (4, 7), (0, 9)]


def test_an_empty_table_can_be_typed_into():
    explorer, times = explorers.your_own_jobs(), [(5, 2), (1, 6), (9, 7), (3, 8)]
    press(explorer, "Empty table")
    press(explorer, "Add a job")
    for row, job in enumerate(times, 1):
        for column, time in enumerate(job, 1):
            assert explorer.widget.children[-1].layout.display == "none"
            edit(explorer, "type", row, column, str(time))
    assert f"Makespan {optimum(times)}." in saved(explorer)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1O", "not a plain"), ("2 h", "not a plain"), ("-1", "negative"), ("1,200", "1200 or 1.200")],
)
def test_a_bad_cell_stays_and_is_named(text, cause):
    explorer = explorers.your_own_jobs()
    edit(explorer, "type", 2, 1, text)
    assert re.search(f"Job Shirt, on Cut: .*{cause}", page(explorer))
    assert table(explorer)[2][1] == text and "Makespan" not in saved(explorer)


@pytest.mark.parametrize(
    ("job_by_job", "times"), [(True, [(4, 7), (3, 5), (1, 6)]), (False, [(4, 5), (7, 1), (3, 6)])]
)
def test_a_refusal_offers_its_numbers(job_by_job, times):
    explorer = pasted("Page 12: we need 4 then 7 or so, then 3 and later 5, perhaps 1 or even 6")
    numbers = control(explorer, "Numbers")
    assert numbers.value == "12 4 7 3 5 1 6"
    press(explorer, "Use the numbers")
    assert "Type the number of machines" in page(explorer)
    control(explorer, "How many machines?").value = "2"
    press(explorer, "Use the numbers")
    assert "cannot share 7 numbers evenly among 2 machines" in page(explorer)
    numbers.value, control(explorer, "Listed").value = numbers.value[3:], job_by_job
    press(explorer, "Use the numbers")
    assert times_on_sliders(explorer) == times


def test_a_missing_cell_keeps_its_place_in_the_offer():
    assert control(pasted("Job,Cut,Sew\n1,4,5\n2,,1\n3,1O,2"), "Numbers").value == "4 5 ? 1 1O 2"


def test_the_corrections_are_folded_until_a_note_names_one():
    explorer = explorers.your_own_jobs()
    (fold,) = all_of(widgets.Accordion, explorer)
    assert fold.selected_index is None
    upload(explorer, workbook(May=ROWS, June=ROWS[:3]))
    assert fold.selected_index == 0
    press(explorer, "Read the table")
    assert fold.selected_index is None


def test_the_still_holds_the_table_and_not_the_sliders():
    explorer = pasted("Job,Mix,Bake\nRye,4,5\nBun,7,1")
    sliders(explorer)[0].value = 1
    assert "Saving keeps those of your table" in page(explorer)
    assert "<th>Rye</th><td>4</td><td>5</td>" in saved(explorer)
    assert f"Makespan {optimum([(4, 5), (7, 1)])}." in saved(explorer)


def test_the_example_leaves_no_file(notebook):
    explorers.your_own_jobs()
    assert list(notebook.parent.iterdir()) == [notebook]


def test_the_latest_work_comes_back_even_if_unsaved_and_unfinished(notebook):
    explorer = pasted("4 5\n7 1")
    save(notebook, explorer)
    press(explorer, "Add a job")
    restart_kernel()
    again = explorers.your_own_jobs()
    assert table(again) == table(explorer) and control(again, "Table").value == "4 5\n7 1"
    assert times_on_sliders(explorers.your_own_jobs("[[8, 9], [2, 3]]")) == [(8, 9), (2, 3)]


@pytest.mark.parametrize("damage", ["", "[]", '{"notebook": "", "work": {"tables": {"a": 1}}}'])
def test_the_saved_notebook_is_enough_to_bring_it_back(notebook, damage):
    save(notebook, pasted("4 5\n7 1"))
    (copy,) = (notebook.parent / FOLDER).glob("*.json")
    copy.write_text(damage)
    restart_kernel()
    again = explorers.your_own_jobs()
    assert times_on_sliders(again) == [(4, 5), (7, 1)]
    assert "is damaged. I have not changed it" in page(again) and copy.read_text() == damage


def test_a_copy_that_cannot_be_written_is_owned_up_to(notebook):
    (notebook.parent / FOLDER).write_text("in the way")
    explorer = pasted("4 5\n7 1")
    assert "could not write to the folder" in page(explorer) and "Makespan 12." in page(explorer)


def test_what_the_notebook_says_in_words():
    text = (NOTEBOOKS / "09_your_own_jobs.ipynb").read_text("utf-8")
    limit = signature(explorers.your_own_jobs).parameters["time_limit"].default
    assert f"limit of {limit} seconds" in text and f"to {MOST_UPLOAD_BYTES // 10**6} MB" in text
    # Job 2 needs no time on the second machine, and still waits there for job 1.
    assert jl.Schedule([(1, 5, 1), (1, 0, 1)], (1, 2)).makespan == 8
    homework = [(5, 2), (1, 6), (9, 7), (3, 8), (10, 4)]
    assert f"homework = {homework}" in text and "order=(2, 4, 3, 5, 1), makespan=28" in text
    assert jl.Schedule(homework, (2, 4, 3, 5, 1)).makespan == optimum(homework) != 28


def test_no_correction_outlives_its_table():
    explorer = pasted("4 5\n7 1\n30 4")
    press(explorer, "Swap rows and columns")
    control(explorer, "Route").value = "2, 1"
    press(explorer, "Read the table")
    assert times_on_sliders(explorer) == [(7, 4), (1, 5)]
    control(explorer, "Table").value = "Job,A,B\np,1,2\nq,3,4\nr,5,6\ns,7,8"
    press(explorer, "Read the table")
    assert times_on_sliders(explorer) == [(1, 2), (3, 4), (5, 6), (7, 8)]


def test_a_correction_that_is_typed_after_a_paste_is_for_the_new_table():
    explorer = pasted("4 5\n7 1\n30 4")
    press(explorer, "Swap rows and columns")
    control(explorer, "Table").value = "Job,A,B\np,1,2\nq,3,4\nr,5,6"
    control(explorer, "Route").value = "2, 1"
    press(explorer, "Read the table")
    assert times_on_sliders(explorer) == [(2, 1), (4, 3), (6, 5)]


def test_no_answer_stands_beside_a_refused_paste():
    explorer = pasted("Job,A,B\np,1,2\nq,3,x")
    assert "still your earlier one" in page(explorer)
    assert "akespan" not in explorer.still()[0]["text/html"]
    explorer.restore()
    assert "what follows is not about it" in page(explorer)
