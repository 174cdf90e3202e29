"""4. Theorem 1: one swap of neighbours, its four K's, and a series of swaps to the rule's order."""

from collections.abc import Callable
from typing import Any

from ...charts.four_ks import SwapK, common_sum, draw_four_ks, four_ks_of
from ...charts.k_towers import KFrame
from ...charts.lanes import draw_stack, order_text
from ...charts.notation import sign, signed
from ...charts.scene import BLUE, MARGIN, MUTED, RULE, Scene, fitting_size, job_colour
from ...charts.strips import added
from ...idle_time import f_value, k_values
from ...interchange import swapped, walk_to_optimum
from ...schedule import Schedule
from ...shop import Order, Shop
from ...support.exact import Number, as_text
from ...support.formulas import sub
from ...support.markup import listed
from ..controls import Buttons, OrderControl, Stepper, pair_choice
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders

NOTES_LEFT = 704  # where the labels at the right of the four K's begin


def _pair_beginning_with(job: int, order: Order) -> int:
    """The j for this job and the next. The last job has no next, so it takes the one before."""
    return min(order.index(job) + 1, len(order) - 1)


def interchange_scene(shop: Shop, order: Order, j: int, algebra: bool) -> Scene:
    """Positions j and j + 1 before and after a swap, and if asked the steps from (I) to (II)."""
    keep, swap = Schedule(shop, order), Schedule(shop, swapped(order, j))
    x, y = order[j - 1], order[j]

    scene = Scene(height=410 if algebra else 350)
    top, bar, verdict_level = 2, 28 if algebra else 38, scene.height - 18
    charts = [
        (f"Keep: {order_text(keep, keep.order)}", keep),
        (f"Swap: {order_text(swap, swap.order)}", swap),
    ]
    lit = [(x, 1), (x, 2), (y, 1), (y, 2)]
    draw_stack(scene, charts, top, bar, lit=lit, width=570, moves=["order"])
    scene.let_clicks_pick(
        "Positions", lambda job: _pair_beginning_with(job, order), "a pair's first job"
    )
    _draw_towers_beside_charts(scene, keep, swap, j, top, bar)
    if algebra:
        _draw_from_i_to_ii(scene, shop, order, j, top=274)

    old, new = as_text(f_value(shop, keep.order)), as_text(f_value(shop, swap.order))
    effect = f"leaves F at {old}" if old == new else f"takes F from {old} to {new}"
    swapping = f"Swapping jobs {shop.jobs[x - 1]} and {shop.jobs[y - 1]}"
    scene.conclude(verdict_level, f"{swapping} {effect}.")
    return scene


def _draw_towers_beside_charts(
    scene: Scene, keep: Schedule, swap: Schedule, j: int, top: float, bar: float
) -> None:
    """The K's of both orders, to one scale, with those of the pair framed."""
    left, width, n = 580, 248, len(keep.order)
    height, chart_height = 2 * bar + 10, 2 * bar + 62
    k, new_k = k_values(keep.shop, keep.order), k_values(swap.shop, swap.order)
    low, high = min(k + new_k), max(k + new_k)
    for y, letter, plan, values in ((top, "K", keep, k), (top + chart_height, "K′", swap, new_k)):
        frame = KFrame(left, y + 46, width / n, height, low, high)
        frame.draw(scene, plan.order, values, lit=(j, j + 1))
        heading = f"{sub(letter, 1)} … {sub(letter, n)}; greatest: {as_text(max(values))}"
        scene.fit(left, y + 15, heading, width, size=15, colour=BLUE, bold=True)
        scene.describe(f"{letter} = {listed([as_text(value) for value in values])}.")


def _draw_from_i_to_ii(scene: Scene, shop: Shop, order: Order, j: int, top: float) -> None:
    """Relation (I), the same with T taken from both sides, and (II), each with its numbers."""
    ks, (_, _, t) = four_ks_of(shop, order, j), common_sum(shop, order, j)
    kept, after = ks[:2], ks[2:]
    scene.line((MARGIN, top), (scene.width - MARGIN, top), colour=RULE)
    first_level, spacing = top + 21, 31

    def piece(k: SwapK) -> str:
        return sub("AB"[k.machine - 1], k.job)

    left = {sub(k.letter, k.position): k.value for k in kept}
    right = {sub(k.letter, k.position): k.value for k in after}
    _draw_comparison(scene, first_level, "(I)", max, left, right)

    left = {f"−{piece(k)}": -k.time for k in kept}
    right = {f"−{piece(k)}": -k.time for k in after}
    _draw_comparison(scene, first_level + spacing, f"minus T = {signed(t)}", max, left, right)

    # Dropping the minus signs turns max into min, and makes the two sides change places.
    left = {piece(k): k.time for k in after}
    right = {piece(k): k.time for k in kept}
    _draw_comparison(scene, first_level + 2 * spacing, "(II)", min, left, right)


