"""The buttons, menus and steppers that explorers are built from."""

import random
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import count
from typing import Any

import ipywidgets as widgets

from ..errors import ShopError
from ..interchange import swapped
from ..schedule import Schedule
from ..shop import Order, Shop
from ..support.markup import listed
from .widgets.live import guarded

Settings = Mapping[str, Any]  # values by name, such as {"A_2": 7, "order": (2, 1, 3), "Step": 1}


def button(label: str, action: Callable[[], object]) -> widgets.Button:
    made = widgets.Button(description=label, layout={"width": "auto", "flex": "none"})
    made.on_click(guarded(made, lambda _: action()))
    return made


def watch(widget: widgets.Widget, action: Callable[[], object]) -> None:
    widget.observe(guarded(widget, lambda _: action()), "value")


def menu(label: str, options: Any) -> widgets.Dropdown:
    return widgets.Dropdown(description=label, options=options, layout={"width": "auto"})


def toolbar(parts: Sequence[widgets.Widget]) -> widgets.HBox:
    return widgets.HBox(parts, layout={"flex_flow": "row wrap", "margin": "2px 0"})


class Control:
    """Some widgets, and the part of an explorer's state that they set.

    A control with a `name` also takes the gestures of those targets in a scene that name it, and
    its value is one of the explorer's settings.
    """

    parts: Sequence[widgets.Widget] = ()

    def __init__(self, name: str = "") -> None:
        self.name = name
        self.changing: Callable[[], AbstractContextManager[None]] = nullcontext

    def reset(self) -> None:
        """Go back to the first state; a control without state has nothing to do."""

    def take(self, value: Any) -> None:
        """Follow a drag or a click in the picture."""
        raise NotImplementedError

    def settings(self) -> Settings:
        """The state that this control holds."""
        return {}

    def checked(self, name: str, value: Any) -> Any:
        """A value as `settings` would give it back. Raises ShopError if it cannot be set."""
        raise NotImplementedError

    def adjust(self, name: str, value: Any) -> None:
        """Give one of the settings a checked value."""
        self.take(value)

    def parts_called(self, names: Collection[str]) -> list[widgets.Widget]:
        """Those of the widgets that `names` asks for."""
        return list(self.parts) if self.name in names else []

    def _act(self, action: Callable[[], object]) -> None:
        with self.changing():
            action()

    def _watch(self, widget: widgets.Widget) -> None:
        """Draw the picture again when this widget's value changes."""
        watch(widget, lambda: self._act(lambda: None))

    def _button(self, label: str, action: Callable[[], object]) -> widgets.Button:
        return button(label, lambda: self._act(action))


class Buttons(Control):
    """A button for each action."""

    def __init__(self, actions: Mapping[str, Callable[[], object]]) -> None:
        super().__init__("buttons")
        self.parts = [self._button(label, action) for label, action in actions.items()]


class Choice(Control):
    """A menu of labelled values. It starts on the `start`th, counted from 1.

    Its setting is called by its label, unless it is given another `name`.
    """

    def __init__(
        self, label: str, options: Mapping[str, Any], start: int = 1, name: str = ""
    ) -> None:
        super().__init__(name or label)
        self._options = options
        self._start = int(start)
        self._menu = menu(label, list(options))
        self.reset()
        self._watch(self._menu)
        self.parts = [self._menu]

    @property
    def value(self) -> Any:
        return self._options[self._menu.value]

    def take(self, value: Any) -> None:
        self._menu.index = list(self._options.values()).index(self.checked(self.name, value))

    def settings(self) -> Settings:
        return {self.name: self.value}

    def checked(self, name: str, value: Any) -> Any:
        chosen = tuple(value) if isinstance(value, list) else value
        values = list(self._options.values())
        if chosen not in values:
            raise ShopError(f"{name} cannot be {value!r}. It can be {listed(values)}.")
        return chosen

    def reset(self) -> None:
        self._menu.index = self._start - 1


def position_choice(name: str, labels: Sequence[str], start: int, letter: str) -> Choice:
    """A menu of the positions from 1 on. `letter` is the argument that `start` came from."""
    if start not in range(1, len(labels) + 1):
        raise ShopError(f"{letter} must be from 1 to {len(labels)}, not {start!r}.")
    return Choice(name, dict(zip(labels, count(1))), start)


