"""A stretch of HTML that Python writes, and whose buttons and fields report back."""

from collections.abc import Callable
from html import escape

import traitlets

from .live import guarded
from .widget import BrowserWidget, browser_file


def act_button(label: str, action: str, name: str = "", fallback: bool = False) -> str:
    """A panel's button. `label` is HTML. A `fallback` takes the focus from one that has gone."""
    attributes = f'type="button" data-act="{action}" data-key="{action}"'
    if name:
        attributes += f' aria-label="{escape(name)}" title="{escape(name)}"'
    if fallback:
        attributes += " data-fallback"
    return f"<button {attributes}>{label}</button>"


class Panel(BrowserWidget):
    """`on_act(action, fields)` is told of a press on an element with a `data-act`.

    A `data-drag` let go over a `data-drop` is the action "drop ITEM LIST PLACE". With `typing`,
    a change in a field is the action "write". A redraw leaves what is in the fields alone: to fill
    them afresh, change the `data-key` of an element around them.

    Unlike the HTML widget of ipywidgets, it does not run MathJax at each change. A `patient` one
    waits for a pause in the changes, so that it never holds up a picture.
    """

    _esm = browser_file("panel.js")
    value = traitlets.Unicode().tag(sync=True)
    patient = traitlets.Bool().tag(sync=True)
    typing = traitlets.Bool().tag(sync=True)

    def __init__(
        self,
        on_act: Callable[[str, dict[str, str]], None] = lambda *_: None,
        patient: bool = False,
        typing: bool = False,
    ) -> None:
        super().__init__(patient=patient, typing=typing)
        self.act = guarded(self, on_act)
        self.on_msg(lambda _, sent, __: self.act(sent["action"], sent["fields"]))
