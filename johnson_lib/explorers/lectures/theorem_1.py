"""From the gaps on machine 2 to Theorem 1, a line at a time, and the trap that lies beside it."""

import math
from itertools import accumulate, combinations, pairwise
from typing import Any

from ...charts.four_ks import draw_four_ks, four_ks_of
from ...charts.k_towers import KFrame
from ...charts.lanes import draw_lanes
from ...charts.notation import sign, signed
from ...charts.scene import BLUE, GOLD, MARGIN, PAPER, RED, WASH, Scene
from ...charts.strips import added
from ...charts.time_scale import TimeScale
from ...errors import ShopError
from ...idle_time import f_value, k_values, x_values
from ...interchange import relation_ii, swapped, walk_to_optimum
from ...schedule import Schedule
from ...shop import Order, Shop, listed_order, with_x_and_y
from ...support.exact import as_text
from ...support.markup import listed
from ...working_rule import johnson_order, rule_steps
from ..controls import OrderControl
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders
from .line_by_line import WIDTH, LineByLine
from .parts import LABEL, Chart, Grid, draw_ladder


def _require_position(name: str, position: int, first: int, last: int) -> None:
    if position not in range(first, last + 1):
        raise ShopError(f"{name} must be from {first} to {last}, not {position!r}.")


# The delay is the greatest K


def work_and_gaps_scene(shop: Shop, order: Order) -> Scene:
    scene, plan = Scene(270, WIDTH), Schedule(shop, order)
    chart = Chart(scene, plan, 0, 72)
    chart.scale.draw(scene, chart.draw(moves="order"))
    work = as_text(shop.in_units(shop.ticks[:, 1].sum()))
    told = f"Makespan {as_text(plan.makespan)} = work {work} + delay {as_text(plan.delay)}"
    scene.text(WIDTH / 2, 240, told, 20, BLUE, "middle", True)
    scene.describe(f"{told}.")
    return scene


def work_and_gaps(shop: Any, order: Any) -> Explorer:
    """An order's chart, with its makespan split into the work of machine 2 and its gaps."""
    shop = checked_shop(shop, 2)
    jobs = OrderControl(shop, order)
    return Explorer(TimeSliders(shop), lambda now: work_and_gaps_scene(now, jobs.order), [jobs])


