"""Three machines a line at a time: chains, and their formula."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, MUTED, PAPER, WASH, Scene, text_width
from ...charts.strips import added, draw_strip
from ...errors import ShopError
from ...idle_time import k_values
from ...maximum_walk import longest_walk, walk_turning_at
from ...schedule import Schedule
from ...shop import Shop, listed_order
from ...support.exact import as_text
from ...three_stages import h_values, triangle
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders
from .line_by_line import WIDTH, LineByLine
from .parts import LABEL, Chart, Grid, draw_moments


def three_lanes(shop: Any) -> LineByLine:
    """What a schedule on three machines is, and what an order can change."""
    lines = [
        "Every job visits machines 1, 2 and 3, for its times A, B and C.",
        "A bar starts when its machine is free and its job has arrived.",
        "The gaps of machine 3 are the delay: $makespan = all the C's + delay$.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        plan, last = Schedule(now, listed_order(now)), len(now)
        chart = Chart(scene, plan, 0, 40)
        lit = {
            1: [(1, machine) for machine in (1, 2, 3)],
            2: [(last, 2), (last - 1, 2), (last, 1)],
            3: [(job, 3) for job in plan.order],
        }
        chart.scale.draw(scene, chart.draw(lit[line]))
        a, b, c = map(as_text, now.rows()[0])
        free, arrives = as_text(plan.ends[last - 2, 1]), as_text(plan.ends[last - 1, 0])
        work = as_text(now.in_units(now.ticks[:, 2].sum()))
        told = {
            1: f"Job 1 has A = {a}, B = {b} and C = {c}",
            2: f"Job {last} starts on machine 2 at the later of {free} and {arrives}",
            3: f"{as_text(plan.makespan)} = {work} + {as_text(plan.delay)}",
        }
        scene.text(WIDTH / 2, 224, told[line], 18, BLUE, "middle", True)
        scene.describe(f"{told[line]}.")

    return LineByLine(checked_shop(shop, 3), lines, draw)


def _draw_end_to_end(chart: Chart, bars: Sequence[tuple[int, int]], y: float) -> None:
    """A chain's bars with its gaps closed up, beside the makespan."""
    scene, plan = chart.scene, chart.plan
    scene.text(MARGIN, y + 16, "The chain", 15)
    named = [(job, machine, f"{'ABC'[machine - 1]}_{job}") for job, machine in bars]
    length = draw_strip(scene, chart.scale, y, 32, plan.shop, named)
    end = chart.scale.x(plan.makespan)
    scene.line((end, y - 20), (end, y + 36), weight=2, dashed=True)
    label_at = chart.scale.x(length) + 6
    if label_at + text_width(as_text(length), LABEL, True) > end:  # it would cross the dashes
        label_at = end + 6
    scene.text(label_at, y + 16, as_text(length), LABEL, BLUE, bold=True)
    scene.describe(f"The chain's length is {as_text(length)}.")


