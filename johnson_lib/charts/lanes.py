"""The Gantt chart as a part of a scene: a lane a machine, a bar a job."""

import math
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..maximum_walk import Walk
from ..schedule import Timetable
from ..support.exact import Array, as_text
from ..support.formulas import sub
from ..support.markup import listed
from .scene import (
    BLUE,
    BOLD_WIDTH,
    INK,
    MARGIN,
    THINNEST_BAR,
    Edge,
    Scene,
    job_colour,
    shortened,
    text_width,
)
from .time_scale import MOST_LANES, TimeScale, shown_machines

TITLE, STRIP, AXIS, GAP_LABELS = 22, 17, 26, 24  # heights of a chart's parts
MOST_BARS = 120

Label = tuple[float, str]  # the x that it points at, and its text


class _Bar(NamedTuple):
    job: int
    left: float
    right: float


def order_text(plan: Timetable, order: Sequence[int]) -> str:
    """The names of an order's jobs, or of its first twelve."""
    names = [shortened(plan.shop.jobs[job - 1], width=150, size=15) for job in order[:12]]
    if len(order) > len(names):
        names.append("...")
    return listed(names)


def bars_along(walk: Walk, order: Sequence[int]) -> list[tuple[int, int]]:
    """The (job, machine) bars that a walk passes through.

    >>> bars_along(((1, 1), (1, 2), (2, 2)), order=(2, 1))
    [(2, 1), (2, 2), (1, 2)]
    """
    return [(order[position - 1], machine) for position, machine in walk]


def draw_lanes(
    scene: Scene,
    plan: Timetable,
    scale: TimeScale,
    top: float,
    title: str = "",
    bar: float = 30,
    lit: Collection[tuple[int, int]] = (),
    gap_letter: str = "",
    moves: str | Sequence[str] = "",
) -> float:
    """Draw a schedule from `top` down, and return where it ends.

    `lit` holds the (job, machine) bars to frame. `gap_letter` names the last machine's gaps.
    `moves` names the order that a drag changes, or else one for each machine.
    """
    if title:
        room = (scene.width - 2 * MARGIN) / BOLD_WIDTH
        scene.text(MARGIN, top + 15, shortened(title, room, size=15), bold=True)
        top += TITLE
    starts, ends, y = plan.starts, plan.ends, top
    for k in shown_machines(plan):
        y += STRIP
        name = shortened(plan.shop.machines[k], width=scale.left - MARGIN - 8, size=15)
        scene.text(MARGIN, y + bar / 2, name)
        rows = np.lexsort((ends[:, k], starts[:, k]))
        lefts, rights = np.asarray(scale.x(starts[rows, k])), np.asarray(scale.x(ends[rows, k]))
        if len(rows) > MOST_BARS:
            _draw_busy_stretches(scene, scale, lefts, rights, y, bar)
        else:
            bars = list(map(_Bar, (rows + 1).tolist(), lefts.tolist(), rights.tolist()))
            framed = [job for job, machine in lit if machine == k + 1]
            _draw_bars(scene, scale, plan.shop.jobs, bars, framed, y, bar)
            order_name = moves if isinstance(moves, str) else moves[k]
            _add_targets(scene, scale, plan, k, bars, order_name, y, bar)
        y += bar
    end = scale.x(plan.makespan)
    scene.line((end, top + STRIP), (end, y + 4), weight=2, dashed=True)
    scene.text(end + 6, y - bar / 2, as_text(plan.makespan), size=16, bold=True)
    scene.describe(_description(plan, title))
    if gap_letter:
        _draw_callouts(scene, scale, _gap_labels(plan, scale, gap_letter), y, y + 17, BLUE)
        y += GAP_LABELS
    return y + 4


def _add_targets(
    scene: Scene,
    scale: TimeScale,
    plan: Timetable,
    k: int,
    bars: list[_Bar],
    moves: str,
    y: float,
    height: float,
) -> None:
    """Let the bars of machine k, from 0, be pointed at, dragged and stretched."""
    shop, machines = plan.shop, plan.shop.machines
    times, starts, ends = shop.times[:, k].tolist(), plan.starts, plan.ends
    in_the_tip = range(len(machines)) if len(machines) <= 5 else [k]
    for job, left, right in bars:
        name, ins, outs = shop.jobs[job - 1][:40], starts[job - 1], ends[job - 1]
        visits = [
            f"{machines[i][:20]} in {as_text(ins[i])}, out {as_text(outs[i])}" for i in in_the_tip
        ]
        tip = f"Job {name}: {'; '.join(visits)}."
        edge = Edge(shop, k + 1, times[job - 1], scale.pixels, scale.horizon)
        place = (left, y, right - left, height)
        scene.target(*place, job=job, name=name, tip=tip, moves=moves, edge=edge)


def _gap_labels(plan: Timetable, scale: TimeScale, letter: str) -> list[Label]:
    """A label such as "X₂ = 3" for the middle of each gap on the last machine."""
    gaps, starts = plan.gaps(len(plan.shop.machines)), plan.starts[:, -1]
    labels = []
    for position, (job, gap) in enumerate(zip(plan.orders[-1], gaps, strict=True), 1):
        if gap > 0:
            middle = scale.x(starts[job - 1] - gap / 2)
            labels.append((middle, f"{sub(letter, position)} = {as_text(gap)}"))
    return labels


