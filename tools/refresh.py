"""Run notebooks and save their outputs, in a form that is the same every time."""

import os
import re
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from johnson_lib.charts.still import ADD_PNG
from johnson_lib.course_files.editions import STAMP, add_stamp
from johnson_lib.explorers.widgets.live import WIDGET_VIEW

from . import slide_styles

NOTEBOOKS = Path(__file__).parent.parent / "notebooks"


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    with tempfile.TemporaryDirectory() as scratch:
        client = NotebookClient(
            notebook, record_timing=False, store_widget_state=False, coalesce_streams=True
        )
        # A refresh that is started inside Jupyter must not pick up that notebook's work.
        environment = {
            name: value for name, value in os.environ.items() if name != "JPY_SESSION_NAME"
        }
        environment[ADD_PNG] = "1"
        client.execute(cwd=scratch, env=environment)
    style = slide_styles.LECTURE if path.name.startswith("lecture_") else slide_styles.LESSON
    notebook.metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "pygments_lexer": "ipython3"},
        "@deathbeds/jupyterlab-fonts": {"styles": {":root": style}},
        STAMP: notebook.metadata.get(STAMP),
    }
    add_stamp(notebook, path.name)
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            # A view names a widget of this run, which no later reader will have.
            data = output.get("data", {})
            data.pop(WIDGET_VIEW, None)
            if "text/html" in data:
                data["text/html"] = re.sub(" jl-still-[0-9a-f]+", "", data["text/html"])
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    paths = [Path(name) for name in sys.argv[1:]] or sorted(NOTEBOOKS.glob("*.ipynb"))
    with ProcessPoolExecutor(2) as pool:
        for path, _ in zip(paths, pool.map(refresh, paths), strict=True):
            print("refreshed", path.name)
