"""6. Three machines: Lemma 3, chains, the triangle of K + H, and why the swap test fails."""

from typing import Any

from ... import three_stages
from ...charts.k_triangle import WORDS_LEFT, draw_triangle
from ...charts.lanes import STRIP, TITLE, bars_along, draw_lanes, draw_stack, order_text
from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, PAPER, Scene, text_width
from ...charts.strips import added, draw_strip
from ...charts.time_scale import TimeScale
from ...errors import ShopError
from ...interchange import swapped
from ...maximum_walk import Walk, walk_turning_at
from ...same_order import Repair, repairs
from ...schedule import Schedule, Timetable
from ...shop import Order, Shop, listed_order
from ...support.exact import Number, as_text
from ...support.formulas import sub
from ..controls import Choice, OrderControl, Stepper, cells_of
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders
from .lesson_02_same_order import machine_order, say_if_feasible


def middle_still_scene(stages: list[Repair], step: int) -> Scene:
    """Lemma 3: machine 2 is held still while the other two take its order."""
    plan, pair = stages[step]
    before = stages[max(step - 1, 0)].plan
    machine = 1 if before.orders[0] != plan.orders[0] else 3  # where the pair was swapped
    is_last_step = step == len(stages) - 1

    scene = Scene(height=316)
    bar, step_level, verdict_level = 36, 244, 296
    if not is_last_step:
        behind_machine_2 = TITLE + 2 * STRIP + bar - 1
        scene.box(6, behind_machine_2, scene.width - 12, bar + 10, GOLD, edge=GOLD)
    title = "Orders: " + "  |  ".join(order_text(plan, order) for order in plan.orders)
    draw_stack(
        scene,
        [(title, plan)],
        top=4,
        bar=bar,
        horizon=stages[0].plan.makespan,
        lit=[(job, machine) for job in pair],
        moves=[("first", "second", "third")],
    )
    if pair:
        told = _why_the_swap_is_safe(plan, machine, *pair)
    elif is_last_step:
        told = "The three orders agree. Last of all, every job starts as early as it can."
    else:
        told = "Machine 2 (shaded) will not move. The other two must take its order."
    scene.say(step_level, f"Step {step}. {told}")
    say_if_feasible(scene, verdict_level, before, plan)
    return scene


def _why_the_swap_is_safe(
    plan: Timetable, machine: int, moves_later: int, moves_earlier: int
) -> str:
    """Follow the job that is in danger, from the machine that it leaves to the next."""
    if machine == 1:
        job, way, leaving, entering = moves_later, "later", 1, 2
    else:
        job, way, leaving, entering = moves_earlier, "earlier", 2, 3
    names = plan.shop.jobs
    leaves = as_text(plan.ends[job - 1, leaving - 1])
    starts = as_text(plan.starts[job - 1, entering - 1])
    return (
        f"Jobs {names[moves_later - 1]} and {names[moves_earlier - 1]} swap on machine {machine}. "
        f"Job {names[job - 1]} moves {way}, and is safe: it leaves machine {leaving} at {leaves}, "
        f"and starts on machine {entering} at {starts}."
    )


def middle_still(shop: Any, orders: Any = None) -> Explorer:
    """Lemma 3: from an order for each of three machines to one for all, a swap at a time.

    Without `orders`, machine 2 runs the jobs as listed, and the other two are one swap from that.
    """
    shop = checked_shop(shop, machines=3)
    if orders is None:
        as_listed = listed_order(shop)
        orders = [swapped(as_listed, 1), as_listed, swapped(as_listed, min(2, len(shop) - 1))]
    step = Stepper("Step", 0, 1, start=0)
    machines = [
        machine_order(shop, order, machine, step)
        for machine, order in enumerate(Timetable(shop, orders).orders, 1)
    ]

    def draw(now: Shop) -> Scene:
        stages = repairs(Timetable(now, [machine.order for machine in machines]))
        return middle_still_scene(stages, step.within(len(stages) - 1))

    return Explorer(TimeSliders(shop), draw, [step, *machines])


