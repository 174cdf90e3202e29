"""One student's work from all their files, and the score that it earns."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from numbers import Real

from ...errors import ShopError
from ...work.saved_notebook import Task
from ..problem_sets.problem_sets import ProblemSet
from .files import Row
from .one_hand_in import Marks, SheetMarks

PARTS = ("sheet", "predictions", "proofs", "exercises")
WITH_HELP = 0.5  # what a proof earns if Help was used before it was whole

Weights = Mapping[str, float]


def tasks_set(problem_set: ProblemSet) -> list[Task]:
    return [task for lesson in problem_set.lessons for task in lesson.tasks]


def part_of(task: Task) -> str:
    return task.kind if task.kind in PARTS else "exercises"


def checked_weights(given: Weights | None, tasks: Sequence[Task]) -> Weights:
    """A weight for each part of the homework that has anything in it. Each is 1 unless given."""
    if not isinstance(given, Mapping | None):
        raise ShopError('weights must be a dict, such as {"sheet": 2, "predictions": 0.5}.')
    for part, weight in (given or {}).items():
        if part not in PARTS:
            raise ShopError(f"There is no part {part!r} to weigh. Use {', '.join(PARTS)}.")
        if not isinstance(weight, Real) or not 0 <= weight < math.inf:
            raise ShopError(f"The weight of {part} must be a number from 0 up, not {weight!r}.")
    present = {"sheet", *map(part_of, tasks)}
    weights = {part: (given or {}).get(part, 1) for part in PARTS if part in present}
    if not any(weights.values()):
        raise ShopError("Every part of this homework has the weight 0, so there can be no score.")
    return weights


@dataclass
class Grade:
    """`files` are the student's own, and `doubtful` are the files that may be theirs."""

    name: str
    id: str
    sheet_number: int
    files: list[Row]
    doubtful: list[Row]
    marks: Marks
    sheet: SheetMarks | None
    tasks: Sequence[Task]
    weights: Weights

    def earned_by(self, task: Task) -> float:
        if not self.marks.is_done(task):
            return 0
        if task.call == "rebuild" and not self.marks.proofs[task.name].unaided:
            return WITH_HELP
        return 1

    def points(self, part: str) -> tuple[float, int]:
        """What a part earned, and the most that it could earn."""
        if part == "sheet":
            return (self.sheet.earned, self.sheet.boxes) if self.sheet else (0, 1)
        earned = [self.earned_by(task) for task in self.tasks if part_of(task) == part]
        return sum(earned), len(earned)

    @property
    def is_waiting(self) -> bool:
        """Whether no work was counted, but a file may have some. A 0 would pass for a mark."""
        left_out = any(not (row.marked and row.is_counted) for row in self.files)
        return (left_out or bool(self.doubtful)) and not self.marks.tasks

    @property
    def score(self) -> float | None:
        """The weighted mean of the parts, out of 100."""
        if self.is_waiting:
            return None
        total = 0.0
        for part, weight in self.weights.items():
            earned, most = self.points(part)
            total += weight * earned / most
        return round(100 * total / sum(self.weights.values()), 1)

    @property
    def own_sheet(self) -> str:
        if self.sheet:
            return str(self.sheet)
        if any(row.own_sheet == "wrong sheet" for row in self.files):
            return "wrong sheet"
        return "not begun" if any(row.marked for row in self.files) else ""

    @property
    def status(self) -> str:
        if self.doubtful or any(row.needs_a_look for row in self.files):
            return "see the notes on the files"
        return "marked" if self.files else "nothing handed in"
