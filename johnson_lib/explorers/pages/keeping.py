"""A live output whose work is kept in the notebook's record."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import ipywidgets as widgets

from ...work.current import current_record
from ...work.entries import Entry
from ...work.newer_lessons import has_newer_lesson
from ...work.read_once import read_once
from ...work.record import Record
from ...work.snapshot import E
from ..widgets.live import Live, open_outputs
from ..widgets.panel import Panel
from .work_notes import Offers, note, troubles

CHANGED_ELSEWHERE = "This was changed on another page, so I have reloaded it."
NEWER_LESSON = (
    "The course has a newer version of this lesson. To get it with all your work in it, save and "
    "close this notebook, open My work (my_work.ipynb), and press Get the newer lesson."
)


class Recorded(Live):
    """A subclass reads its work with `recall`, writes it with `keep`, and shows it in its still.

    `record` and `recall` may be used before `__init__`.
    """

    offers_to_start_afresh = True

    def __init__(self, parts: Sequence[widgets.Widget]) -> None:
        self._offers, self._notes = Offers(), Panel(self._take_offer).add_class("jl-kept")
        self._outcome, self._is_as_found, self._came_back = "", True, False
        super().__init__([self._notes, *parts])
        self._follow_the_record()

    @cached_property
    def record(self) -> Record:
        return current_record()

    @cached_property
    def _recalled(self) -> dict[tuple[type[Entry], str], Entry | None]:
        """Each entry as this output last knew it."""
        return {}

    @cached_property
    def _lesson_note(self) -> str:
        return note(NEWER_LESSON) if has_newer_lesson(self.record.path) else ""

    def restore(self) -> None:
        """Read the record and redraw. It is called when the work has been changed elsewhere."""
        raise NotImplementedError

    def find(self, kind: type[E], key: str) -> E | None:
        entry = self._recalled[kind, key] = self.record.work.all_of(kind).get(key)
        return entry

    def recall_all(self, kind: type[E]) -> Mapping[str, E]:
        entries = self.record.work.all_of(kind)
        self._recalled.clear()
        self._recalled.update({(kind, key): entry for key, entry in entries.items()})
        return entries

    def recall(self, kind: type[E], key: str) -> E:
        return self.find(kind, key) or kind()

    def keep(self, key: str, entry: Entry) -> None:
        """Write the work, unless that would overwrite what another page has done meanwhile."""
        kind = type(entry)
        known = self._recalled.get((kind, key))
        with read_once():  # the write comes last
            self.record.catch_up()
            was_changed_elsewhere = self.record.work.all_of(kind).get(key) != known
            if not was_changed_elsewhere and entry != known:
                self.record.keep(key, entry)
        if was_changed_elsewhere:
            self._outcome = note(CHANGED_ELSEWHERE, "status")
        elif entry != known:
            self._recalled[kind, key] = entry
            self._outcome, self._is_as_found = "", False
            self.refresh_still()
        self._follow_the_record()

    def _take_offer(self, action: str, fields: dict[str, str]) -> None:
        self._outcome = self._offers.take(action)
        self._follow_the_record(replaced=True)

    def neighbours(self) -> list["Recorded"]:
        """The open outputs that share this record, with this one, in the order of their making."""
        recorded = (output for output in open_outputs() if isinstance(output, Recorded))
        return [output for output in recorded if output.record is self.record]

    def _follow_the_record(self, replaced: bool = False) -> None:
        for output in self.neighbours():
            if replaced or output._is_out_of_date():
                output._recalled.clear()
                output.restore()
                output.refresh_still()
            output._show_notes()

    def _is_out_of_date(self) -> bool:
        work = self.record.work
        return any(work.all_of(kind).get(key) != was for (kind, key), was in self._recalled.items())

    def _show_notes(self) -> None:
        html = self._outcome + troubles(self.record)
        on_the_page = [output for output in self.neighbours() if output._displayed]
        if not on_the_page or self is on_the_page[0]:  # ask once, above the notebook's first card
            html += self._offers.question(self.record) + self._lesson_note
        if self._is_as_found:  # the line then stays, so that nothing moves under the pointer
            self._came_back = any(self._recalled.values())
        if self._came_back and self.offers_to_start_afresh and html in ("", note(NEWER_LESSON)):
            afresh = self._offers.button("Start afresh in this notebook", "afresh", self.record)
            html += f'<p class="jl-kept-back">Your earlier work is back. {afresh}</p>'
        self._notes.value = html

    def _still_output(self) -> dict[str, Any]:
        output = super()._still_output()
        return {**output, "metadata": {**output["metadata"], **self.record.metadata()}}

    def _ipython_display_(self) -> None:
        if self in open_outputs():
            self._show_notes()  # a subclass may recall its work after `__init__`
        super()._ipython_display_()
