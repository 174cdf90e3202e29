"""8. The longest walk, lower bounds, branch and bound, and passing on four machines."""

from math import factorial
from typing import Any, NamedTuple

from ...charts.lanes import bars_along, draw_lanes, draw_stack, order_text
from ...charts.scene import (
    BLUE,
    GOLD,
    MARGIN,
    MUTED,
    PAPER,
    RED,
    WASH,
    Point,
    Scene,
    job_colour,
    shortened,
)
from ...charts.time_scale import TimeScale
from ...examples import FOUR_STAGES
from ...maximum_walk import Walk, every_walk, walk_length
from ...schedule import Schedule
from ...shop import Order, Shop
from ...solving.enumeration import best_with_passing, brute_force
from ...solving.search_tree import Visit, bound_parts, search_steps
from ...support.exact import Number, as_text
from ...support.markup import listed
from ..controls import OrderControl, Stepper, position_choice
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders

WALK_ROW = 48  # a row of the table, with room under its cells for an arrow


def maximum_walk_scene(plan: Schedule, walk: Walk) -> Scene:
    """A walk through the table of times, and the same walk on the Gantt chart."""
    machines, rows = len(plan.shop.machines), plan.shop.rows()
    bars, length = bars_along(walk, plan.order), walk_length(plan, walk)

    scene = Scene(height=92 + 98 * machines)
    chart_top, verdict_level = 28 + WALK_ROW * machines, scene.height - 20
    scale = TimeScale.fitting(plan, plan.makespan, scene.width)
    _draw_walk_on_table(scene, plan, walk, scale.left, scale.right)
    foot = draw_lanes(scene, plan, scale, chart_top, lit=bars, moves="order")
    scale.draw(scene, foot)

    terms = " + ".join(as_text(rows[job - 1][machine - 1]) for job, machine in bars)
    total = f"{terms} = {as_text(length)}"
    if length == plan.makespan:
        scene.conclude(verdict_level, f"{total}: a longest walk, equal to the makespan.")
    else:
        scene.say(verdict_level, f"{total}: shorter than the makespan.", lines=1, size=18)
    return scene


def _draw_walk_on_table(
    scene: Scene, plan: Schedule, walk: Walk, left: float, right: float
) -> None:
    """A column for each job and a row for each machine, with arrows from cell to cell."""
    shop, column = plan.shop, (right - left) / len(plan.shop)
    heading_top, heading_height, top = 6, 24, 37
    width, height = 0.6 * column, 32
    for row, machine_name in enumerate(shop.machines):
        name = shortened(machine_name, width=left - 20, size=15)
        scene.text(MARGIN, top + WALK_ROW * row + height / 2, name)

    for position, job in enumerate(plan.order, 1):
        x, name = left + column * (position - 0.8), shop.jobs[job - 1]
        scene.cell(x, heading_top, width, heading_height, f"job {name}", job_colour(job), size=15)
        scene.target(x, heading_top, width, heading_height, job=job, name=name, moves="order")
        for machine, time in enumerate(shop.rows()[job - 1], 1):
            y, lit = top + WALK_ROW * (machine - 1), (position, machine) in walk
            scene.cell(x, y, width, height, as_text(time), GOLD if lit else PAPER, lit, size=18)
            if lit and (position + 1, machine) in walk:
                beside = (x + 0.8 * column, y + height / 2)
                scene.text(*beside, "→", size=22, anchor="middle", bold=True)
            if lit and (position, machine + 1) in walk:
                below = (x + width / 2, y + height + 8)
                scene.text(*below, "↓", anchor="middle", bold=True)


def maximum_walk(shop: Any, order: Any = None) -> Explorer:
    """The walks through the table, longest first, each lit up on the Gantt chart too."""
    shop = checked_shop(shop, machines=3)
    jobs, walks = OrderControl(shop, order), every_walk(len(shop), 3)
    rank = Stepper("Walk", 1, len(walks), start=1)

    def draw(now: Shop) -> Scene:
        plan = Schedule(now, jobs.order)
        longest_first = sorted(walks, key=lambda walk: -walk_length(plan, walk))
        return maximum_walk_scene(plan, longest_first[rank.value - 1])

    return Explorer(TimeSliders(shop), draw, [rank, jobs])


class _Part(NamedTuple):
    """One of the three parts of a bound, and the (job, machine) cells whose times it adds up."""

    mark: str
    fill: str
    meaning: str
    cells: list[tuple[int, int]]


