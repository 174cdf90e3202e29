"""The way by which a presenter's keys reach an output on a slide."""

from typing import Any, Protocol

import traitlets

from .widgets.live import guarded
from .widgets.widget import BrowserWidget, browser_file

PUT_BACK = 0  # the direction of a press that undoes what was changed by hand


class Steps(Protocol):
    """Something that goes forward for a `direction` of +1, and back for -1. Or see PUT_BACK."""

    def can_step(self, direction: int) -> bool: ...

    def step(self, direction: int) -> None: ...


class Clicker(BrowserWidget):
    """An element that tells the page which ways are open, and takes its presses."""

    _esm = browser_file("clicker.js", __package__)
    # One trait, so that the page never has the answer to a press without the state that it left.
    state = traitlets.Dict().tag(sync=True)

    def __init__(self, steps: Steps) -> None:
        self._steps = steps
        self._answer: dict[str, Any] = {"answered": None, "moved": False}
        super().__init__(state=self._state_now())
        self._step = guarded(self, steps.step)
        self.on_msg(lambda _, sent, __: self.press(sent["direction"], sent["id"]))

    def press(self, direction: int, press_id: str = "") -> bool:
        """Take a step if one is left, and say whether one was."""
        moved = self._steps.can_step(direction)
        try:
            if moved:
                self._step(direction)
        finally:
            self._answer = {"answered": press_id, "moved": moved}
            self.refresh()
        return moved

    def refresh(self) -> None:
        """Tell the page of a change that did not come from a press."""
        self.state = self._state_now()

    def _state_now(self) -> dict[str, Any]:
        ways = {"forward": +1, "back": -1, "changed": PUT_BACK}
        return {way: self._steps.can_step(one) for way, one in ways.items()} | self._answer
