"""1. The worked example: timing an order, the working rule, and all the other orders."""

from collections import Counter
from math import factorial
from typing import Any

from ...charts.lanes import AXIS, draw_lanes, draw_stack, order_text
from ...charts.scene import (
    BLUE,
    GOLD,
    MARGIN,
    MUTED,
    PAPER,
    RED,
    RULE,
    WASH,
    Scene,
    job_colour,
    text_width,
)
from ...charts.time_scale import TimeScale
from ...examples import PRINTED, WORKED_EXAMPLE, Findings
from ...schedule import Schedule
from ...shop import Shop
from ...solving.enumeration import all_makespans
from ...support.exact import Number, as_text
from ...support.markup import listed
from ...support.validation import counted
from ...working_rule import Step, johnson_order, rule_steps
from ..controls import Stepper
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders


def timing_scene(shop: Shop, rows: int) -> Scene:
    """The first `rows` jobs, in the order listed, in the table and on the chart."""
    whole = Schedule(shop, range(1, len(shop) + 1))
    _, in_and_out = whole.in_and_out()
    timed = [clocks for job, clocks in in_and_out if job <= rows]

    scene = Scene(height=366)
    _draw_times_in_and_out(scene, shop, timed)
    _explain_the_last_row(scene, shop, timed, left=470)
    _draw_the_jobs_timed(scene, whole, rows, top=212)
    return scene


def _draw_times_in_and_out(scene: Scene, shop: Shop, timed: list[tuple[Number, ...]]) -> None:
    """The table. `timed` has the times in and out of the jobs that are filled in so far."""
    headings = ("Job", "A", "B", "In", "Out", "In", "Out")
    machine_level, heading_level, top = 15, 36, 48
    width, height = 62, min(32, 160 / len(shop))
    lefts = [MARGIN + width * column for column in range(len(headings))]
    for left, heading in zip(lefts, headings, strict=True):
        scene.text(left + width / 2, heading_level, heading, anchor="middle", bold=True)
    scene.text(lefts[4], machine_level, "Machine 1", anchor="middle")
    scene.text(lefts[6], machine_level, "Machine 2", anchor="middle")

    for job, times in enumerate(shop.rows(), 1):
        y = top + height * (job - 1)
        scene.cell(MARGIN, y, width, height, shop.jobs[job - 1], job_colour(job))
        scene.target(MARGIN, y, width * len(headings), height, job=job)
        for left, time in zip(lefts[1:3], times, strict=True):
            scene.cell(left, y, width, height, as_text(time))
        fill = GOLD if job == len(timed) else PAPER
        for i, left in enumerate(lefts[3:]):
            clock = as_text(timed[job - 1][i]) if job <= len(timed) else ""
            scene.cell(left, y, width, height, clock, fill)


def _explain_the_last_row(
    scene: Scene, shop: Shop, timed: list[tuple[Number, ...]], left: float
) -> None:
    job = len(timed)
    a, b = map(as_text, shop.rows()[job - 1])
    in_1, out_1, in_2, out_2 = map(as_text, timed[-1])
    free = as_text(timed[-2][-1] if job > 1 else 0)  # when the job before leaves machine 2
    on_machine_1 = f"Machine 1 is free at {in_1}, so the job is out at {in_1} + {a} = {out_1}."
    into_machine_2 = (
        f"Machine 2 is free at {free}. The job goes in at the later of {out_1} and {free}, "
        f"which is {in_2}."
    )
    out_of_machine_2 = f"It is out at {in_2} + {b} = {out_2}."
    scene.conclude(22, f"Job {shop.jobs[job - 1]}:", left=left, size=17)
    scene.say(54, on_machine_1, lines=2, left=left)
    scene.say(110, into_machine_2, lines=3, left=left)
    scene.say(180, out_of_machine_2, lines=1, left=left)


def _draw_the_jobs_timed(scene: Scene, whole: Schedule, count: int, top: float) -> None:
    """The first `count` jobs, on an axis that has room for all."""
    shop = whole.shop
    first_jobs = Shop(shop.rows()[:count], shop.jobs[:count], shop.machines)
    begun = Schedule(first_jobs, whole.order[:count])
    scale = TimeScale.fitting(whole, whole.makespan, scene.width)
    foot = draw_lanes(scene, begun, scale, top, "The jobs timed so far", bar=32)
    scale.draw(scene, foot)
    # A dragged edge must change the whole shop, which is the one that the sliders hold.
    for i, target in enumerate(scene.targets):
        if target.edge:
            scene.targets[i] = target._replace(edge=target.edge._replace(shop=shop))