def chain_scene(shop: Shop, order: Order, u: int, v: int) -> Scene:
    """The chain that steps down to machine 2 at position u, and to machine 3 at position v."""
    plan, rows = Schedule(shop, order), shop.rows()
    walk = walk_turning_at((u, v), len(shop))
    bars = bars_along(walk, order)

    scene = Scene(height=346)
    strip_top, sum_level, verdict_level = 220, 288, 322
    scale = TimeScale.fitting(plan, plan.makespan, scene.width)
    foot = draw_lanes(scene, plan, scale, top=0, bar=34, lit=bars, moves="order")
    scale.draw(scene, foot)
    length = _draw_chain_end_to_end(scene, scale, plan, walk, strip_top)

    sums = [
        added(rows[job - 1][machine - 1] for job, its_machine in bars if its_machine == machine)
        for machine in (1, 2, 3)
    ]
    told = f"With u = {u} and v = {v}, the length is {' + '.join(sums)} = {as_text(length)}."
    scene.say(sum_level, told, lines=1, size=18)
    if length == plan.makespan:
        told = "This chain has no gap, so it is as long as the makespan."
        scene.conclude(verdict_level, told, size=16)
    else:
        told = "On the chart this chain has a gap, so it is shorter than the makespan."
        scene.say(verdict_level, told, lines=1)
    return scene


def _draw_chain_end_to_end(
    scene: Scene, scale: TimeScale, plan: Schedule, walk: Walk, top: float
) -> Number:
    """The chain's bars with no breaks, and a dashed line at the makespan. Returns their length."""
    height = 34
    bars = [
        (plan.order[position - 1], machine, f"{'ABC'[machine - 1]}_[{position}]")
        for position, machine in walk
    ]
    scene.text(MARGIN, top - 16, "The framed bars, end to end", bold=True)
    scene.text(MARGIN, top + height / 2, "Chain")
    length = draw_strip(scene, scale, top, height, plan.shop, bars)
    end = scale.x(plan.makespan)
    scene.line((end, top - 8), (end, top + height + 8), weight=2, dashed=True)
    return length


def chain(shop: Any, order: Any = None, u: int = 1, v: int = 1) -> Explorer:
    """A chain through three machines, at first the one that steps down at positions u and v."""
    shop = checked_shop(shop, machines=3)
    jobs, cells = OrderControl(shop, order), cells_of(shop)
    if (u, v) not in cells.values():
        raise ShopError(f"A chain needs 1 ≤ u ≤ v ≤ {len(shop)}, not u = {u!r} and v = {v!r}.")
    steps_down = Choice("Steps down at", cells, start=list(cells.values()).index((u, v)) + 1)

    def draw(now: Shop) -> Scene:
        return chain_scene(now, jobs.order, *steps_down.value)

    return Explorer(TimeSliders(shop), draw, [steps_down, jobs])


def triangle_scene(
    shop: Shop, order: Order, cell: tuple[int, int] | None, opening_order: Order | None = None
) -> Scene:
    """The cell (u, v), or else the greatest one, framed with its bars on the Gantt chart.

    The cells that were different in the `opening_order` are shaded.
    """
    plan, sums = Schedule(shop, order), three_stages.triangle(shop, order)
    u, v = cell or max(sums, key=lambda cell: sums[cell])
    opening_order = opening_order or order
    old_sums = three_stages.triangle(shop, opening_order)
    changed_from = {cell: old for cell, old in old_sums.items() if old != sums[cell]}

    scene = Scene(height=370)
    triangle_top, cell_level, length_level, verdict_level, changes_level = 175, 185, 211, 270, 328
    scale = TimeScale.fitting(plan, plan.makespan, scene.width)
    bars = bars_along(walk_turning_at((u, v), len(shop)), order)
    foot = draw_lanes(scene, plan, scale, top=0, bar=28, lit=bars, moves="order")
    scale.draw(scene, foot)
    _draw_cells(scene, plan, sums, changed_from, (u, v), triangle_top)

    told = f"Framed entry: {sub('K', u)} + {sub('H', v)} = {signed(sums[u, v])}."
    scene.say(cell_level, told, lines=1, left=WORDS_LEFT, bold=True)
    all_cs = shop.in_units(shop.ticks[:, 2].sum())
    length = as_text(sums[u, v] + all_cs)
    told = f"Add all the C's ({as_text(all_cs)}) to get {length}, the length of the framed bars."
    scene.say(length_level, told, lines=2, left=WORDS_LEFT)
    greatest = as_text(max(sums.values()))
    told = f"★ The greatest entry is {greatest}. The delay is {as_text(plan.delay)}."
    scene.say(verdict_level, told, lines=2, left=WORDS_LEFT, colour=BLUE, bold=True)
    if order != opening_order:
        told = (
            f"Changed since order {order_text(plan, opening_order)} (shaded): "
            f"{len(changed_from)} of the {len(sums)} entries."
        )
        scene.say(changes_level, told, lines=2, left=WORDS_LEFT, bold=True)
    return scene


