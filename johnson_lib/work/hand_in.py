"""What a student hands in or carries away: the file of Download my work, or a saved notebook."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..support.limits import MOST_UPLOAD_BYTES
from .cells import OwnCell, own_cells
from .migrations import FORMAT
from .plain_data import DAMAGED, UnreadableWork, as_data, content_of, from_data, from_json
from .saved_notebook import Answer, notebook_from
from .snapshot import Work, combined

MOST_NOTEBOOKS = 200
TOO_LARGE = f"is over {MOST_UPLOAD_BYTES // 10**6} MB, which is too large to be a student's work"
STUDENT = "student"  # the key of the one StudentWork
_OURS = "my work"
_NOT_OURS = "is neither a file from Download my work nor a saved notebook"


@dataclass(frozen=True)
class NotebookWork:
    """One notebook's record, its exercises as they were saved, and the student's own cells.

    `lesson` is the file name of the course's notebook that this one is a copy of.
    """

    name: str
    work: Work
    answers: Mapping[str, Answer] = field(default_factory=dict)
    cells: tuple[OwnCell, ...] = ()
    lesson: str = ""

    @property
    def passed(self) -> set[str]:
        """The exercises that were passed, by the record or by a saved verdict."""
        recorded = {key for key, exercise in self.work.exercises.items() if exercise.passed}
        return recorded | {key for key, answer in self.answers.items() if answer.passed}


@dataclass(frozen=True)
class HandIn:
    name: str
    notebooks: tuple[NotebookWork, ...]
    format: int = FORMAT

    def as_bytes(self) -> bytes:
        return json.dumps({"johnson_lib": _OURS, **as_data(self)}).encode()


def small_enough_to_load(hand_in: HandIn) -> tuple[HandIn, list[str]]:
    """Leave out pasted pictures until the file fits. Also gives the notebooks that lost theirs."""
    left_out = []
    for largest in sorted(hand_in.notebooks, key=_size_of_pictures, reverse=True):
        if not _size_of_pictures(largest) or len(hand_in.as_bytes()) <= MOST_UPLOAD_BYTES:
            break
        lighter = replace(largest, cells=tuple(replace(c, pictures={}) for c in largest.cells))
        notebooks = [lighter if one is largest else one for one in hand_in.notebooks]
        hand_in = replace(hand_in, notebooks=tuple(notebooks))
        left_out.append(largest.name)
    return hand_in, left_out


def _size_of_pictures(notebook: NotebookWork) -> int:
    pictures = [picture for cell in notebook.cells for picture in cell.pictures.values()]
    return sum(len(data) for picture in pictures for data in picture.values())


def read_hand_in(path: str | os.PathLike[str]) -> HandIn:
    """Raises UnreadableWork, which names the cause. Nothing in the file is run."""
    file = Path(path)
    if file.is_file() and file.stat().st_size > MOST_UPLOAD_BYTES:
        raise UnreadableWork(TOO_LARGE)
    return parse_hand_in(content_of(file), file.name)


def parse_hand_in(content: bytes, file_name: str) -> HandIn:
    if len(content) > MOST_UPLOAD_BYTES:
        raise UnreadableWork(TOO_LARGE)
    # An editor may have saved it again as UTF-16, which begins with other bytes and has zeros.
    if not content.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{"):
        raise UnreadableWork(_NOT_OURS if content.strip() else "is empty")
    data = from_json(content)
    if not isinstance(data, dict):
        raise UnreadableWork(_NOT_OURS)
    if data.pop("johnson_lib", None) == _OURS:
        hand_in = from_data(HandIn, data)
        if len(hand_in.notebooks) > MOST_NOTEBOOKS:
            raise UnreadableWork(DAMAGED)
        # Release 1.0 recorded the votes of a lecture, which are the class's and not a student's.
        own = [one for one in hand_in.notebooks if not one.name.startswith("lecture_")]
        return replace(hand_in, notebooks=tuple(own))
    if "cells" not in data:
        raise UnreadableWork(_NOT_OURS)
    saved = notebook_from(data)
    if saved.is_lecture:
        return HandIn("", ())
    if saved.unread:
        raise UnreadableWork(saved.unread[0].why)
    work = _work_shown(saved.works)
    name = work.student[STUDENT].name if STUDENT in work.student else ""
    notebook = NotebookWork(
        _as_a_notebooks_name(file_name),
        work,
        saved.answers,
        own_cells(saved, {}),
        saved.edition.file,
    )
    return HandIn(name, (notebook,))


def _as_a_notebooks_name(file_name: str) -> str:
    """A browser or a mail program may have changed its ending to .txt or .json, or added one."""
    return Path(file_name).stem.removesuffix(".ipynb") + ".ipynb"


def _work_shown(works: list[Work]) -> Work:
    """The notebook's latest work, with the latest of each folder that `practice` was given."""
    whole, folders = Work(), set()
    for work in works:
        if work.folder not in folders:
            folders.add(work.folder)
            whole = combined(whole, work)
    return whole
