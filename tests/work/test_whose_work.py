"""Ways in which work was once lost or mixed, each on the page that a student would use."""

import json
import re
import shutil
import time
from types import SimpleNamespace

import pytest

from johnson_lib import explorers
from johnson_lib.exercises import check
from johnson_lib.explorers.widgets.panel import Panel
from johnson_lib.work import backups, host, notebook_file, record
from johnson_lib.work.hand_in import read_hand_in
from johnson_lib.work.saved_notebook import SAVED_AS

from ..explorers.driving import all_of, page, shown, sliders, times_on_sliders
from ..explorers.pages.own_jobs.test_your_own_jobs import pasted
from ..explorers.pages.practice.test_practice import act
from .desk import answer, code_cell, restart_kernel, save, tick, write_notebook

TABLE, TIMES = "4 5\n7 1", [(4, 5), (7, 1)]
JOBS = [(4, 3), (7, 2), (3, 6), (2, 7)]


@pytest.fixture
def start(notebook, monkeypatch):
    """Start a kernel, as a host that tells it these things."""

    def start(path=None, variables=(), cell="cell", attended=True):
        restart_kernel()
        monkeypatch.setenv("JPY_SESSION_NAME", str(path or ""))
        request = {
            "header": {"msg_type": "execute_request", "msg_id": str(time.perf_counter_ns())},
            "metadata": {"cellId": cell} if isinstance(cell, str) else cell,
            "content": {"code": "explorers.practice()", "allow_stdin": attended},
        }
        kernel = SimpleNamespace(get_parent=lambda: request)
        shell = SimpleNamespace(kernel=kernel, user_ns=dict(variables))
        monkeypatch.setattr(host, "_shell", lambda: shell)

    return start


def written(makespan):
    practice = explorers.practice()
    act(practice, "write", {"makespan": makespan})
    return practice


def handed_in(start, home, makespan):
    """A notebook that was worked on and saved elsewhere."""
    path = home / makespan / "practice.ipynb"
    path.parent.mkdir()
    save(path)
    start(path)
    save(path, written(makespan))
    return path


def shows(practice):
    return practice.sheet.written.get("makespan")


def asks(live):
    return "Is the other work yours?" in page(live)


def test_two_hand_ins_run_from_one_folder(start, tmp_path):
    for makespan in ("11", "22"):
        shutil.copy(handed_in(start, tmp_path, makespan), f"{makespan}.ipynb")
    for makespan in ("11", "22", "11"):
        start(path := tmp_path / f"{makespan}.ipynb")
        practice = explorers.practice()
        assert shows(practice) == makespan and not asks(practice)
        act(practice, "help order")
        save(path, practice)
        assert read_hand_in(path).notebooks[0].work.sheets["1001"].written["makespan"] == makespan


def test_hand_ins_of_one_name_put_in_each_others_place(start, notebook):
    files = {makespan: handed_in(start, notebook.parent, makespan) for makespan in ("11", "22")}
    start(notebook)
    for makespan in ("11", "22", "11"):
        tick(shutil.copy(files[makespan], notebook))
        assert shows(explorers.practice()) == makespan
    save(notebook)  # and one with no work in it
    practice = explorers.practice()
    assert shows(practice) is None and asks(practice)


def test_help_in_a_fresh_copy_does_not_hide_yesterdays_answers(start, notebook):
    shutil.copy(handed_in(start, notebook.parent, "11"), "yesterday.ipynb")
    start(notebook)
    act(explorers.practice(), "help order")
    start(notebook.with_name("yesterday.ipynb"))
    assert shows(explorers.practice()) == "11"
    start(notebook)
    sheet = explorers.practice().sheet
    assert sheet.history and not sheet.written


@pytest.mark.parametrize("saved", [True, False])
@pytest.mark.parametrize("kernel", ["the same", "new", "new, with the old name"])
def test_a_table_outlasts_a_rename(start, notebook, saved, kernel):
    write_notebook(notebook, [code_cell("explorers.your_own_jobs()")])
    start(notebook)
    explorer = pasted(TABLE)
    if saved:
        save(notebook, explorer)
    renamed = notebook.rename("mine.ipynb").absolute()
    if kernel != "the same":
        start(renamed if kernel == "new" else notebook)
    again = explorers.your_own_jobs()
    if not saved and kernel != "the same":  # nothing in the file says whose it is
        assert times_on_sliders(again) != TIMES
        answer(again, "Yes, bring it here")
    assert times_on_sliders(again) == TIMES and not asks(again)


