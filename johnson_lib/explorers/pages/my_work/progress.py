"""How far a student is, in words: what is done and open in each lesson, and what comes next."""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple
from urllib.parse import quote

from ....errors import ShopError
from ....exercises.practice.sheet import Sheet
from ....support.validation import counted
from ....work.course import OWN_TABLE, PRACTICE, Lesson, lesson_of, lessons, tasks_begun
from ....work.entries import PredictionWork, ProofWork, SheetWork
from ....work.hand_in import NotebookWork
from ....work.saved_notebook import Task
from ....work.snapshot import Work, combined

_LEFT = 'style="text-align:left;vertical-align:top"'


class Standing(NamedTuple):
    """`told` is such as "unaided, 2 checks", and may be empty."""

    task: Task
    done: bool
    told: str = ""


class Progress:
    """Work counts in whichever notebook it was done, a lecture or a renamed copy too."""

    def __init__(self, notebooks: Sequence[NotebookWork]) -> None:
        self._notebooks, self._lessons = notebooks, lessons()
        self._work = Work()
        for notebook in notebooks:
            self._work = combined(self._work, notebook.work)
        self._passed = {key for notebook in notebooks for key in notebook.passed}
        self._begun = {task for notebook in notebooks for task in tasks_begun(notebook)}
        self._standings = {
            lesson.file: [self._standing(task) for task in lesson.tasks] for lesson in self._lessons
        }

    @property
    def rebuilt(self) -> set[str]:
        return {name for name, proof in self._work.proofs.items() if proof.finished}

    def _standing(self, task: Task) -> Standing:
        if task.call == "predict":
            return _prediction(task, self._work.predictions.get(task.name, PredictionWork()))
        if task.call == "rebuild":
            return _proof(task, self._work.proofs.get(task.name, ProofWork()))
        if task == PRACTICE:
            sheets = self._work.sheets.values()
            right = sum(map(_is_all_right, sheets))
            return Standing(
                task, right > 0, f"{right} of {len(sheets)} all right" if sheets else ""
            )
        if task == OWN_TABLE:
            return Standing(task, bool(self._work.tables))
        if task.name in self._passed:
            return Standing(task, True)
        return Standing(task, False, "begun" if task in self._begun else "")

    def _title(self, lesson: Lesson, linked: bool) -> str:
        """A link leads to the student's own copy of the lesson, if the work is there."""
        if not linked:
            return escape(lesson.title)
        copies = [
            notebook
            for notebook in self._notebooks
            if lesson_of(notebook, self._lessons) == lesson
            and not notebook.name.startswith("lecture")
        ]
        file = lesson.file
        if copies:
            file = max(copies, key=lambda notebook: notebook.work.changed_at).name
        return f'<a href="{quote(file, errors="replace")}">{escape(lesson.title)}</a>'

    def in_words(self) -> str:
        everything = [standing for some in self._standings.values() for standing in some]
        counts = []
        for call, what in _COUNTED.items():
            some = [standing for standing in everything if standing.task.call == call]
            counts.append(f"{sum(standing.done for standing in some)} of {len(some)} {what}")
        return f"{', '.join(counts)}."

    def next_html(self, linked: bool) -> str:
        """The first open thing from the lesson that was last worked in, and then from the start."""
        start = 0
        if self._notebooks:
            last = max(self._notebooks, key=lambda notebook: notebook.work.changed_at)
            lesson = lesson_of(last, self._lessons)
            start = self._lessons.index(lesson) if lesson else 0
        for lesson in self._lessons[start:] + self._lessons[:start]:
            for standing in self._standings[lesson.file]:
                if not standing.done:
                    task = escape(_name_of(standing.task))
                    return f"<p><b>Next:</b> {task}, in {self._title(lesson, linked)}.</p>"
        return "<p><b>You have done the whole course.</b></p>"

    def table_html(self, linked: bool) -> str:
        rows = []
        for lesson in self._lessons:
            standings = self._standings[lesson.file]
            done = _listed("✓", [standing for standing in standings if standing.done])
            to_do = _listed("○", [standing for standing in standings if not standing.done])
            heading = f'<th scope="row" {_LEFT}>{self._title(lesson, linked)}</th>'
            rows.append(f"<tr>{heading}<td {_LEFT}>{done}</td><td {_LEFT}>{to_do}</td></tr>")
        head = "".join(
            f'<th scope="col" style="text-align:left;width:{share}%">{heading}</th>'
            for heading, share in (("Notebook", 24), ("Done", 38), ("Open", 38))
        )
        return (
            f'<table style="margin-left:0;font-size:1em;width:100%"><thead><tr>{head}</tr></thead>'
            f"<tbody>{''.join(rows)}</tbody></table>"
        )


_COUNTED = {"predict": "predictions", "rebuild": "proofs", "check": "exercises"}


def _prediction(task: Task, work: PredictionWork) -> Standing:
    if work.first:
        return Standing(task, True, "after seeing the answer" if work.peeked else "")
    return Standing(task, work.seen, "only looked" if work.seen else "")


def _proof(task: Task, work: ProofWork) -> Standing:
    if whole := work.finished:
        how = "with help" if whole.help else "unaided"
        return Standing(task, True, f"{how}, {counted(whole.checks, 'check')}")
    return Standing(task, False, "begun" if work.placed or work.checks else "")


def _is_all_right(work: SheetWork) -> bool:
    try:
        return Sheet.from_work(work).marking().finished
    except ShopError:
        return False


def _name_of(task: Task) -> str:
    names = {
        "predict": f"Predict: {task.name}",
        "rebuild": f"Prove: {task.name}",
        "check": f"Exercise {task.name.rstrip('abcdef')}",  # as the notebook numbers it
        "practice": "A problem by hand",
        "your_own_jobs": "A table of your own",
    }
    return names.get(task.call, task.call)


def _listed(sign: str, standings: Sequence[Standing]) -> str:
    items = []
    for task, _, told in standings:
        aside = f" <em>({escape(told)})</em>" if told else ""
        words = f"{sign} {escape(_name_of(task))}{aside}"
        items.append(f'<span style="display:inline-block;margin-right:1em">{words}</span>')
    return " ".join(items)
