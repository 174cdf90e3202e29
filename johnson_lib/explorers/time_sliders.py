"""A slider for each time in a shop."""

import math
from collections.abc import Collection, Mapping
from functools import cached_property, partial
from html import escape
from numbers import Real
from string import ascii_uppercase
from typing import Any

import ipywidgets as widgets

from ..charts.scene import job_colour
from ..errors import ShopError
from ..shop import Shop
from ..support.exact import Number
from ..support.formulas import sub
from .controls import Buttons, Control, Settings, watch

MOST_COLUMNS = 6
_TOOLTIP = "tooltip" if hasattr(widgets.IntSlider, "tooltip") else "description_tooltip"  # 8 or 7


def _heading(shop: Shop, job: int) -> widgets.HTML:
    name = shop.label(job)
    text = escape(f"Job {job}" if name == str(job) else name)
    return widgets.HTML(
        f'<div class="jl-heading mathjax_ignore tex2jax_ignore" '
        f'style="background:{job_colour(job)}">{text}</div>'
    )


def _as_table(jobs: list[list[widgets.Widget]]) -> list[widgets.Widget]:
    """Lay out each job's heading and sliders in a column, or in a row if that takes fewer rows."""
    n, machines = len(jobs), len(jobs[0]) - 1
    if n < machines <= MOST_COLUMNS:
        rows = jobs
        columns = f"90px repeat({machines}, minmax(0, 1fr))"
    else:
        across = n if n <= MOST_COLUMNS else math.ceil(n / 2)
        groups = [jobs[first : first + across] for first in range(0, n, across)]
        rows = [list(row) for group in groups for row in zip(*group, strict=True)]
        columns = f"repeat({across}, minmax(0, 1fr))"
    layout = {"display": "grid", "grid_template_columns": columns, "align_items": "center"}
    return [widgets.HBox(row, layout=layout) for row in rows]


class TimeSliders(Control):
    """Laid out like the time table: a row a machine, a column a job, under its name and colour.

    The sliders move in the finest decimal place of the shop, and reach past its greatest time.
    A slider is made only when it is to be shown, because a slide needs few of them or none.
    """

    def __init__(self, shop: Shop, letters: str = ascii_uppercase, by_name: bool = False) -> None:
        """With `by_name`, a slider's label has its job's name, and not its number."""
        super().__init__("times")
        self._by_name = by_name
        self._letters = letters
        self._start = self.shop = shop
        self.step = shop.in_units(1)
        greatest = int(shop.ticks.max())
        self.most = shop.in_units(max(10, greatest + greatest // 3))
        n, m = shop.ticks.shape
        self._times = [[shop.in_units(ticks) for ticks in row] for row in shop.ticks]
        self._places = {f"{letters[k]}_{i + 1}": (i, k) for i in range(n) for k in range(m)}
        self._sliders: dict[tuple[int, int], widgets.Widget] = {}

    @cached_property
    def parts(self) -> list[widgets.Widget]:  # type: ignore[override]
        n, m = self._start.ticks.shape
        return _as_table(
            [
                [_heading(self._start, i + 1), *(self._slider(i, k) for k in range(m))]
                for i in range(n)
            ]
        )

    def _slider(self, i: int, k: int) -> widgets.Widget:
        if (i, k) in self._sliders:
            return self._sliders[i, k]
        shop, step, letter = self._start, self.step, self._letters[k]
        settings = {
            "value": self._times[i][k],
            "max": self.most,
            "step": step,
            "description": f"{letter} of {shop.jobs[i]}" if self._by_name else sub(letter, i + 1),
            _TOOLTIP: f"Time of job {shop.jobs[i]} on {shop.machines[k]}",
            "layout": {"width": "auto"},
        }
        if step == 1:
            slider = widgets.IntSlider(**settings)
        else:
            places = round(-math.log10(step))
            slider = widgets.FloatSlider(readout_format=f".{places}f", **settings)
        watch(slider, lambda: self._change(i, k, slider.value))
        self._sliders[i, k] = slider
        return slider.add_class("jl-slider")

    def _change(self, i: int, k: int, time: float) -> None:
        # The browser adds up steps in floating point, so put the time back on its decimal.
        wanted = self._rounded(min(max(time, 0), self.most))
        if wanted == self._times[i][k]:
            return
        with self.changing():
            self._times[i][k] = wanted
            self.shop = self._start.with_times(self._times)
            slider = self._sliders.get((i, k))
            if slider is not None and self._rounded(slider.value) != wanted:
                slider.value = wanted

    def _rounded(self, time: float) -> Number:
        return self._start.in_units(round(time / self.step))

    def take(self, value: Any) -> None:
        job, machine, time = value
        self._change(job - 1, machine - 1, time)

    def settings(self) -> Settings:
        return {name: self._times[i][k] for name, (i, k) in self._places.items()}

    def checked(self, name: str, value: Any) -> Number:
        is_time = isinstance(value, Real) and 0 <= float(value) < math.inf
        if not is_time or not math.isclose(self._rounded(value), value):
            raise ShopError(
                f"{name} cannot be {value!r}. Its slider goes up from 0 in steps of {self.step}."
            )
        return self._rounded(value)

    def adjust(self, name: str, value: Any) -> None:
        self._reach(value)
        self._change(*self._places[name], value)

    def parts_called(self, names: Collection[str]) -> list[widgets.Widget]:
        if self.name in names:
            return self.parts
        return [self._slider(*place) for name, place in self._places.items() if name in names]

    def _reach(self, time: Number) -> None:
        """Lengthen all the sliders, if they end short of this time."""
        if time > self.most:
            self.most = time
            for slider in self._sliders.values():
                slider.max = time

    def set(self, times: Any) -> None:
        rows = Shop(times).rows()
        self._reach(max(map(max, rows)))
        in_one_row = [time for row in rows for time in row]
        for (i, k), time in zip(self._places.values(), in_one_row, strict=True):
            self._change(i, k, time)

    def presets(self, shops: Mapping[str, Any]) -> Buttons:
        """A button for each shop, which moves the sliders to it."""
        return Buttons({label: partial(self.set, times) for label, times in shops.items()})

    def reset(self) -> None:
        self.set(self._start)
