"""The six ways in which a walk can cross the columns of two neighbours on three machines."""

from typing import Any

from ...charts.scene import BLUE, GOLD, PAPER, Scene, job_colour
from ...schedule import Schedule
from ...shop import Shop
from ...support.exact import as_text
from ..explorer import checked_shop
from .line_by_line import LineByLine
from .parts import LABEL, Grid

# For each line: the machine on which a walk comes in, and the one on which it goes out.
_WAYS = {1: [(1, 1), (2, 2), (3, 3)], 2: [(1, 2), (2, 3)], 3: [(1, 3)]}


def six_ways(x: Any, y: Any) -> LineByLine:
    """For each way in and out, the longest crossing with x first and with y first."""
    lines = [
        "Three ways stay on one machine.",
        "Two ways step down once.",
        "One way steps down twice. We call that a full crossing.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        ways = _WAYS[line]
        for place, (way_in, way_out) in enumerate(ways):
            middle = scene.width * (place + 0.5) / len(ways)
            _draw_way(Grid(scene, middle - 56, 34, 56, 36), now, way_in, way_out)

    return LineByLine(Shop(checked_shop([x, y], 3).rows(), jobs=["x", "y"]), lines, draw)


def _draw_way(grid: Grid, shop: Shop, way_in: int, way_out: int) -> None:
    """The times that such a crossing can use are shaded."""
    scene, middle = grid.scene, grid.middle(1.5)
    title = f"in on {way_in}, out on {way_out}"
    scene.text(middle, 16, title, 17, anchor="middle", bold=True)
    for job, times in enumerate(shop.rows(), 1):
        grid.cell(0, job, shop.jobs[job - 1], job_colour(job))
        for machine, time in enumerate(times, 1):
            grid.cell(machine, job, as_text(time), GOLD if way_in <= machine <= way_out else PAPER)
    scene.text(grid.left - 22, grid.level(way_in), "→", 30, BLUE, "middle", True)
    scene.text(grid.middle(2.5) + 22, grid.level(way_out), "→", 30, BLUE, "middle", True)
    # The longest crossing is the makespan of the two jobs on just these machines.
    part = [[*times[way_in - 1 : way_out], 0] for times in shop.rows()]
    scene.describe(f"The longest crossing {title}:")
    for row, (name, order) in enumerate((("x", (1, 2)), ("y", (2, 1)))):
        words = f"{name} first: longest {as_text(Schedule(part, order).makespan)}"
        scene.text(middle, 198 + 26 * row, words, LABEL, BLUE, "middle")
        scene.describe(f"{words}.")