@pytest.mark.parametrize("host_name", ["VS Code", "Colab"])
def test_carried_work_comes_back_in_a_host_with_no_session_name(start, notebook, host_name):
    shutil.copy(handed_in(start, notebook.parent, "11"), notebook)
    if host_name == "VS Code":
        shutil.copy(handed_in(start, notebook.parent, "22"), "another.ipynb")
        start(variables={"__vsc_ipynb_file__": str(notebook)}, cell="vscode-notebook-cell:/a#W0")
    else:
        start(cell={"colab": {"cell_id": "cell"}})
    practice = explorers.practice()
    assert shows(practice) == "11" and not asks(practice)


def test_a_kernel_that_could_be_running_either_copy_asks(start, notebook):
    shutil.copy(handed_in(start, notebook.parent, "11"), notebook)
    shutil.copy(handed_in(start, notebook.parent, "22"), "another.ipynb")
    start()
    practice = explorers.practice()
    assert shows(practice) is None and "in another.ipynb" in page(practice)
    answer(practice, "No, set it aside")
    answer(practice, "Yes, bring it here")
    assert shows(practice) == shows(explorers.practice()) == "11"


def test_a_run_that_nobody_attends_reads_and_writes_nothing(start, notebook):
    save(notebook, written("11"))
    shutil.copytree(backups.FOLDER, "before")
    start(attended=False)
    practice = explorers.practice()
    assert shows(practice) is None and SAVED_AS not in practice._still_output()["metadata"]
    assert check("4.1", 4, 3)._repr_mimebundle_()[1] == {}
    assert in_the_backups(notebook) == in_the_backups(notebook, "before")


def in_the_backups(notebook, folder=backups.FOLDER):
    return {file.name: file.read_bytes() for file in (notebook.parent / folder).iterdir()}


def test_a_save_that_missed_the_changes_loses_nothing(start, notebook):
    """After a page is reloaded, Jupyter drops the updates to its outputs."""
    practice = explorers.practice()
    stale = code_cell(outputs=[practice._still_output()])
    act(practice, "write", {"makespan": "11"})
    write_notebook(notebook, [stale])
    start(notebook)
    assert shows(explorers.practice()) == "11"


def test_cleared_outputs_are_one_press_from_the_work(start, notebook):
    save(notebook, written("11"))
    explorers.practice()
    save(notebook)
    practice = explorers.practice()
    practice._ipython_display_()
    assert asks(practice) and not asks(explorers.predict("another pair"))
    answer(practice, "Yes, bring it here")
    start(notebook)
    again = explorers.practice()
    assert shows(practice) == shows(again) == "11" and not asks(again)


@pytest.mark.parametrize("folder", ["practice_work", backups.FOLDER])
@pytest.mark.parametrize(
    ("content", "told"),
    [('{"format": 99, "pages": []}', "newer release"), ("{", "is damaged"), ("[]", "is damaged")],
)
def test_a_newer_or_damaged_file_is_left_untouched(notebook, folder, content, told):
    file = notebook.parent / folder / "1001.json"
    if folder == backups.FOLDER:
        written("11")
        (file,) = file.parent.glob("*.json")
    file.parent.mkdir(exist_ok=True)
    file.write_text(content)
    restart_kernel()
    assert told in page(written("22")) and file.read_text() == content
    restart_kernel()
    assert shows(explorers.practice()) == "22"


def test_newer_work_inside_a_notebook_is_copied_out_before_a_save_drops_it(notebook):
    newer = {"format": 99, "pages": ["mine"]}
    write_notebook(notebook, [code_cell(outputs=[{"metadata": {SAVED_AS: newer}}])])
    practice = explorers.practice()
    assert "newer release" in page(practice)
    save(notebook, practice)
    (kept,) = (notebook.parent / backups.FOLDER).glob("*.json")
    assert json.loads(kept.read_text())["work"] == newer
    assert "newer release" in page(explorers.practice())


