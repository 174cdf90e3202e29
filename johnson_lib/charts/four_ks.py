"""The four K's of a swap of neighbours. Each is one sum T, minus one piece."""

from collections.abc import Sequence
from typing import NamedTuple

from ..idle_time import k_values
from ..interchange import swapped
from ..schedule import Schedule
from ..shop import Order, Shop
from ..support.exact import Number, as_text
from .notation import signed
from .scene import BLUE, MARGIN, MUTED, WASH, Scene
from .strips import draw_piece, draw_strip
from .time_scale import TimeScale

HEIGHT = 240
_LEFT, _RIGHT = 190, 570  # of the bars; there are labels on both sides
_LEVELS = (94, 126, 174, 206)


class SwapK(NamedTuple):
    """K in `position`, which is T minus the `time` of one `job` on one `machine`."""

    letter: str
    position: int
    value: Number
    job: int
    machine: int
    time: Number

    def piece(self, shop: Shop) -> str:
        return _time_name(shop, self.job, self.machine)


def _time_name(shop: Shop, job: int, machine: int) -> str:
    name = shop.jobs[job - 1]
    return f"{'AB'[machine - 1]}_{name if name in ('x', 'y') else job}"


def four_ks_of(shop: Shop, order: Order, j: int) -> list[SwapK]:
    """K_j is T minus the second job's A, and K_{j+1} is T minus the first job's B. Then K′."""
    found, rows = [], shop.rows()
    for letter, run in (("K", order), ("K′", swapped(order, j))):
        first, second, k = run[j - 1], run[j], k_values(shop, run)
        found.append(SwapK(letter, j, k[j - 1], second, 1, rows[second - 1][0]))
        found.append(SwapK(letter, j + 1, k[j], first, 2, rows[first - 1][1]))
    return found


def common_sum(shop: Shop, order: Order, j: int) -> tuple[Number, Number, Number]:
    """The A's up to the end of the pair, the B's before the pair, and T, their difference."""
    ticks = Schedule(shop, order).ticks_in_order
    a_sum, b_sum = ticks[: j + 1, 0].sum(), ticks[: j - 1, 1].sum()
    return shop.in_units(a_sum), shop.in_units(b_sum), shop.in_units(a_sum - b_sum)


def draw_four_ks(
    scene: Scene, shop: Shop, order: Order, j: int, labels: Sequence[str], star: str = ""
) -> None:
    """T, and under it a row for each of the `labels`. The greater K of each order gets `star`.

    A K whose label is empty shows only its piece.
    """
    ks, (a_sum, b_sum, t) = four_ks_of(shop, order, j), common_sum(shop, order, j)
    # T and the K's are measured from where the B's end. A negative K may reach back before time 0.
    earliest = min(0, b_sum + min(k.value for k in ks))
    scale = TimeScale.from_time(earliest, max(a_sum, b_sum), _LEFT, _RIGHT)
    for level, machine, jobs in ((6, 1, order[: j + 1]), (36, 2, order[: j - 1])):
        scene.text(
            MARGIN, level + 13, ("A's to the pair's end", "B's before the pair")[machine - 1], 16
        )
        bars = [(job, machine, _time_name(shop, job, machine)) for job in jobs]
        draw_strip(scene, scale, level, 27, shop, bars)
    start, end = scale.x(b_sum), scale.x(a_sum)
    scene.span(start, end, 76)
    scene.fit(_RIGHT + 12, 76, f"T = {signed(t)}", 112, 18, colour=BLUE, bold=True)
    scene.describe(f"T = {signed(t)}.")
    for edge, top in ((start, 63), (end, 33)):
        scene.line((edge, top), (edge, HEIGHT), colour=BLUE, dashed=True)

    for row, (k, label, level) in enumerate(zip(ks, labels, _LEVELS, strict=False)):
        same_order = ks[:2] if row < 2 else ks[2:]
        has_star = bool(star) and k.value == max(one.value for one in same_order)
        k_ends, piece = scale.x(b_sum + k.value), k.piece(shop)
        if label:
            scene.box(min(start, k_ends), level + 4, abs(k_ends - start), 21, WASH, MUTED)
            scene.fit(MARGIN, level + 14, label, _LEFT - 18, bold=has_star, formula=True)
            scene.describe(f"{label}.")
        with_time = f"{piece} = {as_text(k.time)}"
        draw_piece(scene, k_ends, end, level, 29, k.job, with_time, piece, formula=True)
        if has_star:
            scene.text(_RIGHT + 12, level + 14, star, 16, BLUE)
            scene.describe(f"The shorter piece is {with_time}.")
