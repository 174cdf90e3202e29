"""Why no test on two jobs alone can order them on three machines."""

from collections.abc import Sequence
from typing import Any

from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, PAPER, Scene
from ...charts.strips import draw_piece
from ...charts.time_scale import TimeScale
from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop
from ...support.exact import as_text
from ...support.markup import listed
from ...three_stages import triangle
from ..explorer import checked_shop
from .line_by_line import LineByLine
from .parts import LABEL, Grid


def _both_orders(x: Any, y: Any, x_wins: Any, y_wins: Any) -> list[list[Schedule]]:
    """After each of the two first jobs, the schedule with x before y, and that with y before x."""
    plans = []
    for first in (x_wins, y_wins):
        shop = Shop(checked_shop([first, x, y], 3).rows(), jobs=["first", "x", "y"])
        plans.append([Schedule(shop, (1, 2, 3)), Schedule(shop, (1, 3, 2))])
    (one, two), (three, four) = plans
    if not (one.makespan < two.makespan and four.makespan < three.makespan):
        raise ShopError("x before y must be faster after x_wins, and slower after y_wins.")
    return plans


def no_swap_test(x: Any, y: Any, x_wins: Any, y_wins: Any) -> LineByLine:
    """After the job `x_wins` it is better to run x before y. After `y_wins` it is worse."""
    plans = _both_orders(x, y, x_wins, y_wins)
    shops = [both[0].shop for both in plans]
    spans = [[plan.makespan for plan in both] for both in plans]
    lines = [
        "After one first job, it is better to run x before y.",
        "After another first job, it is better to run y before x.",
        "So any test on x and y alone is wrong in one of these shops. ∎",
    ]
    horizon = max(*spans[0], *spans[1])

    def draw(scene: Scene, _: Shop, line: int) -> None:
        for side, both in enumerate(plans[:line]):
            left = MARGIN + 346 * side
            first = listed([as_text(time) for time in shops[side].rows()[0]])
            scene.text(left, 15, f"After ({first})", 17, bold=True)
            scale = TimeScale(horizon, left + 6, left + 272)
            for row, plan in enumerate(both):
                top, wins = 36 + 104 * row, plan.makespan == min(spans[side])
                if wins:
                    scene.box(left, top - 6, 332, 102, GOLD, GOLD)
                _draw_small_chart(scene, plan, scale, top, framed=(2, 3) if line == 3 else ())
                finish = as_text(plan.makespan) + (" ✓" if wins else "")
                scene.text(scale.x(plan.makespan) + 6, top + 75, finish, 19, bold=True)
            scene.describe(f"After ({first}), x first and y first take {listed(spans[side])}.")

    return LineByLine(shops[0], lines, draw)


def _draw_small_chart(
    scene: Scene, plan: Schedule, scale: TimeScale, top: float, framed: Sequence[int]
) -> None:
    lane = 30
    for machine in range(3):
        for job in plan.order:
            left = scale.x(plan.starts[job - 1, machine])
            right = scale.x(plan.ends[job - 1, machine])
            draw_piece(scene, left, right, top + lane * machine, lane, job, plan.shop.jobs[job - 1])
            if job in framed:
                scene.box(left, top + lane * machine, right - left, lane, weight=3)


def four_triangles(x: Any, y: Any, x_wins: Any, y_wins: Any) -> LineByLine:
    """The triangles behind `no_swap_test`. The first job decides which entry is the greatest."""
    plans = _both_orders(x, y, x_wins, y_wins)
    lines = [
        "On the left, the delay is smaller with x before y.",
        "On the right, the delay is smaller with y before x.",
        "The shaded entries changed when only the first job changed.",
    ]

    def draw(scene: Scene, _: Shop, line: int) -> None:
        for side, both in enumerate(plans[:line]):
            first = listed([as_text(time) for time in both[0].shop.rows()[0]])
            scene.text(182 + 346 * side, 15, f"After ({first})", 17, anchor="middle", bold=True)
            for row, plan in enumerate(both):
                grid = Grid(scene, 50 + 346 * side + 164 * row, 66, 40, 34)
                other = plans[1 - side][row] if line == 3 else plan
                scene.describe(f"After ({first}),")
                _draw_triangle(grid, plan, other, ("x before y", "y before x")[row])

    return LineByLine(plans[0][0].shop, lines, draw)


def _draw_triangle(grid: Grid, plan: Schedule, other: Schedule, title: str) -> None:
    """The greatest entries are framed. Those that are different in `other` are shaded."""
    scene, middle = grid.scene, grid.middle(2)
    entries, others = triangle(plan.shop, plan.order), triangle(other.shop, other.order)
    greatest = max(entries.values())
    scene.text(middle, 48, title, LABEL, anchor="middle")
    for place in (1, 2, 3):
        scene.text(
            grid.middle(place), grid.level(0), f"H_{place}", LABEL, anchor="middle", formula=True
        )
        scene.text(
            grid.left - 5, grid.level(place), f"K_{place}", LABEL, anchor="end", formula=True
        )
    for (u, v), value in entries.items():
        grid.cell(u, v, signed(value), PAPER if value == others[u, v] else GOLD, value == greatest)
    scene.text(middle, 224, f"delay {as_text(greatest)}", 18, BLUE, "middle", True)
    at = " and ".join(f"K_{u} + H_{v}" for (u, v), value in entries.items() if value == greatest)
    scene.describe(f"{title} has the greatest entry {at} = {as_text(greatest)}.")
