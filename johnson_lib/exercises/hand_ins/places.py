"""Where the course teaches each thing that a student can get wrong."""

from functools import cache
from typing import NamedTuple

from ...course_files import course_folder
from ...work.course import lessons
from ...work.notebook_file import saved_in
from ...work.saved_notebook import Task, tasks_in


class Place(NamedTuple):
    notebook: str
    section: str

    def __str__(self) -> str:
        return f"{self.notebook}: {self.section}"


_RULE = Place("01_worked_example", "The working rule")
_TIMING = Place("01_worked_example", "Timing an order")
_RECIPE = Place("07_special_case", "The recipe")

# Each kind of slip on a practice sheet: what it is, in an instructor's words, and its place.
SLIPS: dict[str, tuple[str, Place]] = {
    "misread table": ("Misreads the least A, greatest B or least C", _RECIPE),
    "condition misjudged": ("Misjudges Theorem 2's condition", _RECIPE),
    "wrong times added": ("Adds the wrong times for A + B or B + C", _RECIPE),
    "arithmetic": ("Miscalculates A + B or B + C", _RECIPE),
    "not the shortest time": ("Takes a time that is not the shortest left", _RULE),
    "wrong job": ("Takes a job that does not have the shortest time", _RULE),
    "job placed twice": ("Places a job twice", _RULE),
    "wrong end": ("Sends a job to the wrong end", _RULE),
    "not an order": ("Repeats a job in the order, or leaves one out", _RULE),
    "order and steps differ": ("Writes an order that their steps do not give", _RULE),
    "not the rule's order": ("Writes an order that the rule does not give", _RULE),
    "in before it has arrived": ("Starts a job before it has arrived", _TIMING),
    "two jobs at once": ("Starts a job on a busy machine", _TIMING),
    "before the start": ("Starts a job before time 0", _TIMING),
    "needless wait": ("Starts a job later than it could", _TIMING),
    "wrong length": ("Keeps a job on a machine for the wrong time", _TIMING),
    "not the last finish": ("Gives a makespan that is not the last finish", _TIMING),
    "another convention": ("Leaves a first or last wait out of the idle time", _TIMING),
    "idle time miscounted": ("Miscounts the idle time", _TIMING),
}


def place_of(task: Task) -> str:
    """The lesson and the section that ask for a prediction or a proof, if any does."""
    return str(_places().get(task, ""))


@cache
def _places() -> dict[Task, Place]:
    places: dict[Task, Place] = {}
    for lesson in lessons():
        path, section = course_folder() / lesson.file, "the opening"
        for cell in saved_in(path).cells:
            if cell.kind == "code":
                for task in tasks_in(cell.source):
                    places.setdefault(task, Place(path.stem, section))
            elif headings := [line for line in cell.headings if line.startswith("## ")]:
                section = headings[-1].removeprefix("## ")
    return places
