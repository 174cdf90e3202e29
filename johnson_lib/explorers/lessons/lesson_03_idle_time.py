"""3. Idle time: the gaps X on machine 2, and the K's that measure them."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from ...charts.k_towers import KFrame
from ...charts.lanes import bars_along, draw_lanes
from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, PAPER, Scene, job_colour, text_width
from ...charts.strips import added, draw_strip
from ...charts.time_scale import TimeScale
from ...idle_time import k_values, x_values
from ...maximum_walk import walk_turning_at
from ...schedule import Schedule
from ...shop import Order, Shop
from ...support.exact import Number, as_text
from ...support.formulas import sub
from ...support.markup import listed
from ..controls import OrderControl, position_choice
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders


def one_k_scene(shop: Shop, order: Order, u: int) -> Scene:
    """Under the chart, the first u of the A's and the first u - 1 of the B's, with no gaps."""
    plan, rows = Schedule(shop, order), shop.rows()
    name, k = sub("K", u), signed(k_values(shop, order)[u - 1])
    a_jobs, b_jobs = order[:u], order[: u - 1]

    scene = Scene(height=366)
    strips_top, sum_level, idle_level = 186, 316, 346
    scale = TimeScale.fitting(plan, plan.makespan, scene.width, gutter=84)
    lit = [(job, 1) for job in a_jobs] + [(job, 2) for job in b_jobs]
    foot = draw_lanes(scene, plan, scale, top=0, lit=lit, gap_letter="X", moves="order")
    scale.draw(scene, foot)
    scene.let_clicks_pick("Position", lambda job: order.index(job) + 1, "a job to measure its K")
    _draw_k_between_strips(scene, scale, shop, a_jobs, b_jobs, f"{name} = {k}", strips_top)

    a_sum = added(rows[job - 1][0] for job in a_jobs)
    b_sum = added(rows[job - 1][1] for job in b_jobs)
    scene.say(sum_level, f"{name} = {a_sum} − {b_sum} = {k}.", lines=1, size=18, bold=True)
    idle = as_text(_idle_before(plan, u))
    told = f"By the time it starts position {u}, machine 2 has been idle for {idle}."
    scene.say(idle_level, told, lines=1)
    return scene


def _draw_k_between_strips(
    scene: Scene, scale: TimeScale, shop: Shop, a_jobs: Order, b_jobs: Order, label: str, top: float
) -> None:
    """The A's end to end, the B's under them, and K as the distance between their ends."""
    height = 30
    a_top, b_top, measure_level = top, top + 34, top + 78

    def draw_times(y: float, letter: str, machine: int, jobs: Order) -> float:
        scene.text(MARGIN, y + height / 2, f"{len(jobs)} of the {letter}'s", size=14)
        bars = [(job, machine, f"{letter}_[{position}]") for position, job in enumerate(jobs, 1)]
        return scale.x(draw_strip(scene, scale, y, height, shop, bars))

    scene.text(MARGIN, top - 16, "The framed bars again, pushed to the left", bold=True)
    a_end = draw_times(a_top, "A", 1, a_jobs)
    b_end = draw_times(b_top, "B", 2, b_jobs)
    for x, y in ((a_end, a_top), (b_end, b_top)):
        scene.line((x, y + height), (x, measure_level + 2), colour=BLUE, dashed=True)
    scene.span(a_end, b_end, measure_level)
    furthest_right = scene.width - MARGIN - text_width(label, 18, bold=True) / 2
    middle = min((a_end + b_end) / 2, furthest_right)
    scene.text(middle, measure_level + 19, label, size=18, colour=BLUE, anchor="middle", bold=True)


def _idle_before(plan: Schedule, u: int) -> Number:
    """Machine 2's idle time up to position u: when it ends that job, minus its work so far."""
    job = plan.order[u - 1]
    return plan.shop.in_units(plan.end_ticks[job - 1, 1] - plan.ticks_in_order[:u, 1].sum())


def one_k(shop: Any, order: Any = None, u: int = 1) -> Explorer:
    """Measure one K_u on the Gantt chart, at first that of position u."""
    shop = checked_shop(shop, machines=2)
    jobs = OrderControl(shop, order)
    labels = [f"u = {position}" for position in range(1, len(shop) + 1)]
    position = position_choice("Position", labels, u, "u")

    def draw(now: Shop) -> Scene:
        return one_k_scene(now, jobs.order, position.value)

    return Explorer(TimeSliders(shop), draw, [position, jobs])


def idle_time_scene(shop: Shop, order: Order) -> Scene:
    """The gaps on the Gantt chart, a tower for each K, and the gaps added up in a table."""
    plan, gaps, k = Schedule(shop, order), x_values(shop, order), k_values(shop, order)
    f = max(k)
    critical = k.index(f) + 1

    scene = Scene(height=424)
    towers_top, table_top, verdict_level = 182, 290, 388
    scale = TimeScale.fitting(plan, plan.makespan, scene.width)
    chain = bars_along(walk_turning_at([critical], len(order)), order)
    foot = draw_lanes(scene, plan, scale, top=0, lit=chain, gap_letter="X", moves="order")
    scale.draw(scene, foot)

    left, width = 170, 580  # of the towers, and of the table under them
    frame = KFrame(left, towers_top, column=width / len(order), height=100, low=min(k), high=f)
    frame.draw(scene, order, k, lit=[critical])
    scene.text(MARGIN, towers_top - 11, "Kᵤ", size=17, bold=True)
    scene.text(left + width + 6, towers_top, f"F = {as_text(f)}", colour=BLUE, bold=True)
    _draw_table_of_gaps(scene, frame, plan, gaps, critical, table_top)

    scene.describe(f"X = {listed([as_text(gap) for gap in gaps])}.")
    scene.describe(f"K = {listed([as_text(value) for value in k])}.")
    scene.say(
        verdict_level,
        f"The gaps add up to {as_text(sum(gaps))}, and the greatest K is {sub('K', critical)} = "
        f"{as_text(f)}. Job {shop.jobs[order[critical - 1] - 1]} is critical: "
        "there the framed chain moves to machine 2.",
    )
    return scene


def _draw_table_of_gaps(
    scene: Scene, frame: KFrame, plan: Schedule, gaps: Sequence[Number], critical: int, top: float
) -> None:
    """Under each tower: its job, the gap before that job, and the sum of the gaps so far."""
    width, height = frame.column, 27
    scene.text(MARGIN, top + 14, "Position u: job")
    for u, job in enumerate(plan.order, 1):
        x, name = frame.x(u - 0.5), plan.shop.jobs[job - 1]
        scene.cell(x, top, width, height, f"{u}: job {name}", job_colour(job), size=15)
        scene.target(x, top, width, height, job=job, name=name, moves="order")

    rows = {"Gap Xᵤ": gaps, "X₁ + … + Xᵤ": list(accumulate(gaps))}
    for row, (heading, times) in enumerate(rows.items(), 1):
        y = top + height * row
        scene.text(MARGIN, y + 14, heading)
        for u, time in enumerate(times, 1):
            fill = GOLD if u == critical else PAPER
            scene.cell(frame.x(u - 0.5), y, width, height, as_text(time), fill, size=15)


def idle_time(shop: Any, order: Any = None) -> Explorer:
    """The gaps X_i, the K_u beneath them, and the critical job."""
    shop = checked_shop(shop, machines=2)
    jobs = OrderControl(shop, order)
    return Explorer(TimeSliders(shop), lambda now: idle_time_scene(now, jobs.order), [jobs])