def pair_choice(shop: Shop, j: int) -> Choice:
    labels = [f"j = {u}: {u} and {u + 1}" for u in range(1, len(shop))]
    return position_choice("Positions", labels, j, "j")


def cells_of(shop: Shop) -> dict[str, tuple[int, int]]:
    """The pairs of positions u ≤ v, labelled for a menu."""
    n = len(shop)
    return {f"u = {u}, v = {v}": (u, v) for u in range(1, n + 1) for v in range(u, n + 1)}


class Stepper(Control):
    """A slider over whole numbers, between Back and Next buttons."""

    def __init__(self, label: str, first: int, last: int, start: int) -> None:
        super().__init__(label)
        self._start = start
        # A step that was asked for may lie past the slider's end, until `within` moves that end.
        self._wanted: int | None = start
        self._slider = widgets.IntSlider(start, first, last, description=label)
        self._slider.add_class("jl-slider").layout.width = "240px"
        self._watch(self._slider)
        back = button("Back", lambda: self.step(-1))
        forward = button("Next", lambda: self.step(+1))
        self.parts = [self._slider, back, forward]

    @property
    def value(self) -> int:
        return self._slider.value

    @property
    def last(self) -> int:
        return self._slider.max

    def go_to(self, value: int) -> None:
        self._slider.value = value

    def can_step(self, direction: int) -> bool:
        return self._slider.min <= self.value + direction <= self.last

    def step(self, direction: int) -> None:
        self.go_to(self.value + direction)

    def within(self, last: int) -> int:
        """The value, once the slider ends at `last`. One that was at its end stays at the end."""
        was_at_end = self.value == self.last
        self._slider.max = last
        if self._wanted is not None:
            self.go_to(self._wanted)
        elif was_at_end:
            self.go_to(last)
        self._wanted = None
        return self.value

    def take(self, value: Any) -> None:
        self._wanted = value
        self.go_to(value)

    def settings(self) -> Settings:
        return {self.name: self.value}

    def checked(self, name: str, value: Any) -> int:
        first = self._slider.min
        if not isinstance(value, int) or value < first:
            raise ShopError(f"{name} must be a whole number from {first} on, not {value!r}.")
        return value

    def reset(self) -> None:
        self.take(self._start)


class OrderControl(Control):
    """An order, changed by a drag, a shuffle and, if `movable`, a menu and two buttons.

    `dragged` is called after a drag.
    """

    def __init__(
        self,
        shop: Shop,
        order: Any = None,
        shuffle: str = "Shuffle",
        movable: bool = True,
        name: str = "order",
        dragged: Callable[[], None] = lambda: None,
    ) -> None:
        super().__init__(name)
        self._shop, self._dragged = shop, dragged
        self._start = Schedule(shop, range(1, len(shop) + 1) if order is None else order).order
        self._job: widgets.Dropdown | None = None
        self.parts = [self._button(shuffle, self._shuffle)]
        if movable:
            self._job = jobs = menu("Move job", list(zip(shop.jobs, count(1))))
            earlier = self._button("Earlier", lambda: self.swap(self.order.index(jobs.value)))
            later = self._button("Later", lambda: self.swap(self.order.index(jobs.value) + 1))
            self.parts = [jobs, earlier, later, *self.parts]
        self.reset()

    def take(self, value: Any) -> None:
        self.order: Order = Schedule(self._shop, value).order
        self._dragged()

    def settings(self) -> Settings:
        return {self.name: self.order}

    def checked(self, name: str, value: Any) -> Order:
        return Schedule(self._shop, value).order

    def adjust(self, name: str, value: Any) -> None:
        self.order = value

    def swap(self, j: int) -> None:
        if 1 <= j < len(self.order):
            self.order = swapped(self.order, j)

    def _shuffle(self) -> None:
        old = self.order
        while self.order == old:
            self.order = tuple(self._random.sample(old, len(old)))

    def reset(self) -> None:
        # Seeded, so that an instructor meets in class the shuffles that were rehearsed.
        self._random = random.Random(1954)
        self.order = self._start
        if self._job:
            self._job.index = 0
