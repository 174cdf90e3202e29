"""7. Theorem 2: the collapse of the triangle, the mirror shop, and the edge of the condition."""

from itertools import permutations
from typing import Any

import numpy as np

from ...charts.k_triangle import WORDS_LEFT, draw_triangle
from ...charts.lanes import STRIP, draw_lanes, draw_stack, order_text
from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, MUTED, RED, WASH, Scene, shortened
from ...charts.strips import draw_piece
from ...charts.time_scale import TimeScale, reach
from ...schedule import Schedule
from ...shop import Order, Shop
from ...solving.enumeration import brute_force
from ...support.exact import as_text
from ...three_stages import theorem_2_conditions, three_stage_order, triangle
from ..controls import OrderControl
from ..explorer import Explorer, checked_shop
from ..presets import with_presets
from ..time_sliders import TimeSliders


def _condition(shop: Shop, letter: str) -> tuple[str, bool]:
    """The test of min A, or of min C, against max B: in words, and whether it is passed."""
    a, b, c = zip(*shop.rows(), strict=True)
    least = min(a) if letter == "A" else min(c)
    if least >= max(b):
        return f"✓ min {letter} = {as_text(least)} ≥ max B = {as_text(max(b))}", True
    return f"✗ min {letter} = {as_text(least)} < max B = {as_text(max(b))}", False


def collapse_scene(shop: Shop, order: Order) -> Scene:
    """The triangle shrinks to its diagonal as the middle machine gets out of the way."""
    plan = Schedule(shop, order)
    queuing = [job for job in order if plan.starts[job - 1, 1] > plan.ends[job - 1, 0]]

    scene = Scene(height=388)
    condition_level, queue_level, verdict_level, count_level = 194, 226, 280, 334
    scale = TimeScale.fitting(plan, plan.makespan, scene.width)
    lit = [(job, 2) for job in queuing]
    foot = draw_lanes(scene, plan, scale, top=0, lit=lit, moves="order")
    scale.draw(scene, foot)
    cells_left = _draw_collapsing_cells(scene, plan, top=184)

    test, holds = _condition(shop, "A")
    scene.conclude(condition_level, f"{test}.", WORDS_LEFT, size=17, colour=BLUE if holds else RED)
    names = ", ".join(f"job {shop.jobs[job - 1]}" for job in queuing) or "no job"
    scene.say(queue_level, f"Waiting for machine 2 (framed): {names}.", left=WORDS_LEFT)
    if cells_left:
        entries = "1 entry that is" if cells_left == 1 else f"{cells_left} entries that are"
        told, colour = f"The mark ! is on {entries} greater than the diagonal entry below.", RED
    else:
        told, colour = "The triangle has collapsed: only its diagonal matters.", BLUE
    scene.say(verdict_level, told, left=WORDS_LEFT, colour=colour, bold=True)
    with_no_fall, total = _orders_with_no_falling_k(shop)
    scene.say(
        count_level,
        f"In {with_no_fall} of the {total} orders, no K falls.",
        left=WORDS_LEFT,
    )
    return scene


def _draw_collapsing_cells(scene: Scene, plan: Schedule, top: float) -> int:
    """Strike out each cell that is no greater than the diagonal cell at the foot of its column.

    Returns how many are left above the diagonal.
    """
    sums, cells_left = triangle(plan.shop, plan.order), 0
    for (u, v), (x, y, width, height) in draw_triangle(scene, plan, top, height=172).items():
        text = signed(sums[u, v])
        if u == v:
            scene.cell(x, y, width, height, text, GOLD, size=18)
        elif sums[u, v] > sums[v, v]:
            scene.cell(x, y, width, height, f"! {text}", lit=True, size=18)
            cells_left += 1
        else:
            middle = (x + width / 2, y + height / 2)
            scene.fit(*middle, text, width, size=14, colour=MUTED, anchor="middle")
            scene.line((x + 22, y + height - 9), (x + width - 22, y + 9), colour=MUTED)
    return cells_left


def _orders_with_no_falling_k(shop: Shop) -> tuple[int, int]:
    """In how many orders the K's never fall, and how many orders there are.

    They never fall when each A is at least the B of the job before.
    """
    orders = np.array(list(permutations(range(len(shop)))))
    a_of_follower = shop.ticks[orders[:, 1:], 0]
    b_of_leader = shop.ticks[orders[:, :-1], 1]
    never_falls = (a_of_follower >= b_of_leader).all(axis=1)
    return int(never_falls.sum()), len(orders)


def collapse(shop: Any, order: Any = None) -> Explorer:
    """Theorem 2: move a shop inside the condition, and watch the triangle lose its entries."""
    shop = checked_shop(shop, machines=3)
    jobs = OrderControl(shop, order)
    return Explorer(TimeSliders(shop), lambda now: collapse_scene(now, jobs.order), [jobs])


GLASS, MIRROR_BAR = 452, 28  # where the mirror stands, and the height of the bars on both sides
HOW_TO_MIRROR = (
    "In the reflection, each job starts in the",
    "bottom row and moves upwards. So put",
    "that row on top, and start every bar",
    "as early as possible:",
)


