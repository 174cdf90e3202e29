"""The lessons of the installed course, and what each one asks of a student."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..course_files import course_folder
from .hand_in import NotebookWork
from .notebook_file import notebooks_in, saved_in
from .saved_notebook import Task, tasks_begun

_UNNUMBERED = {"Start here": 0, "Practice by hand": math.inf}
_LAST_CORE_LESSON = 7


class Lesson(NamedTuple):
    file: str
    title: str
    tasks: list[Task]
    is_core: bool


def lessons() -> list[Lesson]:
    """Start here, the numbered notebooks, and then Practice.

    In a clone the student's own copies are among the course's, and a lesson may have been renamed.
    So a lesson is known by its title, and a file with the course's kind of name comes first.
    """
    by_number: dict[float, Lesson] = {}
    paths = notebooks_in(course_folder())
    for path in sorted(paths, key=lambda path: _name_rank(path.name)):
        saved = saved_in(path)
        numbered = re.match(r"(\d+)\. ", saved.title)
        number = int(numbered[1]) if numbered else _UNNUMBERED.get(saved.title)
        if number is not None and not saved.is_lecture:
            tasks = list(dict.fromkeys(saved.tasks))
            lesson = Lesson(path.name, saved.title, tasks, number <= _LAST_CORE_LESSON)
            by_number.setdefault(number, lesson)
    return [by_number[number] for number in sorted(by_number)]


def _name_rank(file: str) -> tuple[bool, int]:
    return not re.match(r"\d\d_|practice", file), len(file)


def tasks_begun_in(notebook: NotebookWork) -> set[Task]:
    return tasks_begun(notebook.work) | {Task("check", key) for key in notebook.answers}


def lesson_of(notebook: NotebookWork, among: Iterable[Lesson]) -> Lesson | None:
    """The lesson that it is a copy of, or else the one that asks for most of its work."""
    begun = tasks_begun_in(notebook)

    def likeness(lesson: Lesson) -> tuple[bool, int]:
        has_its_name = lesson.file == (notebook.lesson or notebook.name)
        return has_its_name, len(begun.intersection(lesson.tasks))

    best = max(among, key=likeness, default=None)
    return best if best and any(likeness(best)) else None