def _draw_comparison(
    scene: Scene,
    y: float,
    label: str,
    pick: Callable[..., Number],
    left: dict[str, Number],
    right: dict[str, Number],
) -> None:
    """One line that compares the max, or the min, of two pairs of named numbers."""

    def worked_out(side: dict[str, Number]) -> str:
        names, numbers = ", ".join(side), ", ".join(map(signed, side.values()))
        result = signed(pick(side.values()))
        return f"{pick.__name__}({names}) = {pick.__name__}({numbers}) = {result}"

    middle, gap, side_width = 475, 25, 325
    left_text, right_text = worked_out(left), worked_out(right)
    relation = sign(pick(left.values()), pick(right.values()))
    size = min(fitting_size(text, side_width, size=16) for text in (left_text, right_text))
    scene.fit(MARGIN, y, label, width=108, size=15, colour=MUTED)
    scene.text(middle - gap, y, left_text, size, anchor="end")
    scene.text(middle, y, relation, size=20, colour=BLUE, anchor="middle", bold=True)
    scene.text(middle + gap, y, right_text, size)
    scene.describe(f"{label}: {left_text} {relation} {right_text}.")


def interchange(shop: Any, order: Any = None, j: int = 1, algebra: bool = True) -> Explorer:
    """Theorem 1: pick two neighbours, at first those in positions j and j + 1, and swap them.

    With `algebra`, the steps from (I) to (II) are written out beneath.
    """
    shop = checked_shop(shop, machines=2)
    jobs = OrderControl(shop, order, movable=False)
    pair = pair_choice(shop, j)
    swap = Buttons({"Make the swap": lambda: jobs.swap(pair.value)})

    def draw(now: Shop) -> Scene:
        return interchange_scene(now, jobs.order, pair.value, algebra)

    return Explorer(TimeSliders(shop), draw, [pair, swap, jobs])


def four_ks_scene(shop: Shop, order: Order, j: int) -> Scene:
    """From (I) to (II): the four K's of a swap are one sum T, minus one time each."""
    scene, ks = Scene(height=336), four_ks_of(shop, order, j)
    labels = [f"{k.letter}_{k.position} = T − {k.piece(shop)} = {signed(k.value)}" for k in ks]
    draw_four_ks(scene, shop, order, j, labels, star="★ greater K")
    _draw_order_to_pick_from(scene, order, j)
    for level, words in ((124, "Keep"), (204, "Swap")):
        scene.text(NOTES_LEFT, level, words, size=17, colour=BLUE, bold=True)
    scene.line((MARGIN, 246), (scene.width - MARGIN, 246), colour=RULE)
    _say_what_t_is(scene, 264, shop, order, j)
    _say_which_is_better(scene, 290, ks[:2], ks[2:])
    return scene


def _draw_order_to_pick_from(scene: Scene, order: Order, j: int) -> None:
    top, width, height = 26, 126 / len(order), 28
    scene.note(NOTES_LEFT, top - 12, "Order")
    for position, job in enumerate(order, 1):
        place = (NOTES_LEFT + width * (position - 1), top, width, height)
        scene.cell(*place, str(job), job_colour(job), lit=position in (j, j + 1))
        scene.target(*place, job=job, name=str(job), moves="order")
    scene.let_clicks_pick(
        "Positions", lambda job: _pair_beginning_with(job, order), "a pair's first job"
    )


def _say_what_t_is(scene: Scene, y: float, shop: Shop, order: Order, j: int) -> None:
    rows = shop.rows()
    a_terms = added(rows[job - 1][0] for job in order[: j + 1])
    b_terms = added(rows[job - 1][1] for job in order[: j - 1])
    _, _, t = common_sum(shop, order, j)
    told = f"T = {a_terms} − {b_terms} = {signed(t)}. Each K is T minus one piece."
    scene.say(y, told, lines=1)


