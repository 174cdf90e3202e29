"""11. The second special case: every way for a walk to cross two jobs."""

from typing import Any

from ...charts.scene import BLUE, GOLD, INK, MARGIN, MUTED, WASH, Scene, job_colour
from ...shop import Order, Shop
from ...support.exact import Number, as_text
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders


def crossings_scene(shop: Shop) -> Scene:
    """The three crossings of two jobs from top to bottom, in both orders, and which order wins."""
    x, y = shop.jobs

    scene = Scene(height=396)
    verdict_level = 378
    with_x_first = _draw_three_crossings(scene, shop, (1, 2), top=4)
    with_y_first = _draw_three_crossings(scene, shop, (2, 1), top=184)
    # The more that the longest crossing leaves out, the shorter it is.
    if with_x_first > with_y_first:
        verdict = f"{x} first is better"
    elif with_x_first < with_y_first:
        verdict = f"{y} first is better"
    else:
        verdict = "they tie"
    told = (
        f"The longest crossing (★) leaves out {as_text(with_x_first)} with {x} first and "
        f"{as_text(with_y_first)} with {y} first: {verdict}."
    )
    scene.conclude(verdict_level, told, size=17, colour=INK)
    return scene


def _ticks_left_out(shop: Shop, order: Order, across: int) -> list[int]:
    """The follower's times above the machine where the walk goes across, and the leader's below."""
    leader, follower = (shop.ticks[job - 1].tolist() for job in order)
    return [*follower[: across - 1], *leader[across:]]


def _draw_three_crossings(scene: Scene, shop: Shop, order: Order, top: float) -> Number:
    """Draw one order's crossings side by side, and return what the longest leaves out."""
    left_out = {across: _ticks_left_out(shop, order, across) for across in (1, 2, 3)}
    least = min(sum(ticks) for ticks in left_out.values())
    heading = f"{shop.jobs[order[0] - 1]} first"
    first_left, spacing, width = 140, 240, 176
    heading_level, caption_level = top + 94, top + 158

    scene.text(MARGIN, heading_level, heading, size=18, bold=True)
    for across, ticks in left_out.items():
        left = first_left + spacing * (across - 1)
        _draw_crossing(scene, shop, order, across, left, top)
        terms = " + ".join(map(as_text, shop.all_in_units(ticks)))
        caption = f"leaves out {terms} = {as_text(shop.in_units(sum(ticks)))}"
        is_longest, colour = sum(ticks) == least, INK
        if is_longest:
            caption, colour = f"★ {caption}", BLUE
        place = (left + width / 2, caption_level)
        scene.fit(*place, caption, spacing - 20, colour=colour, anchor="middle", bold=is_longest)
        scene.describe(f"{heading}, across on machine {across}: {caption}.")
    return shop.in_units(least)


def _draw_crossing(
    scene: Scene, shop: Shop, order: Order, across: int, left: float, top: float
) -> None:
    """Down the first column to machine `across`, then right, and down the second."""
    width, height, gap, heading_height = 76, 32, 24, 24
    top_of_row = {1: top + 30, 2: top + 68, 3: top + 106}
    for machine, letter in enumerate("ABC", 1):
        scene.text(left - 16, top_of_row[machine] + height / 2, letter, size=16, anchor="middle")
    between_columns = (left + width + gap / 2, top_of_row[across] + height / 2)
    scene.text(*between_columns, "→", size=20, anchor="middle", bold=True)

    leader, follower = order
    for job, x, machines_taken in (
        (leader, left, range(1, across + 1)),
        (follower, left + width + gap, range(across, 4)),
    ):
        scene.cell(x, top, width, heading_height, shop.jobs[job - 1], job_colour(job))
        for machine, time in enumerate(shop.rows()[job - 1], 1):
            y = top_of_row[machine]
            if machine in machines_taken:
                scene.cell(x, y, width, height, as_text(time), GOLD, lit=True, size=18)
            else:
                scene.cell(x, y, width, height, as_text(time), WASH, size=18)
                scene.line((x, y + height), (x + width, y), colour=MUTED)


def crossings(pair: Any) -> Explorer:
    """Two jobs on three machines: the three walks through them, in either order."""
    shop = Shop(checked_shop(pair, machines=3, most=2).rows(), jobs=["x", "y"])
    return Explorer(TimeSliders(shop, by_name=True), crossings_scene)