def _order_of_columns(shop: Shop, first: int, machine: int) -> Order:
    """Job `first`, then the rest, ending with the one that has least left to do after `machine`."""
    rest = [job for job in range(1, len(shop) + 1) if job != first]
    # Of jobs that tie, take the last, so that the columns move as little as possible.
    last = min(reversed(rest), key=lambda job: shop.ticks[job - 1, machine:].sum())
    rest.remove(last)
    return (first, *rest, last)


def _parts_of_bound(shop: Shop, first: int, machine: int) -> list[_Part]:
    _, *rest = _order_of_columns(shop, first, machine)
    before = [(first, earlier) for earlier in range(1, machine + 1)]
    along = [(job, machine) for job in rest]
    after = [(rest[-1], later) for later in range(machine + 1, 4)]
    return [
        _Part("①", GOLD, f"The first job, down to machine {machine}", before),
        _Part("②", "#cfe3f5", f"All the rest, on machine {machine}", along),
        _Part("③", "#f5d6cf", "The smallest time after that machine", after),
    ]


def _total(shop: Shop, *parts: _Part) -> Number:
    ticks = [shop.ticks[job - 1, machine - 1] for part in parts for job, machine in part.cells]
    return shop.in_units(sum(ticks))


def bound_scene(shop: Shop, first: int, machine: int) -> Scene:
    """What any order that begins with job `first` must take, counted along one machine."""
    parts = _parts_of_bound(shop, first, machine)
    bounds = [_total(shop, *_parts_of_bound(shop, first, each)) for each in (1, 2, 3)]

    scene = Scene(height=372)
    parts_level, spacing, sum_level, verdict_level = 202, 28, 302, 334
    _draw_parts_on_table(scene, shop, _order_of_columns(shop, first, machine), machine, parts)
    for row, part in enumerate(parts):
        told = f"{part.mark} {part.meaning}: {_added_up(shop, part)}."
        scene.say(parts_level + spacing * row, told, lines=1, size=17)
    terms = " + ".join(as_text(_total(shop, part)) for part in parts)
    told = f"Machine {machine} gives {terms} = {as_text(bounds[machine - 1])}."
    scene.say(sum_level, told, lines=1, size=18, bold=True)
    told = (
        f"The three machines give {', '.join(map(as_text, bounds))}. So an order that begins "
        f"with job {shop.jobs[first - 1]} takes at least {as_text(max(bounds))}."
    )
    scene.say(verdict_level, told, colour=BLUE)
    return scene


def _added_up(shop: Shop, part: _Part) -> str:
    """A part's times and their sum, such as "3 + 4 = 7", or just "7" if there is nothing to add."""
    total = as_text(_total(shop, part))
    if len(part.cells) < 2:
        return total
    times = [shop.rows()[job - 1][machine - 1] for job, machine in part.cells]
    return f"{' + '.join(map(as_text, times))} = {total}"


def _draw_parts_on_table(
    scene: Scene, shop: Shop, order: Order, counted_along: int, parts: list[_Part]
) -> None:
    """The table of times, a column for each job, with each part's cells marked."""
    part_at = {cell: part for part in parts for cell in part.cells}
    left, width, gap = 118, 690 / len(shop), 14
    caption_level, heading_top, top, height = 14, 28, 56, 40
    first_middle, rest_middle = left + width / 2, 473 + width / 2
    scene.text(first_middle, caption_level, "first", colour=MUTED, anchor="middle")
    scene.text(rest_middle, caption_level, "the rest, in any order", colour=MUTED, anchor="middle")

    for column, job in enumerate(order):
        x = left + width * column
        if column > 0:
            x += gap
        heading = (x, heading_top, width, top - heading_top)
        scene.cell(*heading, f"job {shop.jobs[job - 1]}", job_colour(job))
        scene.target(*heading, job=job, picks=("First job", job))
        for machine, time in enumerate(shop.rows()[job - 1], 1):
            place = (x, top + height * (machine - 1), width, height)
            if part := part_at.get((job, machine)):
                scene.cell(*place, f"{part.mark} {as_text(time)}", part.fill, lit=True, size=18)
            else:
                scene.cell(*place, as_text(time), size=18)
            scene.target(*place, picks=("Machine", machine))
    for machine, name in enumerate(shop.machines, 1):
        y = top + height * (machine - 0.5)
        scene.text(MARGIN, y, shortened(name, width=90, size=15), bold=machine == counted_along)
    scene.click_on = "a job to put it first, or a row to count along it"