def longest_chain(shop: Any) -> LineByLine:
    """The makespan is the longest chain."""
    lines = [
        "A chain's bars never overlap, so $its length ≤ makespan$.",
        "To find a chain that is as long as the makespan, start at the end.",
        "Step back to the bar that this one waited for: left, or above.",
        "Repeat until time 0. There is no gap, so $longest chain = makespan$. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        order = listed_order(now)
        chart = Chart(scene, Schedule(now, order), 0, 42)
        longest = longest_walk(now, order)
        # Far enough back to show a step to the left and a step up.
        above = next(i for i, (_, machine) in reversed(list(enumerate(longest))) if machine == 2)
        bars = {
            1: walk_turning_at((1, len(now) - 1), len(now)),
            2: longest[-1:],
            3: longest[above:],
            4: longest,
        }[line]
        chart.draw(bars)
        if line in (1, 4):
            _draw_end_to_end(chart, bars, 202)
        else:
            starts = [bar for _, bar in pairwise(bars)] or bars
            words = "Why not sooner?" if line == 2 else "no gap"
            moments = [(chart.start(*bar), chart.lane_top(bar[1]), words) for bar in starts]
            draw_moments(scene, moments, 226)

    return LineByLine(checked_shop(shop, 3), lines, draw)


def critical_chain_scene(shop: Shop, horizon: float) -> Scene:
    scene, order = Scene(280, WIDTH), listed_order(shop)
    chart = Chart(scene, Schedule(shop, order), 0, 48, horizon)
    bars = longest_walk(shop, order)
    chart.scale.draw(scene, chart.draw(bars))
    _draw_end_to_end(chart, bars, 238)
    return scene


def critical_chain(shop: Any, horizon: float = 0) -> Explorer:
    """The chart of the order listed, with its longest chain.

    The time axis reaches `horizon` at least, so that a chart that grows is seen to grow.
    """
    times = TimeSliders(checked_shop(shop, 3))
    return Explorer(times, lambda now: critical_chain_scene(now, horizon))


def chain_formula(shop: Any, u: int = 0, v: int = 0) -> LineByLine:
    """A chain is K_u + H_v and all the C's. By default the picture shows the longest chain."""
    shop = checked_shop(shop, 3)
    order = listed_order(shop)
    if not (u or v):
        sums = triangle(shop, order)
        u, v = max(sums, key=lambda entry: sums[entry])
    if not (u in order and v in order and u <= v):
        raise ShopError(f"A chain needs 1 ≤ u ≤ v ≤ {len(shop)}, not u = {u!r} and v = {v!r}.")
    lines = [
        "Start with $K_u = (A_[1] + … + A_[u]) − (B_[1] + … + B_[u−1])$.",
        "Add $H_v = (B_[1] + … + B_[v]) − (C_[1] + … + C_[v−1])$.",
        "Add all the C's. Some of the times cancel.",
        "A chain remains: $K_u + H_v + all the C's = length of the chain$.",
        "So the delay is the greatest K_u + H_v, among all u ≤ v. ∎",
    ]
    # Each term: the line that brings it in, its machine, its positions and its sign.
    terms = [
        (1, 1, order[:u], "+"),
        (1, 2, order[: u - 1], "−"),
        (2, 2, order[:v], "+"),
        (2, 3, order[: v - 1], "−"),
        (3, 3, order, "+"),
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        grid = Grid(scene, 104, 8, 560 / len(now), 46)
        grid.heading(0, "Position")
        chain = walk_turning_at((u, v), len(now))
        for position in order:
            letters = [letter for letter, at in (("u", u), ("v", v)) if at == position]
            grid.cell(0, position, " = ".join([*letters, str(position)]), WASH)
        for machine, letter in enumerate("ABC", 1):
            grid.heading(machine, letter)
            for position in order:
                time = as_text(now.rows()[position - 1][machine - 1])
                counted = [
                    (since, f"{mark}{time}")
                    for since, on, positions, mark in terms
                    if since <= line and on == machine and position in positions
                ]
                text = " ".join(term for _, term in counted)
                if line <= 3:
                    is_new = any(since == line for since, _ in counted)
                    grid.cell(machine, position, text, GOLD if is_new else PAPER)
                elif (position, machine) in chain:
                    grid.cell(machine, position, text, GOLD, True)
                else:
                    grid.cell(machine, position, text)
                if len(counted) == 2:
                    middle, level = grid.middle(position), grid.level(machine)
                    scene.line((middle - 40, level + 9), (middle + 40, level - 9), colour=MUTED)
        told = _sum_so_far(now, u, v, line)
        scene.text(
            grid.middle((len(now) + 1) / 2), 218, told, 19, BLUE, "middle", True, formula=True
        )
        scene.describe(f"{told}.")

    return LineByLine(shop, lines, draw)


def _sum_so_far(shop: Shop, u: int, v: int, line: int) -> str:
    order, rows = listed_order(shop), shop.rows()
    k, h = signed(k_values(shop, order)[u - 1]), signed(h_values(shop, order)[v - 1])
    chain = walk_turning_at((u, v), len(shop))
    chain_ticks = sum(shop.ticks[position - 1, machine - 1] for position, machine in chain)
    c_ticks = shop.ticks[:, 2].sum()
    length, all_c = as_text(shop.in_units(chain_ticks)), as_text(shop.in_units(c_ticks))
    parts = [
        added(rows[p - 1][on - 1] for p, on in chain if on == machine) for machine in (1, 2, 3)
    ]
    return {
        1: f"K_{u} = {k}",
        2: f"K_{u} + H_{v} = {k} + {h}",
        3: f"{k} + {h} + {all_c} = {length}",
        4: f"{' + '.join(parts)} = {length}",
        5: f"chain − all the C's = {length} − {all_c} = K_{u} + H_{v}",
    }[line]
