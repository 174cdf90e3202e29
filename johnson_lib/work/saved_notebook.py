"""The student's work in a saved notebook. Its code is read as text, and never run."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..course_files.editions import Edition, edition_of
from ..support.notebooks import Cell, NotANotebook, cells_of
from . import version_2
from .plain_data import UnreadableWork, from_data, from_json
from .snapshot import Work, latest, newest_of_each_branch

SAVED_AS = "johnson_lib/work"  # the key in an output's metadata
_NAMED_CALL = re.compile(r"""\b(predict|rebuild|check)\(\s*(?:"([^"\n]*)"|'([^'\n]*)')""")
_PAGE_CALL = re.compile(r"\b(practice|your_own_jobs)\(")
_PASSED, _UNANSWERED = "✓ Passed", "No answer yet"
_VERDICTS = (_PASSED, _UNANSWERED, "✗ Not yet", "? I could not read")


class Task(NamedTuple):
    """Something that a cell asks for, such as ("rebuild", "Lemma 1") or ("practice", "")."""

    call: str
    name: str = ""

    @property
    def kind(self) -> str:
        """How it is counted. An exercise that asks for a proof is an exercise."""
        if self.call == "check" or self.name.startswith("Exercise "):
            return "exercises"
        return {"predict": "predictions", "rebuild": "proofs"}.get(self.call, self.call)

    @property
    def in_words(self) -> str:
        words = {
            "predict": f"Predict: {self.name}",
            "rebuild": self.name if self.kind == "exercises" else f"Prove: {self.name}",
            "check": f"Exercise {self.name.rstrip('abcdef')}",  # as the notebook numbers it
            "practice": "A problem by hand",
            "your_own_jobs": "A table of your own",
        }
        return words[self.call]


PRACTICE, OWN_TABLE = Task("practice"), Task("your_own_jobs")


@dataclass(frozen=True)
class Answer:
    """An exercise's cell, and the verdict that was saved under it."""

    code: str
    said: str = ""

    @property
    def passed(self) -> bool:
        return self.said.startswith(_PASSED)

    @property
    def was_marked(self) -> bool:
        return bool(self.said) and not self.said.startswith(_UNANSWERED)


class Unread(NamedTuple):
    data: Any
    why: str


@dataclass
class SavedNotebook:
    """`works` has the latest first. It has several if outputs were pasted from other notebooks."""

    why_unreadable: str = ""
    cells: list[Cell] = field(default_factory=list)
    edition: Edition = field(default_factory=Edition)
    tasks: list[Task] = field(default_factory=list)
    answers: dict[str, Answer] = field(default_factory=dict)
    works: list[Work] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)

    @property
    def work(self) -> Work:
        return latest(work for work in self.works if not work.folder)

    @property
    def title(self) -> str:
        titles = (line for cell in self.cells for line in cell.headings if line.startswith("# "))
        return next(titles, "").removeprefix("# ")

    @property
    def cell_ids(self) -> set[str]:
        return {cell.id for cell in self.cells}

    @property
    def is_lecture(self) -> bool:
        """One of the course's lectures, under any name, or a notebook of one's own with notes."""
        if self.edition.file:
            return self.edition.file.startswith("lecture_")
        return any(cell.slide_type == "notes" for cell in self.cells)


def tasks_in(code: str) -> list[Task]:
    code = "\n".join(line for line in code.splitlines() if not line.lstrip().startswith("#"))
    code = code.replace("jl.check_rule(my_rule)", 'check("1.4", my_rule)')  # in released copies
    named = [Task(call, double or single) for call, double, single in _NAMED_CALL.findall(code)]
    return named + [Task(call) for call in _PAGE_CALL.findall(code)]


def parse_notebook(content: bytes) -> SavedNotebook:
    return notebook_from(from_json(content))


def notebook_from(data: Any) -> SavedNotebook:
    try:
        saved = SavedNotebook(cells=cells_of(data), edition=edition_of(data))
    except NotANotebook:
        raise UnreadableWork("is not a notebook that I can read") from None
    for cell in saved.cells:
        for task in tasks_in(cell.source) if cell.kind == "code" else []:
            saved.tasks.append(task)
            earlier = saved.answers.get(task.name)
            if task.call == "check" and not (earlier and earlier.passed):
                saved.answers[task.name] = Answer(cell.source, _verdict_under(cell))
    saved.works = _works(saved.cells, saved.unread)
    return saved


def _verdict_under(cell: Cell) -> str:
    texts = (output.text for output in reversed(cell.outputs))
    return next((text for text in texts if text.startswith(_VERDICTS)), "")


def _works(cells: list[Cell], unread: list[Unread]) -> list[Work]:
    works, older = [], []
    for cell in cells:
        for key, data in (item for output in cell.outputs for item in output.metadata.items()):
            try:
                if key == SAVED_AS:
                    works.append(from_data(Work, data))
                else:
                    older += version_2.works_in_output(key, data, cell.id)
            except UnreadableWork as error:
                unread.append(Unread(data, error.why))
    if older:
        works.append(version_2.joined(older))
    folders = sorted({work.folder for work in works})
    return [
        tip
        for name in folders
        for tip in newest_of_each_branch(w for w in works if w.folder == name)
    ]


def tasks_begun(work: Work) -> set[Task]:
    begun = {Task("predict", name) for name in work.predictions}
    begun |= {Task("rebuild", name) for name in work.proofs}
    begun |= {Task("check", key) for key in work.exercises}
    if work.sheets:
        begun.add(PRACTICE)
    if work.tables:
        begun.add(OWN_TABLE)
    return begun
