"""Marking one hand-in again, from what is written in it. No stored tick is believed."""

from collections import defaultdict
from collections.abc import Collection, Iterable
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
from ..practice.marking import Marking, whole_working
from ..practice.problems import numbered_problem
from ..practice.sheet import Sheet
from ..predictions import course_predictions
from ..proofs import PROOFS
from ..proofs.attempts import (
    Attempt,
    Judgement,
    false_lines_used,
    fault_of_order,
    judge,
    placed_lines,
)
from ..proofs.proof import Proof
from .places import SLIPS, place_of

_MOST_LETTERS = 2000  # in one box; no answer is so long
MOST_ATTEMPTS = 2  # at one proof, in different notebooks; each can take a second to judge

_numbered_problem = cache(numbered_problem)  # a class works the same few


class Mistake(NamedTuple):
    """`what` was got wrong, and the `place` in the course that teaches it."""

    kind: Literal["slip", "false line", "prediction"]
    what: str
    place: str


class SheetMarks(NamedTuple):
    """`slips` counts the boxes that are wrong, or cannot be read, as the sheet was handed in.

    `earned` counts the right boxes whose step was not shown. It is 0 if the whole working was.
    """

    label: str
    shop: Shop
    right: bool
    slips: int
    helped: bool
    steps_skipped: bool
    earned: int
    boxes: int
    working_shown: bool
    marking: Marking
    written: dict[str, str]

    @property
    def is_filled_in(self) -> bool:
        return not self.marking.all_that_are("blank") and "makespan" in self.written

    def __str__(self) -> str:
        if self.slips and self.is_filled_in:
            return counted(self.slips, "slip")
        if self.slips:
            filled = min(len(self.written), self.boxes)
            return f"unfinished ({filled} of {self.boxes} boxes), {counted(self.slips, 'slip')}"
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
    attempts: dict[str, ProofWork] = field(default_factory=dict)  # those that `proofs` judges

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
    def sheets_unaided(self) -> int:
        return sum(sheet.right and not sheet.helped for sheet in self.sheets.values())

    @property
    def proofs_unaided(self) -> int:
        return sum(proof.unaided for proof in self.proofs.values())

    @property
    def tasks(self) -> list[tuple[str, str]]:
        """The kind and the key of everything that was marked."""
        kinds = ("sheets", "proofs", "predictions", "exercises")
        return [(kind, key) for kind in kinds for key in getattr(self, kind)]


def marks_of(notebooks: Iterable[NotebookWork], only: Collection[Task] | None = None) -> Marks:
    """Mark every sheet, and the other tasks that are in `only`, or all if that is None."""

    def counts(call: str, name: str) -> bool:
        return only is None or Task(call, name) in only

    earliest_first = sorted(notebooks, key=lambda notebook: notebook.work.changed_at)
    marks, strangers = Marks(), 0
    attempts: dict[str, list[ProofWork]] = defaultdict(list)
    for notebook in earliest_first:
        for sheet in notebook.work.sheets.values():
            _mark_sheet(marks, sheet)
        for name, proof in notebook.work.proofs.items():
            if name not in PROOFS:
                strangers += 1
            elif counts("rebuild", name) and _was_begun(proof):
                attempts[name].append(proof)
        for name, prediction in notebook.work.predictions.items():
            if name not in course_predictions():
                strangers += 1
            elif counts("predict", name):
                _mark_prediction(marks, name, prediction)
        _report_exercises(marks, notebook, [key for key in CHECKS if counts("check", key)])
        marks.has_own_table |= bool(notebook.work.tables)
    for name, at_one_proof in attempts.items():
        _mark_proof(marks, name, at_one_proof)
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
    working_shown = "the whole working was shown" in events
    shown = {event.removesuffix(": this step was shown") for event in sheet.history}
    unaided = [mark for mark in marking.all_that_are("right") if mark.box.label not in shown]
    boxes = _boxes_on_a_sheet(len(sheet.shop), len(sheet.shop.machines))
    # The order is no box of its own once the steps give it.
    earned = sum(mark.box.name != "order" or not all(marking.placed) for mark in unaided)
    result = SheetMarks(
        _label(sheet),
        sheet.shop,
        right=marking.finished,
        slips=len(marking.all_that_are("slip", "unreadable")),
        helped=any(event.endswith("was shown") for event in events),
        steps_skipped=not all(marking.placed),
        earned=0 if working_shown else min(earned, boxes),
        boxes=boxes,
        working_shown=working_shown,
        marking=marking,
        written=written,
    )
    earlier = marks.sheets.get(sheet.key)
    marks.sheets[sheet.key] = better_sheet(earlier, result) if earlier else result


