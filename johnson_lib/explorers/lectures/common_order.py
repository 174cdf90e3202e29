"""Lemmas 1 and 3 a line at a time, and why four machines have no such lemma."""

from typing import Any

from ...charts.scene import BLUE, RED, Scene
from ...errors import ShopError
from ...examples import FOUR_STAGES
from ...interchange import swapped, swaps_towards
from ...same_order import SwappedInPlace
from ...schedule import Schedule, Timetable
from ...shop import Order, Shop, listed_order, with_x_and_y
from ..explorer import checked_shop
from .line_by_line import LineByLine
from .parts import Chart, draw_ladder, draw_moments

MOMENTS = 230  # the height at which moments are named


def _pair_to_swap(order: Order, middle: Order) -> tuple[int, int, int]:
    """The position of the first neighbours x, y that machine 2 has as y, x; then x and y."""
    for j, _ in swaps_towards(order, middle):
        return j, order[j - 1], order[j]
    raise ShopError("The two machines have the same order, so there is no swap to show.")


def nobody_is_late(shop: Any, first: Any, second: Any) -> LineByLine:
    """Lemma 1: a swap on machine 1, towards the order of machine 2, keeps a schedule feasible."""
    shop = checked_shop(shop, 2)
    orders = Timetable(shop, [first, second]).orders
    j, x, y = _pair_to_swap(*orders)
    lines = [
        "Machine 1 runs x just before y, but machine 2 runs y first.",
        "Swap x and y on machine 1. Together they use the same period.",
        "Now y ends earlier, and x ends when y used to end.",
        "Machine 2 starts y no sooner than that, and starts x after y.",
        "So x still arrives in time for machine 2.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        before = Timetable(now, orders)
        chart = Chart(scene, before if line == 1 else SwappedInPlace(before, 1, j), 36, 52)
        jobs = (x,) if line == 5 else (x, y)
        machines = (1,) if line in (2, 3) else (1, 2)
        chart.draw(lit=[(job, machine) for job in jobs for machine in machines])
        if line >= 2:
            chart.draw_as_before(before, 1, (x, y), 6)
        moments: list[tuple[float, float, str]] = []
        if line == 2:
            moments = [(chart.start(y, 1), 6, "same start"), (chart.end(x, 1), 6, "same end")]
        if line >= 3:
            moments = [(chart.end(x, 1), 6, "x arrives")]
        if line == 4:
            moments.append((chart.start(y, 2), chart.lane_top(2), "y starts"))
        if line >= 4:
            moments.append((chart.start(x, 2), chart.lane_top(2), "x starts"))
        if line == 5:
            scene.span(chart.end(x, 1), chart.start(x, 2), chart.lane_top(2) + chart.bar + 16)
        draw_moments(scene, moments, MOMENTS)

    return LineByLine(with_x_and_y(shop, x, y), lines, draw)


def the_swaps_end(shop: Any, first: Any, second: Any) -> LineByLine:
    """Lemma 1: each swap fixes one reversed pair, so machine 1 reaches the order of machine 2."""
    shop = checked_shop(shop, 2)
    first, second = Timetable(shop, [first, second]).orders
    orders = [first, *(order for _, order in swaps_towards(first, second))]
    lines = [
        "A pair of jobs is reversed if the machines disagree on it.",
        "Each swap fixes one reversed pair, and changes no other pair.",
        "So the swaps end with equal orders. They did not move machine 2. ∎",
        "As an extra step, start each bar as early as we can. No bar ends later.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        shown = line if line <= 2 else len(orders)
        draw_ladder(scene, now, orders, shown, ("Machine 1", "Machine 2"))
        before = Timetable(now, [first, second])
        if line == 4:
            Chart(scene, Schedule(now, second), 138, 30, before.makespan).draw()
        else:
            plan = before
            for j, _ in list(swaps_towards(first, second))[: shown - 1]:
                plan = SwappedInPlace(plan, 1, j)
            Chart(scene, plan, 138, 30).draw()

    return LineByLine(shop, lines, draw)


def nobody_is_early(shop: Any, second: Any = None, third: Any = None) -> LineByLine:
    """Lemma 3: a swap on machine 3, towards the order of machine 2, keeps a schedule feasible."""
    shop = checked_shop(shop, 3)
    second = listed_order(shop) if second is None else second
    if third is None:
        third = swapped(Schedule(shop, second).order, min(2, len(shop) - 1))
    orders = Timetable(shop, [second, second, third]).orders
    j, x, y = _pair_to_swap(orders[2], orders[1])
    lines = [
        "By Lemma 1, give machine 1 the order of machine 2.",
        "On machine 3, swap neighbours x, y if machine 2 runs y first.",
        "They use the same period, so y starts when x used to start.",
        "By then x had left machine 2, and y had left before x.",
        "Each swap fixes one reversed pair, so the orders come to agree. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        before = plan = Timetable(now, orders)
        if line >= 3:
            plan = SwappedInPlace(before, 3, j)
        chart = Chart(scene, plan, 0, 36)
        if line == 1:
            chart.draw(lit=[(job, machine) for job in orders[0] for machine in (1, 2)])
        else:
            chart.draw(lit=[(job, machine) for job in (x, y) for machine in (2, 3)])
        if line in (3, 4):
            chart.draw_as_before(before, 3, (x, y), chart.lane_top(3) + chart.bar + 10)
        moments = []
        if line == 4:
            top = chart.lane_top(2)
            moments = [(chart.end(y, 2), top, "y ends"), (chart.end(x, 2), top, "x ends")]
        if line in (3, 4):
            moments.append((chart.start(y, 3), chart.lane_top(3), "y starts"))
        if line == 5:
            moments = [(chart.scale.x(plan.makespan), chart.lane_top(1), "the same finish")]
        draw_moments(scene, moments, MOMENTS + 3)

    return LineByLine(with_x_and_y(shop, x, y), lines, draw)


def two_dangers() -> LineByLine:
    """The swap of Lemma 3, tried on a middle machine of the paper's four."""
    x, y = 2, 1
    orders = [(y, x), (y, x), (x, y), (x, y)]
    lines = [
        "Machines 2 and 3 disagree. Try the swap of Lemma 3.",
        "Now y starts earlier. It has already arrived, so that is safe.",
        "But x ends later, and machine 4 needs x before then.",
        "So a common order may have to finish later.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        plan = before = Timetable(now, orders)
        if line in (2, 3):
            plan = SwappedInPlace(before, 3, 1)
        elif line == 4:
            plan = Schedule(now, (y, x))
        chart = Chart(scene, plan, 0, 30, Schedule(now, (y, x)).makespan)
        lit = {
            1: [(job, machine) for job in (x, y) for machine in (2, 3)],
            2: [(y, 2), (y, 3)],
            3: [(x, 3), (x, 4)],
            4: [(x, 4), (y, 4)],
        }
        chart.draw(lit=lit[line])
        if line == 2:
            arrival = (chart.end(y, 2), chart.lane_top(2), "y arrives")
            draw_moments(
                scene, [arrival, (chart.start(y, 3), chart.lane_top(3), "y starts")], MOMENTS
            )
        if line == 3:
            is_late = plan.ends[x - 1, 2] > plan.starts[x - 1, 3]
            moments = [
                (chart.start(x, 4), chart.lane_top(4), "x is needed"),
                (chart.end(x, 3), chart.lane_top(3), "x arrives late" if is_late else "x arrives"),
            ]
            draw_moments(scene, moments, MOMENTS, RED if is_late else BLUE)
        if line == 4:
            finish = (
                chart.scale.x(before.makespan),
                chart.lane_top(1),
                "the finish with overtaking",
            )
            draw_moments(scene, [finish], MOMENTS)

    return LineByLine(with_x_and_y(FOUR_STAGES, x, y), lines, draw)