def _draw_cells(
    scene: Scene,
    plan: Schedule,
    sums: dict[tuple[int, int], Number],
    changed_from: dict[tuple[int, int], Number],
    framed: tuple[int, int],
    top: float,
) -> None:
    """The triangle. The greatest cells have a star, and those that changed show what they were."""
    greatest = max(sums.values())
    for cell, place in draw_triangle(scene, plan, top, height=168, bold=framed).items():
        text, fill = signed(sums[cell]), PAPER
        if sums[cell] == greatest:
            text = f"★ {text}"
        if cell in changed_from:
            _, _, width, _ = place
            with_old_value, fill = f"{signed(changed_from[cell])} → {text}", GOLD
            text = with_old_value if text_width(with_old_value, 13) <= width else f"→ {text}"
        scene.cell(*place, text, fill, lit=cell == framed)
        scene.target(*place, picks=("Cell", cell))
    scene.click_on = "an entry to see its chain"


def triangle(shop: Any, order: Any = None) -> Explorer:
    """The cells K_u + H_v, each linked to a chain of bars on the Gantt chart."""
    shop = checked_shop(shop, machines=3)
    jobs = OrderControl(shop, order)
    cell = Choice("Entry", {"the greatest": None, **cells_of(shop)}, name="Cell")
    opening_order = jobs.order

    def draw(now: Shop) -> Scene:
        return triangle_scene(now, jobs.order, cell.value, opening_order)

    return Explorer(TimeSliders(shop), draw, [cell, jobs])


def first_job_matters_scene(shop: Shop) -> Scene:
    """The second and third jobs in both orders, after the same first job."""
    plans = [Schedule(shop, (1, 2, 3)), Schedule(shop, (1, 3, 2))]
    fast, slow = sorted(plans, key=lambda plan: plan.makespan)

    scene = Scene(height=396)
    verdict_level = 376
    charts = [(f"Order: {order_text(plan, plan.order)}", plan) for plan in plans]
    draw_stack(scene, charts, top=4, bar=28)
    if fast.makespan == slow.makespan:
        verdict = "the two orders tie"
    else:
        _, leader, follower = (shop.jobs[job - 1] for job in fast.order)
        verdict = f"{leader} before {follower} wins"
    first_job = ", ".join(map(as_text, shop.rows()[0]))
    score = f"{as_text(fast.makespan)} against {as_text(slow.makespan)}"
    scene.conclude(verdict_level, f"After the first job ({first_job}), {verdict}: {score}.")
    return scene


def first_job_matters(shop: Any = None) -> Explorer:
    """Three machines: which of x and y should lead depends on the job before them."""
    x, y = (3, 1, 2), (1, 3, 1)
    slow_first, quick_first = (1, 4, 2), (2, 1, 3)
    presets = {f"First job {first}": [first, x, y] for first in (slow_first, quick_first)}
    if shop is None:
        shop = [slow_first, x, y]
    times = TimeSliders(
        Shop(checked_shop(shop, machines=3, fewest=3, most=3), jobs=["first", "x", "y"])
    )
    return Explorer(times, first_job_matters_scene, [times.presets(presets)])
