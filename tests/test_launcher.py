import json
import re
import shutil
from pathlib import Path

import nbformat
import pytest

from johnson_lib import launcher
from johnson_lib.course_files import copies

ROOT = Path(__file__).parent.parent
FIRST = launcher.FIRST_NOTEBOOK


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """The installed notebooks, which a test may upgrade."""
    folder = shutil.copytree(ROOT / "notebooks", tmp_path / "installed" / "notebooks")
    monkeypatch.setattr(copies, "course_folder", lambda: folder)
    return folder


@pytest.fixture
def copy(tmp_path, capsys):
    def run():
        launcher.main([str(tmp_path / "mine"), "--copy-only"])
        return capsys.readouterr().out.partition("\n")[2]

    return run


def add_cell(path, source):
    notebook = nbformat.read(path, 4)
    notebook.cells.append(nbformat.v4.new_code_cell(source))
    notebook.cells[1].outputs = []
    nbformat.write(notebook, path)


def test_copying_never_overwrites(tmp_path, capsys):
    (tmp_path / "01_worked_example.ipynb").write_text("my work")
    launcher.main([str(tmp_path), "--copy-only"])
    assert (tmp_path / "01_worked_example.ipynb").read_text() == "my work"
    assert json.loads((tmp_path / launcher.FIRST_NOTEBOOK).read_bytes())["cells"]
    others = len(list(ROOT.glob("notebooks/*.ipynb"))) - 1
    assert f"{others} copied, 1 already there" in capsys.readouterr().out


def test_a_notebook_that_was_only_run_does_not_differ(tmp_path, copy):
    assert copy() == ""
    add_cell(tmp_path / "mine" / FIRST, "")
    assert copy() == ""


def test_an_upgrade_is_told_from_a_students_work(tmp_path, installed, copy):
    copy()
    add_cell(tmp_path / "mine" / "03_idle_time.ipynb", "my_answer = 3")
    add_cell(installed / FIRST, "new_in_this_release = 1")
    before = {path: path.read_bytes() for path in (tmp_path / "mine").iterdir()}
    told = copy()
    assert "your own changes:\n  03_idle_time.ipynb\nThese" in told
    assert f"an older release:\n  {FIRST}\nTo get the newer version" in told
    assert before == {path: path.read_bytes() for path in before}

    (tmp_path / "mine" / FIRST).rename(tmp_path / "mine" / "old.ipynb")
    assert FIRST not in copy()
    assert b"new_in_this_release" in (tmp_path / "mine" / FIRST).read_bytes()


@pytest.mark.parametrize("name", [FIRST, "manual/README.md"])
@pytest.mark.parametrize("content", [b"", b"\xff", b"[]", b'{"cells": [], "metadata": 1}'])
def test_a_damaged_file_is_named_and_kept(tmp_path, copy, name, content):
    copy()
    (tmp_path / "mine" / name).write_bytes(content)
    assert f"an older release:\n  {name}\n" in copy()
    assert (tmp_path / "mine" / name).read_bytes() == content


def test_links_hold_inside_a_copy(tmp_path, copy):
    copy()
    mine = (tmp_path / "mine").resolve()
    targets = {
        (page.parent / link).resolve()
        for page in [*mine.glob("*.ipynb"), *mine.rglob("*.md")]
        for link in re.findall(r"\]\(([\w./-]+\.(?:md|ipynb))[)#]", page.read_text("utf-8"))
    }
    assert {mine / "manual/README.md", mine / "manual/docs/paper.md"} < targets
    assert targets - set(mine.rglob("*")) == set()


def test_a_folder_that_cannot_be_made(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(SystemExit, match="Could not copy"):
        launcher.main([str(tmp_path / "file"), "--copy-only"])


@pytest.mark.parametrize(
    ("arguments", "folder", "passed_on"),
    [
        ([], "johnson-course", []),
        (["mine", "--port", "9000"], "mine", ["--port", "9000"]),
        (["--port", "9000"], "johnson-course", ["--port", "9000"]),
        (["--no-browser", "mine", "--port=9000"], "mine", ["--no-browser", "--port=9000"]),
    ],
)
def test_other_options_go_on_to_jupyterlab(tmp_path, monkeypatch, arguments, folder, passed_on):
    calls = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("jupyterlab.labapp.main", calls.append)
    launcher.main(arguments)
    assert Path.cwd() == (tmp_path / folder).resolve()
    assert calls == [["--LabApp.default_url=/lab/tree/00_start_here.ipynb", *passed_on]]