def timing(shop: Any) -> Explorer:
    """Fill in the table of times in and out, a row at a time, for the order listed."""
    shop = checked_shop(shop, machines=2)
    row = Stepper("Row", 1, len(shop), start=1)
    return Explorer(TimeSliders(shop), lambda now: timing_scene(now, row.value), [row])


def working_rule_scene(shop: Shop, taken: int) -> Scene:
    """The table and the order after `taken` turns of the rule."""
    steps = rule_steps(shop)[:taken]

    scene = Scene(height=270)
    top, left = 44, 300  # of the order, which stands to the right of the table
    step_level, verdict_level = 162, 244
    _draw_crossed_off_table(scene, shop, steps, top)
    _draw_order_so_far(scene, shop, steps, top, left)
    if steps:
        told = f"Step {taken}. {steps[-1]}"
    else:
        told = "Nothing is placed yet. Which is the shortest time in the whole table?"
    scene.say(step_level, told, lines=3, left=left, size=18)
    if taken == len(shop):
        makespan = as_text(Schedule(shop, johnson_order(shop)).makespan)
        scene.conclude(verdict_level, f"The order is full. Its makespan is {makespan}.", left=left)
    return scene


def _draw_crossed_off_table(scene: Scene, shop: Shop, steps: list[Step], top: float) -> None:
    """The jobs that are placed are crossed off, and the time that was just chosen is lit."""
    placed = {step.job for step in steps}
    just_chosen = (steps[-1].job, steps[-1].machine) if steps else None
    width, height, size = 80, min(40, 214 / len(shop)), 19
    for column, heading in enumerate(("Job", "A", "B")):
        middle = MARGIN + width * (column + 0.5)
        scene.text(middle, top - 20, heading, size=17, anchor="middle", bold=True)

    for job, (a, b) in enumerate(shop.rows(), 1):
        y, name = top + height * (job - 1), shop.jobs[job - 1]
        scene.cell(MARGIN, y, width, height, name, job_colour(job), size=size)
        tip = f"Job {name}: A = {as_text(a)}, B = {as_text(b)}."
        scene.target(MARGIN, y, 3 * width, height, job=job, tip=tip)
        for machine, time in ((1, a), (2, b)):
            x = MARGIN + width * machine
            if (job, machine) == just_chosen:
                scene.cell(x, y, width, height, as_text(time), GOLD, lit=True, size=size)
            elif job in placed:
                scene.cell(x, y, width, height, as_text(time), WASH, size=size)
                scene.line((x + 6, y + height - 6), (x + width - 6, y + 6), colour=RED, weight=1.5)
            else:
                scene.cell(x, y, width, height, as_text(time), size=size)
    jobs = [f"({as_text(a)}, {as_text(b)})" for a, b in shop.rows()]
    scene.describe(f"The jobs are {listed(jobs)}.")


def _draw_order_so_far(
    scene: Scene, shop: Shop, steps: list[Step], top: float, left: float
) -> None:
    """A slot for each position, with a question mark until the rule fills it."""
    job_in = {step.position: step.job for step in steps}
    right = scene.width - MARGIN
    width, height, size = (right - left) / len(shop), 64, 26
    scene.text(left, top - 20, "← Short A's fill from this end", colour=MUTED)
    scene.text(right, top - 20, "Short B's fill from this end →", colour=MUTED, anchor="end")

    names = []
    for position in range(1, len(shop) + 1):
        x = left + width * (position - 1)
        if position in job_in:
            job = job_in[position]
            name, just_placed = shop.jobs[job - 1], job == steps[-1].job
            scene.cell(x, top, width, height, name, job_colour(job), lit=just_placed, size=size)
            scene.target(x, top, width, height, job=job)
        else:
            name = "?"
            scene.cell(x, top, width, height, name, size=size)
        scene.note(x + width / 2, top + height + 14, f"position {position}", anchor="middle")
        names.append(name)
    scene.describe(f"The order so far: {listed(names)}.")


def working_rule(shop: Any = WORKED_EXAMPLE) -> Explorer:
    """Step through the working rule, forward and back."""
    shop = checked_shop(shop, machines=2)
    step = Stepper("Step", 0, len(shop), start=0)
    return Explorer(TimeSliders(shop), lambda now: working_rule_scene(now, step.value), [step])