def better_sheet(earlier: SheetMarks, later: SheetMarks) -> SheetMarks:
    return max(later, earlier, key=lambda sheet: (sheet.right, sheet.earned))


@cache
def _boxes_on_a_sheet(jobs: int, machines: int) -> int:
    return len(whole_working(Shop([[1] * machines] * jobs), {}))


def _label(sheet: Sheet) -> str:
    if sheet.number:
        return str(sheet.number)
    return f"sheet {sheet.set_sheet}" if sheet.set_sheet else "own table"


def _mark_proof(marks: Marks, name: str, attempts: list[ProofWork]) -> None:
    """Judge the likeliest attempts, so that a file with hundreds cannot stall the marking."""
    place = place_of(Task("rebuild", name))
    for attempt in attempts:
        for line in false_lines_used(PROOFS[name], attempt):
            marks.mistakes.add(Mistake("false line", f"“{line}” ({name})", place))
    different: list[ProofWork] = []
    latest_first = attempts[::-1]
    for attempt in sorted(latest_first, key=_unlikeliness):
        if attempt not in different:
            different.append(attempt)
    judged: list[tuple[Judgement, ProofWork]] = []
    for attempt in different[:MOST_ATTEMPTS]:
        judgement = judge(PROOFS[name], _without_needless_blanks(PROOFS[name], attempt))
        judged.append((judgement, attempt))
        if judgement.unaided or (judgement.rebuilt and all(map(_used_help, different))):
            break
    best = max(judged, key=lambda pair: (pair[0].rebuilt, pair[0].unaided))
    marks.proofs[name], marks.attempts[name] = best
    if len(different) > MOST_ATTEMPTS and not marks.proofs[name].rebuilt:
        marks.notes.append(f"Of many attempts at one proof, only {MOST_ATTEMPTS} were marked.")


def _without_needless_blanks(proof: Proof, work: ProofWork) -> ProofWork:
    """A blank is slow to judge, and it cannot complete a proof whose lines are out of order."""
    if work.finished and not _is_in_order(proof, work.finished):
        work = replace(work, finished=None)
    if work.unchecked and not _is_in_order(proof, work.unchecked):
        work = replace(work, unchecked=None)
    return work if _is_in_order(proof, work) else replace(work, blanks={})


def _is_in_order(proof: Proof, attempt: Attempt) -> bool:
    editions = (proof, proof.as_released)
    return any(not fault_of_order(one, placed_lines(one, attempt)) for one in editions)


def _was_begun(attempt: ProofWork) -> bool:
    return bool(attempt.placed or attempt.checks or attempt.finished or attempt.unchecked)


def _used_help(attempt: ProofWork) -> bool:
    return bool((attempt.finished or attempt).help)


def _unlikeliness(attempt: ProofWork) -> tuple[bool, bool]:
    return not attempt.finished, bool(attempt.finished and attempt.finished.help)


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


def _report_exercises(marks: Marks, notebook: NotebookWork, keys: list[str]) -> None:
    marked = {key for key, answer in notebook.answers.items() if answer.was_marked}
    tried, passed = marked | set(notebook.work.exercises), notebook.passed
    for key in keys:
        if key in tried:
            marks.exercises[key] = key in passed or marks.exercises.get(key, False)
