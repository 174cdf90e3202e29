"""A kernel's memory in MB: its growth over 100 re-runs of a cell, and its peak in each notebook."""

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from tools.refresh import NOTEBOOKS

from .timing import Result

# This runs in the kernel, and imports nothing that the notebook has not.
_MOVES = """
import gc, random
moves = 0
for explorer in [thing for thing in gc.get_objects() if type(thing).__name__ == "Explorer"]:
    if not hasattr(explorer, "_times"):
        continue
    sliders = explorer._times.parts_called(explorer.time_names)
    for _ in range(1000):
        slider = random.choice(sliders)
        slider.value = (slider.value + 1) % slider.max
        moves += 1
print("Moves:", moves, open("/proc/self/status").read())
"""


_RESIDENT = "import gc; gc.collect(); print(open('/proc/self/status').read())"


def _growth() -> Result:
    again = "from johnson_lib import explorers\nexplorers.worked_example()"
    sources = [*[again] * 20, _RESIDENT, *[again] * 100, _RESIDENT]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    NotebookClient(notebook).execute()
    texts = (cell.outputs[-1].text for cell in notebook.cells if cell.source == _RESIDENT)
    before, after = (int(re.findall(r"VmRSS:\s*(\d+)", text)[0]) * 1024 / 1e6 for text in texts)
    return Result("100 re-runs", after - before, "at most", 2, f"{before:.1f} to {after:.1f} MB")


def measure() -> Iterator[Result]:
    if not Path("/proc/self/status").exists():
        print("  Not measured: this part needs Linux.")
        return
    yield _growth()
    for path in sorted(NOTEBOOKS.glob("*.ipynb")):
        notebook = nbformat.read(path, as_version=4)
        notebook.cells.append(nbformat.v4.new_code_cell(_MOVES))
        with tempfile.TemporaryDirectory() as scratch:
            NotebookClient(notebook).execute(cwd=scratch)
        status = notebook.cells[-1].outputs[-1].text
        moves, peak = re.findall(r"(?:Moves|VmHWM):\s*(\d+)", status)
        yield Result(path.name, int(peak) * 1024 / 1e6, "at most", 200, f"MB after {moves} moves")
