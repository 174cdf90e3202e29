"""How far a student is, and one file that carries all their work."""

import re
from dataclasses import replace
from html import escape

import ipywidgets as widgets

from ....charts.results_map import course_map_scene
from ....charts.scene import Scene
from ....charts.still import Still
from ....support.limits import MOST_UPLOAD_BYTES
from ....support.markup import html_block
from ....work.entries import StudentWork
from ....work.hand_in import STUDENT, TOO_LARGE, HandIn, parse_hand_in, small_enough_to_load
from ....work.newer_lessons import has_newer_lesson
from ....work.notebook_file import saved_in
from ....work.plain_data import UnreadableWork
from ....work.portfolio import Loaded, Portfolio
from ....work.read_once import read_once
from ....work.record import Record
from ...controls import button, toolbar
from ...picture import Picture
from ...widgets.files import Download, download_button, upload_button
from ...widgets.live import Bundle
from ...widgets.panel import Panel, act_button
from ..keeping import Recorded
from ..work_notes import Offers, described, note, troubles
from .left_out import left_out, with_mark
from .progress import Progress

MOST_NAME_LETTERS = 100
_RELOAD = (
    "To see the work, open its notebook and run all the cells. If that notebook is open already, "
    "first choose File ▸ Reload Notebook from Disk there."
)
_NOT_RUN = "When you run this page, it shows what you have done and what is still open."