def greatest_k(shop: Any, u: int | None = None) -> LineByLine:
    """The gaps add up to the greatest K. The picture follows position u, or the last but one."""
    shop = checked_shop(shop, 2)
    position = max(2, len(shop) - 1) if u is None else u
    _require_position("u", position, 2, len(shop))
    lines = [
        "The job in position u has $arrival time = A_[1] + … + A_[u]$.",
        "Machine 2 can take it at $ready time = B_[1] + … + B_[u−1] + earlier gaps$.",
        "Subtract these, to get the gap: $X_u = max(K_u − earlier gaps, 0)$.",
        "Add the earlier gaps: $gaps so far = max(K_u, earlier gaps)$.",
        "The first gap is K_1, so $gaps so far = max(K_1, …, K_u)$. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        chart = Chart(scene, Schedule(now, listed_order(now)), 0, 36)
        lit = {
            1: [(job, 1) for job in range(1, position + 1)],
            2: [(job, 2) for job in range(1, position)],
        }
        chart.draw(lit.get(line, ()), gap_letter="X")
        if line <= 3:
            _draw_arrival_and_gap(chart, position, line)
        else:
            _draw_totals(scene, now, position if line == 4 else 0)

    return LineByLine(shop, lines, draw)


def _draw_arrival_and_gap(chart: Chart, u: int, line: int) -> None:
    """Three measurements under the chart, one for each line so far."""
    scene, plan = chart.scene, chart.plan
    shop, order = plan.shop, plan.orders[0]
    a, b = zip(*shop.rows(), strict=True)
    gaps = x_values(shop, order)
    earlier = as_text(shop.in_units(plan.end_ticks[u - 2, 1] - shop.ticks[: u - 1, 1].sum()))
    k = signed(k_values(shop, order)[u - 1])
    arrives, free = plan.ends[u - 1, 0], plan.ends[u - 2, 1]
    measures = [
        (0, arrives, f"arrives at {added(a[:u])} = {as_text(arrives)}"),
        (0, free, f"ready at {added(b[: u - 1])} + {earlier} = {as_text(free)}"),
        (free, max(arrives, free), f"gap: max({k} − {earlier}, 0) = {as_text(gaps[u - 1])}"),
    ]
    for row, (start, end, words) in enumerate(measures[:line]):
        y = 162 + 36 * row
        scene.span(chart.scale.x(start), chart.scale.x(end), y)
        scene.text(chart.scale.left + 8, y - 14, words, LABEL, BLUE, bold=row == line - 1)
        scene.describe(f"{words}.")


def _draw_totals(scene: Scene, shop: Shop, u: int) -> None:
    """The K's over the gaps so far: up to position u and how it is reached, or else all."""
    k = k_values(shop, listed_order(shop))
    totals = list(accumulate(k, max))
    grid = Grid(scene, 150, 142, 500 / len(shop), 32)
    for row, heading in enumerate(("Position u", "K_u", "Gaps so far")):
        grid.heading(row, heading)
    for position in range(1, (u or len(shop)) + 1):
        value, total = k[position - 1], totals[position - 1]
        if u:
            k_counts, total_counts = position == u, position == u - 1
        else:
            k_counts, total_counts = value == total, False
        is_result = position == (u or len(shop))
        grid.cell(0, position, str(position), WASH)
        grid.cell(1, position, signed(value), PAPER, k_counts)
        grid.cell(2, position, as_text(total), GOLD if is_result else PAPER, total_counts)


# One swap of neighbours


def two_ks_change(shop: Any, j: int) -> LineByLine:
    """Relation (I): a swap of positions j and j + 1 changes only their two K's."""
    shop = checked_shop(shop, 2)
    _require_position("j", j, 1, len(shop) - 1)
    lines = [
        "Swap x and y, in positions j and j + 1. K′ means K after the swap.",
        "A K before the pair contains no time of x or y, so it does not change.",
        "A K after the pair contains all their four times, in both orders.",
        "So compare the greater of the two K's that do change.",
        "(I): x first is no worse if $max(K_j, K_{j+1}) ≤ max(K′_j, K′_{j+1})$.",
    ]
    marked = {2: range(1, j), 3: range(j + 2, len(shop) + 1), 4: (j, j + 1), 5: (j, j + 1)}

    def draw(scene: Scene, now: Shop, line: int) -> None:
        orders = listed_order(now), swapped(listed_order(now), j)
        both = [k_values(now, order) for order in orders]
        every_k = both[0] + both[1]
        for side, (title, letter) in enumerate((("x first", "K"), ("y first", "K′"))):
            grid = Grid(scene, MARGIN + 352 * side, 182, 324 / len(now), 32)
            for position in marked.get(line, ()):
                left = grid.middle(position - 0.5)
                scene.box(left, 32, grid.column, 210, GOLD, GOLD)
            k = both[side]
            if line == 5:
                title += f": the greater is {signed(max(k[j - 1 : j + 1]))}"
            scene.text(grid.middle((len(now) + 1) / 2), 15, title, 17, BLUE, "middle", True)
            frame = KFrame(grid.left, 58, grid.column, 118, min(every_k), max(every_k))
            frame.draw(scene, orders[side], k, marked.get(line, ()))
            grid.jobs(0, now, orders[side], (j, j + 1))
            for position in listed_order(now):
                index = {j: "j", j + 1: "j+1"}.get(position, position)
                name = f"{letter}_{{{index}}}"
                scene.text(grid.middle(position), 227, name, 17, anchor="middle", formula=True)
            scene.describe(f"{title}. {letter} = {listed([signed(value) for value in k])}.")

    return LineByLine(with_x_and_y(shop, j, j + 1), lines, draw)


def t_cancels(shop: Any, j: int) -> LineByLine:
    """From (I) to (II): the four K's of a swap are one sum T, minus a piece each."""
    shop = checked_shop(shop, 2)
    _require_position("j", j, 1, len(shop) - 1)
    x, y = j, j + 1
    lines = [
        "Let $T = (A_[1] + … + A_[j+1]) − (B_[1] + … + B_[j−1])$.",
        "With x first, $K_j = T − A_y$ and $K_{j+1} = T − B_x$.",
        "With y first, $K′_j = T − A_x$ and $K′_{j+1} = T − B_y$.",
        "So (I) says that $T − min(A_y, B_x) ≤ T − min(A_x, B_y)$.",
        "T cancels. (I) is true exactly when $min(A_x, B_y) ≤ min(A_y, B_x)$. ∎",
    ]
    names = ("K_j", "K_{j+1}", "K′_j", "K′_{j+1}")

    def draw(scene: Scene, now: Shop, line: int) -> None:
        order = listed_order(now)
        ks = four_ks_of(now, order, j)[: 2 * (line - 1)]
        labels = [
            f"{name} = T − {k.piece(now)} = {signed(k.value)}" if line < 5 else ""
            for name, k in zip(names, ks, strict=False)
        ]
        star = {4: "★ greater K", 5: "★ shorter"}.get(line, "")
        draw_four_ks(scene, now, order, j, labels, star)
        if line == 5:
            scene.text(MARGIN, 124, "x first", 17, bold=True)
            scene.text(MARGIN, 204, "y first", 17, bold=True)

    return LineByLine(with_x_and_y(shop, x, y), lines, draw)


def swap_test(x: Any, y: Any) -> LineByLine:
    """What relation (II) says of two jobs (A, B)."""
    lines = [
        "(II): we say that x may precede y if $min(A_x, B_y) ≤ min(A_y, B_x)$.",
        "That is true exactly when A_x or B_y is a shortest of the four times.",
        "Then, wherever they are neighbours, x first is at least as good.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        rows = now.rows()
        left, right = relation_ii(*rows)
        plans = Schedule(now, (1, 2)), Schedule(now, (2, 1))
        scale = TimeScale.fitting(plans[0], max(plan.makespan for plan in plans), 440)
        for plan, top, title in zip(plans, (0, 118), ("x first", "y first"), strict=True):
            if line == 3 and plan.makespan == min(one.makespan for one in plans):
                scene.box(4, top + 3, 440, 118, GOLD, GOLD)
                title += " ✓"
            draw_lanes(scene, plan, scale, top, title, 29)

        grid = Grid(scene, 486, 14, 100, 46)
        grid.jobs(0, now, (1, 2))
        for row, letter in enumerate("AB", 1):
            grid.heading(row, letter)
            for job in (1, 2):
                time = rows[job - 1][row - 1]
                star = "★ " if line >= 2 and time == min(left, right) else ""
                is_on_the_left = job == row  # A_x and B_y
                grid.cell(
                    row,
                    job,
                    star + as_text(time),
                    GOLD if is_on_the_left else PAPER,
                    is_on_the_left,
                )
        test = f"{as_text(left)} {sign(left, right)} {as_text(right)}"
        verdict = "x may precede y" if left <= right else "(II) is false"
        colour = BLUE if left <= right else RED
        scene.text(grid.middle(1.5), 182, test, 22, colour, "middle", True)
        scene.text(grid.middle(1.5), 214, verdict, 17, colour, "middle", True)
        scene.describe(f"{test}: {verdict}.")

    return LineByLine(with_x_and_y(checked_shop([x, y], 2), 1, 2), lines, draw)


# From a pair to the whole order


def every_pair_passes(shop: Any) -> LineByLine:
    """In the rule's order, each job may precede every later one."""
    shop = checked_shop(shop, 2)
    goal = johnson_order(shop)
    turn = {step.job: number for number, step in enumerate(rule_steps(shop), 1)}
    pairs = list(combinations(goal, 2))
    x_first = [(x, y) for x, y in pairs if turn[x] < turn[y]]
    y_first = [(x, y) for x, y in pairs if turn[y] < turn[x]]
    lines = [
        "Take x anywhere before y. Which did the rule cross off first?",
        "If it was x, then x went to the front, so A_x was a shortest time.",
        "If it was y, then y went to the back, so B_y was a shortest time.",
        "In both cases $min(A_x, B_y) ≤ min(A_y, B_x)$, so x may precede y.",
    ]
    # A shop may have no pair for one of the two cases. That line then marks nothing.
    shown = {
        line: found[-1]
        for line, found in ((1, x_first or y_first), (2, x_first), (3, y_first))
        if found
    }

    def draw(scene: Scene, now: Shop, line: int) -> None:
        grid = Grid(scene, 160, 84, 490 / len(now), 39)
        pair: tuple[int, ...] = shown.get(line, ())
        for row, heading in enumerate(("The rule's order", "A", "B", "Crossed off")):
            grid.heading(row, heading)
        grid.jobs(0, now, goal, pair)
        shortest = {2: (pair[0], 1), 3: (pair[1], 2)}.get(line) if pair else None
        for position, job in enumerate(goal, 1):
            fill = PAPER if job in pair or not pair else WASH
            for machine, time in enumerate(now.rows()[job - 1], 1):
                if (job, machine) == shortest:
                    grid.cell(machine, position, f"★ {as_text(time)}", GOLD, True)
                else:
                    grid.cell(machine, position, as_text(time), fill)
            ordinal = ("1st", "2nd", "3rd", "4th", "5th", "6th")[turn[job] - 1]
            grid.cell(3, position, ordinal, fill, line == 1 and job in pair)
        for x, y in pairs if line == 4 else [pair] * bool(pair):
            _draw_arc(grid, goal.index(x) + 1, goal.index(y) + 1, line > 1)
        for name, job in zip("xy", pair, strict=False):
            outwards = -0.2 if name == "x" else 0.2
            scene.text(
                grid.middle(goal.index(job) + 1 + outwards), 66, name, 22, BLUE, "middle", True
            )
        scene.describe(f"The rule's order is {listed(goal)}.")
        if pair:
            scene.describe(f"Here x is job {pair[0]}, and y is job {pair[1]}.")

    return LineByLine(shop, lines, draw)


def _draw_arc(grid: Grid, first: int, last: int, ticked: bool) -> None:
    """An arc over two positions. Wider arcs stand higher, and two that cross can be told apart."""
    reach = last - first
    inset = 0.36 - 0.13 * reach
    left, right = grid.middle(first + inset), grid.middle(last - inset)
    top = grid.top - min(23 * reach, 72)
    middle, half, height = (left + right) / 2, (right - left) / 2, grid.top - top
    angles = [math.pi * step / 16 for step in range(17)]
    points = [(middle - half * math.cos(a), grid.top - height * math.sin(a)) for a in angles]
    grid.scene.line(*points, colour=BLUE, weight=2)
    if ticked:
        grid.scene.box(middle - 11, top - 9, 22, 18, PAPER, PAPER)
        grid.scene.text(middle, top, "✓", 19, BLUE, "middle", True)


def no_order_is_better(shop: Any, order: Any) -> LineByLine:
    """Theorem 1: swaps that cannot raise F lead from any order to the rule's."""
    shop = checked_shop(shop, 2)
    orders = [order for _, order in walk_to_optimum(shop, order)]
    lines = [
        "In any other order, some y is just before x, but the rule puts x first.",
        "Swap them. Since x may precede y, F does not rise: $F′ ≤ F$.",
        "Each swap fixes one reversed pair, so we reach the rule's order.",
        "F never rose. By Lemma 1, overtaking is no better either. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        shown = line if line <= 2 else len(orders)
        middles = draw_ladder(scene, now, orders, shown, ("Any order", "The rule"))
        f = [f_value(now, order) for order in orders]
        foot, tallest = 238, 68
        for middle, value in zip(middles, f, strict=False):
            height = tallest * value / (f[0] or 1)
            fill = GOLD if line == 4 and middle == middles[-1] else WASH
            scene.box(middle - 30, foot - height, 60, height, fill)
            scene.text(
                middle, foot - height - 13, f"F = {as_text(value)}", 18, BLUE, "middle", True
            )
            scene.describe(f"F = {as_text(value)}.")
        for i, (one, other) in enumerate(pairwise(middles)):
            if line == 4 or i == 0:
                scene.text((one + other) / 2, foot - 22, "≥", 30, BLUE, "middle", True)

    return LineByLine(shop, lines, draw)


# The trap


def neighbours_scene(shop: Shop, order: Order) -> Scene:
    scene = Scene(290, WIDTH)
    grid = Grid(scene, 104, 36, 540 / len(order), 32)
    rows = shop.rows()
    grid.heading(0, "Job")
    grid.heading(1, "(A, B)")
    grid.jobs(0, shop, order)
    for position, job in enumerate(order, 1):
        grid.cell(1, position, f"({listed([as_text(time) for time in rows[job - 1]])})")
    for position, (x, y) in enumerate(pairwise(order), 1):
        left, right = relation_ii(rows[x - 1], rows[y - 1])
        passes = left <= right
        test = f"{as_text(left)} {sign(left, right)} {as_text(right)} {'✓' if passes else '✗'}"
        scene.text(
            grid.middle(position + 0.5), 18, test, 18, BLUE if passes else RED, "middle", True
        )
        scene.describe(f"The swap test on jobs {x} and {y}: {test}.")
    scene.text(grid.left - 10, 18, "Swap test", LABEL, anchor="end")
    slowest = max(Schedule(shop, run).makespan for run in (order, listed_order(shop)))
    chart = Chart(scene, Schedule(shop, order), 110, 56, slowest)
    chart.scale.draw(scene, chart.draw(moves="order"))
    return scene


def neighbours(shop: Any) -> Explorer:
    """An order's chart, under the swap test on each two neighbours."""
    shop = checked_shop(shop, 2)
    jobs = OrderControl(shop)
    return Explorer(TimeSliders(shop), lambda now: neighbours_scene(now, jobs.order), [jobs])
