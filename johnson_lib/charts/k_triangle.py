"""The frame of the triangle of K_u + H_v: a row for each K and a column for each H."""

from ..idle_time import k_values
from ..schedule import Schedule
from ..support.formulas import sub
from ..three_stages import h_values
from .notation import signed
from .scene import MARGIN, Scene

Rectangle = tuple[float, float, float, float]

LEFT, WIDTH, HEADING = 96, 380, 22  # of the cells, and the height of the row above them
WORDS_LEFT = 500  # a scene is free for words from here to the right


def draw_triangle(
    scene: Scene, plan: Schedule, top: float, height: float, bold: tuple[int, int] = (0, 0)
) -> dict[tuple[int, int], Rectangle]:
    """Head the rows and columns, and return the place of each cell (u, v)."""
    n, k, h = len(plan.shop), k_values(plan.shop, plan.order), h_values(plan.shop, plan.order)
    bold_u, bold_v = bold
    column, row, cells_top = WIDTH / n, min(40, height / n), top + HEADING
    for i in range(1, n + 1):
        x, y = LEFT + column * (i - 0.5), cells_top + row * (i - 0.5)
        heading = f"{sub('H', i)} = {signed(h[i - 1])}"
        scene.fit(x, top + 10, heading, column - 6, size=15, anchor="middle", bold=i == bold_v)
        heading = f"{sub('K', i)} = {signed(k[i - 1])}"
        scene.fit(MARGIN, y, heading, LEFT - MARGIN - 4, size=15, bold=i == bold_u)
    return {
        (u, v): (LEFT + column * (v - 1), cells_top + row * (u - 1), column, row)
        for u in range(1, n + 1)
        for v in range(u, n + 1)
    }
