"""What all explorers share: controls above a picture that is a control too, and a reset."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any, Self

from ipywidgets import Box, VBox, Widget

from ..charts.scene import Scene
from ..charts.still import Still
from ..charts.time_scale import reaching
from ..errors import ShopError
from ..shop import Shop, as_shop, require_jobs
from .clicker import PUT_BACK, Clicker
from .controls import Control, Settings, Stepper, button, toolbar
from .picture import Picture
from .script import Script
from .time_sliders import TimeSliders
from .widgets.live import Bundle, Live, close_all, within

MOST_JOBS = 6  # six sliders fit side by side, and 720 orders can be tried between key presses


def checked_shop(shop: Any, machines: int | None, fewest: int = 2, most: int = MOST_JOBS) -> Shop:
    made = as_shop(shop, machines, "This explorer")
    require_jobs(made, fewest, most, "This explorer")
    return made


def _require_known(names: Collection[str], known: Collection[str]) -> None:
    for name in names:
        if not isinstance(name, str) or name not in known:
            raise ShopError(f"This explorer has no {name!r}. It has: {', '.join(known)}.")


class Explorer(Live):
    """Sliders for a shop's times, further controls, and the picture that `draw` makes of them.

    `afterwards` is called once each picture has been sent, for work that should not hold it up.
    """

    # A closed explorer has lost its own attributes, and may still be asked to show itself.
    stepper: Stepper | None = None
    _script: Script | None = None
    shown: tuple[str, ...] | None = None  # the names given to `showing`

    def __init__(
        self,
        times: TimeSliders,
        draw: Callable[[Shop], Scene],
        controls: Sequence[Control] = (),
        afterwards: Callable[[], None] = lambda: None,
    ) -> None:
        self._times = times
        self._draw = draw
        self._afterwards = afterwards
        self._controls = [times, *controls]
        self._named = {control.name: control for control in self._controls if control.name}
        self._owners = {name: control for control in self._controls for name in control.settings()}
        self._changing = False
        for control in self._controls:
            control.changing = self._one_change

        self.stepper = next((one for one in controls if isinstance(one, Stepper)), None)
        self.time_names = list(times.settings())
        self.watchers: list[Callable[[], None]] = []  # each is called after every change
        self._clicker: Clicker | None = None

        self._picture = Picture(self._take_gesture)
        self._tools = [part for control in controls for part in control.parts]
        super().__init__([*self._tools, self._picture])
        self._redraw()
        self._opening = self.settings()

    @cached_property
    def widget(self) -> VBox:
        """The controls are laid out only now, so that a slide never makes those that it hides."""
        if self.shown is None:
            self._lay_out(self.control_names(), self._tools)
        return self._box

    def _lay_out(self, names: Collection[str], tools: Sequence[Widget]) -> None:
        rows = self._times.parts if self._times.name in names else []
        tools = [part for part in tools if part not in rows]
        bar = [toolbar([*tools, button("Reset", self.reset)])] if names else []
        self._box.children = [self._frame, *rows, *bar, self._picture]

    @property
    def shop(self) -> Shop:
        """The shop that the sliders now show."""
        return self._times.shop

    def reset(self) -> None:
        with self._one_change():
            for control in self._controls:
                control.reset()

    def settings(self) -> Settings:
        """Each time, order, menu and stepper as it now stands, by name."""
        return {name: value for one in self._controls for name, value in one.settings().items()}

    def checked(self, settings: Settings) -> Settings:
        """Settings as this explorer would give them back. Raises ShopError if any cannot be set."""
        if not isinstance(settings, Mapping):
            raise ShopError(f'A change is a dict, such as {{"A_1": 3}}, and not {settings!r}.')
        _require_known(settings, self._owners)
        return {name: self._owners[name].checked(name, value) for name, value in settings.items()}

    def adjust(self, settings: Settings) -> None:
        """Move the controls named, and draw the picture once."""
        checked = self.checked(settings)
        with self._one_change():
            for name, value in checked.items():
                self._owners[name].adjust(name, value)
        # Where a stepper ends can depend on the other settings, so only now is it known.
        stepper = self.stepper
        if stepper and checked.get(stepper.name, 0) > stepper.last:
            wanted = checked[stepper.name]
            raise ShopError(f"{stepper.name} ends at {stepper.last}, so it cannot be {wanted}.")

    def showing(self, *names: str) -> Self:
        """Remove all the controls except those named. The picture can still be dragged.

        A name is that of a setting, or "times" for all the sliders, or "buttons".
        """
        if self.shown is not None:
            raise ShopError(
                "The other controls are already removed, so give all the names in one call."
            )
        _require_known(names, self.control_names())
        self.shown = names
        before = list(within(self._box))
        kept = [part for control in self._controls for part in control.parts_called(names)]
        self._lay_out(names, kept)
        self.widget.add_class("jl-few" if names else "jl-bare")
        # A closed control still holds its value here, and the browser has less to restore.
        for part in set(before) - set(within(self.widget)):
            if isinstance(part, Box):
                part.children = []
            close_all(part)
        return self

    def control_names(self) -> list[str]:
        """The names that `showing` takes."""
        return list(self._named | self._owners)

    def stepping(self, *changes: Settings) -> Self:
        """Give a clicker these changes to make, one at each press, in place of the stepper's."""
        self._script = Script(self, changes)
        return self

    def steps_from_here(self) -> Script:
        """What a clicker would go on to do, with the present settings as its start."""
        if self._script:
            return Script(self, self._script.changes)
        if self.stepper:
            ahead = range(self.stepper.value + 1, self.stepper.last + 1)
            return Script(self, [{self.stepper.name: step} for step in ahead])
        return Script(self, [])

    def can_step(self, direction: int) -> bool:
        if direction == PUT_BACK:
            return self.settings() != self._as_planned()
        steps = self._script or self.stepper
        return steps is not None and steps.can_step(direction)

    def step(self, direction: int) -> None:
        steps = self._script or self.stepper
        if direction == PUT_BACK:
            planned = dict(self._as_planned())
            if self.stepper and not self._script:  # its end may move with the other settings
                del planned[self.stepper.name]
            self.adjust(planned)
        elif steps:
            steps.step(direction)

    def _as_planned(self) -> Settings:
        """The settings at the present step, if nothing had been moved by hand."""
        if self._script:
            return self._script.states[self._script.place]
        return {**self._opening, **(self.stepper.settings() if self.stepper else {})}

    def _ipython_display_(self) -> None:
        # Only an explorer that is shown by itself has a clicker. One inside a card obeys the card.
        is_for_a_slide = self._script or self.stepper or self.shown is not None
        if is_for_a_slide and not self._clicker:
            self._clicker = Clicker(self)
            self.watchers.append(self._clicker.refresh)
            self.widget.children = [*self.widget.children, self._clicker]
        super()._ipython_display_()

    def _take_gesture(self, control: str, value: Any, horizon: float) -> None:
        with reaching(horizon), self._one_change():
            self._named[control].take(value)

    @contextmanager
    def _one_change(self) -> Iterator[None]:
        """However many controls move inside, the picture is drawn once, at the end."""
        if self._changing:
            yield
            return
        self._changing = True
        try:
            yield
            self._redraw()
        finally:
            self._changing = False
        for watcher in self.watchers:
            watcher()

    def _redraw(self) -> None:
        self.scene = self._draw(self.shop)
        self._picture.show(self.scene, self._times, self._named)
        self._afterwards()

    def still(self) -> Bundle:
        return Still(self.scene)._repr_mimebundle_()

    def _in_words(self) -> str:
        return self.scene.description
