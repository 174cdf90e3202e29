"""How far a student is, in words: what is done and open in each lesson, and what comes next."""

from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from ....exercises.hand_ins.one_hand_in import marks_of
from ....support.markup import table_of
from ....support.validation import counted
from ....work.course import Lesson, lesson_of, lessons, tasks_begun_in
from ....work.hand_in import NotebookWork
from ....work.saved_notebook import PRACTICE, Task

_PARTS = {True: "The core course", False: "Further reading and practice"}


class Progress:
    """A task is done when the instructor's marking counts it, in whichever notebook it was done."""

    def __init__(self, notebooks: Sequence[NotebookWork]) -> None:
        self._notebooks, self._lessons = notebooks, lessons()
        self._marks = marks_of(notebooks)
        self._begun = {task for notebook in notebooks for task in tasks_begun_in(notebook)}
        self._seen = {
            Task("predict", name)
            for notebook in notebooks
            for name, prediction in notebook.work.predictions.items()
            if prediction.seen
        }

    @property
    def rebuilt(self) -> set[str]:
        return {name for name, proof in self._marks.proofs.items() if proof.rebuilt}

    def _remark(self, task: Task) -> str:
        """Such as "unaided, 2 checks". It may be empty."""
        is_done = self._marks.is_done(task)
        if task == PRACTICE and (sheets := self._marks.sheets.values()):
            return f"{sum(sheet.right for sheet in sheets)} of {len(sheets)} right"
        if task.call == "rebuild" and is_done:
            proof = self._marks.proofs[task.name]
            return f"{'with help' if proof.help else 'unaided'}, {counted(proof.checks, 'check')}"
        if is_done:
            return ""
        if task in self._seen:
            return "you saw the answer first, so it does not count"
        return "begun" if task in self._begun else ""

    def _title(self, lesson: Lesson, linked: bool) -> str:
        """A link leads to the student's own copy of the lesson, if the work is there."""
        if not linked:
            return escape(lesson.title)
        copies = [one for one in self._notebooks if lesson_of(one, self._lessons) == lesson]
        file = lesson.file
        if copies:
            file = max(copies, key=lambda notebook: notebook.work.changed_at).name
        return f'<a href="{quote(file, errors="replace")}">{escape(lesson.title)}</a>'

    def _part(self, is_core: bool) -> list[Lesson]:
        return [lesson for lesson in self._lessons if lesson.is_core == is_core]

    def in_words(self) -> str:
        sentences = []
        for is_core, heading in _PARTS.items():
            tasks = [task for lesson in self._part(is_core) for task in lesson.tasks]
            counts = []
            for kind in ("predictions", "proofs", "exercises"):
                done = [self._marks.is_done(task) for task in tasks if task.kind == kind]
                counts.append(f"{sum(done)} of {len(done)} {kind}")
            sentences.append(f"{heading}: {', '.join(counts)}.")
        return " ".join(sentences)

    def next_html(self, linked: bool) -> str:
        """The first open task from the lesson that was last worked in, and then from the start."""
        start = 0
        if self._notebooks:
            last = max(self._notebooks, key=lambda notebook: notebook.work.changed_at)
            lesson = lesson_of(last, self._lessons)
            start = self._lessons.index(lesson) if lesson else 0
        for lesson in self._lessons[start:] + self._lessons[:start]:
            for task in lesson.tasks:
                if not (self._marks.is_done(task) or task in self._seen):
                    title = self._title(lesson, linked)
                    return f"<p><b>Next:</b> {escape(task.in_words)}, in {title}.</p>"
        return "<p><b>You have been through the whole course.</b></p>"

    def tables_html(self, linked: bool) -> str:
        html = ""
        for is_core, heading in _PARTS.items():
            rows = [
                [
                    self._title(lesson, linked),
                    self._listed(lesson, True),
                    self._listed(lesson, False),
                ]
                for lesson in self._part(is_core)
            ]
            html += table_of([heading, "Done", "Open"], rows, has_sentences=True)
        return html

    def _listed(self, lesson: Lesson, done: bool) -> str:
        items = []
        for task in lesson.tasks:
            if self._marks.is_done(task) == done:
                remark = self._remark(task)
                words = f"{'✓' if done else '○'} {escape(task.in_words)}"
                words += f" <em>({remark})</em>" if remark else ""
                items.append(f'<span style="display:inline-block;margin-right:1em">{words}</span>')
        return " ".join(items)
