"""A live output: widgets while the kernel runs, and a saved picture when it does not."""

import traceback
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any
from uuid import uuid4
from weakref import WeakKeyDictionary

import ipywidgets as widgets
import traitlets
from IPython.display import display, update_display

from ...work.host import running_cell
from .widget import BrowserWidget, browser_file

Bundle = tuple[dict[str, str], dict[str, Any]]

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
# It goes with each still, since it is needed while no widget has started.
_PLACEHOLDER_STYLE = " ".join(browser_file("placeholder.css").partition("*/")[2].split())


def _all_styles() -> str:
    """One style sheet, so that its order is fixed: shared rules, each page's, and a phone's."""
    pages = Path(__file__).parent.parent / "pages"
    of_pages = [path.read_text("utf-8") for path in sorted(pages.glob("*/page.css"))]
    shared = [browser_file("style.css"), browser_file("form.css")]
    return "".join([*shared, *of_pages, browser_file("phone.css")])


class _Frame(BrowserWidget):
    _esm = browser_file("slides.js") + browser_file("frame.js")
    _css = _all_styles()
    still = traitlets.Unicode().tag(sync=True)
    error = traitlets.Unicode().tag(sync=True)
    stamp = traitlets.Unicode().tag(sync=True)  # a class that an up-to-date still has


def within(widget: widgets.Widget) -> Iterator[widgets.Widget]:
    """A widget and all the widgets inside it."""
    yield widget
    for part in getattr(widget, "children", ()):
        yield from within(part)


def close_all(widget: widgets.Widget) -> None:
    """Free a widget and all within it, in the kernel and in the browser."""
    for part in list(within(widget)):
        for piece in (part, part.layout, getattr(part, "style", None)):
            if piece is not None:
                piece.close()


_open: "WeakKeyDictionary[Live, None]" = WeakKeyDictionary()  # a set that keeps its order


def open_outputs() -> list["Live"]:
    return list(_open)


class Live:
    """Widgets that last until the cell that made them runs again.

    A subclass gives `still`: the output that is saved with the notebook, and shown with no kernel.
    """

    still_note = "This is a saved picture. Run all the cells to get the controls."

    def __init__(self, parts: Sequence[widgets.Widget]) -> None:
        self._made_in = now = running_cell()
        for old in open_outputs():
            then = old._made_in
            if now and then and then.key == now.key and then.run != now.run:
                old.close()
        self._frame = _Frame(still=f"jl-still-{uuid4().hex}")
        self._box = widgets.VBox([self._frame, *parts]).add_class("jl-explorer")
        self._displayed = False
        _open[self] = None

    @cached_property
    def widget(self) -> widgets.VBox:
        return self._box

    def still(self) -> Bundle:
        raise NotImplementedError

    def close(self) -> None:
        if self in _open:
            del _open[self]
            close_all(self._box)
            vars(self).clear()  # IPython keeps each cell's result, and would keep all this with it

    def __repr__(self) -> str:
        return self._in_words() if self in _open else "Closed: the cell that made it has run again."

    def _in_words(self) -> str:
        raise NotImplementedError

    def _still_output(self) -> dict[str, Any]:
        data, metadata = self.still()
        classes = f"jl-still {self._frame.still} {self._frame.stamp}".strip()
        html = (
            f'<div class="{classes}">{data["text/html"]}'
            f"<p><em>{self.still_note}</em></p></div><style>{_PLACEHOLDER_STYLE}</style>"
        )
        return {"data": {**data, "text/html": html}, "metadata": metadata}

    def refresh_still(self) -> None:
        """Draw the saved output again, so that a save or an export contains the latest state."""
        if self in _open and self._displayed:
            self._frame.stamp = f"jl-stamp-{uuid4().hex}"
            still, name = self._still_output(), self._frame.still
            update_display(still["data"], metadata=still["metadata"], raw=True, display_id=name)

    def _ipython_display_(self) -> None:
        if self not in _open:
            print(self)
            return
        # Two outputs, since a saved view has no widget behind it and shows nothing of its own.
        still = self._still_output()
        display(still["data"], metadata=still["metadata"], raw=True, display_id=self._frame.still)
        self._displayed = True
        data, metadata = self._frame._repr_mimebundle_() or ({}, {})
        view = {**data[WIDGET_VIEW], "model_id": self.widget.model_id}
        display({WIDGET_VIEW: view, "text/plain": ""}, metadata=metadata, raw=True)


def guarded(widget: widgets.Widget, action: Callable[..., object]) -> Callable[..., None]:
    """A callback whose error shows above the widget. Hosts send it to a log, or nowhere."""

    def tell(error: str) -> None:
        for live in list(_open):
            if live._frame.error != error and widget in within(live._box):
                live._frame.error = error
                return

    def callback(*arguments: Any) -> None:
        try:
            action(*arguments)
        except Exception:
            tell(traceback.format_exc())
            raise
        tell("")

    return callback