def _description(plan: Timetable, title: str) -> str:
    chart = f"Gantt chart ({title})" if title else "Gantt chart"
    if len(plan.shop) > MOST_BARS:
        jobs = f"{len(plan.shop):,} jobs"
    else:
        orders = [order_text(plan, order) for order in plan.orders[:MOST_LANES]]
        jobs = f"order {orders[0] if len(set(orders)) == 1 else ' then '.join(orders)}"
    return f"{chart}: {jobs}; makespan {as_text(plan.makespan)}, delay {as_text(plan.delay)}."


def _draw_bars(
    scene: Scene,
    scale: TimeScale,
    names: Sequence[str],
    bars: list[_Bar],
    framed: Collection[int],
    y: float,
    height: float,
) -> None:
    """One lane: its bars, its idle time, and above it the names that do not fit in their bars."""
    weight = 1 if len(bars) <= 40 else 0.4
    size = 16 if len(bars) <= 12 else 13
    free_from, too_narrow = scale.left, []
    for job, left, right in bars:
        if left > free_from + 0.01:
            scene.hatch(free_from, y, left - free_from, height)
        free_from = right
        scene.bar(left, y, right - left, height, job, weight)
        name, middle = names[job - 1], (left + right) / 2
        label = shortened(name, right - left - 4, size)
        if label == name or len(label) > 8:
            scene.text(middle, y + height / 2, label, size, anchor="middle")
        else:
            too_narrow.append((middle, shortened(name, width=90, size=13)))
    for job, left, right in bars:  # last, so that no neighbour paints over a frame
        if job in framed:
            scene.box(left, y, max(right - left, THINNEST_BAR), height, weight=3.5)
    if len(bars) <= 30:
        _draw_callouts(scene, scale, too_narrow, y, y - 9.5, INK, size=13, stop=free_from)


def _draw_busy_stretches(
    scene: Scene, scale: TimeScale, lefts: Array, rights: Array, y: float, bar: float
) -> None:
    """Show how much of each thin slice of time is work, where jobs are too many to tell apart."""
    slices = max(1, int((rights[-1] - scale.left) / 6))
    edges = np.linspace(scale.left, rights[-1], slices + 1)
    # The work done so far is known at each bar's two ends, and grows evenly between them.
    done_at_right = np.cumsum(rights - lefts)
    done_at_left = done_at_right - (rights - lefts)
    corners = np.column_stack([lefts, rights]).ravel()
    done = np.interp(edges, corners, np.column_stack([done_at_left, done_at_right]).ravel())
    heights = np.round(bar * np.diff(done) / max(edges[1] - edges[0], 1e-9))
    scene.hatch(scale.left, y, rights[-1] - scale.left, bar)
    changes = np.flatnonzero(np.diff(heights, prepend=-1, append=-1))
    for first, last in pairwise(changes):
        width, height = edges[last] - edges[first], heights[first]
        scene.box(edges[first], y + bar - height, width, height, job_colour(1), job_colour(1), 0.5)


def _draw_callouts(
    scene: Scene,
    scale: TimeScale,
    labels: list[Label],
    foot: float,
    y: float,
    colour: str,
    size: float = 15,
    stop: float = 0,
) -> None:
    """Labels outside their bars, nudged apart and to the left of `stop`, each with a pointer."""
    widths = [text_width(text, size) + 0.5 * size for _, text in labels]
    if sum(widths) > scale.right - scale.left:
        return
    # Push each label right until it clears the one before, then back left until all are in.
    centres, edge = [], scale.left - 8
    for (x, _), width in zip(labels, widths, strict=True):
        centres.append(max(x, edge + width / 2))
        edge = centres[-1] + width / 2
    edge = max(stop or scale.right + 20, scale.left - 8 + sum(widths))
    for i in reversed(range(len(labels))):
        centres[i] = min(centres[i], edge - widths[i] / 2)
        edge = centres[i] - widths[i] / 2
    toward = math.copysign(1, foot - y)
    for (x, text), centre in zip(labels, centres, strict=True):
        scene.line(
            (x, foot + 5 * toward), (x, foot), (centre, y + toward * size * 0.55), colour=colour
        )
        scene.text(centre, y, text, size, colour, "middle")


def draw_stack(
    scene: Scene,
    titled: Sequence[tuple[str, Timetable]],
    top: float,
    bar: float = 30,
    horizon: float = 0,
    lit: Collection[tuple[int, int]] = (),
    width: float = 0,
    moves: Sequence[str | Sequence[str]] = (),
) -> tuple[TimeScale, float]:
    """Schedules one above another on one time scale. Returns the scale and where they end.

    `moves` is as for `draw_lanes`, for each of the first schedules.
    """
    horizon = max(horizon, *(plan.makespan for _, plan in titled))
    scales = [TimeScale.fitting(plan, horizon, width or scene.width) for _, plan in titled]
    scale = TimeScale(scales[0].horizon, max(s.left for s in scales), min(s.right for s in scales))
    for i, (title, plan) in enumerate(titled):
        its_moves = moves[i] if i < len(moves) else ""
        top = draw_lanes(scene, plan, scale, top, title, bar, lit, moves=its_moves)
    scale.draw(scene, top)
    return scale, top + AXIS