def worked_example_scene(shop: Shop) -> Scene:
    """The rule's order and its reverse, with the four figures that the paper prints."""
    plan = Schedule(shop, johnson_order(shop))
    reverse = Schedule(shop, plan.order[::-1])
    computed = Findings(plan.order, plan.delay, plan.makespan, reverse.makespan)

    scene = Scene(height=382)
    charts = [
        (f"The rule's order: {order_text(plan, plan.order)}", plan),
        (f"Reversed: {order_text(plan, reverse.order)}", reverse),
    ]
    draw_stack(scene, charts, top=4)
    _draw_findings(scene, computed, shop.rows() == WORKED_EXAMPLE.rows(), top=308)
    return scene


def _draw_findings(scene: Scene, computed: Findings, is_the_papers_shop: bool, top: float) -> None:
    """Our figures above the paper's. For its own shop, each one that agrees gets a tick."""
    left, width, height = 215, 150, 32
    for column, heading in enumerate(("Order", "Delay", "Makespan", "Reversed")):
        scene.text(left + width * (column + 0.5), top - 14, heading, anchor="middle", bold=True)

    def draw_row(y: float, name: str, found: Findings, fill: str, ticked: bool = False) -> None:
        texts = [listed(found.order), *map(as_text, found[1:])]
        scene.text(MARGIN, y + height / 2, name, size=16)
        scene.describe(f"{name}: {'; '.join(texts)}.")
        for column, text in enumerate(texts):
            if ticked and found[column] == PRINTED[column]:
                text += " ✓"
            scene.cell(left + width * column, y, width, height, text, fill)

    draw_row(top, "Computed now", computed, PAPER, ticked=is_the_papers_shop)
    if is_the_papers_shop:
        draw_row(top + height, "Printed in 1954", PRINTED, PAPER)
    else:
        draw_row(top + height, "1954 (for other times)", PRINTED, WASH)


def worked_example(shop: Any = WORKED_EXAMPLE) -> Explorer:
    """The rule's order and its reverse, beside the figures that the paper prints."""
    return Explorer(TimeSliders(checked_shop(shop, machines=2)), worked_example_scene)


def all_orders_scene(shop: Shop, rank: int) -> Scene:
    """How many orders have each makespan, above the Gantt chart of the `rank`th fastest."""
    makespans = all_makespans(shop)
    plan = Schedule(shop, list(makespans)[rank - 1])
    counts, total = Counter(makespans.values()), len(makespans)
    best, worst = min(counts), max(counts)

    scene = Scene(height=372)
    heading_level, floor, summary_level = 16, 165, 356
    gutter = text_width(f"{total} orders", 14) - 4
    scale = TimeScale.fitting(plan, worst, scene.width, gutter)
    scene.text(MARGIN, heading_level, f"All {total} orders, sorted by makespan", bold=True)
    _draw_piles(scene, scale, counts, plan, floor)
    title = f"Number {rank} of {total}: order {order_text(plan, plan.order)}"
    foot = draw_lanes(scene, plan, scale, top=floor + AXIS + 4, title=title, bar=28)
    scale.draw(scene, foot)
    summary = (
        f"The best makespan is {as_text(best)} ({counts[best]} of {total} orders), "
        f"and the worst is {as_text(worst)} ({counts[worst]} of {total})."
    )
    scene.say(summary_level, summary, lines=1)
    return scene


def _draw_piles(
    scene: Scene, scale: TimeScale, counts: Counter[Number], plan: Schedule, floor: float
) -> None:
    """A pile of orders at each makespan, with a pointer over the one that holds `plan`."""
    most, full_height = max(counts.values()), 125
    gap_between_times = scale.x(plan.shop.in_units(1)) - scale.left
    width = min(14, max(2, 0.8 * gap_between_times))

    def height_of(count: int) -> float:
        return full_height * count / most

    for count in (most // 2, most):
        if count > 0:
            y = floor - height_of(count)
            scene.line((scale.left, y), (scale.right, y), colour=RULE, dashed=True)
            scene.note(scale.left - 6, y, counted(count, "order"), anchor="end")
    for makespan, count in counts.items():
        left, height = scale.x(makespan) - width / 2, height_of(count)
        fill = BLUE if makespan == plan.makespan else RULE
        scene.box(left, floor - height, width, height, fill, edge=MUTED, weight=0.6)
    scale.draw(scene, floor)
    above_its_pile = floor - height_of(counts[plan.makespan]) - 9
    scene.text(scale.x(plan.makespan), above_its_pile, "▼", size=14, colour=BLUE, anchor="middle")


def all_orders(shop: Any = WORKED_EXAMPLE) -> Explorer:
    """Go through every order, from the fastest to the slowest."""
    shop = checked_shop(shop, machines=2)
    rank = Stepper("Number", 1, factorial(len(shop)), start=1)
    return Explorer(TimeSliders(shop), lambda now: all_orders_scene(now, rank.value), [rank])
