"""Lemma 2 a line at a time: its four cases, its exception, and Johnson's cure."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...charts.notation import sign
from ...charts.scene import BLUE, GOLD, MUTED, PAPER, RED, RULE, Scene, job_colour
from ...errors import ShopError
from ...interchange import relation_ii
from ...schedule import Schedule
from ...shop import Order, Shop
from ...support.exact import Number, as_text
from ...support.markup import listed
from ...transitivity import lemma_2_cases
from ..explorer import checked_shop
from .line_by_line import LineByLine
from .parts import LABEL, Grid

_FIRST_PAIR, _SECOND_PAIR = ("A_1", "B_1", "A_2", "B_2"), ("A_2", "B_2", "A_3", "B_3")
_FLOOR, _TALLEST = 178, 124  # of the bars


class _Step(NamedTuple):
    """A line, the times that its picture shows, and the facts that it writes beside them."""

    text: str
    shortest: tuple[str, ...]
    shown: tuple[str, ...]
    facts: tuple[str, ...]


def _in_jobs_1_and_2(time: str, *others: str) -> _Step:
    facts = tuple(f"{time} ≤ {other}" for other in others)
    written = " and ".join(f"${fact}$" for fact in facts)
    return _Step(f"{time} is shortest in jobs 1 and 2, so {written}.", (time,), others, facts)


def _in_jobs_2_and_3(time: str, *others: str) -> _Step:
    step = _in_jobs_1_and_2(time, *others)
    return step._replace(text=step.text.replace("jobs 1 and 2", "jobs 2 and 3"))


def _concluded(below_a_3: str, below_b_1: str) -> _Step:
    facts = f"{below_a_3} ≤ A_3", f"{below_b_1} ≤ B_1"
    text = f"So ${facts[0]}$ and ${facts[1]}$, and job 1 may precede job 3. ∎"
    return _Step(text, tuple(dict.fromkeys((below_a_3, below_b_1))), ("A_3", "B_1"), facts)


_CASES = {
    1: [
        _in_jobs_1_and_2("A_1", "B_1", "A_2"),
        _in_jobs_2_and_3("A_2", "A_3"),
        _concluded("A_1", "A_1"),
    ],
    2: [
        _in_jobs_2_and_3("B_3", "A_3", "B_2"),
        _in_jobs_1_and_2("B_2", "B_1"),
        _concluded("B_3", "B_3"),
    ],
    3: [_in_jobs_1_and_2("A_1", "B_1"), _in_jobs_2_and_3("B_3", "A_3"), _concluded("B_3", "A_1")],
    4: [
        _in_jobs_1_and_2("B_2", "A_2"),
        _in_jobs_2_and_3("A_2", "B_2"),
        _Step(
            "So $A_2 = B_2$, and none of the six times is shorter.",
            ("A_2", "B_2"),
            ("A_1", "B_1", "A_3", "B_3"),
            ("A_2 = B_2",),
        ),
        _Step(
            "Each side of (II) has a time of job 2, so job 2 ties with both. ∎",
            ("A_2", "B_2"),
            (),
            ("min(A_1, B_2) = min(A_2, B_1)", "min(A_2, B_3) = min(A_3, B_2)"),
        ),
    ],
}
_EXAMPLES = {
    1: [(2, 6), (3, 7), (5, 8)],
    2: [(8, 5), (7, 3), (6, 2)],
    3: [(2, 6), (5, 7), (8, 3)],
    4: [(4, 7), (2, 2), (6, 5)],
}
_THE_EXCEPTION = [(2, 1), (1, 1), (1, 2)]


def _three_jobs(shop: Any) -> Shop:
    return checked_shop(shop, 2, fewest=3, most=3)


def _times_by_name(shop: Shop) -> dict[str, Number]:
    rows = enumerate(shop.rows(), 1)
    return {
        f"{letter}_{job}": time for job, row in rows for letter, time in zip("AB", row, strict=True)
    }


def _draw_times(scene: Scene, shop: Shop, shortest: Sequence[str], shown: Sequence[str]) -> None:
    """Six upright bars. Those that the line does not need are only outlines."""
    times = _times_by_name(shop)
    pixels = _TALLEST / (max(times.values()) or 1)
    for place, (name, time) in enumerate(times.items()):
        job, height = place // 2 + 1, time * pixels
        left = 24 + 130 * (job - 1) + 56 * (place % 2)
        is_shown = name in (*shortest, *shown)
        if is_shown:
            scene.bar(left, _FLOOR - height, 48, height, job, weight=3 if name in shortest else 1)
            label = f"★ {as_text(time)}" if name in shortest else as_text(time)
            scene.fit(left + 24, _FLOOR - height - 14, label, 54, 18, anchor="middle", bold=True)
            scene.describe(f"{name} = {as_text(time)}.")
        else:
            scene.box(left, _FLOOR - height, 48, height, PAPER, RULE)
        colour = BLUE if is_shown else MUTED
        scene.text(left + 24, _FLOOR + 16, name, 18, colour, "middle", is_shown, formula=True)
    for job in (1, 2, 3):
        scene.text(76 + 130 * (job - 1), _FLOOR + 46, f"job {job}", LABEL, anchor="middle")


def _draw_facts(scene: Scene, shop: Shop, facts: Sequence[str]) -> None:
    """Each fact in letters, and under it in numbers."""
    middle, top = 552, 128 - 46 * len(facts)
    for row, fact in enumerate(facts):
        in_numbers = fact
        for name, time in _times_by_name(shop).items():
            in_numbers = in_numbers.replace(name, as_text(time))
        level = top + 92 * row
        scene.box(middle - 140, level, 280, 78, GOLD, GOLD)
        scene.fit(middle, level + 22, fact, 268, 22, anchor="middle", formula=True)
        scene.fit(middle, level + 56, in_numbers, 268, 22, colour=BLUE, anchor="middle", bold=True)
        scene.describe(f"{fact} is {in_numbers}.")


def four_cases(shop: Any = None) -> LineByLine:
    """What Lemma 2 assumes, the four cases that follow, and what must be proved in each."""
    shop = _three_jobs(_EXAMPLES[1] if shop is None else shop)
    if not lemma_2_cases(shop):
        raise ShopError("Job 1 must be able to precede job 2, and job 2 to precede job 3.")
    lines = [
        "Job 1 may precede job 2, so their shortest time is A_1 or B_2.",
        "Job 2 may precede job 3, so their shortest time is A_2 or B_3.",
        "Each line above has two possibilities, so there are four cases.",
        "In each case, we try to prove the two shaded inequalities.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        times = _times_by_name(now)
        if line <= 2:
            pair = _FIRST_PAIR if line == 1 else _SECOND_PAIR
            least = min(times[name] for name in pair)
            _draw_times(scene, now, [name for name in pair if times[name] == least], pair)
            test = ("min(A_1, B_2) ≤ min(A_2, B_1)", "min(A_2, B_3) ≤ min(A_3, B_2)")[line - 1]
            _draw_facts(scene, now, [test])
        elif line == 3:
            _draw_table_of_cases(scene)
        else:
            _draw_times(scene, now, (), ("A_1", "B_3", "A_3", "B_1"))
            _draw_facts(scene, now, ["min(A_1, B_3) ≤ A_3", "min(A_1, B_3) ≤ B_1"])

    return LineByLine(shop, lines, draw)


def _draw_table_of_cases(scene: Scene) -> None:
    grid = Grid(scene, 236, 30, 112, 60)
    grid.heading(1, "Shortest in jobs 1 and 2")
    grid.heading(2, "Shortest in jobs 2 and 3")
    shortest = {1: ("A_1", "A_2"), 2: ("B_2", "B_3"), 3: ("A_1", "B_3"), 4: ("B_2", "A_2")}
    for case, names in shortest.items():
        grid.cell(0, case, f"Case {case}", GOLD)
        for row, name in enumerate(names, 1):
            grid.cell(row, case, "")
            scene.text(grid.middle(case), grid.level(row), name, 22, anchor="middle", formula=True)
        scene.describe(f"Case {case}: {names[0]} and {names[1]}.")


def lemma_2_case(case: int, shop: Any = None) -> LineByLine:
    """One of the cases 1 to 4, on three jobs for which that case is true."""
    if case not in _CASES:
        raise ShopError(f"The cases are 1, 2, 3 and 4, and not {case!r}.")
    shop, steps = _three_jobs(_EXAMPLES[case] if shop is None else shop), _CASES[case]
    if case not in lemma_2_cases(shop):
        raise ShopError(f"These jobs are not in case {case}.")

    def draw(scene: Scene, now: Shop, line: int) -> None:
        step = steps[line - 1]
        _draw_times(scene, now, step.shortest, step.shown)
        _draw_facts(scene, now, step.facts)

    return LineByLine(shop, [step.text for step in steps], draw)


def _an_exception(shop: Any) -> Shop:
    shop = _three_jobs(_THE_EXCEPTION if shop is None else shop)
    left, right = relation_ii(shop.rows()[0], shop.rows()[2])
    if not lemma_2_cases(shop) or left <= right:
        raise ShopError("Both pairs of neighbours must pass the test, and jobs 1 and 3 must fail.")
    return shop


def the_exception(shop: Any = None) -> LineByLine:
    """In case 4 both pairs of neighbours pass the swap test, and the outer pair can still fail."""
    lines = [
        "In case 4, job 2 ties with job 1, and also with job 3.",
        "That says nothing about jobs 1 and 3. Here they fail the test.",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        rows, middles = now.rows(), {1: 110, 2: 350, 3: 590}
        for job, middle in middles.items():
            label = f"job {job}: ({as_text(rows[job - 1][0])}, {as_text(rows[job - 1][1])})"
            scene.cell(middle - 80, 92, 160, 52, label, job_colour(job), size=19)
        for x, y in [(1, 2), (2, 3), (1, 3)][: line + 1]:
            left, right = relation_ii(rows[x - 1], rows[y - 1])
            is_outer = y - x == 2
            verdict = "✗ (II) is false for jobs 1 and 3" if is_outer else "✓ a tie"
            words = f"{as_text(left)} {sign(left, right)} {as_text(right)}  {verdict}"
            edge, level, colour = (144, 184, RED) if is_outer else (92, 56, BLUE)
            start, end = middles[x] + 20, middles[y] - 20
            scene.line(
                (start, edge), (start, level), (end, level), (end, edge), colour=colour, weight=3
            )
            scene.text(
                (start + end) / 2,
                level + (24 if is_outer else -22),
                words,
                20,
                colour,
                "middle",
                True,
            )
            scene.describe(f"Jobs {x} and {y}: {words}.")

    return LineByLine(_an_exception(shop), lines, draw)


def johnsons_cure(shop: Any = None) -> LineByLine:
    """Order jobs 1 and 3 first. The job that ties with both can then go anywhere."""
    lines = [
        "Take out job 2, which ties with both of the others.",
        "Order the others by the swap test: job 3 comes before job 1.",
        "Put job 2 anywhere. Every pair passes, so each order is optimal. ∎",
    ]

    def draw(scene: Scene, now: Shop, line: int) -> None:
        if line < 3:
            orders: list[Order] = [(1, 3)] if line == 1 else [(3, 1)]
        else:
            orders = [(2, 3, 1), (3, 2, 1), (3, 1, 2)]
        for row, order in enumerate(orders):
            grid = Grid(scene, 120, 100 - 36 * (len(orders) - 1) + 72 * row - 4, 100, 54)
            grid.heading(0, "The order")
            grid.jobs(0, now, order, lit=[2])
            if line == 3:
                words = f"makespan {as_text(Schedule(now, order).makespan)}"
            else:
                left, right = relation_ii(*(now.rows()[job - 1] for job in order))
                words = f"{as_text(left)} {sign(left, right)} {as_text(right)}"
                words += " ✓" if line == 2 else " ✗"
            scene.text(450, grid.level(0), words, 22, RED if line == 1 else BLUE, bold=True)
            scene.describe(f"Order {listed(order)}: {words}.")

    return LineByLine(_an_exception(shop), lines, draw)
