"""Marking one hand-in again, from what is written in it. No stored tick is believed."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal, NamedTuple

from ...errors import ShopError
from ...shop import Shop
from ...support.validation import counted
from ...work.entries import PredictionWork, ProofWork, SheetWork
from ...work.hand_in import NotebookWork
from ...work.saved_notebook import PRACTICE, Task
from ..checks.catalogue import CHECKS
from ..practice.problems import numbered_problem
from ..practice.sheet import Sheet
from ..predictions import course_predictions
from ..proofs import PROOFS
from ..proofs.attempts import Judgement, judge
from .places import SLIPS, place_of

_MOST_LETTERS = 2000  # in one box; no answer is so long

_numbered_problem = cache(numbered_problem)  # a class works the same few


class Mistake(NamedTuple):
    """`what` was got wrong, and the `place` in the course that teaches it."""

    kind: Literal["slip", "false line", "prediction"]
    what: str
    place: str


class SheetMarks(NamedTuple):
    """`slips` counts the boxes that are wrong, or cannot be read, as the sheet was handed in."""

    label: str
    shop: Shop
    right: bool
    slips: int
    helped: bool
    steps_skipped: bool

    def __str__(self) -> str:
        if self.slips:
            return counted(self.slips, "slip")
        if not self.right:
            return "unfinished"
        told = "right, with help" if self.helped else "right"
        return f"{told}, steps skipped" if self.steps_skipped else told


@dataclass
class Marks:
    """The marks of one hand-in. Of a sheet or proof that is in two notebooks, the better counts.

    `predictions` says whether each first commitment was right. `exercises` says whether each was
    passed, in the notebook's own word, since their code is never run.
    """

    sheets: dict[str, SheetMarks] = field(default_factory=dict)
    proofs: dict[str, Judgement] = field(default_factory=dict)
    predictions: dict[str, bool] = field(default_factory=dict)
    exercises: dict[str, bool] = field(default_factory=dict)
    mistakes: set[Mistake] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    has_own_table: bool = False

    def is_done(self, task: Task) -> bool:
        """The one meaning of "done", for the student's My work and the instructor's marks.

        A prediction is done when it was made before the answer was seen, whether right or wrong.
        """
        if task.call == "predict":
            return task.name in self.predictions
        if task.call == "rebuild":
            return task.name in self.proofs and self.proofs[task.name].rebuilt
        if task.call == "check":
            return self.exercises.get(task.name, False)
        if task == PRACTICE:
            return any(sheet.right for sheet in self.sheets.values())
        return self.has_own_table

    @property
    def tasks(self) -> list[tuple[str, str]]:
        """The kind and the key of everything that was marked."""
        kinds = ("sheets", "proofs", "predictions", "exercises")
        return [(kind, key) for kind in kinds for key in getattr(self, kind)]


def marks_of(notebooks: Iterable[NotebookWork]) -> Marks:
    earliest_first = sorted(notebooks, key=lambda notebook: notebook.work.changed_at)
    marks, strangers = Marks(), 0
    for notebook in earliest_first:
        for sheet in notebook.work.sheets.values():
            _mark_sheet(marks, sheet)
        for name, proof in notebook.work.proofs.items():
            if name in PROOFS:
                _mark_proof(marks, name, proof)
            else:
                strangers += 1
        for name, prediction in notebook.work.predictions.items():
            if name in course_predictions():
                _mark_prediction(marks, name, prediction)
            else:
                strangers += 1
        _report_exercises(marks, notebook)
        marks.has_own_table |= bool(notebook.work.tables)
    if strangers:
        marks.notes.append(f"Not marked: {counted(strangers, 'task')} from outside the course.")
    return marks


def _mark_sheet(marks: Marks, work: SheetWork) -> None:
    try:
        sheet = Sheet.from_work(work)
    except ShopError:
        marks.notes.append("A damaged sheet is not marked.")
        return
    if sheet.number and sheet.shop != _numbered_problem(sheet.number):
        marks.notes.append(
            f"Problem {sheet.number} had other times. It is marked on the real ones."
        )
        sheet = replace(sheet, shop=_numbered_problem(sheet.number))
    written = {box: text[:_MOST_LETTERS] for box, text in sheet.written.items()}
    marking = replace(sheet, written=written).marking()
    # The history has the slips that were mended along the way, each as "box: kind".
    events = [event.rpartition(": ")[2] for event in sheet.history]
    kinds = [mark.kind.lower() for mark in marking.all_that_are("slip")]
    for kind in SLIPS.keys() & {*events, *kinds}:
        what, place = SLIPS[kind]
        marks.mistakes.add(Mistake("slip", what, str(place)))
    result = SheetMarks(
        _label(sheet),
        sheet.shop,
        right=marking.finished,
        slips=len(marking.all_that_are("slip", "unreadable")),
        helped=any(event.endswith("was shown") for event in events),
        steps_skipped=not all(marking.placed),
    )
    earlier = marks.sheets.get(sheet.key)
    if not (earlier and earlier.right):
        marks.sheets[sheet.key] = result


def _label(sheet: Sheet) -> str:
    if sheet.number:
        return str(sheet.number)
    return f"sheet {sheet.set_sheet}" if sheet.set_sheet else "own table"


def _mark_proof(marks: Marks, name: str, work: ProofWork) -> None:
    if not (work.placed or work.checks or work.finished):
        return  # it was only looked at
    judgement = judge(PROOFS[name], work)
    place = place_of(Task("rebuild", name))
    for line in judgement.false_lines:
        marks.mistakes.add(Mistake("false line", f"“{line}” ({name})", place))
    earlier = marks.proofs.get(name)
    if not (earlier and earlier.rebuilt):
        marks.proofs[name] = judgement


def _mark_prediction(marks: Marks, name: str, work: PredictionWork) -> None:
    """Only a first commitment counts, and only if the answer had not been seen."""
    if not work.first or work.peeked or name in marks.predictions:
        return
    prediction = course_predictions()[name]
    marks.predictions[name] = prediction.is_right(work.first)
    if not marks.predictions[name]:
        foreseen = prediction.foreseen(work.first)
        said = f"“{foreseen}”" if foreseen else "something else"
        what = f"{prediction.question} They said {said}, and it is “{prediction.answer}”."
        place = place_of(Task("predict", prediction.replaced_by or name))
        marks.mistakes.add(Mistake("prediction", what, place))


def _report_exercises(marks: Marks, notebook: NotebookWork) -> None:
    marked = {key for key, answer in notebook.answers.items() if answer.was_marked}
    tried, passed = marked | set(notebook.work.exercises), notebook.passed
    for key in CHECKS:
        if key in tried:
            marks.exercises[key] = key in passed or marks.exercises.get(key, False)
