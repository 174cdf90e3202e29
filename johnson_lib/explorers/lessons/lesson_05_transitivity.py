"""5. Lemma 2: the six times of three jobs, the least of each pair, and the case that they make."""

from typing import Any

from ...charts.notation import sign
from ...charts.scene import BLUE, GOLD, INK, MARGIN, MUTED, RED, RULE, WASH, Edge, Scene
from ...charts.time_scale import TimeScale, reach
from ...interchange import relation_ii
from ...shop import Shop
from ...support.exact import Number, as_text
from ...support.formulas import sub
from ...transitivity import lemma_2_cases
from ..explorer import Explorer
from ..presets import with_presets

# For each case: the two least times, and the chains of inequalities that they give.
CASES = {
    1: ("A₁", "A₂", ("A₁ ≤ A₂ ≤ A₃", "A₁ ≤ B₁")),
    2: ("B₂", "B₃", ("B₃ ≤ B₂ ≤ B₁", "B₃ ≤ A₃")),
    3: ("A₁", "B₃", ("A₁ ≤ B₁", "B₃ ≤ A₃")),
    4: ("B₂", "A₂", ("B₂ ≤ A₂", "A₂ ≤ B₂")),
}
PRESETS = {
    "Case 1": [[2, 6], [3, 7], [5, 8]],
    "Case 2": [[8, 5], [7, 3], [6, 2]],
    "Case 3": [[2, 6], [5, 7], [8, 3]],
    "Case 4": [[4, 7], [2, 2], [6, 5]],
    "The opening shop": [[2, 1], [1, 1], [1, 2]],
}
TIMES_TOP, ROW = 106, 34  # the six times have a row each, from A₁ down to B₃


def transitivity_scene(shop: Shop) -> Scene:
    """The two premises, the six times beside the four cases, and the conclusion."""
    cases = lemma_2_cases(shop)
    left, right = relation_ii(shop.rows()[0], shop.rows()[2])
    conclusion_holds = left <= right

    scene = Scene(height=400)
    first_level, second_level, conclusion_level, verdict_level = 20, 48, 348, 380
    _draw_relation_ii(scene, first_level, "Premise", shop, 1, 2)
    _draw_relation_ii(scene, second_level, "Premise", shop, 2, 3)
    scale = TimeScale(reach(max(map(max, shop.rows()))), left=96, right=300)
    _draw_six_times(scene, scale, shop)
    _draw_least_time(scene, scale, shop, (1, 2), left=316)
    _draw_least_time(scene, scale, shop, (2, 3), left=400)
    _draw_cases(scene, shop, cases, left=500, top=70)
    _draw_relation_ii(scene, conclusion_level, "Conclusion", shop, 1, 3)

    colour = INK
    if not cases:
        told = "A premise fails, so no case applies, and the lemma says nothing."
    elif not conclusion_holds:
        told = (
            "Both premises are true, but the conclusion fails! Job 2 is indifferent to both others."
        )
        colour = RED
    elif cases == (4,):
        told = "Both premises are true, and so is the conclusion."
    else:
        told = f"Both premises are true, and case {cases[0]} proves the conclusion."
    scene.conclude(verdict_level, told, size=16, colour=colour)
    return scene


def _draw_relation_ii(scene: Scene, y: float, role: str, shop: Shop, i: int, j: int) -> None:
    """One line that asks whether job i may precede job j."""
    left, right = relation_ii(shop.rows()[i - 1], shop.rows()[j - 1])
    relation = (
        f"min({sub('A', i)}, {sub('B', j)}) = {as_text(left)}  {sign(left, right)}  "
        f"{as_text(right)} = min({sub('A', j)}, {sub('B', i)})"
    )
    if left < right:
        verdict, colour = f"✓ job {i} may precede job {j}", BLUE
    elif left == right:
        verdict, colour = f"✓ jobs {i} and {j} are indifferent", BLUE
    else:
        verdict, colour = f"✗ false for jobs {i} and {j}", RED
    relation_middle, verdict_left = 335, 552
    scene.text(MARGIN, y, role, size=16, bold=True)
    scene.fit(relation_middle, y, relation, width=400, size=17, anchor="middle")
    scene.text(verdict_left, y, verdict, size=16, colour=colour)
    scene.describe(f"{role}: {relation}, {verdict}.")