def test_a_full_disk_leaves_no_draft_and_clears_nothing(notebook, monkeypatch):
    written("11")
    before = in_the_backups(notebook)

    def fail(*_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as full:
        full.setattr(notebook_file.os, "replace", fail)
        assert "No space left on device" in page(written("22"))
        assert in_the_backups(notebook) == before
        practice = explorers.practice()
        practice.record.start_afresh()
        assert shows(explorers.practice()) == "22"
    assert "No space" not in page(explorers.practice())
    restart_kernel()
    assert shows(explorers.practice()) == "22"


def test_start_afresh_clears_every_output_and_undo_restores_them(start, notebook):
    save(notebook, written("11"), pasted(TABLE))
    restart_kernel()
    practice, table = explorers.practice(), explorers.your_own_jobs()
    table._ipython_display_()
    (notes,) = (panel for panel in all_of(Panel, table) if "Start afresh" in panel.value)
    for action in re.findall('data-act="(.*?)"', notes.value) * 2:  # a double click
        notes.act(action, {})
    assert shows(practice) is None and len(times_on_sliders(table)) == 4
    assert "<strong>11<" not in practice.still()[0]["text/html"]
    answer(table, "Undo")
    assert shows(practice) == "11" and times_on_sliders(table) == TIMES


def test_two_cells_keep_a_table_each(start, notebook):
    write_notebook(notebook, [code_cell(cell_id="one"), code_cell(cell_id="two")])
    start(notebook, cell="one")
    pasted(TABLE)
    start(notebook, cell="two")
    assert len(times_on_sliders(explorers.your_own_jobs())) == 4


def test_a_table_too_large_for_the_notebook_outlasts_a_rename(start, notebook, monkeypatch):
    monkeypatch.setattr(record, "MOST_IN_NOTEBOOK", 10)
    start(notebook)
    explorer = pasted(TABLE)
    assert "too large to be saved inside" in page(explorer)
    save(notebook, explorer)
    start(shutil.copy(notebook, notebook.with_name("saved as.ipynb")))
    assert times_on_sliders(explorers.your_own_jobs()) == TIMES


def test_an_exercise_keeps_its_pass_and_its_slips(notebook):
    slip = str(check("4.1", 1, 1))
    check("4.1", 4, 3)
    check("4.1", ..., ...)
    data, metadata = check("4.1", 1, 1)._repr_mimebundle_()
    write_notebook(notebook, [code_cell(outputs=[{"data": data, "metadata": metadata}])])
    exercise = read_hand_in(notebook).notebooks[0].work.exercises["4.1"]
    assert exercise.passed and exercise.slips == (slip,) and exercise.said == slip


def test_a_slider_never_touches_the_record(notebook, monkeypatch):
    outputs = [pasted(TABLE), explorers.predict("another pair", explorers.interchange(JOBS, j=2))]
    monkeypatch.setattr(backups.BackupFolder, "get", None)  # any read or write would call it
    for output in outputs:
        before = shown(output)
        sliders(output)[0].value += 1
        assert shown(output) != before


def test_a_card_does_not_overwrite_what_another_page_has_committed(notebook):
    one = explorers.predict("a faster critical job")
    restart_kernel()
    other = explorers.predict("a faster critical job")
    answer(one, "Commit", {"number": "20"})
    answer(other, "Commit", {"number": "21"})
    assert "changed on another page" in page(other) and "<b>20</b>" in page(other)
    assert other.record.work.predictions["a faster critical job"].first == "20"


@pytest.mark.parametrize("renamed", [True, False])
@pytest.mark.parametrize("copy_runs_first", [True, False])
def test_the_kernel_that_save_as_leaves_behind_asks(notebook, renamed, copy_runs_first):
    """Ann uses Save As and discards the original's changes. Bo opens it, and gets her kernel."""
    anns = notebook.with_name("ann.ipynb")
    save(anns, written("11"))
    if copy_runs_first:
        record.Record(notebook.parent, anns).open()
    bos = notebook.rename(notebook.with_name("bo.ipynb")) if renamed else notebook
    practice = explorers.practice()
    assert shows(practice) is None and "other work in ann.ipynb" in page(practice)
    answer(practice, "No, set it aside")
    save(bos, written("22"))
    assert not asks(explorers.practice())
    for path, makespan in ((anns, "11"), (bos, "22")):
        found = record.Record(notebook.parent, path)
        found.open()
        assert found.work.sheets["1001"].written["makespan"] == makespan and not found.conflicts


@pytest.mark.parametrize("name_is_reused", [True, False])
def test_a_running_kernel_keeps_its_work_after_a_rename(start, notebook, name_is_reused):
    written("10")
    renamed = notebook.rename(notebook.with_name("mine.ipynb"))
    save(renamed, written("11"))
    write_notebook(notebook.with_name("Untitled.ipynb"), [code_cell(cell_id="unrelated")])
    if name_is_reused:
        save(notebook)
        answer(explorers.practice(), "Yes, bring it here")
    assert shows(explorers.practice()) == "11"
    written("12")
    start(renamed)
    assert shows(explorers.practice()) == "12" and not asks(explorers.practice())
    save(notebook)
    start(notebook)
    assert shows(explorers.practice()) is None and not asks(explorers.practice())


def test_a_renamed_notebook_does_not_take_the_backup_of_its_deleted_copy(start, notebook):
    write_notebook(notebook, [code_cell("practice()", [written("11")._still_output()])])
    start(copy := shutil.copy(notebook, notebook.with_name("bo.ipynb")))
    written("22")
    copy.unlink()
    start(renamed := notebook.rename(notebook.with_name("ann.ipynb")))
    practice = explorers.practice()
    assert shows(practice) == "11" and "from a notebook called bo.ipynb" in page(practice)
    answer(practice, "No, set it aside")
    save(renamed, written("12"))
    save(notebook)
    start(notebook)
    assert shows(explorers.practice()) is None