class MyWork(Recorded):
    """It reads every notebook's record when it is run, and again at each press."""

    still_note = "Run all the cells to bring this page up to date, or to download your work."
    offers_to_start_afresh = False  # its own record holds only the name

    def __init__(self) -> None:
        self._portfolio, self._folder_offers = Portfolio(self.record), Offers()
        self._name_box = Panel(self._take_name, typing=True).add_class("jl-form")
        self._told = Panel(self._act).add_class("jl-kept")
        self._each = Panel(self._act).add_class("jl-kept")
        self._map = Picture().add_class("jl-tall")
        # In an Output, and not a panel, Jupyter opens a link to a notebook as it does in prose.
        self._next, self._lessons = widgets.Output(), widgets.Output()
        self._names_set = 0
        self._drawn = Scene(0), ""
        self._waiting: HandIn | None = None  # a file that may be another student's
        tools = [
            download_button("Download my work", self._download),
            upload_button("Load", self._take_file),
            button("Refresh", self._tell),
        ]
        parts = [self._name_box, toolbar(tools), self._told, self._next, self._map]
        super().__init__([*parts, self._lessons, self._each])
        self.restore()

    def restore(self) -> None:
        self._student = self.recall(StudentWork, STUDENT)
        self._names_set += 1
        self._name_box.value = (
            f'<p data-key="{self._names_set}"><label>Your name <input name="student" '
            f'maxlength="{MOST_NAME_LETTERS}" style="width:18em;text-align:left" '
            f'value="{escape(self._student.name)}"></label></p>'
        )
        self._redraw()

    def _change(self, student: StudentWork) -> None:
        self._student = student
        self.keep(STUDENT, student)

    def _take_name(self, action: str, fields: dict[str, str]) -> None:
        self._change(replace(self._student, name=fields["student"].strip()))

    def _act(self, action: str, fields: dict[str, str]) -> None:
        verb, _, which = action.partition(" ")
        if verb == "offer":
            self._tell(self._folder_offers.take(action))
        elif verb in ("mine", "not-mine"):
            record = self._records[int(which)]
            self._change(with_mark(self._student, record, self._records, verb == "mine"))
            self._tell()
        elif verb == "update":
            if outdated := self._outdated():  # or this is the second click of a double click
                self._tell(_report([self._portfolio.update(record) for record in outdated]))
        elif self._waiting:
            waiting, self._waiting = self._waiting, None
            self._tell(self._load(waiting) if verb == "load" else "")

    def _tell(self, html: str = "") -> None:
        self._redraw(html)
        self.refresh_still()

    def _gather(self) -> HandIn:
        self._records = self._portfolio.records()
        notebooks = map(self._portfolio.work_in, self._mine())
        return HandIn(self._student.name, tuple(filter(None, notebooks)))

    def _mine(self) -> list[Record]:
        not_mine = left_out(self._student, self._records)
        return [record for record in self._records if record.name not in not_mine]

    def _outdated(self) -> list[Record]:
        return [record for record in self._mine() if has_newer_lesson(record.path)]

    @read_once()
    def _download(self) -> Download:
        hand_in, without_pictures = small_enough_to_load(self._gather())
        content = hand_in.as_bytes()
        words = re.findall(r"\w+", hand_in.name[:40])
        name = "-".join(["my-work", *words]) + ".json"
        held = ", ".join(notebook.name for notebook in hand_in.notebooks) or "no work yet"
        told = [f"{name} contains {held}. A typed cell is in it only if you saved its notebook."]
        if any(record.conflicts for record in self._records):
            told.append("It leaves out the other work that I ask about below. Answer first.")
        for notebook_name in without_pictures:
            told.append(
                f"It does not contain the pictures that you pasted into {notebook_name}, because "
                "the file would be too large. To keep them, download that notebook too."
            )
        if not hand_in.name:
            told.append("It has no name on it. To hand it in, type yours and download it again.")
        if len(content) > MOST_UPLOAD_BYTES:
            told.append(f"It {TOO_LARGE}, so it cannot be loaded. Leave out a large table.")
        self._tell("".join(note(sentence) for sentence in told))
        self._portfolio.note_download(hand_in)
        return Download(name, "application/json", content)

    def _take_file(self, name: str, content: bytes | None) -> None:
        try:
            if content is None:
                raise UnreadableWork(TOO_LARGE)
            hand_in = parse_hand_in(content, name)
        except UnreadableWork as error:
            return self._tell(note(f"I loaded nothing: {name} {error.why}.", "alert"))
        doubt = self._doubt_about(hand_in)
        self._waiting = hand_in if doubt else None
        if not doubt:
            return self._tell(self._load(hand_in))
        buttons = act_button("Load it anyway", "load") + act_button("Leave it", "leave")
        self._tell(f"{note(doubt)}<p>{buttons}</p>")

    def _doubt_about(self, hand_in: HandIn) -> str:
        """Why the student must be asked before this file is loaded, or "" if there is no reason."""
        mine, theirs = self._student.name, hand_in.name[:MOST_NAME_LETTERS]
        if mine and theirs:
            if mine.casefold() == theirs.casefold():
                return ""
            return f"That file is the work of {theirs}, and the name on this page is {mine}."
        if names := self._portfolio.would_mix(hand_in):
            return (
                f"The work in that file is different from the work in {', '.join(names)}, and I "
                "cannot tell whether both are yours. If you load the file, I will add its typed "
                "cells to the work here. If the work here belongs to another student, load the "
                "file in your own copy of the course."
            )
        return ""

    def _load(self, hand_in: HandIn) -> str:
        try:
            loaded = self._portfolio.load(hand_in)
        except UnreadableWork as error:
            return note(f"I loaded nothing: the file {error.why}.", "alert")
        if hand_in.name and not self._student.name:
            self._change(replace(self._student, name=hand_in.name[:MOST_NAME_LETTERS]))
            self.restore()
        if not loaded:
            return note("That file contains no work.")
        return _report(loaded)

    @read_once()
    def _redraw(self, told: str = "") -> None:
        self._progress = Progress(self._gather().notebooks)
        self._scene = course_map_scene(self._progress.rebuilt)
        self._map.show(self._scene)
        done = f"<p>{self._progress.in_words()}</p>"
        _show(self._next, done + self._progress.next_html(linked=True))
        _show(self._lessons, self._progress.tables_html(linked=True))
        self._told.value = f'<div role="status">{told}</div>{self._concerns()}{self._update_html()}'
        self._each.value = self._notebooks_html()

    def _concerns(self) -> str:
        """Each notebook that cannot be read, or that has a question to answer."""
        html = ""
        for record in self._records:
            if record is self.record:
                continue
            notes = troubles(record) + self._folder_offers.question(record)
            why = saved_in(record.path).why_unreadable
            if why and record.path and record.path.exists():
                notes += note(f"This notebook {why}.")
            if notes:
                html += f"<p><b>{escape(record.name)}</b></p>{notes}"
        return html

    def _update_html(self) -> str:
        names = escape(", ".join(record.name for record in self._outdated()))
        if not names:
            return ""
        return (
            f'<p class="jl-note">The course has a newer version of the lesson in {names}. '
            "Save and close each notebook first. Your work moves into the new lesson, and your "
            f"old file is kept. {act_button('Get the newer lesson', 'update')}</p>"
        )

    def _notebooks_html(self) -> str:
        rows = "".join(self._notebook_html(*pair) for pair in enumerate(self._records))
        return (
            "<details><summary>Start a notebook afresh, undo that, or leave one out</summary>"
            f"{rows or '<p>No notebook here has work in it yet.</p>'}</details>"
        )

    def _notebook_html(self, number: int, record: Record) -> str:
        offer, html = self._folder_offers.button, ""
        if notebook := self._portfolio.work_in(record):
            is_mine = record.name not in left_out(self._student, self._records)
            words = "typed cells" if notebook.work.is_empty else described(notebook.work)
            html += escape(f" {words}. " if is_mine else " left out. ")
            if not notebook.work.is_empty:
                html += offer("Start afresh", "afresh", record)
            if is_mine:
                html += act_button("Not mine: leave it out", f"not-mine {number}")
            else:
                html += act_button("Mine", f"mine {number}")
        for work in record.set_aside():
            back = offer("Bring it back", "use", record, work)
            html += f"<br>Set aside: {described(work)}. {back}"
        return f"<p><b>{escape(record.name)}:</b>{html}</p>" if html else ""

    def still(self) -> Bundle:
        if self.record.home is None:  # so that a new task does not change the course's saved copy
            return {"text/html": html_block(f"<p>{_NOT_RUN}</p>"), "text/plain": _NOT_RUN}, {}
        if self._drawn[0] != self._scene:
            self._drawn = self._scene, Still(self._scene)._repr_mimebundle_()[0]["text/html"]
        html = (
            f"<p>{escape(self._in_words())}</p>{self._progress.next_html(linked=False)}"
            f"{self._drawn[1]}{self._progress.tables_html(linked=False)}"
        )
        return {"text/html": html_block(html), "text/plain": self._in_words()}, {}

    def _in_words(self) -> str:
        whose = f"The work of {self._student.name}. " if self._student.name else ""
        return f"{whose}{self._progress.in_words()}"


def _show(output: widgets.Output, html: str) -> None:
    data = {"text/html": html_block(html)}
    output.outputs = ({"output_type": "display_data", "data": data, "metadata": {}},)


def _report(notebooks: list[Loaded]) -> str:
    items = ""
    for loaded in notebooks:
        html = escape(" ".join(loaded.told))
        for text in loaded.left_out:
            html += (
                "<details><summary>This text of yours is not in the notebook now. If you need it, "
                f"copy it from here.</summary><pre>{escape(text)}</pre></details>"
            )
        items += f"<li><b>{escape(loaded.name)}:</b> {html or 'It is all here already.'}</li>"
    return f"<ul>{items}</ul><p>{_RELOAD}</p>"


def my_work() -> MyWork:
    """How far you are in each notebook of this folder, with Download my work and Load."""
    return MyWork()
