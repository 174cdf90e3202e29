"""What the lectures' pictures are made of, beyond the drawing kit of the lessons."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...charts.lanes import STRIP, draw_lanes
from ...charts.scene import BLUE, MARGIN, MUTED, PAPER, Scene, job_colour, text_width
from ...charts.strips import draw_piece
from ...charts.time_scale import TimeScale
from ...interchange import reversed_pairs
from ...schedule import Timetable
from ...shop import Order, Shop
from ...support.markup import listed
from ...support.validation import counted

LABEL = 16  # the size of most labels


class Chart:
    """A Gantt chart that an argument can point into. Jobs and machines count from 1."""

    def __init__(
        self, scene: Scene, plan: Timetable, top: float, bar: float, horizon: float = 0
    ) -> None:
        self.scene, self.plan, self.top, self.bar = scene, plan, top, bar
        self.scale = TimeScale.fitting(plan, max(horizon, plan.makespan), scene.width)

    def draw(
        self, lit: Collection[tuple[int, int]] = (), gap_letter: str = "", moves: str = ""
    ) -> float:
        """Draw the lanes, and return where they end."""
        return draw_lanes(
            self.scene,
            self.plan,
            self.scale,
            self.top,
            bar=self.bar,
            lit=lit,
            gap_letter=gap_letter,
            moves=moves,
        )

    def lane_top(self, machine: int) -> float:
        return self.top + STRIP * machine + self.bar * (machine - 1)

    def start(self, job: int, machine: int) -> float:
        return self.scale.x(self.plan.starts[job - 1, machine - 1])

    def end(self, job: int, machine: int) -> float:
        return self.scale.x(self.plan.ends[job - 1, machine - 1])

    def draw_as_before(
        self, before: Timetable, machine: int, jobs: Sequence[int], y: float
    ) -> None:
        """A thin lane that shows where some bars were."""
        self.scene.text(MARGIN, y + 13, "Before", 15, MUTED)
        for job in jobs:
            left = self.scale.x(before.starts[job - 1, machine - 1])
            right = self.scale.x(before.ends[job - 1, machine - 1])
            draw_piece(self.scene, left, right, y, 26, job, before.shop.jobs[job - 1])


def draw_moments(
    scene: Scene, moments: Sequence[tuple[float, float, str]], y: float, colour: str = BLUE
) -> None:
    """Name moments of a chart at the height `y`. Each is (x, where its line starts, its name)."""
    moments = sorted(moments, key=lambda moment: moment[0])
    widths = [text_width(name, LABEL, True) + 14 for _, _, name in moments]
    lefts: list[float] = []
    free: float = MARGIN
    for (x, _, _), width in zip(moments, widths, strict=True):
        lefts.append(max(x - width / 2, free))
        free = lefts[-1] + width
    free = scene.width
    for i in reversed(range(len(moments))):
        lefts[i] = free = min(lefts[i], free - widths[i])
    for (x, top, name), left, width in zip(moments, lefts, widths, strict=True):
        middle = left + width / 2
        scene.line((x, top), (x, y - 26), (middle, y - 11), colour=colour, weight=2.5)
        scene.text(middle, y, name, LABEL, colour, "middle", True)


@dataclass(frozen=True)
class Grid:
    """A table with a column for each position, from 1. Its rows count from 0."""

    scene: Scene
    left: float
    top: float
    column: float
    row: float

    def middle(self, position: float) -> float:
        return self.left + self.column * (position - 0.5)

    def level(self, row: float) -> float:
        return self.top + self.row * (row + 0.5)

    def cell(
        self, row: int, position: int, text: str, fill: str = PAPER, lit: bool = False
    ) -> None:
        x, y = self.left + self.column * (position - 1), self.top + self.row * row
        self.scene.cell(x, y, self.column, self.row, text, fill, lit, 19)

    def heading(self, row: int, text: str) -> None:
        self.scene.text(self.left - 10, self.level(row), text, LABEL, anchor="end", formula=True)

    def jobs(self, row: int, shop: Shop, order: Order, lit: Collection[int] = ()) -> None:
        for position, job in enumerate(order, 1):
            self.cell(row, position, shop.jobs[job - 1], job_colour(job), job in lit)


def draw_ladder(
    scene: Scene,
    shop: Shop,
    orders: Sequence[Order],
    shown: int,
    names: tuple[str, str],
) -> list[float]:
    """The first `shown` orders side by side, each tied job by job to the last, which is the goal.

    `names` head the two rows. Returns the middle of each order drawn.
    """
    left, gap, chip_height, drop = 104, 22, 30, 44
    goal = orders[-1]
    panel = (scene.width - MARGIN - left + gap) / len(orders)
    middles = []
    for i, order in enumerate(orders[:shown]):
        chip = (panel - gap) / len(order)
        upper = Grid(scene, left + panel * i, 6, chip, chip_height)
        lower = Grid(scene, upper.left, upper.top + chip_height + drop, chip, chip_height)
        # The first order has the pair framed that is about to swap, and the rest the pair that did.
        other = orders[i - 1] if i else orders[min(1, len(orders) - 1)]
        upper.jobs(
            0, shop, order, [job for job, was in zip(order, other, strict=True) if job != was]
        )
        lower.jobs(0, shop, goal)
        for position, job in enumerate(order, 1):
            ends = (
                (upper.middle(position), lower.top - drop),
                (lower.middle(goal.index(job) + 1), lower.top),
            )
            scene.line(*ends, weight=2)
        if i:
            scene.text(upper.left - gap / 2, upper.level(0), "→", LABEL, BLUE, "middle")
        else:
            upper.heading(0, names[0])
            lower.heading(0, names[1])
        middles.append(upper.middle((len(order) + 1) / 2))
        count = reversed_pairs(order, goal)
        level = lower.top + chip_height + 14
        scene.text(middles[-1], level, f"{count} reversed", LABEL, anchor="middle")
        scene.describe(f"Order {listed(order)} has {counted(count, 'reversed pair')}.")
    return middles
