"""Code that meets a browser's limits, and what it must print there."""

import os
import re

import nbformat

from johnson_lib.exercises import problem_set
from tools.refresh import NOTEBOOKS

from ..oracle import optimum

NAMES = sorted(path.name for path in NOTEBOOKS.glob("*.ipynb"))
_IMPORTS = "import johnson_lib as jl\nfrom johnson_lib.exercises import check, problem_set\n"
# Each time fits in 32 bits, and their sums do not.
_LONG = [[2_000_000_000 - 123_456_789 * (i * k % 11) for k in range(2, 6)] for i in range(1, 8)]
_SET = {"machines": 3, "jobs": 6, "theorem_2": True, "single_optimum": True, "longest": 999}


def _rule(body):
    return f"{_IMPORTS}def rule(jobs):\n    {body}\nprint(check('1.4', rule))"


def trials():
    found = {
        _rule("while True: pass"): "Does a loop never end?",
        _rule("while jobs: jobs = sorted(jobs)"): "Does a loop never end?",
        _rule("return rule(jobs)"): "RecursionError",
    }
    # The Pyodide that is put together for the tests has no matplotlib.
    has_matplotlib = bool(os.environ.get("PYODIDE"))
    gantt = "try: print(jl.gantt(jl.Schedule([(1, 2)], [1])))\nexcept ImportError as e: print(e)"
    found[_IMPORTS + gantt] = "Axes" if has_matplotlib else "This site's Python has no matplotlib"
    shop = problem_set(1, ["A"], **_SET).shops[0]
    found[f"{_IMPORTS}print(problem_set(1, ['A'], **{_SET}).shops[0].rows())"] = shop.rows()
    for machines in (2, 3, 4):
        times = [job[:machines] for job in _LONG]
        found[f"{_IMPORTS}print(jl.solve({times}).makespan)"] = optimum(times)
    return {code: str(printed) for code, printed in found.items()}


def words_of(outputs):
    """What a cell's outputs say, with no regard to spacing. A picture says its numbers."""
    texts = (one.get("text") or one.get("data", {}).get("text/plain", "") for one in outputs)
    return unspaced("".join("".join(text) for text in texts))


def unspaced(text):
    return re.sub(r"\s", "", text)


def code_cells(name):
    return [cell for cell in nbformat.read(NOTEBOOKS / name, 4).cells if cell.cell_type == "code"]
