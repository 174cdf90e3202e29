"""Made-up hand-ins, for trying the marking before there is a class to mark."""

import os
from dataclasses import replace
from pathlib import Path

from ...errors import ShopError
from ...work.entries import ExerciseWork, PredictionWork, ProofWork, SheetWork
from ...work.hand_in import HandIn, NotebookWork
from ...work.snapshot import Work
from ..practice.marking import whole_working
from ..practice.sheet import Sheet
from ..predictions import course_predictions
from ..problem_sets.problem_sets import ProblemSet
from ..proofs import PROOFS
from ..proofs.attempts import model_attempt

_PROOF, _EXERCISE = "Theorem 1", "1.1b"
_PREDICTIONS = ("the novel first", "a slower job 2")


def write_sample_hand_ins(folder: str | os.PathLike[str], problem_set: ProblemSet) -> None:
    """Make up a hand-in for each of the set's first five students, in a folder that is empty.

    In turn they have: all right; slips; another student's sheet; no name; a file cut short.
    """
    root = Path(folder)
    if root.exists() and (not root.is_dir() or any(root.iterdir())):
        raise ShopError(f"{folder} is in use. Made-up hand-ins need an empty folder of their own.")
    if len(problem_set.students) < 5:
        raise ShopError("The made-up hand-ins need a problem set for five students or more.")
    names, right = problem_set.students, model_attempt(PROOFS[_PROOF])
    false_line = PROOFS[_PROOF].false_lines[0].key
    misled = ProofWork(placed=(false_line,), checks=3, false_lines=(false_line,))
    helped = replace(right, checks=4, help=2, false_lines=(false_line,), finished=None)
    last = _file(names[4], _sheet(problem_set, 5), right, wrong=0)
    files = [
        _file(names[0], _sheet(problem_set, 1), right, wrong=0),
        _file(names[1], _sheet(problem_set, 2, "end-1", "makespan"), misled, wrong=2),
        _file(names[2], _sheet(problem_set, 1), helped, wrong=1),
        _file("", _sheet(problem_set, 4, "makespan"), right, wrong=1),
        last[: len(last) // 2],
    ]
    for number, content in enumerate(files, 1):
        letters = "".join(c for c in names[number - 1] if c.isalnum() or c == " ").strip()
        student_folder = root / (letters or str(number))
        student_folder.mkdir(parents=True, exist_ok=True)
        (student_folder / f"made-up-{number}.json").write_bytes(content)


def _sheet(problem_set: ProblemSet, number: int, *slips: str) -> SheetWork:
    """A sheet of the set, worked rightly but for the boxes in `slips`."""
    shop = problem_set.shops[number - 1]
    written = whole_working(shop, {})
    wrong = {
        "end-1": "back" if written["end-1"] == "front" else "front",
        "makespan": written[f"out-{len(shop)}-1"],
    }
    written |= {box: wrong[box] for box in slips}
    return Sheet(shop, written=written, set_sheet=number).as_work()


def _file(name: str, sheet: SheetWork, proof: ProofWork, wrong: int) -> bytes:
    """A file as Download my work gives it, in which so many predictions are `wrong`."""
    predictions = {}
    for turn, key in enumerate(_PREDICTIONS):
        asked = course_predictions()[key]
        a_wrong_answer = next(answer for answer in asked.reasons if answer != asked.answer)
        predictions[key] = PredictionWork(first=a_wrong_answer if turn < wrong else asked.answer)
    work = Work(
        sheets={sheet.key: sheet},
        proofs={_PROOF: proof},
        predictions=predictions,
        exercises={_EXERCISE: ExerciseWork(passed=wrong < len(_PREDICTIONS))},
    )
    return HandIn(name, (NotebookWork("made_up.ipynb", work),)).as_bytes()