def _say_which_is_better(scene: Scene, y: float, kept: list[SwapK], after: list[SwapK]) -> None:
    if_we_keep, if_we_swap = (as_text(min(k.time for k in ks)) for ks in (kept, after))
    told = f"The shorter piece is {if_we_keep} if we keep, and {if_we_swap} if we swap."
    scene.say(y, told, lines=1)

    greater_kept, greater_after = (max(k.value for k in ks) for ks in (kept, after))
    if greater_kept < greater_after:
        verdict = "keeping is better"
    elif greater_kept > greater_after:
        verdict = "swapping is better"
    else:
        verdict = "it is a tie"
    told = (
        f"The greater K is {signed(greater_kept)} if we keep, and {signed(greater_after)} if we "
        f"swap: {verdict}."
    )
    scene.conclude(y + 26, told, size=16)


def four_ks(shop: Any, order: Any = None, j: int = 1) -> Explorer:
    """From (I) to (II): the four K's of a swap, each of which is T minus one piece."""
    shop = checked_shop(shop, machines=2)
    jobs, pair = OrderControl(shop, order), pair_choice(shop, j)

    def draw(now: Shop) -> Scene:
        return four_ks_scene(now, jobs.order, pair.value)

    return Explorer(TimeSliders(shop), draw, [pair, jobs])


def descent_scene(shop: Shop, walk: list[tuple[int, Order]], step: int) -> Scene:
    """F after each of the first `step` swaps towards the rule's order, and the schedule then."""
    orders = [order for _, order in walk]
    f = [f_value(shop, order) for order in orders]
    j, order = walk[step]
    plan = Schedule(shop, order)
    pair = (order[j - 1], order[j]) if step else ()

    scene = Scene(height=376)
    heading_level, floor, chart_top, step_level = 16, 152, 184, 352
    goal = f"Goal, the rule's order: {order_text(plan, orders[-1])}"
    scene.text(MARGIN, heading_level, "F after each swap", bold=True)
    right = scene.width - MARGIN
    scene.fit(right, heading_level, goal, width=620, colour=BLUE, anchor="end", bold=True)
    scene.describe(f"{goal}.")
    _draw_graph_of_f(scene, f, step, floor)
    draw_stack(
        scene,
        [(f"Order: {order_text(plan, order)}", plan)],
        chart_top,
        horizon=Schedule(shop, orders[0]).makespan,
        lit=[(job, machine) for job in pair for machine in (1, 2)],
        moves=["order"],
    )

    if step:
        first, second = (shop.jobs[job - 1] for job in pair)
        told = (
            f"Swap {step}: job {first} moves ahead of job {second}, "
            f"and F goes from {as_text(f[step - 1])} to {as_text(f[step])}."
        )
    else:
        told = f"At the start, F is {as_text(f[0])}."
    if order == orders[-1]:
        told += " This is the rule's order."
    scene.say(step_level, told, lines=1)
    return scene


def _draw_graph_of_f(scene: Scene, f: list[Number], step: int, floor: float) -> None:
    """A point for each swap up to `step`, with room for those to come."""
    left, width, height = 100, 720, 88
    zero_level, swaps_level = floor - 8, floor + 12
    column, highest = width / len(f), f[0] or 1
    so_far = f[: step + 1]
    points = [
        (left + column * (swap + 0.5), zero_level - height * value / highest)
        for swap, value in enumerate(so_far)
    ]
    scene.note(MARGIN, swaps_level, "swaps")
    scene.line((left, floor), (left + width, floor), colour=MUTED)
    scene.line(*points, colour=BLUE, weight=3)
    for swap, (x, y) in enumerate(points):
        is_latest = swap == step
        side = 14 if is_latest else 8
        scene.box(x - side / 2, y - side / 2, side, side, BLUE)
        scene.fit(x, y - 18, as_text(f[swap]), column - 3, anchor="middle", bold=is_latest)
        scene.note(x, swaps_level, str(swap), anchor="middle")
    scene.describe(f"F so far: {listed([as_text(value) for value in so_far])}.")


def descent(shop: Any, order: Any = None) -> Explorer:
    """Swap any order into the rule's order, and watch F."""
    shop = checked_shop(shop, machines=2)
    step = Stepper("Swap", 0, 1, start=0)
    start = OrderControl(
        shop, order, shuffle="Shuffle the start", movable=False, dragged=lambda: step.go_to(0)
    )

    def draw(now: Shop) -> Scene:
        walk = walk_to_optimum(now, start.order)
        swaps = len(walk) - 1
        # The browser cannot draw a slider whose two ends are equal.
        chosen = step.within(max(swaps, 1))
        return descent_scene(now, walk, min(chosen, swaps))

    return Explorer(TimeSliders(shop), draw, [step, start])
