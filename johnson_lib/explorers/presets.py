"""An explorer with a button for each of a few prepared shops."""

from collections.abc import Callable, Mapping
from typing import Any

from ..charts.scene import Scene
from ..errors import ShopError
from ..shop import Shop
from .explorer import Explorer, checked_shop
from .time_sliders import TimeSliders


def with_presets(draw: Callable[[Shop], Scene], presets: Mapping[str, Any], start: Any) -> Explorer:
    """`start` is the name of a preset, or a shop of the same size. Reset goes back to it."""
    if isinstance(start, str) and start in presets:
        start = presets[start]
    elif not isinstance(start, Shop | list | tuple):
        raise ShopError(f"start must be one of {', '.join(map(repr, presets))}, not {start!r}.")
    jobs, machines = Shop(next(iter(presets.values()))).ticks.shape
    times = TimeSliders(checked_shop(start, machines, fewest=jobs, most=jobs))
    return Explorer(times, draw, [times.presets(presets)])
