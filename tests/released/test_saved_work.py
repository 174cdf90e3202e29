"""Notebooks and folders as JupyterLab saved them with commit 8a027d7. They never change.

The notebooks end in .saved, so that nbval and ruff pass them by.
"""

import json
import shutil
from pathlib import Path

import pytest

from johnson_lib import explorers
from johnson_lib.work import host
from johnson_lib.work.hand_in import read_hand_in

from ..explorers.driving import page, times_on_sliders
from ..work.desk import answer, restart_kernel, tick

SAVED = Path(__file__).parent / "saved_with_version_2"
SHEET_A = {"order": "Q T P R S", "makespan": "4321"}
SHEET_B = {"order": "T Q P R S", "makespan": "8765"}
TIMES = [(4, 5.5), (3, 1), (7, 4), (2.5, 6)]


@pytest.fixture
def run(notebook, monkeypatch):
    """Start a kernel for a notebook."""

    def start(name, cell=""):
        restart_kernel()
        monkeypatch.setenv("JPY_SESSION_NAME", str(notebook.parent / name))
        monkeypatch.setattr(host, "running_cell", lambda: host.Cell(cell))

    return start


def bring(name, to=None):
    if name.endswith(".ipynb"):
        tick(shutil.copy(SAVED / f"{name}.saved", to or name))
    else:
        shutil.copytree(SAVED / name, to or name)


def contents(folder):
    return {file.name: file.read_bytes() for file in Path(folder).iterdir()}


@pytest.mark.parametrize("order", [("a", "b", "a"), ("b", "a", "b")])
def test_two_hand_ins_and_a_folder_each_keep_their_own(run, order):
    for name in ("sheet_a.ipynb", "sheet_b.ipynb", "practice_work"):
        bring(name)
    for letter in order:
        run(f"sheet_{letter}.ipynb")
        practice = explorers.practice()
        assert practice.sheet.written == {"a": SHEET_A, "b": SHEET_B}[letter]
        assert practice.sheet.number == 1001 and "other work" not in page(practice)
        assert practice.sheet.shop.rows() == [(9, 8), (2, 10), (15, 7), (13, 6), (5, 11)]
    assert contents("practice_work") == contents(SAVED / "practice_work")


def test_a_folder_that_differs_from_the_notebook_is_asked_about(run):
    bring("sheet_b.ipynb")
    bring("practice_work")
    run("sheet_b.ipynb")
    practice = explorers.practice()
    assert practice.sheet.written == SHEET_B and "an earlier release" in page(practice)
    answer(practice, "Yes, use it instead")
    assert practice.sheet.written == SHEET_A
    answer(practice, "Undo")
    assert practice.sheet.written == SHEET_B and "other work" not in page(practice)


@pytest.mark.parametrize("folder", ["practice_work", "week 3"])
def test_sheets_that_were_never_saved_open_whole(notebook, folder):
    bring("own_sheet", folder)
    (file,) = Path(folder).iterdir()
    sheet = explorers.practice(folder=folder).sheet
    assert sheet.key == file.stem and sheet.changed_at == json.loads(file.read_text())["changed_at"]
    assert (sheet.shop.jobs, sheet.shop.machines) == (("Coat", "Hat"), ("Cut", "Sew"))
    assert sheet.shop.rows() == [(4, 5.5), (3, 1)] and sheet.written == {"time-1": "3"}
    assert len(sheet.history) == 2 and sheet.history[1].endswith("a nudge was shown")


@pytest.mark.parametrize("cell", ["ebf0c58e", "", "vscode-notebook-cell:/table.ipynb#W0sZmlsZQ"])
@pytest.mark.parametrize("name", ["table.ipynb", "renamed.ipynb"])
def test_a_saved_table_opens_under_any_name_and_host(run, name, cell):
    bring("table.ipynb", name)
    bring("your_own_jobs", ".your_own_jobs")
    run(name, cell)
    explorer = explorers.your_own_jobs()
    assert "Poncho" in page(explorer) and "other work" not in page(explorer)
    assert times_on_sliders(explorer) == TIMES


def test_a_table_that_was_never_saved_opens(run, notebook):
    notebook.rename("table.ipynb")
    bring("your_own_jobs", ".your_own_jobs")
    run("table.ipynb", "ebf0c58e")
    assert "Poncho" in page(explorers.your_own_jobs())
    assert contents(".your_own_jobs") == contents(SAVED / "your_own_jobs")


def test_they_can_be_handed_in():
    (sheets,) = read_hand_in(SAVED / "sheet_b.ipynb.saved").notebooks
    assert sheets.work.sheets["1001"].written == SHEET_B
    (tables,) = read_hand_in(SAVED / "table.ipynb.saved").notebooks
    (table,) = tables.work.tables.values()
    assert table.cells[1] == ("Poncho", "4", "5.5") and table.text.startswith("Job,Cut,Sew\nCoat")