def bound(shop: Any, first: int = 1, machine: int = 1) -> Explorer:
    """The lower bound for the orders that begin with one job, part by part."""
    shop = checked_shop(shop, machines=3)
    labels = [shop.label(job) for job in range(1, len(shop) + 1)]  # two jobs may share a name
    job = position_choice("First job", labels, first, "first")
    row = position_choice("Machine", ["1", "2", "3"], machine, "machine")

    def draw(now: Shop) -> Scene:
        return bound_scene(now, job.value, row.value)

    return Explorer(TimeSliders(shop), draw, [job, row])


class _Tree:
    """Where the nodes of a finished search stand: a column for each leaf, a row for each depth."""

    LEFT, WIDTH, ROW, NODE_HEIGHT = 100, 728, 76, 26

    def __init__(self, jobs: int, visits: list[Visit]) -> None:
        self.jobs = jobs
        self._leaves = [visit.prefix for visit in visits if visit.outcome != "open"]
        self._column = self.WIDTH / len(self._leaves)
        self.node_width = min(self._column - 4, 84)

    def depth(self, prefix: Order) -> int:
        """How many choices were made. The last job of a whole order is no choice."""
        return min(len(prefix), self.jobs - 1)

    def level(self, depth: int) -> float:
        return self.ROW * depth - 14

    def place(self, prefix: Order) -> Point:
        """The middle of a node's top edge, which is over the middle of the leaves below it."""
        below = [i for i, leaf in enumerate(self._leaves) if leaf[: len(prefix)] == prefix]
        x = self.LEFT + self._column * (below[0] + below[-1] + 1) / 2
        return x, self.level(self.depth(prefix))


def search_tree_scene(shop: Shop, visits: list[Visit], step: int) -> Scene:
    """The first `step` visits. Nodes keep the places that they will have in the finished tree."""
    tree, so_far = _Tree(len(shop), visits), visits[:step]
    latest = so_far[-1]
    improvements = [visit for visit in so_far if visit.outcome == "best"]
    best = improvements[-1] if improvements else None

    scene = Scene(height=376)
    step_level, working_level, verdict_level = 280, 306, 360
    _draw_root_and_depths(scene, tree)
    for visit in so_far:
        _draw_node(scene, tree, visit, is_latest=visit is latest, is_best=visit is best)
    scene.say(step_level, f"Step {step}. {_what_a_visit_finds(latest, len(shop))}", lines=1)
    _draw_working(scene, shop, latest, working_level)
    if best:
        order = f"{listed(best.prefix)}, with makespan {as_text(best.bound)}"
        if step == len(visits):
            told = f"No branch is left, so {order}, is optimal."
        else:
            told = f"★ Best so far: {order}."
        scene.conclude(verdict_level, told, size=16)
    return scene


def _draw_root_and_depths(scene: Scene, tree: _Tree) -> None:
    for depth in range(1, tree.jobs):
        if depth == tree.jobs - 1:
            label = "whole order"
        elif depth == 1:
            label = "first job"
        else:
            label = f"{depth} jobs"
        scene.note(MARGIN, tree.level(depth) + 12, label)
    middle, _ = tree.place(())
    top, width, label = 6, 120, f"all {factorial(tree.jobs)} orders"
    scene.cell(middle - width / 2, top, width, tree.NODE_HEIGHT, label, WASH, size=15)


def _draw_node(scene: Scene, tree: _Tree, visit: Visit, is_latest: bool, is_best: bool) -> None:
    """The line from a node's parent, its jobs in a box, and its bound underneath."""
    if visit.outcome == "cut":
        fill, colour, mark = WASH, RED, "✗"
    elif visit.outcome == "best":
        fill, colour, mark = GOLD, BLUE, "★" if is_best else ""
    else:
        fill, colour, mark = PAPER, MUTED, ""
    width, height = tree.node_width, tree.NODE_HEIGHT
    if width > 60:
        relation = "=" if len(visit.prefix) == tree.jobs else "≥"
        jobs = ",".join(map(str, visit.prefix))
        label = f"{relation} {as_text(visit.bound)} {mark}".rstrip()
    else:  # there is room only for the digits
        jobs = "".join(map(str, visit.prefix))
        label = f"{as_text(visit.bound)}{mark}"

    x, y = tree.place(visit.prefix)
    parent_x, parent_y = tree.place(visit.prefix[: tree.depth(visit.prefix) - 1])
    under_parent = (parent_x, parent_y + height + 20)
    scene.line(under_parent, (x, y), colour=MUTED, dashed=visit.outcome == "cut")
    scene.cell(x - width / 2, y, width, height, jobs, fill, lit=is_latest)
    scene.fit(x, y + height + 11, label, width, size=15, colour=colour, anchor="middle")


