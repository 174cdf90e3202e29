"""2. Lemma 1: one order is enough for both machines."""

from typing import Any

from ...charts.lanes import draw_stack, order_text
from ...charts.scene import RED, Scene
from ...feasibility import violations
from ...same_order import Repair, repair
from ...schedule import Timetable
from ...shop import Shop
from ...support.exact import as_text
from ..controls import OrderControl, Stepper
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders


def same_order_scene(stages: list[Repair], step: int) -> Scene:
    """The schedule before and after step `step` of the repair; step 0 is the start."""
    plan, pair = stages[step]
    before = stages[max(step - 1, 0)].plan
    first, second = (order_text(plan, order) for order in plan.orders)

    scene = Scene(height=366)
    step_level, verdict_level = 302, 348
    charts = [
        ("Before this step" if step else "The start", before),
        (f"Now: machine 1 runs {first}, and machine 2 runs {second}", plan),
    ]
    draw_stack(
        scene,
        charts,
        top=4,
        bar=32,
        horizon=stages[0].plan.makespan,
        lit=[(job, 1) for job in pair],
        moves=[("first", "second"), ("first", "second")],
    )
    if pair:
        told = _why_the_swap_is_safe(plan, *pair)
    elif step:
        told = "The orders agree. Last of all, every job starts as early as it can."
    else:
        told = "Nothing has moved yet. Find two neighbours on machine 1 that should swap."
    scene.say(step_level, f"Step {step}. {told}")
    say_if_feasible(scene, verdict_level, before, plan)
    return scene


def _why_the_swap_is_safe(plan: Timetable, moves_later: int, moves_earlier: int) -> str:
    x, y = plan.shop.jobs[moves_later - 1], plan.shop.jobs[moves_earlier - 1]
    leaves_machine_1 = as_text(plan.ends[moves_later - 1, 0])
    starts_on_machine_2 = as_text(plan.starts[moves_later - 1, 1])
    return (
        f"Machine 2 runs job {y} before job {x}, so they swap on machine 1 (framed). "
        f"Job {x} now leaves at {leaves_machine_1}, and machine 2 takes it at "
        f"{starts_on_machine_2}."
    )


def say_if_feasible(scene: Scene, y: float, before: Timetable, plan: Timetable) -> None:
    """Name the first rule that `plan` breaks, or else compare its makespan with the one before."""
    broken = violations(plan.shop, plan.starts)
    if broken:
        scene.conclude(y, broken[0], size=16, colour=RED)
    else:
        old, new = as_text(before.makespan), as_text(plan.makespan)
        scene.conclude(y, f"✓ Feasible. Makespan: {old} before, {new} now.", size=16)


def machine_order(shop: Shop, order: Any, machine: int, step: Stepper) -> OrderControl:
    """The order that one machine starts with. Dragging a job goes back to step 0."""
    return OrderControl(
        shop,
        order,
        shuffle=f"Shuffle machine {machine}",
        movable=False,
        name=("first", "second", "third")[machine - 1],
        dragged=lambda: step.go_to(0),
    )


def same_order(shop: Any, first_order: Any = None, second_order: Any = None) -> Explorer:
    """Lemma 1: give machine 1 the order of machine 2, one swap at a time.

    Unless told otherwise, machine 1 runs the jobs as listed, and machine 2 the even ones first.
    """
    shop = checked_shop(shop, machines=2)
    if second_order is None:
        second_order = (*range(2, len(shop) + 1, 2), *range(1, len(shop) + 1, 2))
    step = Stepper("Step", 0, 1, start=0)
    first = machine_order(shop, first_order, 1, step)
    second = machine_order(shop, second_order, 2, step)

    def draw(now: Shop) -> Scene:
        stages = repair(now, first.order, second.order)
        return same_order_scene(stages, step.within(len(stages) - 1))

    return Explorer(TimeSliders(shop), draw, [step, first, second])