def mirror_scene(shop: Shop, order: Order) -> Scene:
    """A schedule, its reflection in time, and the schedule of the mirror shop that this gives."""
    plan = Schedule(shop, order)
    mirror_shop = Shop(shop.times[:, ::-1], shop.jobs, shop.machines[::-1])
    backwards = Schedule(mirror_shop, order[::-1])

    scene = Scene(height=336)
    title_level, chart_top, mirror_top, how_level, verdict_level = 16, 26, 212, 252, 196
    scale = TimeScale(reach(plan.makespan), left=104, right=GLASS - 36)
    title = f"The shop: {order_text(plan, order)}"
    scene.fit(MARGIN, title_level, title, width=400, size=15, bold=True)
    foot = draw_lanes(scene, plan, scale, chart_top, bar=MIRROR_BAR, moves="order")
    scene.line((GLASS, 6), (GLASS, foot + 5), colour=BLUE, weight=5)
    scene.text(GLASS + 36, title_level, "Its reflection", bold=True)
    _draw_reflection(scene, scale, plan, chart_top)

    # The mirror shop starts under the left end of the reflection. Dashes mark both its ends.
    start, end = _reflected(scale.x(plan.makespan)), _reflected(scale.x(0))
    under_it = TimeScale(scale.horizon, start, start + scale.right - scale.left)
    mirror_foot = _draw_mirror_shop(scene, under_it, backwards, mirror_top)
    for x in (start, end):
        scene.line((x, chart_top + 4), (x, foot + 11), dashed=True)
        scene.line((x, mirror_top - 4), (x, mirror_foot - 2), dashed=True)

    for row, words in enumerate(HOW_TO_MIRROR):
        scene.text(MARGIN, how_level + 22 * row, words, size=16)
    ours, its = as_text(plan.makespan), as_text(backwards.makespan)
    verdict = (f"The shop takes {ours},", f"and the mirror shop takes {its}.")
    for row, words in enumerate(verdict):
        y = verdict_level + 24 * row
        scene.fit(MARGIN, y, words, width=340, size=18, colour=BLUE, bold=True)
        scene.describe(words)
    return scene


def _reflected(x: float) -> float:
    """As far behind the glass as x is before it."""
    return 2 * GLASS - x


def _draw_reflection(scene: Scene, scale: TimeScale, plan: Schedule, top: float) -> None:
    for lane in range(3):
        y = top + STRIP + (STRIP + MIRROR_BAR) * lane
        for job in reversed(plan.order):
            left = _reflected(scale.x(plan.ends[job - 1, lane]))
            right = _reflected(scale.x(plan.starts[job - 1, lane]))
            draw_piece(scene, left, right, y, MIRROR_BAR, job, plan.shop.jobs[job - 1])


def _draw_mirror_shop(scene: Scene, scale: TimeScale, backwards: Schedule, top: float) -> float:
    """Draw the mirror shop's schedule from `top` down, and return where it ends."""
    title = f"The mirror shop: {order_text(backwards, backwards.order)}"
    scene.fit(GLASS - 90, top - 16, title, width=460, size=15, bold=True)
    y = top
    for lane, machine in enumerate(backwards.shop.machines):
        name = shortened(machine, width=110, size=15)
        scene.text(GLASS + 24, y + MIRROR_BAR / 2, name, anchor="end")
        for job in backwards.order:
            left = scale.x(backwards.starts[job - 1, lane])
            right = scale.x(backwards.ends[job - 1, lane])
            draw_piece(scene, left, right, y, MIRROR_BAR, job, backwards.shop.jobs[job - 1])
        y += MIRROR_BAR + 12
    return y


def mirror(shop: Any, order: Any = None) -> Explorer:
    """A schedule reflected in time, which is a schedule of the shop run backwards."""
    shop = checked_shop(shop, machines=3)
    jobs = OrderControl(shop, order)
    return Explorer(TimeSliders(shop), lambda now: mirror_scene(now, jobs.order), [jobs])


GUARANTEED, LUCKY, WRONG = "Guaranteed by Theorem 2", "Still optimal", "Wrong"
PRESETS = {
    "Long A's": [[4, 2, 2], [4, 4, 2], [5, 4, 4]],
    "Long C's": [[1, 2, 4], [1, 4, 5], [3, 4, 6]],
    "Outside, but right": [[3, 2, 2], [4, 4, 2], [5, 4, 4]],
    "Wrong": [[1, 2, 2], [1, 4, 2], [3, 4, 4]],
}


def special_case_scene(shop: Shop) -> Scene:
    """The rule's order beside a true optimum, inside and outside the condition."""
    rule, best = Schedule(shop, three_stage_order(shop)), brute_force(shop)
    if rule.makespan > best.makespan:
        state = WRONG
    elif any(theorem_2_conditions(shop)):
        state = GUARANTEED
    else:
        state = LUCKY

    scene = Scene(height=406)
    _draw_both_conditions(scene, shop, y=18)
    _draw_states(scene, state, top=38)
    charts = [
        (f"The rule on (A + B, B + C): {order_text(rule, rule.order)}", rule),
        (f"A best order, by brute force: {order_text(best, best.order)}", best),
    ]
    draw_stack(scene, charts, top=74, bar=24)
    return scene


def _draw_both_conditions(scene: Scene, shop: Shop, y: float) -> None:
    for letter, middle in (("A", 214), ("C", 626)):
        test, holds = _condition(shop, letter)
        colour = BLUE if holds else RED
        scene.fit(middle, y, test, width=390, size=18, colour=colour, anchor="middle", bold=holds)
        scene.describe(f"{test}.")


def _draw_states(scene: Scene, state: str, top: float) -> None:
    """The three things that the rule's order can be, with the one that it is lit."""
    width, height, gap = 268, 34, 6
    for column, name in enumerate((GUARANTEED, LUCKY, WRONG)):
        x, lit = MARGIN + (width + gap) * column, name == state
        scene.cell(x, top, width, height, name, GOLD if lit else WASH, lit)
    scene.describe(f"State: {state}.")


def special_case(start: Any = "Long A's") -> Explorer:
    """Theorem 2: move a shop into and out of the condition. `start` is a preset or a shop."""
    return with_presets(special_case_scene, PRESETS, start)