def _named_times(shop: Shop, jobs: tuple[int, ...]) -> dict[str, Number]:
    """The times of these jobs by name, such as {"A₁": 2, "B₁": 6}."""
    times = {}
    for job in jobs:
        times[sub("A", job)], times[sub("B", job)] = shop.rows()[job - 1]
    return times


def _top_of_row(job: int, machine: int) -> float:
    return TIMES_TOP + ROW * (2 * (job - 1) + machine - 1)


def _draw_six_times(scene: Scene, scale: TimeScale, shop: Shop) -> None:
    height = ROW - 8
    for job in (1, 2, 3):
        for machine, (name, time) in enumerate(_named_times(shop, (job,)).items(), 1):
            y, width = _top_of_row(job, machine) + 4, time * scale.pixels
            label = f"{name} = {as_text(time)}"
            scene.fit(MARGIN, y + height / 2, label, width=scale.left - 18, size=17)
            scene.bar(scale.left, y, width, height, job)
            edge = Edge(shop, machine, time, scale.pixels, scale.horizon)
            scene.target(scale.left, y, width, height, job=job, edge=edge)


def _draw_least_time(
    scene: Scene, scale: TimeScale, shop: Shop, pair: tuple[int, int], left: float
) -> None:
    """A column beside the four times of a pair, with a star at each that is the least."""
    times = _named_times(shop, pair)
    least = min(times.values())
    top, width, height = _top_of_row(pair[0], 1), 76, 4 * ROW
    middle = left + width / 2
    scene.note(middle, TIMES_TOP - 29, "shortest:", anchor="middle")
    scene.note(middle, TIMES_TOP - 12, f"jobs {pair[0]}, {pair[1]}", anchor="middle")
    scene.box(left, top, width, height, WASH, edge=RULE)
    scene.line((scale.x(least), top), (scale.x(least), top + height), dashed=True)
    for row, (name, time) in enumerate(times.items()):
        if time == least:
            scene.cell(left, top + ROW * row, width, ROW, f"★ {name}", GOLD, lit=True)


def _draw_cases(scene: Scene, shop: Shop, cases: tuple[int, ...], left: float, top: float) -> None:
    """A box for each case. One that holds is lit, and shows its chains in letters and numbers."""
    times = _named_times(shop, (1, 2, 3))
    width, height, spacing = 328, 59, 64
    name_left, letters_left, numbers_left = left + 10, left + 100, left + 224
    for case, (first, second, chains) in CASES.items():
        y, holds = top + spacing * (case - 1), case in cases
        upper_level, lower_level = y + 18, y + 41
        if holds:
            scene.box(left, y, width, height, GOLD, weight=3)
        else:
            scene.box(left, y, width, height, WASH, edge=RULE)
        colour = INK if holds else MUTED
        scene.text(name_left, upper_level, f"Case {case}", size=17, colour=colour, bold=holds)
        scene.text(name_left, lower_level, f"★ {first}, {second}", colour=colour)
        if not holds:
            continue
        for level, chain in zip((upper_level, lower_level), chains, strict=True):
            numbers = " ≤ ".join(as_text(times[name]) for name in chain.split(" ≤ "))
            scene.text(letters_left, level, chain, size=16)
            scene.fit(numbers_left, level, numbers, width=98, colour=BLUE, bold=True)
            scene.describe(f"Case {case}: {chain} is {numbers}.")


def transitivity(start: Any = "Case 1") -> Explorer:
    """Lemma 2: six times, and the cases that hold for them. `start` is a preset or three jobs."""
    return with_presets(transitivity_scene, PRESETS, start)
