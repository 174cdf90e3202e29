"""What nbval does not check: it passes a notebook with no outputs, and ignores pictures."""

import re
import shutil
from pathlib import Path

import nbformat
import pytest

from johnson_lib.course_files.editions import as_it_stands, edition_of
from tools.refresh import NOTEBOOKS, WIDGET_VIEW, refresh

PATHS = sorted(NOTEBOOKS.glob("*.ipynb"))
WITH_CODE = [path for path in PATHS if path.name != "glossary.ipynb"]
each_notebook = pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)


@each_notebook
def test_outputs_are_saved_from_one_clean_run(path):
    notebook = nbformat.read(path, 4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert "widgets" not in notebook.metadata
    for cell in code:
        assert cell.outputs or cell.source.splitlines()[-1].startswith(
            ("from ", "import ", "books = ")
        )
        assert "sys.path" not in cell.source and not cell.metadata.get("tags")
        for output in cell.outputs:
            assert output.output_type != "error" and output.get("name") != "stderr"
            assert WIDGET_VIEW not in output.get("data", {})
            if "image/png" in output.get("data", {}):
                assert re.search(r"\d", output.data["text/plain"])
                assert re.search('<img alt="[^"]{20}', output.data["text/html"])


@each_notebook
def test_its_stamp_lists_the_text_that_it_has_now(path):
    notebook = nbformat.read(path, 4)
    is_current = edition_of(notebook) == as_it_stands(notebook, path.name)
    assert is_current, f"Run: python run.py refresh notebooks/{path.name}"


@each_notebook
def test_links_lead_somewhere(path):
    prose = "\n".join(c.source for c in nbformat.read(path, 4).cells if c.cell_type == "markdown")
    links = re.findall(r"\]\(([^)]+)\)", prose)
    assert links and all((NOTEBOOKS / link).exists() for link in links)


@pytest.mark.parametrize("path", WITH_CODE, ids=lambda path: path.stem)
def test_it_opens_by_saying_how_to_run_it(path):
    line = nbformat.read(path, 4).cells[0].source.splitlines()[-1]
    assert all(words in line for words in ("Run All Cells", "NameError", "johnson_lib", "README"))


def test_the_notebooks_are_small():
    assert sum(path.stat().st_size for path in PATHS) < 5_000_000


@pytest.mark.full
def test_refreshing_twice_changes_nothing(tmp_path):
    path = Path(shutil.copy(NOTEBOOKS / "09_your_own_jobs.ipynb", tmp_path))
    refresh(path)
    once = path.read_bytes()
    refresh(path)
    assert path.read_bytes() == once
