"""Gantt charts of whole schedules, for notebooks and for the learner's own figures."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..errors import ShopError
from ..schedule import Timetable
from ..support.exact import as_text
from ..support.validation import as_list
from .lanes import MOST_BARS, STRIP, draw_stack
from .scene import MUTED, WIDTH, Scene
from .still import Still
from .time_scale import MOST_LANES, TimeScale, shown_machines

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_BARS_IN_WORDS = 24


def gantt_scene(
    plans: Sequence[Timetable], titles: Sequence[str] = (), width: float = WIDTH, bar: float = 0
) -> tuple[Scene, TimeScale]:
    """Schedules one above another, in a scene as tall as they need, and their time scale."""
    if not plans or not all(isinstance(plan, Timetable) for plan in plans):
        raise ShopError("A Gantt chart shows a schedule: make one with Schedule(shop, order).")
    titles = as_list(titles, "The titles") or [""] * len(plans)
    if len(titles) != len(plans):
        raise ShopError(f"Give one title for each schedule: I got {len(titles)} for {len(plans)}.")
    bar = bar or _bar_height(lanes=sum(len(shown_machines(plan)) for plan in plans))
    scene = Scene(height=0, width=width)
    titled = list(zip(map(str, titles), plans, strict=True))
    scale, scene.height = draw_stack(scene, titled, top=4, bar=bar)
    notes = []
    if any(len(plan.shop) > MOST_BARS for plan in plans):
        notes.append("Too many jobs to name: the solid height is the share of time spent working.")
    if any(len(plan.shop.machines) > MOST_LANES for plan in plans):
        notes.append(f"Only {MOST_LANES} of the machines are shown, evenly spaced.")
    for note in notes:
        scene.say(scene.height + 10, note, lines=1, size=14, colour=MUTED)
        scene.height += 24
    return scene, scale


def _bar_height(lanes: int) -> float:
    if lanes <= 3:
        return 34
    return 28 if lanes <= 6 else 20


def picture(*plans: Timetable, titles: Sequence[str] = ()) -> Still:
    """Gantt charts on one time scale, ready to be a notebook cell's last line.

    >>> from johnson_lib import Schedule
    >>> picture(Schedule([[4, 1], [2, 3]], (2, 1)))
    Gantt chart: order 2, 1; makespan 7, delay 3.
    """
    scene = gantt_scene(plans, titles)[0]
    return Still(scene, details=" ".join(map(_bars_in_words, plans)))


def _bars_in_words(plan: Timetable) -> str:
    """Every bar and every gap of a small chart, for a reader who cannot see it."""
    if plan.shop.ticks.size > _MOST_BARS_IN_WORDS:
        return ""
    sentences = []
    for machine, (name, order) in enumerate(zip(plan.shop.machines, plan.orders, strict=True)):
        bars, free = [], 0
        for job in order:
            end = int(plan.end_ticks[job - 1, machine])
            start = end - int(plan.shop.ticks[job - 1, machine])
            gap, begins, ends = (as_text(plan.shop.in_units(t)) for t in (start - free, start, end))
            if start > free:
                bars.append(f"a gap of {gap}")
            bars.append(f"job {plan.shop.jobs[job - 1]} from {begins} to {ends}")
            free = end
        sentences.append(f"{name}: {', '.join(bars)}.")
    return " ".join(sentences)


def gantt(plan: Timetable, ax: "Axes | None" = None) -> "Axes":
    """Draw a schedule on `ax`, or on a new figure, and return the Axes. Its x axis is time."""
    from . import axes  # matplotlib loads only when it is needed

    scene, scale = gantt_scene([plan])
    if ax is None:
        from matplotlib import pyplot

        ax = axes.fill_figure(pyplot.figure(), scene)
    else:
        width, height = axes.size_of(ax)
        lane = (height - 36) / len(shown_machines(plan))
        scene, scale = gantt_scene(
            [plan], width=max(width, 420), bar=min(max(lane - STRIP, 20), 70)
        )
    axes.draw(scene, ax, scale.left, scale.pixels)
    return ax
