"""A table of jobs to type into, with every change open to undoing."""

from collections import deque
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets
import traitlets

from ...controls import button, toolbar
from ...widgets.live import guarded
from ...widgets.widget import BrowserWidget, browser_file
from .draft import Draft

MOST_JOBS_SHOWN, MOST_MACHINES_SHOWN = 100, 20
EMPTY = Draft.from_times([""] * 6, 2)


class Cells(BrowserWidget):
    """The browser shows the cells, and reports what was typed or pressed in which of them."""

    _esm = browser_file("table_editor.js", __package__)
    _css = browser_file("table_editor.css", __package__)
    shown = traitlets.Dict().tag(sync=True)


class TableEditor:
    """It calls `changed` after each of the student's own changes, and not after `show`."""

    def __init__(self, changed: Callable[[], None], swap: Callable[[], None]) -> None:
        self._changed, self.draft = changed, EMPTY
        self._earlier: deque[Draft] = deque(maxlen=50)
        self.cells = Cells()
        self.cells.on_msg(guarded(self.cells, lambda _, sent, __: self._act(sent)))
        self._undo = button("Undo", self._step_back)
        actions = [
            button("Add a job", lambda: self.change(self.draft.with_row())),
            button("Add a machine", lambda: self.change(self.draft.swapped().with_row().swapped())),
            button("Swap rows and columns", swap),
            button("Empty table", lambda: self.change(EMPTY)),
            self._undo,
        ]
        self.widget = widgets.VBox([self.cells, toolbar(actions)]).add_class("jl-editor")
        self._draw()

    def show(self, draft: Draft) -> None:
        if self.draft not in (draft, EMPTY):
            self._earlier.append(self.draft)
        self.draft = draft
        self._draw()

    def change(self, draft: Draft) -> None:
        self.show(draft)
        self._changed()

    def _step_back(self) -> None:
        if self._earlier:
            self.draft = self._earlier.pop()
            self._draw()
            self._changed()

    def _act(self, sent: dict[str, Any]) -> None:
        draft, row, column = self.draft, sent["row"], sent["column"]
        if row >= len(draft.cells) or column >= len(draft.cells[0]):
            return  # a second click on something that the first has dropped
        if sent["action"] == "type":
            self.change(draft.typed(row, column, sent["text"]))
        elif sent["action"] == "earlier":
            self.change(draft.swapped().with_row_raised(column).swapped())
        elif row:
            self.change(draft.without_row(row))
        else:
            self.change(draft.swapped().without_row(column).swapped())

    def _draw(self) -> None:
        cells = self.draft.cells
        part = Draft.of(row[: MOST_MACHINES_SHOWN + 1] for row in cells[: MOST_JOBS_SHOWN + 1])
        rest = (
            f"Only the first {MOST_JOBS_SHOWN} jobs and {MOST_MACHINES_SHOWN} machines are shown. "
            "All of them are scheduled."
        )
        self.cells.shown = {
            "cells": part.cells,
            "faults": [(row, column) for row, column, _ in part.faults()],
            "note": "" if part == self.draft else rest,
        }
        self._undo.disabled = not self._earlier
