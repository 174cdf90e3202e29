"""Marking a class, step by step."""

import os
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from ...errors import ShopError
from ..problem_sets.problem_sets import ProblemSet
from .doubles import note_doubles
from .files import Row, marked_files
from .grades import Grade, Weights, checked_weights, tasks_set
from .matching import Matcher, Whose
from .one_hand_in import Mistake, marks_of
from .results import ClassResults, Grading


def mark_hand_ins(
    folder: str | os.PathLike[str],
    problem_set: ProblemSet | None = None,
    *,
    whose: Whose | None = None,
    weights: Weights | None = None,
) -> ClassResults:
    """Mark each file from Download my work, and each saved notebook, in a folder and below it.

    No file is changed, and no code in one is run. A file that cannot be marked gets a row that
    says why. Given the `problem_set`, it finds each file's student and gives them a score.
    `whose` settles who owns a file or a folder, as in {"a.json": "4411"}. `weights` says how much
    the "sheet", "predictions", "proofs" and "exercises" count. Each is 1 unless you give it.
    """
    if not isinstance(folder, str | os.PathLike) or not Path(folder).is_dir():
        raise ShopError(
            f"There is no folder {str(folder)!r}. If it is a zip file, unpack it first."
        )
    if problem_set is not None and not isinstance(problem_set, ProblemSet):
        raise ShopError("problem_set must be the set itself, as problem_set(seed, ...) returns it.")
    if problem_set is None and (whose or weights):
        raise ShopError("whose and weights need the problem set, as the second argument.")
    if not isinstance(whose, Mapping | None):
        raise ShopError('whose must be a dict from files to students, such as {"a.json": "4411"}.')
    root = Path(folder)
    if problem_set is None:
        rows = marked_files(root, None)
        for row in rows:
            if row.marked and not row.typed_name:
                goes_by = "folder" if row.folder else "file"
                row.notes.append(f"It has no name, so it goes by its {goes_by}.")
        note_doubles(rows)
        return ClassResults(rows, _count_mistakes(rows), [], has_set=False)
    rows, grades = _grade_class(root, problem_set, whose or {}, weights)
    note_doubles(rows)
    missing = [grade.name for grade in grades if not grade.files]
    grading = Grading(root.resolve(), problem_set, grades)
    return ClassResults(rows, _count_mistakes(rows), missing, has_set=True, grading=grading)


def _grade_class(
    root: Path, problem_set: ProblemSet, whose: Whose, weights: Weights | None
) -> tuple[list[Row], list[Grade]]:
    tasks = tasks_set(problem_set)
    weights = checked_weights(weights, tasks)
    only = set(tasks) if problem_set.lessons else None
    rows, matcher = marked_files(root, only), Matcher(problem_set)
    matcher.match(rows, whose)
    files: dict[int, list[Row]] = defaultdict(list)
    doubtful: dict[int, list[Row]] = defaultdict(list)
    for row in rows:
        if row.student is not None:
            row.counts_for = f"/student {row.student}"  # no file has such a path
            files[row.student].append(row)
        if not row.is_blank:
            for student in row.may_be_from:
                doubtful[student].append(row)
    grades = []
    for student, (name, its_id) in enumerate(
        zip(problem_set.students, problem_set.ids, strict=True)
    ):
        counted = [row for row in files[student] if row.is_counted and not row.is_blank]
        if len(counted) == 1:
            marks = counted[0].marks
        else:
            marks = marks_of((notebook for row in counted for notebook in row.notebooks), only)
        sheet = matcher.sheets_worked(marks.sheets.values()).get(student)
        theirs = files[student], doubtful[student]
        grades.append(Grade(name, its_id, student + 1, *theirs, marks, sheet, tasks, weights))
    return rows, grades


def _count_mistakes(rows: list[Row]) -> dict[Mistake, int]:
    """How many students made each mistake."""
    students: dict[Mistake, set[str]] = defaultdict(set)
    for row in rows:
        if row.is_counted:
            for mistake in row.marks.mistakes:
                students[mistake].add(row.counts_for)
    return {mistake: len(who) for mistake, who in students.items()}
