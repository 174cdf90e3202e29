"""Marking a class of 300 with its problem set, and drawing the table: times a class of 30."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from johnson_lib.exercises import ProblemSet, mark_hand_ins, problem_set
from johnson_lib.exercises.practice.marking import whole_working
from johnson_lib.exercises.practice.sheet import Sheet
from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.exercises.proofs.attempts import model_attempt
from johnson_lib.work.hand_in import HandIn, NotebookWork
from johnson_lib.work.snapshot import Work

from .timing import Result, medians, ratio


def _hand_in(folder: Path, students: int) -> ProblemSet:
    """Each student hands in a proof and their own sheet. Every other sheet has two slips."""
    homework = problem_set("benchmark", students)
    proofs = {"Theorem 1": model_attempt(PROOFS["Theorem 1"])}
    for number, (name, shop) in enumerate(zip(homework.students, homework.shops, strict=True), 1):
        written = whole_working(shop, {})
        if number % 2:
            written |= {"time-2": "999", "makespan": "0"}
        sheet = Sheet(shop, written=written, set_sheet=number).as_work()
        work = Work(version={name: 1}, sheets={sheet.key: sheet}, proofs=proofs)
        (folder / name).mkdir(parents=True)
        content = HandIn(name, (NotebookWork("practice.ipynb", work),)).as_bytes()
        (folder / name / "my-work.json").write_bytes(content)
    return homework


def _mark(folder: Path, homework: ProblemSet) -> None:
    results = mark_hand_ins(folder, homework)
    results._repr_html_()
    if {row["Own sheet"] for row in results.rows} != {"right", "2 slips"}:
        raise RuntimeError(f"The class was not marked as it should be:\n{results.csv()}")


def measure() -> Iterator[Result]:
    with TemporaryDirectory() as scratch:
        actions = {}
        for size, students in {"large": 300, "small": 30}.items():
            folder = Path(scratch, size)
            actions[size] = partial(_mark, folder, _hand_in(folder, students))
        took = medians({**actions}, 5)
    yield ratio("ten times the hand-ins", took["large"], took["small"], "at most", 15)
