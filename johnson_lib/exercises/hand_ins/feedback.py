"""A student's page of feedback. It names no file and no other student."""

from html import escape

from ...support.exact import as_text
from ...support.formulas import formula_html
from ...support.validation import counted
from ...work.course import Lesson
from ...work.saved_notebook import Task
from ..practice.marker import Mark
from ..predictions import course_predictions
from ..problem_sets.problem_pages import document, times_table
from ..problem_sets.problem_sets import ProblemSet
from ..proofs import PROOFS
from ..proofs.attempts import first_fault, placed_lines
from ..proofs.proof import FalseLine
from .grades import Grade
from .one_hand_in import SheetMarks

HOW_IT_IS_SCORED = (
    "The sheet earns a point for each box that is right, unless that step was shown. If the whole "
    "working was shown, it earns nothing. A prediction earns a point for being made, whether it is "
    "right or wrong. A proof earns a point, or half a point with help. An exercise earns a point "
    "if the saved notebook says that it was passed."
)


def feedback_page(grade: Grade, problem_set: ProblemSet) -> str:
    who = f"{grade.name} ({grade.id})" if grade.id else grade.name
    html = f"<p>Feedback for <strong>{escape(who)}</strong></p>{_summary(grade)}"
    if grade.score is not None:
        html += f"<h2>Your sheet</h2>{times_table(problem_set.shops[grade.sheet_number - 1])}"
        html += _on_sheet(grade.sheet) if grade.sheet else _no_sheet(grade)
        html += "".join(_on_lesson(grade, lesson) for lesson in problem_set.lessons)
        html += f"<h2>How it is scored</h2><p>{HOW_IT_IS_SCORED}</p>"
    return document(problem_set.title, [html])


def _list(items: list[str]) -> str:
    return "<ul>" + "".join(f"<li>{item}</li>" for item in items) + "</ul>" if items else ""


def _summary(grade: Grade) -> str:
    if grade.score is None:
        return "<p>No file of yours could be marked yet. Please ask your instructor.</p>"
    html = f"<p>Your score is <strong>{as_text(grade.score)} out of 100</strong>.</p>"
    if not grade.files:
        return html + "<p>No file from you was found.</p>"
    parts = []
    for part, weight in grade.weights.items():
        earned, most = grade.points(part)
        points = f"{as_text(earned)} of {counted(most, 'point')}"
        if part == "sheet" and not grade.sheet:
            points = "no points"
        share = weight / sum(grade.weights.values())
        parts.append(f"{part.capitalize()}: {points}. This part is {share:.0%} of the score.")
    html += _list(parts)
    if left_out := sum(not (row.marked and row.is_counted) for row in grade.files):
        html += f"<p>{counted(left_out, 'file')} that you handed in could not be counted.</p>"
    return html


def _no_sheet(grade: Grade) -> str:
    if grade.own_sheet == "wrong sheet":
        return "<p>Missing: you worked a sheet with other times, and not this one.</p>"
    return "<p>Missing: this sheet was not begun.</p>"


def _on_sheet(sheet: SheetMarks) -> str:
    marking = sheet.marking
    right = len(marking.all_that_are("right"))
    items = [escape(str(marking)) if sheet.right else f"✓ Boxes that are right: {right}."]
    items += [_on_slip(mark, sheet) for mark in marking.all_that_are("slip", "unreadable")]
    if marking.all_that_are("slip"):
        items.append("A box that follows rightly from an earlier slip is counted as right.")
    if blank := marking.all_that_are("blank"):
        items.append(f"Missing: the first empty box is “{escape(blank[0].box.label)}”.")
    if marking.unmarked:
        items.append(
            f"Boxes that could not be marked, for lack of an earlier one: {marking.unmarked}."
        )
    if sheet.right and sheet.steps_skipped:
        items.append("Missing: the steps of the rule. You wrote only the order.")
    if sheet.working_shown:
        items.append("The whole working was shown to you, so this sheet earns nothing.")
    elif sheet.helped and sheet.earned < right:
        items.append("A step that was shown to you earns nothing.")
    return _list(items)


def _on_slip(mark: Mark, sheet: SheetMarks) -> str:
    kind = mark.kind.lower() if mark.state == "slip" else "this could not be read"
    wrote = sheet.written.get(mark.box.name, "")[:80]
    return escape(f"✗ {mark.box.label}: {kind}. You wrote “{wrote}”. {mark.told}")


def _on_lesson(grade: Grade, lesson: Lesson) -> str:
    items = []
    for task in lesson.tasks:
        sign = "✓" if grade.marks.is_done(task) else "✗"
        title = f"Exercise {task.name}" if task.call == "check" else task.in_words
        items.append(f"{sign} <strong>{escape(title)}.</strong> {_on_task(grade, task)}")
    return f"<h2>Lesson {escape(lesson.title)}</h2>{_list(items)}"


def _on_task(grade: Grade, task: Task) -> str:
    marks = grade.marks
    if task.call == "rebuild" and task.name in marks.proofs:
        return _on_proof(grade, task.name)
    if task.call == "predict" and not marks.is_done(task):
        return "Missing: it was not made, or it was made after the answer was shown."
    if task.call == "predict" and not marks.predictions[task.name]:
        answer = formula_html(course_predictions()[task.name].answer)
        return f"You made it, so it counts. The answer is “{answer}”."
    if marks.is_done(task):
        return "It is right." if task.call == "predict" else "It is done."
    if task.call == "check" and task.name in marks.exercises:
        return "You tried it, but it was not passed. Its cell in the lesson says why."
    return "Missing: it was not begun."


def _on_proof(grade: Grade, name: str) -> str:
    judgement, attempt = grade.marks.proofs[name], grade.marks.attempts[name]
    fault = None if judgement.rebuilt else first_fault(PROOFS[name], attempt)
    if not fault:
        return judgement.words
    told = f"{judgement.words} {fault.words}"
    if fault.kind == "false":
        line = placed_lines(PROOFS[name], attempt)[fault.place - 1]
        assert isinstance(line, FalseLine)
        told += f" It says: “{line.shown}” {line.why}"
    return formula_html(told)
