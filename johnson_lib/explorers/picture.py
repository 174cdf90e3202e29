"""The live picture: a scene going out to the browser, and gestures coming back."""

from collections.abc import Callable, Collection
from typing import Any

import traitlets

from ..charts.scene import Scene, Target, job_colour
from ..charts.svg import to_svg
from .time_sliders import TimeSliders
from .widgets.live import guarded
from .widgets.widget import BrowserWidget, browser_file

_HINTS_ON_A_LINE = 3


class Picture(BrowserWidget):
    """`on_gesture(control, value, horizon)` is told of each drag and click."""

    _esm = browser_file("picture.js", __package__)
    drawing = traitlets.Dict().tag(sync=True)

    def __init__(self, on_gesture: Callable[[str, Any, float], None] = lambda *_: None) -> None:
        super().__init__()
        self._on_gesture = guarded(self, on_gesture)
        self.on_msg(lambda _, gesture, __: self.take(gesture))

    def take(self, gesture: dict[str, Any]) -> None:
        try:
            self._on_gesture(gesture["control"], gesture["value"], gesture.get("horizon", 0))
        finally:
            self.send({"done": gesture.get("id")})

    def show(
        self, scene: Scene, times: TimeSliders | None = None, controls: Collection[str] = ()
    ) -> None:
        """Only what the sliders or one of the named controls can change may be grabbed."""
        targets = [_for_browser(target, times, controls) for target in scene.targets]
        drawing = {
            "svg": to_svg(scene),
            "width": scene.width,
            "height": scene.height,
            "targets": targets,
            "hint": _hint({key for target in targets for key in target}, scene.click_on),
        }
        if times:
            drawing |= {"step": times.step, "most": times.most}
        self.drawing = drawing


def _for_browser(
    target: Target, times: TimeSliders | None, controls: Collection[str]
) -> dict[str, Any]:
    """A target as picture.js reads it, with only the gestures that something will answer."""
    sent: dict[str, Any] = {k: round(getattr(target, k), 1) for k in ("x", "y", "width", "height")}
    if target.job:
        sent |= {"job": target.job, "name": target.name, "colour": job_colour(target.job)}
    if target.tip:
        sent["tip"] = target.tip
    if target.moves in controls:
        sent["moves"] = target.moves
    if target.picks:
        control, value = target.picks
        if control in controls:
            sent["picks"] = {"control": control, "value": value}
    edge = target.edge
    if edge and times and edge.shop is times.shop:
        sent["edge"] = {k: getattr(edge, k) for k in ("machine", "time", "pixels", "horizon")}
    return sent


def _hint(possible: Collection[str], click_on: str) -> str:
    hints = {
        "moves": "Drag a job to move it.",
        "edge": "Drag a bar's right edge to change its time.",
        "picks": f"Click {click_on}.",
        "job": "Point at a job to follow it.",
    }
    apply = [hint for key, hint in hints.items() if key in possible]
    return " ".join(apply[:_HINTS_ON_A_LINE])
