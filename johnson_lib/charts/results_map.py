"""How the paper's lemmas lead to its theorems."""

import math
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from .scene import BLUE, GOLD, MARGIN, PAPER, Point, Scene
from .still import Still

_WIDTH, _HEIGHT = 174, 84  # of a result's box
_COLUMN, _ROW = 208, 112  # from one box to the next


class _Result(NamedTuple):
    column: int
    row: int
    meaning: tuple[str, str]  # in two lines
    notebook: int


_RESULTS = {
    "Lemma 1": _Result(0, 0, ("one order is enough", "for two machines"), notebook=2),
    "The delay": _Result(1, 0, ("a formula for the", "idle time"), notebook=3),
    "The swap test": _Result(2, 0, ("which of two", "jobs should go first"), notebook=4),
    "Theorem 1": _Result(3, 0, ("the rule is optimal", "on two machines"), notebook=4),
    "Lemma 2": _Result(2, 1, ("is the swap test", "transitive?"), notebook=5),
    "Lemma 3": _Result(0, 2, ("one order is enough", "for three machines"), notebook=6),
    "The triangle": _Result(1, 2, ("the formula, for", "three machines"), notebook=6),
    "Theorem 2": _Result(3, 2, ("three machines,", "in a special case"), notebook=7),
    "The walk": _Result(1, 3, ("the formula, for", "more machines"), notebook=8),
    "Early setups": _Result(3, 1, ("the rule, with", "setup times"), notebook=10),
    "The second case": _Result(3, 3, ("two runs of the rule", "give the same order"), notebook=11),
}
# The results whose boards have another name.
_PROVED_ON = {
    "The swap test": "From (I) to (II)",
    "The walk": "The maximum walk",
    "The second case": "The second special case",
}
_PROOF_LINES = [
    ("Lemma 1", "The delay", "The swap test", "Theorem 1", "Early setups"),
    ("Lemma 1", "Lemma 3", "The triangle", "Theorem 2"),
    ("The delay", "The triangle"),
    ("The swap test", "Lemma 2"),
    ("The triangle", "The walk", "The second case"),
]


def _is_rebuilt(name: str, rebuilt: Collection[str]) -> bool:
    return _PROVED_ON.get(name, name) in rebuilt


def _middle(name: str) -> Point:
    result = _RESULTS[name]
    return MARGIN + _WIDTH / 2 + _COLUMN * result.column, 10 + _HEIGHT / 2 + _ROW * result.row


def _draw_result(scene: Scene, name: str, rebuilt: Collection[str] | None) -> None:
    result, (x, y) = _RESULTS[name], _middle(name)
    place = (x - _WIDTH / 2, y - _HEIGHT / 2, _WIDTH, _HEIGHT)
    is_lit = name.startswith("Theorem") if rebuilt is None else _is_rebuilt(name, rebuilt)
    if is_lit:
        scene.box(*place, GOLD, weight=3)
    else:
        scene.box(*place, PAPER, edge=BLUE, weight=1.5)
    heading = f"✓ {name}" if rebuilt and is_lit else name
    name_level, meaning_levels, notebook_level = y - 28, (y - 7, y + 11), y + 30
    scene.fit(x, name_level, heading, _WIDTH - 14, size=17, anchor="middle", bold=True)
    for level, words in zip(meaning_levels, result.meaning, strict=True):
        scene.text(x, level, words, anchor="middle")
    scene.note(x, notebook_level, f"notebook {result.notebook}", anchor="middle")


def _draw_arrow(scene: Scene, start: str, end: str, dashed: bool = False) -> None:
    """An arrow along the line between two boxes' middles, which stops just short of both."""
    (x0, y0), (x1, y1) = _middle(start), _middle(end)
    dx, dy = x1 - x0, y1 - y0
    share_in_a_box = 1 / max(abs(dx) / (_WIDTH / 2 + 3), abs(dy) / (_HEIGHT / 2 + 3))
    tail = (x0 + share_in_a_box * dx, y0 + share_in_a_box * dy)
    tip = (x1 - share_in_a_box * dx, y1 - share_in_a_box * dy)
    _draw_path(scene, [tail, tip], dashed)


def _draw_detour(scene: Scene, start: str, end: str) -> None:
    """An arrow between two boxes of the last column, round those that lie between them."""
    (x, y0), (_, y1) = _middle(start), _middle(end)
    edge, outside = x + _WIDTH / 2 + 3, scene.width - 4
    _draw_path(scene, [(edge, y0), (outside, y0), (outside, y1), (edge, y1)])
    scene.describe(f"{start} leads to {end}.")


def _draw_path(scene: Scene, points: list[Point], dashed: bool = False) -> None:
    """A line through the points, with an arrowhead at the last."""
    before, tip = points[-2:]
    heading = math.atan2(tip[1] - before[1], tip[0] - before[0])

    def barb(turn: float) -> Point:
        angle, length = heading + turn, 11
        return tip[0] - length * math.cos(angle), tip[1] - length * math.sin(angle)

    scene.line(*points, weight=2, dashed=dashed)
    scene.line(barb(-0.5), tip, barb(0.5), weight=2)


def course_map_scene(rebuilt: Collection[str] | None = None) -> Scene:
    """The theorems are lit; or, given the names of the boards `rebuilt`, the results they prove."""
    scene = Scene(height=468)
    for name in _RESULTS:
        _draw_result(scene, name, rebuilt)
    for names in _PROOF_LINES:
        for start, end in pairwise(names):
            _draw_arrow(scene, start, end)
        scene.describe(" leads to ".join(names) + ".")
    _draw_detour(scene, "Theorem 1", "Theorem 2")
    _draw_detour(scene, "Theorem 1", "The second case")
    _draw_arrow(scene, "Lemma 2", "Theorem 1", dashed=True)
    scene.describe("A dashed arrow goes from Lemma 2 to Theorem 1.")
    key = "An arrow means “is used to prove”. The dashed one is in the paper only."
    if rebuilt is not None:
        lit = [name for name in _RESULTS if _is_rebuilt(name, rebuilt)]
        scene.describe(f"Rebuilt: {', '.join(lit) or 'none yet'}.")
        key = f"A ✓ marks a proof that you have rebuilt: {len(lit)} of {len(_RESULTS)} so far."
    scene.say(scene.height - 18, key, lines=1)
    return scene


def course_map() -> Still:
    """The results of the paper, and which is used to prove which."""
    return Still(course_map_scene())