def _draw_working(scene: Scene, shop: Shop, visit: Visit, y: float) -> None:
    """Where a node's number comes from, machine by machine. It is the greatest of the three."""
    if len(visit.prefix) == len(shop):
        meaning = "When the last job leaves each machine:"
        results = [
            as_text(time) for time in Schedule(shop, visit.prefix).ends[visit.prefix[-1] - 1]
        ]
        workings = results
    else:
        meaning = (
            "Each sum is: when the fixed jobs come out + the work of the other jobs + the "
            "shortest time after that machine."
        )
        parts = bound_parts(shop, visit.prefix)
        results = [as_text(sum(times)) for times in parts]
        workings = [f"{' + '.join(map(as_text, times))} = {as_text(sum(times))}" for times in parts]
    scene.say(y, meaning, lines=1, size=14, colour=MUTED)
    width = (scene.width - 2 * MARGIN) / 3
    for machine, (working, result) in enumerate(zip(workings, results, strict=True), 1):
        x, text = MARGIN + width * (machine - 1), f"Machine {machine}: {working}"
        scene.fit(x, y + 23, text, width - 8, bold=result == as_text(visit.bound))
        scene.describe(f"{text}.")


def _what_a_visit_finds(visit: Visit, jobs: int) -> str:
    is_whole = len(visit.prefix) == jobs
    if is_whole:
        fact = f"The order {listed(visit.prefix)} takes {as_text(visit.bound)}."
    else:
        fact = (
            f"Orders that begin with {listed(visit.prefix)} take at least {as_text(visit.bound)}."
        )

    if visit.best is None:
        sequel = "It is the one to beat (★)." if is_whole else "We look inside."
    elif visit.outcome == "open":
        sequel = f"That leaves room to beat {as_text(visit.best)}, so we look inside."
    elif visit.outcome == "best":
        sequel = f"That beats {as_text(visit.best)}: a new best (★)."
    else:
        what = "it" if is_whole else "them all"
        sequel = f"That cannot beat {as_text(visit.best)}, so we skip {what} (✗)."
    return f"{fact} {sequel}"


def search_tree(shop: Any, finished: bool = False) -> Explorer:
    """Branch and bound on three or four jobs, in steps. A `finished` tree opens at its end."""
    shop = checked_shop(shop, machines=3, fewest=3, most=4)
    step = Stepper("Step", 1, 2, start=len(search_steps(shop)) if finished else 1)

    def draw(now: Shop) -> Scene:
        visits = search_steps(now)
        return search_tree_scene(now, visits, step.within(len(visits)))

    return Explorer(TimeSliders(shop), draw, [step])


def passing_scene(shop: Shop) -> Scene:
    """The best common order above the best schedule of all."""
    common, free = brute_force(shop), best_with_passing(shop)
    first, last = order_text(free, free.orders[0]), order_text(free, free.orders[-1])
    if first == last:
        route = "no job overtakes"
    else:
        route = f"{first} on machines 1 and 2, then {last} on machines 3 and 4"

    scene = Scene(height=420)
    verdict_level = 404
    charts = [
        (f"Best common order: {order_text(common, common.order)}", common),
        (f"Best of all: {route}", free),
    ]
    draw_stack(scene, charts, top=2, bar=22)
    verdict = "Overtaking wins" if free.makespan < common.makespan else "Overtaking gains nothing"
    score = f"{as_text(free.makespan)} against {as_text(common.makespan)}"
    scene.conclude(verdict_level, f"{verdict}: {score}.")
    return scene


def passing(shop: Any = FOUR_STAGES) -> Explorer:
    """Four machines: the best common order, and the best schedule when a job may overtake."""
    return Explorer(TimeSliders(checked_shop(shop, machines=4, most=2)), passing_scene)
