"""Theorem 2 a line at a time: the collapse, the made-up machines, and the recipe at work."""

from collections.abc import Collection
from typing import Any

from ...charts.k_towers import KFrame
from ...charts.lanes import order_text
from ...charts.notation import signed
from ...charts.scene import BLUE, GOLD, MARGIN, MUTED, PAPER, RED, WASH, Scene, job_colour
from ...errors import ShopError
from ...idle_time import k_values
from ...schedule import Schedule
from ...shop import Shop, listed_order
from ...support.exact import as_text
from ...support.markup import listed
from ...three_stages import h_values, made_up_shop, three_stage_order, triangle
from ...working_rule import rule_steps
from ..controls import Choice
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders
from .line_by_line import WIDTH, LineByLine
from .parts import LABEL, Chart, Grid


def _with_long_as(shop: Any) -> Shop:
    made = checked_shop(shop, 3)
    if made.ticks[:, 0].min() < made.ticks[:, 1].max():
        raise ShopError("This slide needs a shop in which min A ≥ max B.")
    return made


def only_the_diagonal(shop: Any) -> LineByLine:
    """If min A ≥ max B, the greatest entry of the triangle has u = v."""
    lines = [
        "The next K adds the next job's A, and subtracts this job's B.",
        "No A is shorter than any B, so $K_u ≤ K_{u+1}$ in every order.",
        "A column has one H, so no entry is greater than its bottom entry.",
        "Those entries are the diagonal. The delay is the greatest K_v + H_v.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        _draw_steps(scene, now, "K", line)
        last_column = [(u, len(now)) for u in listed_order(now)]
        _draw_triangle(scene, now, last_column if line == 3 else (), collapsed=line == 4)

    return LineByLine(_with_long_as(shop), lines, draw)


def the_same_diagonal(shop: Any) -> LineByLine:
    """If min C ≥ max B, the greatest entry has u = v again, so Theorem 2's recipe holds."""
    shop = checked_shop(shop, 3)
    if shop.ticks[:, 2].min() < shop.ticks[:, 1].max():
        raise ShopError("This slide needs a shop in which min C ≥ max B.")
    lines = [
        "From one H to the next, $H_{v+1} = H_v + B_[v+1] − C_[v]$.",
        "No C is shorter than any B, so $H_v ≥ H_{v+1}$ in every order.",
        "A row has one K, so no entry is greater than its first entry.",
        "That is the diagonal again, so the same recipe is optimal. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        _draw_steps(scene, now, "H", line)
        first_row = [(1, v) for v in listed_order(now)]
        _draw_triangle(scene, now, first_row if line == 3 else (), collapsed=line == 4)

    return LineByLine(shop, lines, draw)


def _draw_steps(scene: Scene, shop: Shop, letter: str, line: int) -> None:
    """The K's or the H's as towers, with the first step between them, or after line 1 all."""
    order = listed_order(shop)
    a, b, c = zip(*shop.rows(), strict=True)
    if letter == "K":
        towers, added, taken_off = k_values(shop, order), a, b
    else:
        towers, added, taken_off = h_values(shop, order), b, c
    frame = KFrame(MARGIN, 34, 320 / len(shop), 132, min(towers), max(towers))
    frame.draw(scene, order, towers, (1, 2) if line == 1 else ())
    for u in order:
        scene.text(frame.x(u), 181, f"{letter}_{u}", 17, anchor="middle", formula=True)
    for u in order[:1] if line == 1 else order[:-1]:
        corners = (frame.x(u) + 4, 197), (frame.x(u + 0.5), 210), (frame.x(u + 1) - 4, 197)
        scene.line(*corners, colour=BLUE, weight=2)
        step = f"+{as_text(added[u])} −{as_text(taken_off[u - 1])}"
        scene.text(frame.x(u + 0.5), 226, step, 17, BLUE, "middle", True)
    scene.describe(f"{letter} = {listed([signed(value) for value in towers])}.")


def _draw_triangle(
    scene: Scene, shop: Shop, marked: Collection[tuple[int, int]], collapsed: bool
) -> None:
    """The entries K_u + H_v. Once it has collapsed, all but the diagonal are crossed out."""
    order = listed_order(shop)
    grid = Grid(scene, 400, 4, 288 / len(shop), 236 / (len(shop) + 1))
    for v in order:
        scene.text(grid.middle(v), grid.level(0.15), f"H_{v}", LABEL, anchor="middle", formula=True)
        grid.heading(v, f"K_{v}")
    for (u, v), value in triangle(shop, order).items():
        is_marked = u == v if collapsed else (u, v) in marked
        grid.cell(u, v, signed(value), GOLD if is_marked else PAPER, is_marked and u == v)
        if collapsed and u < v:
            middle, level = grid.middle(v), grid.level(u)
            scene.line((middle - 20, level + 12), (middle + 20, level - 12), colour=MUTED)


def diagonal_is_a_shop(shop: Any, v: int) -> LineByLine:
    """Theorem 2: the diagonal entry K_v + H_v is the K_v of the made-up machines."""
    shop = _with_long_as(shop)
    order = listed_order(shop)
    if v not in order:
        raise ShopError(f"v must be from 1 to {len(shop)}, not {v!r}.")
    lines = [
        "K_v + H_v adds A + B for v jobs, and subtracts B + C for v − 1 jobs.",
        "For each job, let $P = A + B$ and $Q = B + C$.",
        "Then K_v + H_v is the K_v of two machines with times P and Q.",
        "So their delay is the same as ours. By Theorem 1, the rule makes it smallest.",
        "By Lemma 3, overtaking is no better either. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        if line >= 4:
            _draw_rule_on_both(scene, now, line)
            return
        grid = Grid(scene, 104, 8, 560 / len(now), 46)
        grid.heading(0, "Position")
        headings = ("A + B", "B + C") if line == 1 else ("P", "Q")
        for row, heading in enumerate(headings, 1):
            grid.heading(row, heading)
        for position, (times, sums) in enumerate(
            zip(now.rows(), made_up_shop(now).rows(), strict=True), 1
        ):
            grid.cell(0, position, f"v = {v}" if position == v else str(position), WASH)
            a, b, c = map(as_text, times)
            p, q = map(as_text, sums)
            cells = (f"+{a} +{b}", f"−{b} −{c}") if line == 1 else (f"+{p}", f"−{q}")
            for row, counts in ((1, position <= v), (2, position < v)):
                if counts:
                    grid.cell(row, position, cells[row - 1], GOLD, line == 3)
                else:
                    grid.cell(row, position, "")
        k, h = k_values(now, order)[v - 1], h_values(now, order)[v - 1]
        cell = signed(triangle(now, order)[v, v])
        told = [f"K_{v} + H_{v} = {signed(k)} + {signed(h)} = {cell}"]
        if line == 3:
            made_up_k = signed(k_values(made_up_shop(now), order)[v - 1])
            told.append(f"{v} of the P's − {v - 1} of the Q's = {made_up_k}")
        for row, words in enumerate(told):
            middle = grid.middle((len(now) + 1) / 2)
            scene.text(middle, 178 + 38 * row, words, 19, BLUE, "middle", True, formula=True)
            scene.describe(f"{words}.")

    return LineByLine(shop, lines, draw)


def _draw_rule_on_both(scene: Scene, shop: Shop, line: int) -> None:
    """The rule's order on the made-up machines, or on the real ones: the delay is the same."""
    plan = Schedule(made_up_shop(shop) if line == 4 else shop, three_stage_order(shop))
    horizon = Schedule(made_up_shop(shop), plan.order).makespan
    chart = Chart(scene, plan, 0, 60 if line == 4 else 40, horizon)
    chart.scale.draw(scene, chart.draw())
    scene.targets.clear()  # the made-up times cannot be dragged, and the real ones must stay long
    machines = "made-up" if line == 4 else "real"
    told = f"On the {machines} machines, the rule's delay is {as_text(plan.delay)}"
    scene.text(WIDTH / 2, 224, told, 18, BLUE, "middle", True)


def recipe(shop: Any) -> LineByLine:
    """Theorem 2 at work: test the condition, and make up the two machines."""
    lines = [
        "Test the condition: no A may be shorter than any B.",
        "Add the first two rows: $P = A + B$.",
        "Add the last two rows: $Q = B + C$.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        grid = Grid(scene, 120, 6, 400 / len(now), 39)
        grid.heading(0, "Job")
        grid.jobs(0, now, listed_order(now))
        a, b, c = zip(*now.rows(), strict=True)
        p, q = zip(*made_up_shop(now).rows(), strict=True)
        table = {"A": a, "B": b, "C": c, "P = A + B": p, "Q = B + C": q}
        extremes = {"A": min(a), "B": max(b)} if line == 1 else {}
        summed = {2: ("A", "B"), 3: ("B", "C")}.get(line, ())
        for row, (heading, times) in enumerate(list(table.items())[: line + 2], 1):
            grid.heading(row, heading)
            for position, time in enumerate(times, 1):
                is_lit = time == extremes.get(heading) or (line > 1 and row == line + 2)
                fill = GOLD if is_lit or heading in summed else PAPER
                grid.cell(row, position, as_text(time), fill, is_lit)
            scene.describe(f"{heading}: {listed([as_text(time) for time in times])}.")
        scene.text(536, grid.level(1), f"min A = {as_text(min(a))}", 18, BLUE, bold=True)
        scene.text(536, grid.level(2), f"max B = {as_text(max(b))} ✓", 18, BLUE, bold=True)

    return LineByLine(_with_long_as(shop), lines, draw)


def rule_on_sums(shop: Any) -> LineByLine:
    """The working rule on the made-up machines, a job at a line."""
    sums = made_up_shop(checked_shop(shop, 3, most=5))
    steps = rule_steps(sums)
    lines = ["Which is the shortest time left?"]
    for step in steps[:-1]:
        letter, end = ("P", "first") if step.machine == 1 else ("Q", "last")
        shortest = f"{letter}_{step.job} = {as_text(step.time)}"
        lines.append(f"{shortest}, so job {step.job} takes the {end} free position.")
    lines.append(f"Job {steps[-1].job} takes the position that is left.")

    def draw(scene: Scene, now: Shop, line: int) -> None:
        taken = steps[: line - 1]
        placed = {step.position: step.job for step in taken}
        grid = Grid(scene, 120, 6, 500 / len(now), 46)
        grid.heading(0, "Job")
        grid.jobs(0, now, listed_order(now))
        for row, heading in enumerate(("P = A + B", "Q = B + C"), 1):
            grid.heading(row, heading)
            for job, times in enumerate(now.rows(), 1):
                text = as_text(times[row - 1])
                if taken and (job, row) == (taken[-1].job, taken[-1].machine):
                    grid.cell(row, job, text, GOLD, True)
                elif job in placed.values():
                    grid.cell(row, job, text, WASH)
                    middle, level = grid.middle(job), grid.level(row)
                    scene.line((middle - 30, level + 14), (middle + 30, level - 14), colour=RED)
                else:
                    grid.cell(row, job, text)
        slots = Grid(scene, grid.left, 178, grid.column, 52)
        slots.heading(0, "The order")
        for position in listed_order(now):
            if job := placed.get(position, 0):
                slots.cell(0, position, now.jobs[job - 1], job_colour(job), job == taken[-1].job)
            else:
                slots.cell(0, position, "?")

    return LineByLine(sums, lines, draw)


def real_machines_scene(shop: Shop, real: bool) -> Scene:
    scene = Scene(280, WIDTH)
    pretend = Schedule(made_up_shop(shop), three_stage_order(shop))
    plan = Schedule(shop, pretend.order) if real else pretend
    machines = "the three real machines" if real else "the made-up machines"
    scene.text(MARGIN, 16, f"Order {order_text(plan, plan.order)} on {machines}", 17, bold=True)
    chart = Chart(scene, plan, 26, 44 if real else 74, pretend.makespan)
    chart.scale.draw(scene, chart.draw())
    all_b = as_text(shop.in_units(shop.ticks[:, 1].sum()))
    scene.say(262, f"The delay is {as_text(plan.delay)}. The B's add up to {all_b}.", 1, size=18)
    return scene


def real_machines(shop: Any) -> Explorer:
    """The rule's order on the made-up machines, or on the real ones."""
    machines = Choice("Machines", {"made-up": "made-up", "real": "real"})
    times = TimeSliders(checked_shop(shop, 3))
    return Explorer(
        times, lambda now: real_machines_scene(now, machines.value == "real"), [machines]
    )
